package org.gatehold.studies.recovery;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Mark;
import org.gatehold.charts.QueueChart;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.scenario.Flight;
import org.gatehold.studies.recovery.method.CheckedRecovery;
import org.gatehold.studies.recovery.method.FlownLeg;
import org.gatehold.studies.recovery.method.RecoveryDays;
import org.gatehold.studies.recovery.method.RecoveryResult;

/** The findings of a carrier's recovery. The charts are of the first day. */
public record RecoveryCharts(RecoveryResult study, RecoveryDays days) {
    private static final String AHEAD = "With the forecast";
    private static final String MYOPIC = "Myopic";
    private static final int HUBS_A_PAGE = 2;

    public RecoveryCharts(RecoveryDays days) {
        this(days.days().get(0), days);
    }

    public StudyReport findings() {
        List<Page> pages = new ArrayList<>(List.of(
                Page.of("Cost", new Chart("kinds", this::kinds), new Chart("epochs", this::epochs))
                        .over(RecoveryFiles.days(days)),
                Page.of(
                        "Rotations",
                        new Chart("rotations", canvas -> rotations(study.stochastic(), AHEAD, canvas)),
                        new Chart("myopic", canvas -> rotations(study.myopic(), MYOPIC, canvas)))));
        for (int from = 0; from < study.queues().size(); from += HUBS_A_PAGE) {
            List<QueueForecast> some =
                    study.queues().subList(from, Math.min(study.queues().size(), from + HUBS_A_PAGE));
            pages.add(Page.of(
                    "Queues at " + some.stream().map(QueueForecast::airport).collect(Collectors.joining(", ")),
                    some.stream()
                            .map(queue -> new Chart(
                                    "queue-" + study.queues().indexOf(queue), canvas -> QueueChart.draw(queue, canvas)))
                            .toArray(Chart[]::new)));
        }

        return new StudyReport(
                "Recovering carrier " + study.parameters().carrier(),
                study.day().scenario().about().caption(study.source().sentence() + " Costs are modelled."),
                sentence(),
                pages,
                () -> RecoveryFiles.of(days));
    }

    private String sentence() {
        double myopic = study.myopic().total();
        return (study.epochs().size() < study.allEpochs()
                        ? "After " + study.epochs().size() + " of " + study.allEpochs() + " epochs, heeding"
                        : "Heeding")
                + " the queues costs " + study.parameters().carrier() + " "
                + Words.dollars(study.stochastic().total()) + ", against " + Words.dollars(myopic)
                + " for reacting only"
                + (days.days().size() > 1 ? ", on the first day. " : ". ")
                + (study.finished()
                        ? "Knowing every delay it costs "
                                + Words.dollars(study.perfect().total()) + ", and nothing can cost under "
                                + Words.dollars(study.bound()) + ". " + verdict()
                        : "")
                + (study.queues().isEmpty() ? "None of its hubs has an envelope, so no queue is forecast. " : "")
                + "Costs are on paper, by the model of Lee, Marla and Jacquillat. "
                + study.source().sentence();
    }

    private String verdict() {
        if (days.finished().size() < 2) {
            return "On one day the two policies cannot be told apart; try several. ";
        }
        double mean = days.meanSaving();
        return "Over " + days.finished().size() + " days "
                + (days.toldApart()
                        ? "the forecast " + (mean > 0 ? "saves " : "loses ") + Words.dollars(Math.abs(mean)) + " a day"
                        : "the two policies cannot be told apart")
                + ": the mean saving lies between " + Words.dollars(mean - days.halfInterval()) + " and "
                + Words.dollars(mean + days.halfInterval()) + ", with 95% confidence. ";
    }

    private Figure kinds(ChartArea canvas) {
        List<CheckedRecovery.Kind> kinds = List.of(CheckedRecovery.Kind.values());
        return new BarChartBuilder(
                        "Kind", kinds.stream().map(CheckedRecovery.Kind::label).toList(), "Cost ($)")
                .lying()
                .add(AHEAD, canvas.theme().planned(), k -> study.stochastic()
                        .dollars(entry -> entry.kind() == kinds.get(k)))
                .add(MYOPIC, Theme.ORANGE, k -> study.myopic().dollars(entry -> entry.kind() == kinds.get(k)))
                .add("Perfect information", Theme.GREEN, k -> study.perfect()
                        .dollars(entry -> entry.kind() == kinds.get(k)))
                .draw(canvas, "Cost by kind", "Beyond the cost of flying to schedule.");
    }

