package org.gatehold.holding;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** One run of a planner: a first plan at once, then the whole day in one piece or epoch by epoch. */
final class Run {
    private static final int BOUND_STEPS = 600;

    /** On a day this small the integer program takes moments, so it has the last word. */
    static final int TEACHING_SIZE = 20;

    private final Groundwork groundwork;
    private final Levers levers;
    private final Incumbent incumbent;
    private final StopSignal stop;
    private final Problem wholeDay;
    private volatile @Nullable Opening opening;

    Run(Groundwork groundwork, Levers levers, Incumbent incumbent, StopSignal stop) {
        this.groundwork = groundwork;
        this.levers = levers;
        this.incumbent = incumbent;
        this.stop = stop;
        wholeDay = new Problem(groundwork.network, levers.objective(), groundwork.wholeDay);
    }

    void execute(boolean bounded) {
        incumbent.accept(groundwork.firstServed);
        if (groundwork.wholeDay.contradictory()) {
            return;
        }
        Solver solver = solver();
        if (incumbent.epochs.size() == 1) {
            solver.solve(wholeDay, incumbent.times(), stop, incumbent);
            if (incumbent.found() && (!stop.stopped() || stop.spent() == 1)) {
                incumbent.epochDecided();
            }
        } else {
            if (!incumbent.found()) {
                // Epochs only improve a plan, so a hard day is first solved whole.
                solver().solve(wholeDay, incumbent.times(), stop.share(0.5), incumbent);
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

    private Solver solver() {
        if (levers.method() == Method.EXACT) {
            return new ExactSolver(levers.seed());
        }
        incumbent.accept(opening().times());
        Solver fast = new FastSolver(opening(), levers.seed());
        Solver exact = new ExactSolver(levers.seed());
        return (problem, current, signal, listener) -> {
            boolean thenExact = levers.method() == Method.EXACT_FROM_FAST;
            fast.solve(
                    problem,
                    current,
                    thenExact || problem.network().legs <= TEACHING_SIZE ? signal.within(null) : signal,
                    listener);
            if (thenExact) {
                exact.solve(problem, incumbent.times(), signal, listener);
            } else if (!incumbent.found() || problem.network().legs <= TEACHING_SIZE) {
                ExactSolver.brief(levers.seed()).solve(problem, incumbent.times(), signal, listener);
            }
        };
    }

    private Opening opening() {
        if (opening == null) {
            opening = groundwork.opening(levers.objective(), stop.share(0.6));
        }
        return opening;
    }

    private void roll(Solver solver) {
        List<Epoch> epochs = incumbent.epochs;
        for (Epoch epoch : epochs) {
            if (stop.stopped()) {
                if (stop.spent() == 1) {
                    incumbent.note(
                            "The time limit ended the run at epoch " + epoch.number() + " of " + epochs.size() + ".");
                }
                return;
            }
            Times current = incumbent.times();
            Windows windows = Windows.epoch(groundwork.network, current, epoch.now(), epoch.horizon());
            if (!windows.chains.isEmpty()) {
                StopSignal share = stop.share(Math.min(0.9, 1.5 / (epochs.size() - epoch.number() + 1)));
                solver.solve(
                        new Problem(groundwork.network, levers.objective(), windows),
                        current,
                        share,
                        incumbent.withinEpoch());
            }
            incumbent.epochDecided();
        }
    }

    /** Runs beside the epochs, which never see its prices. */
    private void proveBound() {
        Opening start = opening();
        if (!stop.stopped()) {
            start.relax(wholeDay, start.times())
                    .ascend(start.wholeDayAscent(BOUND_STEPS), stop.share(0.9), incumbent::bounded);
        }
    }
}
