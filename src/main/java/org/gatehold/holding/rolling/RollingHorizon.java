package org.gatehold.holding.rolling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.exact.ExactSolver;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.KnownPassengers;
import org.gatehold.holding.repair.FastSolver;
import org.gatehold.holding.repair.WarmStart;
import org.gatehold.holding.tuning.AscentTuning;
import org.gatehold.holding.tuning.EffortTuning;
import org.gatehold.holding.tuning.TimeShares;
import org.gatehold.solver.OrTools;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;

/** One run of a planner: a first plan at once, then the whole day in one piece or epoch by epoch. */
public final class RollingHorizon {
    private final PreparedDay prepared;
    private final Levers levers;
    private final Incumbent incumbent;
    private final StopSignal stop;
    private final HoldingProblem wholeDay;

    public RollingHorizon(PreparedDay prepared, Levers levers, Incumbent incumbent, StopSignal stop) {
        this.prepared = prepared;
        this.levers = levers;
        this.incumbent = incumbent;
        this.stop = stop;
        wholeDay = new HoldingProblem(prepared.network, levers.objective(), prepared.wholeDay);
    }

    public void execute(boolean bounded) {
        incumbent.accept(prepared.firstServed);
        if (prepared.wholeDay.contradictory()) {
            return;
        }
        boolean passengersMatter = levers.rho() > 0
                && !prepared.network.day.scenario().itineraries().isEmpty();
        if (passengersMatter && (incumbent.epochs.size() > 1 || levers.bufferMinutes() > 0)) {
            CompletableFuture<Void> bound =
                    CompletableFuture.runAsync(bounded ? this::proveBound : () -> {}, Threads.BACKGROUND);
            roll();
            Threads.await(bound);
        } else {
            // Later epochs would learn nothing that counts.
            solver(wholeDay, incumbent).solve(wholeDay, incumbent.times(), stop, incumbent);
            if (incumbent.found() && (!stop.stopped() || stop.spent() == 1)) {
                incumbent.epochsDecided(incumbent.epochs.size());
            }
        }
        if (stop.spent() == 1 && !incumbent.found()) {
            incumbent.note("The time limit ended the search; a longer one may find a plan.");
        }
    }

    /** Offers the keeper a warm start for the first problem, and returns what solves that and any later ones. */
    private HoldingSolver solver(HoldingProblem first, PlanKeeper keeper) {
        HoldingSolver exact = new ExactSolver(levers.seed());
        boolean teaching = prepared.network.legs <= EffortTuning.TEACHING_LEGS;
        if (teaching || levers.method() != SolverChoice.FAST) {
            OrTools.loadInBackground();
        }
        if (levers.method() == SolverChoice.EXACT) {
            return exact;
        }
        WarmStart warmStart = prepared.warmStart(first, stop.share(TimeShares.WARM_START));
        keeper.accept(warmStart.times());
        HoldingSolver fast = new FastSolver(warmStart, levers.seed());
        boolean thenExact = levers.method() == SolverChoice.EXACT_FROM_FAST;
        return (problem, current, signal, listener) -> {
            fast.solve(problem, keeper.times(), thenExact || teaching ? signal.within(null) : signal, listener);
            if (thenExact) {
                exact.solve(problem, keeper.times(), signal, listener);
            } else if (!keeper.found() || teaching) {
                ExactSolver.brief(levers.seed()).solve(problem, keeper.times(), signal, listener);
            }
        };
    }

    /** An epoch that searches plans the whole rest of the day on what it knows. The true cost of a plan plays no part. */
    private void roll() {
        List<Epoch> epochs = incumbent.epochs;
        List<Epoch> searching = new ArrayList<>(SearchingEpochs.among(epochs, prepared.network.departure));
        EpochKeeper keeper = new EpochKeeper(incumbent, prepared.firstServed);
        HoldingSolver solver = null;
        for (Epoch epoch : epochs) {
            if (stop.stopped()) {
                if (stop.spent() == 1) {
                    incumbent.note(
                            "The time limit ended the run at epoch " + epoch.number() + " of " + epochs.size() + ".");
                }
                return;
            }
            boolean due = searching.remove(epoch);
            if (solver == null || due || !keeper.found()) {
                DelayWindows windows = epoch.number() == 1
                        ? prepared.wholeDay
                        : DelayWindows.epoch(prepared.network, prepared.limits, keeper.times(), epoch.now());
                HoldingProblem problem = KnownPassengers.problem(
                        prepared.network, levers.objective(), windows, epoch.horizon(), levers.bufferMinutes());
                keeper.turnTo(problem);
                solver = solver == null ? solver(problem, keeper) : solver;
                if ((due || !keeper.found()) && !windows.chains.isEmpty()) {
                    double share = Math.min(TimeShares.MOST_FOR_EPOCH, TimeShares.EPOCH / (searching.size() + 1));
                    solver.solve(problem, keeper.times(), stop.share(share), keeper);
                }
            }
            if (!keeper.found()) {
                return;
            }
            incumbent.epochsDecided(1);
        }
    }

    /** Runs beside the epochs, which never see its prices. */
    private void proveBound() {
        WarmStart start = prepared.roughPrices(wholeDay, stop.share(TimeShares.WARM_START));
        if (!stop.stopped()) {
            start.relax(wholeDay, start.times())
                    .ascend(start.fitted(AscentTuning.BOUND), stop.share(TimeShares.BOUND), incumbent::bounded);
        }
    }
}
