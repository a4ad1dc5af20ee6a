package org.gatehold.holding.rolling;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.Levers;
import org.gatehold.holding.SolverChoice;
import org.gatehold.holding.exact.ExactSolver;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.model.Tuning;
import org.gatehold.holding.repair.FastSolver;
import org.gatehold.holding.repair.WarmStart;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** One run of a planner: a first plan at once, then the whole day in one piece or epoch by epoch. */
public final class RollingHorizon {
    private static final Tuning.TimeShares SHARES = Tuning.USUAL.timeShares();

    private final PreparedDay prepared;
    private final Levers levers;
    private final Incumbent incumbent;
    private final StopSignal stop;
    private final HoldingProblem wholeDay;
    private volatile @Nullable WarmStart warmStart;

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
        HoldingSolver solver = solver();
        if (incumbent.epochs.size() == 1) {
            solver.solve(wholeDay, incumbent.times(), stop, incumbent);
            if (incumbent.found() && (!stop.stopped() || stop.spent() == 1)) {
                incumbent.epochDecided();
            }
        } else {
            if (!incumbent.found()) {
                // Epochs only improve a plan, so a hard day is first solved whole.
                solver().solve(wholeDay, incumbent.times(), stop.share(SHARES.ascent()), incumbent);
            }
            if (incumbent.found()) {
                CompletableFuture<Void> bound =
                        CompletableFuture.runAsync(bounded ? this::proveBound : () -> {}, Threads.BACKGROUND);
                roll(solver);
                Threads.await(bound);
            }
        }
        if (stop.spent() == 1 && !incumbent.found()) {
            incumbent.note("The time limit ended the search; a longer one may find a plan.");
        }
    }

    private HoldingSolver solver() {
        if (levers.method() == SolverChoice.EXACT) {
            return new ExactSolver(levers.seed());
        }
        incumbent.accept(warmStart().times());
        HoldingSolver fast = new FastSolver(warmStart(), levers.seed());
        HoldingSolver exact = new ExactSolver(levers.seed());
        return (problem, current, signal, listener) -> {
            boolean thenExact = levers.method() == SolverChoice.EXACT_FROM_FAST;
            fast.solve(
                    problem,
                    current,
                    thenExact || problem.network().legs <= Tuning.USUAL.effort().teachingLegs()
                            ? signal.within(null)
                            : signal,
                    listener);
            if (thenExact) {
                exact.solve(problem, incumbent.times(), signal, listener);
            } else if (!incumbent.found()
                    || problem.network().legs <= Tuning.USUAL.effort().teachingLegs()) {
                ExactSolver.brief(levers.seed()).solve(problem, incumbent.times(), signal, listener);
            }
        };
    }

    private WarmStart warmStart() {
        if (warmStart == null) {
            warmStart = prepared.warmStart(levers.objective(), stop.share(SHARES.warmStart()));
        }
        return warmStart;
    }

    private void roll(HoldingSolver solver) {
        List<Epoch> epochs = incumbent.epochs;
        for (Epoch epoch : epochs) {
            if (stop.stopped()) {
                if (stop.spent() == 1) {
                    incumbent.note(
                            "The time limit ended the run at epoch " + epoch.number() + " of " + epochs.size() + ".");
                }
                return;
            }
            LegDelays current = incumbent.times();
            DelayWindows windows = DelayWindows.epoch(prepared.network, current, epoch.now(), epoch.horizon());
            if (!windows.chains.isEmpty()) {
                StopSignal share = stop.share(
                        Math.min(SHARES.mostForEpoch(), SHARES.epoch() / (epochs.size() - epoch.number() + 1)));
                solver.solve(
                        new HoldingProblem(prepared.network, levers.objective(), windows),
                        current,
                        share,
                        incumbent.withinEpoch());
            }
            incumbent.epochDecided();
        }
    }

    /** Runs beside the epochs, which never see its prices. */
    private void proveBound() {
        WarmStart start = warmStart();
        if (!stop.stopped()) {
            start.relax(wholeDay, start.times())
                    .ascend(
                            start.wholeDaySteps(Tuning.USUAL.ascent().boundSteps()),
                            stop.share(SHARES.bound()),
                            incumbent::bounded);
        }
    }
}
