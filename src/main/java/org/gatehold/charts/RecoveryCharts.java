package org.gatehold.charts;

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
import org.gatehold.charts.Document.Chart;
import org.gatehold.charts.Findings.Page;
import org.gatehold.disruption.Ledger;
import org.gatehold.disruption.Recovery;
import org.gatehold.disruption.Sortie;
import org.gatehold.files.RecoveryFiles;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.scenario.Flight;

/** The findings of a carrier's recovery. */
public record RecoveryCharts(Recovery study) {
    private static final String AHEAD = "With the forecast";
    private static final String MYOPIC = "Myopic";
    private static final int HUBS_A_PAGE = 2;

    public Findings findings() {
        List<Page> pages = new ArrayList<>(List.of(
                Page.of("Cost", new Chart("kinds", this::kinds), new Chart("epochs", this::epochs)),
                Page.of("Rotations", new Chart("rotations", canvas -> rotations(study.stochastic(), AHEAD, canvas))),
                Page.of("Myopic rotations", new Chart("myopic", canvas -> rotations(study.myopic(), MYOPIC, canvas)))));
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
        pages.add(Page.of("Flights").over(RecoveryFiles.flights(study, study.stochastic())));
        return new Findings(
                "Recovering carrier " + study.playbook().carrier(),
                study.day().scenario().about().caption(study.source().sentence() + " Costs are modelled."),
                sentence(),
                pages,
                () -> RecoveryFiles.of(study));
    }

    private String sentence() {
        double myopic = study.myopic().total();
        return (study.epochs().size() < study.allEpochs()
                        ? "After " + study.epochs().size() + " of " + study.allEpochs() + " epochs, heeding"
                        : "Heeding")
                + " the queues costs " + study.playbook().carrier() + " "
                + Words.dollars(study.stochastic().total()) + ", against " + Words.dollars(myopic)
                + " for reacting only"
                + (Math.abs(study.saving()) < 0.5 || myopic <= 0
                        ? ""
                        : ": a " + (study.saving() > 0 ? "saving" : "loss") + " of "
                                + Words.percent(study.saving() / myopic))
                + ". " + (study.queues().isEmpty() ? "None of its hubs has an envelope, so no queue is forecast. " : "")
                + study.source().sentence();
    }

    private Figure kinds(Canvas canvas) {
        List<Ledger.Kind> kinds = List.of(Ledger.Kind.values());
        return new Bars("Kind", kinds.stream().map(Ledger.Kind::label).toList(), "Cost ($)")
                .lying()
                .add(AHEAD, canvas.theme().planned(), k -> study.stochastic()
                        .dollars(entry -> entry.kind() == kinds.get(k)))
                .add(MYOPIC, Theme.ORANGE, k -> study.myopic().dollars(entry -> entry.kind() == kinds.get(k)))
                .draw(canvas, "Cost by kind", "Beyond the cost of flying to schedule.");
    }

    private Figure epochs(Canvas canvas) {
        List<Integer> epochs =
                IntStream.rangeClosed(1, study.epochs().size()).boxed().toList();
        Curves curves = new Curves("Epoch", "Saved so far ($)").fromZero();
        List<Ledger.Kind> kinds = List.of(Ledger.Kind.values());
        for (Ledger.Kind kind : kinds) {
            curves.add(
                    kind.label(),
                    canvas.theme().series(1 + kinds.indexOf(kind)),
                    Sketch.THIN,
                    epochs.stream()
                            .map(epoch -> new Sketch.Point(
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

    private double saved(Predicate<Ledger.Entry> counted) {
        return study.myopic().dollars(counted) - study.stochastic().dollars(counted);
    }

    /** Both policies show the same aircraft: those that cost most under either. */
    private Figure rotations(Ledger ledger, String name, Canvas canvas) {
        Map<Integer, Double> cost = new TreeMap<>();
        Stream.of(study.stochastic(), study.myopic())
                .flatMap(one -> one.entries().stream())
                .forEach(entry -> cost.merge(entry.aircraft(), entry.dollars(), Double::sum));
        List<Integer> shown = cost.keySet().stream()
                .sorted(Comparator.comparingDouble(aircraft -> -cost.getOrDefault(aircraft, 0.0)))
                .limit(Arcs.roomForRows(canvas))
                .toList();
        Arcs arcs = new Arcs(
                canvas,
                Arcs.spanning(ledger.sorties().stream()
                        .flatMap(one -> Stream.of(
                                study.day().flight(one.flight()).departure(), EpochMinutes.instant(one.lands())))),
                shown.stream().map(study::name).toList());
        Theme theme = canvas.theme();
        for (Sortie sortie : ledger.sorties()) {
            Flight flight = study.day().flight(sortie.flight());
            int planned = shown.indexOf(sortie.plannedAircraft());
            int row = sortie.flown() ? shown.indexOf(sortie.aircraft()) : planned;
            Mark mark = Mark.of(flight.id() + ", " + flight.origin() + " to " + flight.destination() + "\nOwn delay "
                    + Words.minutes(sortie.primaryDelay())
                    + (sortie.flown()
                            ? ", held " + Words.minutes(RecoveryFiles.hold(study, sortie)) + "\nSpeed "
                                    + Words.cell(sortie.speed().speed()) + " of the plan's"
                            : "\nCancelled")
                    + (sortie.swapped() ? "\nPlanned for " + study.name(sortie.plannedAircraft()) : ""));
            if (planned >= 0) {
                arcs.add(
                        new Arcs.Look("Scheduled", theme.scheduled(), Sketch.THIN),
                        flight.departure(),
                        planned - 0.3,
                        flight.arrival(),
                        planned - 0.3,
                        mark);
            }
            if (row < 0) {
                continue;
            }
            Instant leaves = EpochMinutes.instant(sortie.leaves());
            if (RecoveryFiles.hold(study, sortie) > 0) {
                arcs.add(
                        new Arcs.Look("Held for its aircraft", Theme.ORANGE, Sketch.SOLID),
                        leaves.minusSeconds(60 * RecoveryFiles.hold(study, sortie)),
                        row + 0.27,
                        leaves,
                        row + 0.27,
                        mark);
            }
            Arcs.Look look = !sortie.flown()
                    ? new Arcs.Look("Cancelled", Theme.VERMILION, Sketch.DASHED)
                    : sortie.swapped()
                            ? new Arcs.Look("Swapped in", Theme.PURPLE, Sketch.HEAVY)
                            : sortie.speed().speed() > 1
                                    ? new Arcs.Look("Sped up", Theme.GREEN, Sketch.HEAVY)
                                    : new Arcs.Look("Flown", theme.planned(), Sketch.HEAVY);
            arcs.add(look, leaves, row, EpochMinutes.instant(sortie.lands()), row, mark);
        }
        if (shown.isEmpty()) {
            arcs.sketch.empty("Nothing has gone wrong so far.");
        }
        return arcs.sketch.finish(
                name + ": the " + shown.size() + " aircraft that cost most", "", RecoveryFiles.flights(study, ledger));
    }
}
