package org.gatehold.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.files.DataTable;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.operations.method.HeldConnection;
import org.gatehold.operations.method.Replay;
import org.gatehold.operations.method.ReplayResult;
import org.gatehold.scenario.About;
import org.gatehold.solver.Statistics;

/** The findings of a replay. */
record ReplayCharts(ReplayResult result) {
    /** Where each band of planned slack begins, in minutes. */
    private static final List<Integer> SLACK_BANDS = List.of(0, 5, 10, 15, 30, 60);

    StudyReport findings() {
        Replay replay = result.replay();
        Map<String, FlownDays> cases = new LinkedHashMap<>();
        cases.put("Baseline", replay.baseline());
        cases.put("Plan", replay.plan());
        List<Page> pages = new ArrayList<>();
        pages.add(Page.of(
                        "Gain",
                        new Chart("delay", canvas -> PolicyChart.causes(canvas, cases, "Passenger delay when flown")),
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
        Map<String, FlownDays> cases = new LinkedHashMap<>();
        Replay observed = real.observed();
        Replay model = Objects.requireNonNullElse(observed, result.replay());
        cases.put("What really happened", FlownDays.of(real.day()));
        if (observed != null) {
            cases.put("Model: no program", FlownDays.of(real.unheld()));
        }
        cases.put("Model: " + (observed == null ? "baseline" : real.practice().label()), model.baseline());
        cases.put("Model: plan", model.plan());
        return Page.of(
                        "The real day",
                        new Chart(
                                "real",
                                canvas -> PolicyChart.causes(
                                        canvas,
                                        cases,
                                        observed == null
                                                ? "Under the scenario's capacity"
                                                : "Under the capacity observed")),
                        new Chart("by-hour", new HourlyDelay(real.day(), real.unheld())::draw))
                .over(table(cases));
    }

    private String sentence() {
        Replay replay = result.replay();
        double[] gains = replay.gains();
        StringBuilder text =
                new StringBuilder(Verdict.flownThrough(result.sampling().delays(), gains.length) + ", the plan "
                        + Verdict.against(replay.plan(), replay.baseline(), result.baselineName()) + ".");
        if (gains.length > 1) {
            text.append(" On eight days in ten the gain is between " + hours(Statistics.quantile(gains, 0.1)) + " and "
                    + hours(Statistics.quantile(gains, 0.9)) + ".");
        }
        text.append(" On paper it " + (replay.gainOnPaper() < 0 ? "adds " : "saves ")
                + hours(Math.abs(replay.gainOnPaper())) + ".");
        long held = Math.round(replay.heldPassengers(one -> 1));
        if (held > 0) {
            text.append(" Of " + Words.count(held, "passenger") + " on held connections, "
                    + Words.percent(replay.heldPassengers(HeldConnection::survived) / held) + " make them, and "
                    + Words.percent(replay.heldPassengers(HeldConnection::survivedInBaseline) / held)
                    + " would under the baseline.");
        }
        ReplayResult.RealDay real = result.real();
        if (real != null) {
            text.append(" The real day cost " + hours(real.day().figures().passengerHours()) + ".");
            if (real.observed() != null) {
                Replay day = real.observed();
                text.append(" Under its observed capacity, the model gives "
                        + hours(day.baseline().mean(DayFigures::passengerHours)) + " for "
                        + real.practice().label() + " and " + hours(day.plan().mean(DayFigures::passengerHours))
                        + " for a plan.");
            }
        }
        result.notes().forEach(note -> text.append(' ').append(note));
        return text.toString();
    }

    private static String hours(double hours) {
        return Words.number(hours) + " h";
    }

    static DataTable table(Map<String, FlownDays> cases) {
        List<List<?>> rows = new ArrayList<>();
        cases.forEach((name, days) -> rows.add(List.of(
                name,
                Math.round(days.mean(DayFigures::passengerHours)),
                Math.round(days.mean(day -> day.passengers().missedConnections())),
                Math.round(days.mean(day -> day.passengers().unseated())),
                Math.round(days.mean(DayFigures::flightHours)),
                Math.round(days.mean(DayFigures::cancelled)))));
        return new DataTable(
                List.of("Case", "Passenger delay (h)", "Missed", "Unseated", "Flight delay (h)", "Cancelled"), rows);
    }

    private Figure gain(ChartArea canvas) {
        Replay replay = result.replay();
        double[] gains = DoubleStream.of(replay.gains()).sorted().toArray();
        String saved = "Passenger delay saved (h)";
        if (gains.length == 1) {
            return new BarChartBuilder("Case", List.of("On paper", "Flown"), saved)
                    .add("Saved", Theme.GREEN, i -> i == 0 ? replay.gainOnPaper() : gains[0])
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
                .level("On paper", canvas.theme().scheduled(), replay.gainOnPaper())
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
