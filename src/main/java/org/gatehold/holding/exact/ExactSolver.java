package org.gatehold.holding.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.EffortTuning;
import org.gatehold.holding.tuning.TimeShares;
import org.gatehold.solver.CpSatModel;
import org.gatehold.solver.OrTools;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Solves the integer program with CP-SAT. The solver runs on its own thread, because it can take seconds to notice a
 * stop; the caller leaves at once with the best plan so far.
 */
public final class ExactSolver implements HoldingSolver {
    private static final long POLL_NANOS = 2_000_000;

    private final long seed;
    private final boolean brief;

    public ExactSolver(long seed) {
        this(seed, false);
    }

    private ExactSolver(long seed, boolean brief) {
        this.seed = seed;
        this.brief = brief;
    }

    /** One that soon gives up, and says nothing of a problem too large for it. */
    public static ExactSolver brief(long seed) {
        return new ExactSolver(seed, true);
    }

    @Override
    public void solve(HoldingProblem problem, LegDelays current, StopSignal stop, Listener listener) {
        Search search = new Search();
        CompletableFuture<Void> work =
                CompletableFuture.runAsync(() -> search.run(problem, current, stop), Threads.BACKGROUND);
        boolean over = false;
        while (!over) {
            LockSupport.parkNanos(POLL_NANOS);
            over = work.isDone() || stop.stopped();
            LegDelays found = search.latest.getAndSet(null);
            if (found != null) {
                listener.accept(found);
            }
            if (search.bound > Double.NEGATIVE_INFINITY) {
                listener.bounded(search.bound / HoldingFormulation.SCALE);
            }
        }
        if (!work.isDone()) {
            // Nobody waits for the answer any more, but a fault must still be heard of.
            Threads.BACKGROUND.execute(() -> Threads.await(work));
            return;
        }
        Threads.await(work);
        if (!search.note.isEmpty()) {
            listener.note(search.note);
        }
    }

    /** What passes between the solver's thread and the caller's. */
    private final class Search {
        final AtomicReference<@Nullable LegDelays> latest = new AtomicReference<>();
        volatile double bound = Double.NEGATIVE_INFINITY;
        volatile String note = "";

        void run(HoldingProblem problem, LegDelays current, StopSignal stop) {
            OrTools.load();
            HoldingFormulation formulation;
            try {
                formulation = new HoldingFormulation(
                        problem, current, brief ? EffortTuning.BRIEF_CONSTRAINTS : EffortTuning.MOST_CONSTRAINTS, stop);
            } catch (CancellationException abandoned) {
                note = brief || stop.stopped()
                        ? ""
                        : "This is too large for the exact solver, so its starting plan stands. Use the fast solver, or a shorter look-ahead.";
                return;
            }
            CpSolver solver = CpSatModel.diver(seed);
            if (brief) {
                solver.getParameters().setMaxDeterministicTime(EffortTuning.BRIEF_WORK);
            }
            if (stop.limited()) {
                // Ending a little before the deadline lets the solver hand over its last bound.
                solver.getParameters().setMaxTimeInSeconds(TimeShares.EXACT * stop.secondsLeft());
            }

            CpSolverSolutionCallback callback = new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    latest.set(formulation.read(this::booleanValue));
                    bound = bestObjectiveBound();
                }
            };
            CpSolverStatus status = formulation.clauses.solve(solver, callback);
            if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
                latest.set(formulation.read(solver::booleanValue));
                bound = solver.bestObjectiveBound();
            } else if (status == CpSolverStatus.INFEASIBLE) {
                note = "The exact solver proved that none exists.";
            } else if (status == CpSolverStatus.MODEL_INVALID) {
                note =
                        "The costs are too large for the exact solver, so its starting plan stands. Lower rho or the exponents.";
            }
        }
    }
}
