package org.gatehold.holding.exact;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.function.Predicate;
import org.gatehold.solver.CpSatModel;

/** A delay in the integer program, as one rung for each "the leg is flown and delayed at least this much". */
final class OrderEncodedDelay {
    final int least;
    final int most;

    /** By delay − least, in periods: whether the leg is flown and delayed at least that much. */
    private final Literal[] rungs;

    private final Literal never;

    OrderEncodedDelay(CpSatModel clauses, Literal flown, int least, int most, int start) {
        this.least = least;
        this.most = most;
        never = clauses.no;
        rungs = new Literal[most - least + 1];
        rungs[0] = flown;
        for (int i = 1; i < rungs.length; i++) {
            rungs[i] = clauses.choice(start >= least + i);
            clauses.any(rungs[i].not(), rungs[i - 1]);
        }
    }

    Literal flown() {
        return rungs[0];
    }

    Literal atLeast(int delay) {
        return delay > most ? never : rungs[Math.max(0, delay - least)];
    }

    /** Requires the other delay to be at least this one plus a gap, unless the leg is cancelled or an excuse holds. */
    void pushes(CpSatModel clauses, OrderEncodedDelay other, int gap, Literal excuse, Literal otherExcuse) {
        int first = Math.max(least, Math.min(most, other.least - gap));
        if (first > least) {
            clauses.any(flown().not(), other.flown(), excuse, otherExcuse);
        }
        for (int delay = first; delay <= Math.min(most, Math.max(first, other.most - gap + 1)); delay++) {
            clauses.any(atLeast(delay).not(), other.atLeast(delay + gap), excuse, otherExcuse);
        }
    }

    /** Requires both to have the same delay, or neither to have one below a limit. They must span the same delays. */
    void agreesWith(CpSatModel clauses, OrderEncodedDelay other, int limit) {
        for (int delay = least; delay <= most && delay < limit; delay++) {
            clauses.spend();
            clauses.model.addEquality(
                    LinearExpr.newBuilder().add(flown()).add(other.atLeast(delay + 1)),
                    LinearExpr.newBuilder().add(other.flown()).add(atLeast(delay + 1)));
        }
    }

    int read(Predicate<Literal> solution) {
        int delay = least;
        while (delay < most && solution.test(atLeast(delay + 1))) {
            delay++;
        }
        return delay;
    }
}
