package org.gatehold.fleet;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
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
    private final Offer offer;
    private final Pieces pieces;
    private final long seed;
    private final Map<RevenueForm, Fleetings.Answer> answers = new EnumMap<>(RevenueForm.class);
    private final Map<RevenueForm, Double> done = new EnumMap<>(RevenueForm.class);
    private double bound = Double.NaN;
    private boolean impossible;

    public FleetStudy(Offer offer, Pieces pieces, long seed) {
        this.offer = offer;
        this.pieces = pieces;
        this.seed = seed;
    }

    /** Reports as each form ends. A stop or the time limit keeps each form's best answer so far. */
    public Fleetings run(
            Set<RevenueForm> forms, Duration limit, StopSignal stop, Progress progress, Consumer<Fleetings> partial)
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
        Fleetings found = soFar(stop, deadline);
        if (found.answers().isEmpty()) {
            stop.throwIfStopped();
            throw new NoFeasiblePlanException(
                    impossible()
                            ? "The flights that must be kept cannot all be flown. Add aircraft, shorten the turn, or let more flights be dropped."
                            : "No fleeting was found in time. Raise the time limit.");
        }
        return found;
    }

    private synchronized boolean impossible() {
        return impossible;
    }

    private synchronized double advance(RevenueForm form, double share) {
        done.put(form, share);
        return done.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private void solve(RevenueForm form, StopSignal stop, Progress progress) {
        Consumer<Formulation> revenue = formulation -> formulation.sellAll(form == RevenueForm.CHOICE);
        if (form == RevenueForm.SUBNETWORK) {
            progress.at(0, "splitting the network and its fares");
            try {
                revenue = new SubnetworkRevenue(offer, pieces, stop)::addTo;
            } catch (CancellationException stopped) {
                return;
            }
        }
        Search search = new Search(offer, revenue, stop);
        search.run(seed, progress);
        record(
                form,
                search,
                search.types.isEmpty() ? null : Fleeting.of(offer, search.types).orElseThrow());
    }

    /** The subnetworks never earn less than the whole, so their bound holds too. That of independent demand does not. */
    private synchronized void record(RevenueForm form, Search search, @Nullable Fleeting fleeting) {
        impossible |= search.impossible;
        if (form != RevenueForm.INDEPENDENT && !Double.isNaN(search.bound) && !(bound <= search.bound)) {
            bound = search.bound;
        }
        if (fleeting != null) {
            answers.put(
                    form,
                    new Fleetings.Answer(fleeting, search.profit, search.bound, (System.nanoTime() - started) / 1e9));
        }
    }

    private synchronized Fleetings soFar(StopSignal stop, StopSignal deadline) {
        return new Fleetings(
                offer,
                new EnumMap<>(answers),
                bound,
                (System.nanoTime() - started) / 1e9,
                stop.stopped(),
                deadline.spent() == 1);
    }
}
