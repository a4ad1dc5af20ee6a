package org.gatehold.operations;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.SampledDays;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.solver.Progress;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;

/** What the live plan gains if it may only order the queue, only wait at the gate, or only swap aircraft and rebook early. */
record LiveSplit(FlownDays none, FlownDays queue, FlownDays gate, FlownDays answers, FlownDays whole)
        implements FurtherRuns {
    static final String FILE = "live-split.csv";

    private record Part(String orders, String label, FlownDays days) {}

    /** The trial has flown none and live, unless it was stopped. Empty after a stop. */
    static Optional<LiveSplit> run(
            SampledDays days, Policies policies, PolicyTrial trial, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        try {
            stop.throwIfStopped();
            return Optional.of(new LiveSplit(
                    Objects.requireNonNull(trial.flown().get(PolicyName.NONE)),
                    live(
                            days,
                            policies,
                            Set.of(OrderKind.EDCT, OrderKind.METERING),
                            stop,
                            (share, doing) -> progress.at(share / 3, doing + ", queue order alone")),
                    live(
                            days,
                            policies,
                            Set.of(OrderKind.AIRLINE),
                            stop,
                            (share, doing) -> progress.at((1 + share) / 3, doing + ", gate waits alone")),
                    live(
                            days,
                            policies,
                            Set.of(OrderKind.SWAP, OrderKind.REBOOK),
                            stop,
                            (share, doing) -> progress.at((2 + share) / 3, doing + ", swaps and rebooking alone")),
                    Objects.requireNonNull(trial.flown().get(PolicyName.LIVE))));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private static FlownDays live(
            SampledDays days, Policies policies, Set<OrderKind> kinds, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        PolicyTrial trial = PolicyTrial.run(
                days, policies.ordering(same -> same.withKinds(kinds)), Set.of(PolicyName.LIVE), stop, progress);
        stop.throwIfStopped();
        return Objects.requireNonNull(trial.flown().get(PolicyName.LIVE));
    }

    private double saved(FlownDays days) {
        return Statistics.mean(days.below(none, DayFigures::passengerHours));
    }

    private List<Part> parts() {
        return List.of(
                new Part("edct+metering", "Order of the queue alone", queue),
                new Part("airline", "Waiting at the gate alone", gate),
                new Part("swap+rebook", "Swaps and early rebooking alone", answers),
                new Part("as set", PolicyName.LIVE.label(), whole));
    }

    @Override
    public String sentence() {
        return "Alone, the order of the queue " + effect(queue) + " and waiting at the gate " + effect(gate)
                + ". Swapping aircraft and rebooking early " + effect(answers) + ".";
    }

    private String effect(FlownDays days) {
        return (saved(days) < 0 ? "costs " : "saves ") + Words.number(Math.abs(saved(days))) + " h";
    }

    @Override
    public StudyReport.Page page() {
        List<Part> parts = parts();
        return StudyReport.Page.of("Queue or gate", new Document.Chart("live-split", canvas -> new BarChartBuilder(
                                "Orders", parts.stream().map(Part::label).toList(), "Passenger delay saved (h)")
                        .lying()
                        .add("Saved", canvas.theme().planned(), i -> saved(parts.get(i).days))
                        .draw(
                                canvas,
                                "What the live plan gains with fewer kinds of order",
                                "Each is flown against no program, so the parts need not add up.")))
                .over(table(true));
    }

    @Override
    public void addTo(Summary summary, String provenance) {
        summary.with(FILE, table(false).noting(provenance));
    }

    private DataTable table(boolean forReading) {
        int places = forReading ? 1 : 2;
        return DataTable.of(parts())
                .column(forReading ? "Orders" : "orders", forReading ? Part::label : Part::orders)
                .column(
                        forReading ? "Passenger delay (h)" : "passenger_hours",
                        places,
                        part -> part.days.mean(DayFigures::passengerHours))
                .column(forReading ? "Saved (h)" : "saved_hours", places, part -> saved(part.days))
                .column(
                        forReading ? "Airborne holding (h)" : "circling_hours",
                        places,
                        part -> part.days.mean(DayFigures::circlingHours))
                .table();
    }
}
