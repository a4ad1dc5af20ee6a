package org.gatehold.holding;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gatehold.solver.StopSignal;

/**
 * A CP-SAT model under construction. Every variable comes with its value in the starting plan, clauses are rid of
 * constants, and building is abandoned with a {@link CancellationException} on a stop or past a size.
 */
final class Clauses {
    final CpModel model = new CpModel();
    final Literal yes = model.trueLiteral();
    final Literal no = yes.not();
    final LinearExprBuilder cost = LinearExpr.newBuilder();

    private final StopSignal stop;
    private int room;

    Clauses(int mostConstraints, StopSignal stop) {
        room = mostConstraints;
        this.stop = stop;
        model.addHint((IntVar) yes, 1);
    }

    BoolVar choice(boolean start) {
        BoolVar choice = model.newBoolVar("");
        model.addHint((IntVar) choice, start ? 1 : 0);
        return choice;
    }

    IntVar count(long most, long start) {
        IntVar count = model.newIntVar(0, most, "");
        model.addHint(count, Math.min(most, start));
        return count;
    }

    /** Requires at least one of the literals. */
    void any(Literal... literals) {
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
    void spend() {
        if (--room < 0 || (room % 1024 == 0 && stop.stopped())) {
            throw new CancellationException();
        }
    }

    boolean isYes(Literal literal) {
        return literal.getIndex() == yes.getIndex();
    }
}