    private Figure epochs(ChartArea canvas) {
        List<Integer> epochs =
                IntStream.rangeClosed(1, study.epochs().size()).boxed().toList();
        LineChartBuilder curves = new LineChartBuilder("Epoch", "Saved so far ($)").fromZero();
        List<CheckedRecovery.Kind> kinds = List.of(CheckedRecovery.Kind.values());
        for (CheckedRecovery.Kind kind : kinds) {
            curves.add(
                    kind.label(),
                    canvas.theme().series(1 + kinds.indexOf(kind)),
                    ChartBuilder.THIN,
                    epochs.stream()
                            .map(epoch -> new ChartBuilder.Point(
                                    epoch, saved(entry -> entry.epoch() < epoch && entry.kind() == kind)))
                            .toList());
        }
        return curves.add(
                        "All",
                        canvas.theme().ink(),
                        epochs,
                        epoch -> epoch,
                        epoch -> saved(entry -> entry.epoch() < epoch))
                .draw(
                        canvas,
                        "Saving over the myopic baseline, epoch by epoch",
                        "Below zero, heeding the forecast has cost more.");
    }

    private double saved(Predicate<CheckedRecovery.Entry> counted) {
        return study.myopic().dollars(counted) - study.stochastic().dollars(counted);
    }

    /** Both policies show the same aircraft: those that cost most under either. */
    private Figure rotations(CheckedRecovery ledger, String name, ChartArea canvas) {
        Map<Integer, Double> cost = new TreeMap<>();
        Stream.of(study.stochastic(), study.myopic())
                .flatMap(one -> one.entries().stream())
                .forEach(entry -> cost.merge(entry.aircraft(), entry.dollars(), Double::sum));
        List<Integer> shown = cost.keySet().stream()
                .sorted(Comparator.comparingDouble(aircraft -> -cost.getOrDefault(aircraft, 0.0)))
                .limit(TimeSpaceBuilder.roomForRows(canvas))
                .toList();
        TimeSpaceBuilder arcs = new TimeSpaceBuilder(
                canvas,
                TimeSpaceBuilder.spanning(ledger.flownLegs().stream()
                        .flatMap(one -> Stream.of(
                                study.day().flight(one.flight()).departure(), EpochMinutes.instant(one.lands())))),
                shown.stream().map(study::name).toList());
        Theme theme = canvas.theme();
        for (FlownLeg flownLeg : ledger.flownLegs()) {
            Flight flight = study.day().flight(flownLeg.flight());
            int planned = shown.indexOf(flownLeg.plannedAircraft());
            int row = flownLeg.flown() ? shown.indexOf(flownLeg.aircraft()) : planned;
            Mark mark = Mark.of(flight.id() + ", " + flight.origin() + " to " + flight.destination() + "\nOwn delay "
                    + Words.minutes(flownLeg.primaryDelay())
                    + (flownLeg.flown()
                            ? ", held " + Words.minutes(RecoveryFiles.hold(study, flownLeg)) + "\nSpeed "
                                    + Words.cell(flownLeg.speed().speed()) + " of the plan's"
                            : "\nCancelled")
                    + (flownLeg.swapped() ? "\nPlanned for " + study.name(flownLeg.plannedAircraft()) : ""));
            if (planned >= 0) {
                arcs.add(
                        new TimeSpaceBuilder.Look("Scheduled", theme.scheduled(), ChartBuilder.THIN),
                        flight.departure(),
                        planned - 0.3,
                        flight.arrival(),
                        planned - 0.3,
                        mark);
            }
            if (row < 0) {
                continue;
            }
            Instant leaves = EpochMinutes.instant(flownLeg.leaves());
            if (RecoveryFiles.hold(study, flownLeg) > 0) {
                arcs.add(
                        new TimeSpaceBuilder.Look("Held for its aircraft", Theme.ORANGE, ChartBuilder.SOLID),
                        leaves.minusSeconds(60 * RecoveryFiles.hold(study, flownLeg)),
                        row + 0.27,
                        leaves,
                        row + 0.27,
                        mark);
            }
            TimeSpaceBuilder.Look look = !flownLeg.flown()
                    ? new TimeSpaceBuilder.Look("Cancelled", Theme.VERMILION, ChartBuilder.DASHED)
                    : flownLeg.swapped()
                            ? new TimeSpaceBuilder.Look("Swapped in", Theme.PURPLE, ChartBuilder.HEAVY)
                            : flownLeg.speed().speed() > 1
                                    ? new TimeSpaceBuilder.Look("Sped up", Theme.GREEN, ChartBuilder.HEAVY)
                                    : new TimeSpaceBuilder.Look("Operated", theme.planned(), ChartBuilder.HEAVY);
            arcs.add(look, leaves, row, EpochMinutes.instant(flownLeg.lands()), row, mark);
        }
        if (shown.isEmpty()) {
            arcs.builder.empty("Nothing has gone wrong so far.");
        }
        return arcs.builder.finish(
                name + ": the " + shown.size() + " aircraft that cost most", "", RecoveryFiles.flights(study, ledger));
    }
}
