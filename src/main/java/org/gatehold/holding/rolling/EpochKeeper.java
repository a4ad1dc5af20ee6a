package org.gatehold.holding.rolling;

import java.util.Objects;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.repair.WorkingPlan;
import org.jspecify.annotations.Nullable;

/** Keeps the plan that is best on what the present epoch knows, and shows it to the user whatever it really costs. */
final class EpochKeeper implements PlanKeeper {
    private final Incumbent incumbent;
    private LegDelays times;
    private @Nullable WorkingPlan priced;
    private double cost = Double.POSITIVE_INFINITY;

    EpochKeeper(Incumbent incumbent, LegDelays start) {
        this.incumbent = incumbent;
        times = start;
    }

    /** Prices the plan in force afresh. */
    void turnTo(HoldingProblem problem) {
        WorkingPlan working = new WorkingPlan(problem, times);
        priced = working;
        cost = found() || incumbent.replace(times) ? working.cost() : Double.POSITIVE_INFINITY;
    }

    @Override
    public void accept(LegDelays offered) {
        WorkingPlan working = Objects.requireNonNull(priced);
        working.moveAll(offered);
        if (working.cost() < cost) {
            boolean feasible = incumbent.replace(offered);
            times = feasible || !found() ? offered.copy() : times;
            cost = feasible ? working.cost() : cost;
        }
    }

    /** An epoch's bound says nothing about the whole day. */
    @Override
    public void bounded(double bound) {}

    @Override
    public void note(String text) {
        incumbent.note(text);
    }

    @Override
    public boolean found() {
        return cost < Double.POSITIVE_INFINITY;
    }

    @Override
    public LegDelays times() {
        return times;
    }
}
