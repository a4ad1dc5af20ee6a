package org.gatehold.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.files.DataTable;
import org.gatehold.operations.method.HeldConnection;
import org.gatehold.operations.method.PaperFigures;
import org.gatehold.operations.method.Replay;
import org.gatehold.operations.method.ReplayResult;
import org.gatehold.scenario.About;

/** The findings of a replay. */
record ReplayCharts(ReplayResult result) {
    /** Where each band of planned slack begins, in minutes. */
    private static final List<Integer> SLACK_BANDS = List.of(0, 5, 10, 15, 30, 60);

    StudyReport findings() {
        Replay replay = result.replay();
        Map<String, List<PaperFigures>> cases = new LinkedHashMap<>();
        cases.put("Baseline on paper", List.of(replay.planned().baseline()));
        cases.put("Plan on paper", List.of(replay.planned().plan()));
        cases.put(
                "Baseline flown",
                replay.days().stream().map(Replay.Paired::baseline).toList());
        cases.put("Plan flown", replay.days().stream().map(Replay.Paired::plan).toList());
        List<Page> pages = new ArrayList<>();
        pages.add(Page.of(
                        "Gain",
                        new Chart("delay", canvas -> delay(canvas, cases, "Passenger delay on paper and flown")),
                        new Chart("gain", this::gain))
                .over(table(cases)));
        pages.add(Page.of("Held connections", new Chart("survival", this::survival))
                .over(ReplayFiles.held(replay)));
        ReplayResult.RealDay real = result.real();
        if (real != null) {
            pages.add(realDay(real));
        }
        About about = result.scenario().about();
        return new StudyReport(
                "Replay: " + about.name(),
                about.caption("Baseline: " + result.baselineName() + "."),
                sentence(),
                pages,
                () -> ReplayFiles.of(result));
    }

    private Page realDay(ReplayResult.RealDay real) {
        Map<String, List<PaperFigures>> cases = new LinkedHashMap<>();
        Replay observed = real.observed();
        Replay.Paired model =
                Objects.requireNonNullElse(observed, result.replay()).days().get(0);
        cases.put("What really happened", List.of(real.figures()));
        cases.put("Model: " + (observed == null ? "baseline" : real.practice().label()), List.of(model.baseline()));
        cases.put("Model: plan", List.of(model.plan()));
        return Page.of(
                        "The real day",
                        new Chart(
                                "real",
                                canvas -> delay(
                                        canvas,
                                        cases,
                                        observed == null
                                                ? "Under the scenario's capacity"
                                                : "Under the capacity observed")),
                        new Chart("by-hour", new HourlyDelay(result, real)::draw))
                .over(table(cases));
    }

    private String sentence() {
        Replay replay = result.replay();
        StringBuilder text = new StringBuilder(
                switch (result.parameters().delays()) {
                    case HISTORY -> "Flown through the day's own delays";
                    case MODELLED ->
                        "Flown through " + Words.count(replay.days().size(), "day") + " of modelled delays";
                    case NONE -> "Flown undisturbed";
                });
        double gain = replay.mean(Replay.Paired::gainHours);
        text.append(", the plan " + change(gain) + " of passenger delay ("
                + Words.percent(Math.abs(replay.mean(Replay.Paired::gainShare))) + ") against " + result.baselineName()
                + ".");
        if (replay.mean(day -> day.baseline().cancelledHours()) > 0) {
            text.append(" That is " + Words.percent(Math.abs(replay.mean(Replay.Paired::gainShareOfFlown)))
                    + " of the delay of those whose flight was not cancelled.");
        }
        if (replay.days().size() > 1) {
            text.append(
                    " On eight days in ten the gain is between " + hours(replay.quantile(Replay.Paired::gainHours, 0.1))
                            + " and " + hours(replay.quantile(Replay.Paired::gainHours, 0.9)) + ".");
        }
        text.append(" On paper it " + change(replay.planned().gainHours()) + ".");
        long held = Math.round(replay.heldPassengers(one -> 1));
        if (held > 0) {
            text.append(" Of " + Words.count(held, "passenger") + " on held connections, "
                    + Words.percent(replay.heldPassengers(HeldConnection::survived) / held) + " make them, and "
                    + Words.percent(replay.heldPassengers(HeldConnection::survivedInBaseline) / held)
                    + " would under the baseline.");
        }
        ReplayResult.RealDay real = result.real();
        if (real != null) {
            text.append(" The real day cost " + hours(real.figures().passengerHours()) + ".");
            if (real.observed() != null) {
                Replay.Paired day = real.observed().days().get(0);
                text.append(" Under its observed capacity, the model gives "
                        + hours(day.baseline().passengerHours()) + " for "
                        + real.practice().label() + " and " + hours(day.plan().passengerHours()) + " for a plan.");
            }
        }
        result.notes().forEach(note -> text.append(' ').append(note));
        return text.toString();
    }

