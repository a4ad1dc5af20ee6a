package org.gatehold.solver;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A CP-SAT model under construction. Every variable comes with its value in the starting plan, clauses are rid of
 * constants, and building is abandoned with a {@link CancellationException} on a stop or past a size.
 */
public final class CpSatModel {
    public final CpModel model = new CpModel();
    public final Literal yes = model.trueLiteral();
    public final Literal no = yes.not();
    public final LinearExprBuilder cost = LinearExpr.newBuilder();

    private final StopSignal stop;
    private int room;

    public CpSatModel(int mostConstraints, StopSignal stop) {
        room = mostConstraints;
        this.stop = stop;
        model.addHint((IntVar) yes, 1);
    }

    /** A solver on one core, set for models of clauses over time. */
    public static CpSolver diver(long seed) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setRandomSeed((int) (seed & Integer.MAX_VALUE))
                .setCatchSigintSignal(false)
                .setNumWorkers(1)
                // The per-period clauses make the relaxation nearly whole, so it pays to solve all of it
                // at once and dive on it, rather than probe, cut, or search near the starting plan.
                .setLinearizationLevel(2)
                .setAddLpConstraintsLazily(false)
                .setRootLpIterations(Integer.MAX_VALUE)
                .setSearchBranching(SatParameters.SearchBranching.LP_SEARCH)
                .setCutLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setMaxPresolveIterations(1)
                .setHintConflictLimit(0)
                .setUseOptimizationHints(false);
        return solver;
    }

    /** Waits for the solver, interrupting it on a stop. */
    public CpSolverStatus solve(CpSolver solver, @Nullable CpSolverSolutionCallback callback) {
        return Threads.interrupting(() -> solver.solve(model, callback), stop, solver::stopSearch);
    }

    public BoolVar choice(boolean start) {
        BoolVar choice = model.newBoolVar("");
        model.addHint((IntVar) choice, start ? 1 : 0);
        return choice;
    }

    public IntVar count(long most, long start) {
        IntVar count = model.newIntVar(0, most, "");
        model.addHint(count, Math.min(most, start));
        return count;
    }

    /** Requires at least one of the literals. */
    public void any(Literal... literals) {
        List<Literal> undecided = new ArrayList<>(literals.length);
        for (Literal literal : literals) {
            if (isYes(literal)) {
                return;
            } else if (!isYes(literal.not())) {
                undecided.add(literal);
            }
        }
        spend();
        model.addBoolOr(undecided);
    }

    /** Counts a constraint against the size limit. */
    public void spend() {
        if (--room < 0 || (room % 1024 == 0 && stop.stopped())) {
            throw new CancellationException();
        }
    }

    public boolean isYes(Literal literal) {
        return literal.getIndex() == yes.getIndex();
    }
}
