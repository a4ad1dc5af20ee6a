package org.gatehold.holding;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Rebooking;
import org.jspecify.annotations.Nullable;

/**
 * A run as it stands: its best plan so far, which always covers the whole day and keeps every rule.
 *
 * @param lowerBound no plan of the whole day costs less; null until one is proven
 * @param epochs all that the run has, decided or not
 * @param decided the plan after each epoch decided so far
 * @param stopped whether the user cut the run short
 * @param rationed the same day under first scheduled, first served; null if that finds no room, or the run was read from a file
 */
@RecordBuilder
public record Result(
        Levers levers,
        CheckedPlan plan,
        @Nullable Double lowerBound,
        double seconds,
        List<Epoch> epochs,
        List<CheckedPlan> decided,
        boolean stopped,
        List<String> notes,
        @Nullable CheckedPlan rationed)
        implements ResultBuilder.With {

    /** Costs are rounded to a millionth a flight on their way into the exact solver. */
    private static final double ROUNDING = 1e-6;

    public double objective() {
        return plan.objective(levers.objective());
    }

    public Rebooking passengers() {
        return plan.passengers(levers.measure());
    }

    /** By what share of its objective the plan could at most be bettered; null until a bound is proven. */
    public @Nullable Double gap() {
        return lowerBound == null ? null : objective() <= lowerBound ? 0.0 : 1 - lowerBound / objective();
    }

    /** The run as it stood after some epochs. */
    public Result after(int count) {
        return withPlan(decided.get(count - 1)).withDecided(decided.subList(0, count));
    }

    /** The same run, marked as stopped if its baseline was: a saving over half a baseline is not the finished one. */
    public Result beside(Result baseline) {
        return baseline.stopped && !stopped ? withStopped(true) : this;
    }

    /** The same run, for orders that are given in another way. */
    public Result ordered(Ordering ordering) {
        return withLevers(levers.withOrdering(ordering));
    }

    public boolean provenOptimal() {
        Double gap = gap();
        return gap != null && gap <= ROUNDING;
    }
}