    private static String change(double gain) {
        return (gain < 0 ? "adds " : "saves ") + hours(Math.abs(gain));
    }

    private static String hours(double hours) {
        return Words.number(hours) + " h";
    }

    private static double mean(List<PaperFigures> days, ToDoubleFunction<PaperFigures> figure) {
        return days.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static DataTable table(Map<String, List<PaperFigures>> cases) {
        List<List<?>> rows = new ArrayList<>();
        cases.forEach((name, days) -> rows.add(List.of(
                name,
                Math.round(mean(days, PaperFigures::passengerHours)),
                Math.round(mean(days, PaperFigures::missed)),
                Math.round(mean(days, PaperFigures::stranded)),
                Math.round(mean(days, PaperFigures::flightHours)),
                Math.round(mean(days, PaperFigures::cancelled)))));
        return new DataTable(
                List.of("case", "passenger_hours", "missed", "stranded", "flight_hours", "cancelled"), rows);
    }

    private static Figure delay(ChartArea canvas, Map<String, List<PaperFigures>> cases, String title) {
        List<List<PaperFigures>> days = List.copyOf(cases.values());
        BarChartBuilder bars = new BarChartBuilder("Case", List.copyOf(cases.keySet()), "Passenger delay (h)")
                .lying()
                .stacked()
                .add(
                        "Passengers who set out",
                        canvas.theme().planned(),
                        i -> mean(days.get(i), day -> day.passengerHours() - day.cancelledHours()));
        if (days.stream().flatMap(List::stream).anyMatch(day -> day.cancelledMinutes() > 0)) {
            bars.add(
                    "First flight cancelled",
                    canvas.theme().scheduled(),
                    i -> mean(days.get(i), PaperFigures::cancelledHours));
        }
        return bars.draw(canvas, title, "To the minute, by when passengers land.");
    }

    private Figure gain(ChartArea canvas) {
        Replay replay = result.replay();
        double[] gains = replay.days().stream()
                .mapToDouble(Replay.Paired::gainHours)
                .sorted()
                .toArray();
        String saved = "Passenger delay saved (h)";
        if (gains.length == 1) {
            return new BarChartBuilder("Case", List.of("On paper", "Flown"), saved)
                    .add("Saved", Theme.GREEN, i -> i == 0 ? replay.planned().gainHours() : gains[0])
                    .draw(canvas, "How much of the gain holds", "Below zero, the baseline does better.");
        }
        return new LineChartBuilder("Days, from worst to best", saved)
                .fromZero()
                .add(
                        "Flown",
                        Theme.GREEN,
                        IntStream.range(0, gains.length).boxed().toList(),
                        i -> i + 1,
                        i -> gains[i])
                .level("On paper", canvas.theme().scheduled(), replay.planned().gainHours())
                .draw(canvas, "The range of the gain", "Below zero, the baseline does better.");
    }

    private Figure survival(ChartArea canvas) {
        int last = SLACK_BANDS.size() - 1;
        return new BarChartBuilder(
                        "Slack in the plan (min)",
                        IntStream.rangeClosed(0, last)
                                .mapToObj(band -> SLACK_BANDS.get(band)
                                        + (band == last ? " or more" : " to " + (SLACK_BANDS.get(band + 1) - 1)))
                                .toList(),
                        "Passengers")
                .add("Held by the plan", canvas.theme().scheduled(), band -> inBand(band, one -> 1))
                .add("Made when it is flown", Theme.GREEN, band -> inBand(band, HeldConnection::survived))
                .add("Made under the baseline", Theme.ORANGE, band -> inBand(band, HeldConnection::survivedInBaseline))
                .whenEmpty("The plan keeps no connection that the baseline would lose.")
                .draw(
                        canvas,
                        "Which held connections survive",
                        "Those that the plan keeps, and the baseline misses or would not wait for.");
    }

    private double inBand(int band, ToDoubleFunction<HeldConnection> share) {
        int until = band + 1 < SLACK_BANDS.size() ? SLACK_BANDS.get(band + 1) : Integer.MAX_VALUE;
        return result.replay()
                .heldPassengers(one -> one.slackMinutes() >= SLACK_BANDS.get(band) && one.slackMinutes() < until
                        ? share.applyAsDouble(one)
                        : 0);
    }
}
