package org.gatehold.studies.fleet.method;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** Chooses fleets and drops flights by each form, side by side, after chapter 5 of Yan's thesis. */
public final class FleetStudy {
    public static final Duration USUAL_TIME_LIMIT = Duration.ofSeconds(270);

    private final long started = System.nanoTime();
    private final FleetInstance instance;
    private final PartitionSettings pieces;
    private final long seed;
    private final Map<RevenueForm, FleetComparison.Answer> answers = new EnumMap<>(RevenueForm.class);
    private final Map<RevenueForm, Double> done = new EnumMap<>(RevenueForm.class);
    private double bound = Double.NaN;
    private volatile boolean impossible;

    public FleetStudy(FleetInstance instance, PartitionSettings pieces, long seed) {
        this.instance = instance;
        this.pieces = pieces;
        this.seed = seed;
    }

    /** Reports as each form ends. A stop or the time limit keeps each form's best answer so far. */
    public FleetComparison run(
            Set<RevenueForm> forms,
            Duration limit,
            StopSignal stop,
            Progress progress,
            Consumer<FleetComparison> partial)
            throws NoFeasiblePlanException {
        StopSignal deadline = stop.within(limit);
        forms.stream()
                .map(form -> CompletableFuture.runAsync(
                        () -> {
                            solve(
                                    form,
                                    deadline,
                                    (share, doing) -> progress.at(
                                            advance(form, share) / forms.size(), form.label() + ": " + doing));
                            partial.accept(soFar(stop, deadline));
                        },
                        Threads.BACKGROUND))
                .toList()
                .forEach(Threads::await);
        FleetComparison found = soFar(stop, deadline);
        if (found.answers().isEmpty()) {
            stop.throwIfStopped();
            throw new NoFeasiblePlanException(
                    impossible
                            ? "The flights that must be kept cannot all be flown. Add aircraft, shorten the turn, or let more flights be dropped."
                            : "No fleeting was found in time. Raise the time limit.");
        }
        return found;
    }

    private synchronized double advance(RevenueForm form, double share) {
        done.put(form, share);
        return done.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private void solve(RevenueForm form, StopSignal stop, Progress progress) {
        Consumer<FleetFormulation> revenue = formulation -> formulation.sellAll(form == RevenueForm.CHOICE);
        if (form == RevenueForm.SUBNETWORK) {
            progress.at(0, "splitting the network and its fares");
            try {
                revenue = new SubnetworkRevenue(instance, pieces, stop)::addTo;
            } catch (CancellationException stopped) {
                return;
            }
        }
        FleetSearch search = new FleetSearch(instance, revenue, stop);
        search.run(seed, progress);
        if (search.types.isEmpty()) {
            record(form, search, null);
            return;
        }
        try (FleetPolish polish = new FleetPolish(instance, form != RevenueForm.INDEPENDENT, search.types, stop)) {
            if (polish.profit < search.bound - 1e-6 * Math.abs(search.bound)) {
                polish.run(new SplittableRandom(seed), (share, doing) -> progress.at(0.3 + 0.7 * share, doing));
            }
            search.profit = polish.profit;
            record(form, search, FleetAssignment.of(instance, polish.types).orElseThrow());
        }
    }

    /** The subnetworks never earn less than the whole, so their bound holds too. That of independent demand does not. */
    private synchronized void record(RevenueForm form, FleetSearch search, @Nullable FleetAssignment assignment) {
        impossible = impossible || search.impossible;
        if (form != RevenueForm.INDEPENDENT && !Double.isNaN(search.bound) && !(bound <= search.bound)) {
            bound = search.bound;
        }
        if (assignment != null) {
            answers.put(
                    form,
                    new FleetComparison.Answer(
                            assignment, search.profit, search.bound, (System.nanoTime() - started) / 1e9));
        }
    }

    private synchronized FleetComparison soFar(StopSignal stop, StopSignal deadline) {
        return new FleetComparison(
                instance,
                new EnumMap<>(answers),
                bound,
                (System.nanoTime() - started) / 1e9,
                stop.stopped(),
                deadline.spent() == 1);
    }
}
