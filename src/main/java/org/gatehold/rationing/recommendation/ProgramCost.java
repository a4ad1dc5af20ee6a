package org.gatehold.rationing.recommendation;

import org.gatehold.flying.DayCost;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.plan.Objective;

/**
 * What a recommendation minimises: the planner's flight cost with dearer circling, plus rho times passenger delay, all
 * in periods.
 */
public record ProgramCost(double rho) {
    public static final ProgramCost USUAL = new ProgramCost(Objective.USUAL_RHO);

    /**
     * Circling costs this many times {@code airborneCost}. A ground hold pays the departure cost and circling does not,
     * so at {@code airborneCost} alone a program saves little by moving a wait to the ground, and most circling stays.
     */
    public static final int CIRCLING_WEIGHT = 3;

    public double of(FlownDay day) {
        return ofFigures(day.figures());
    }

    public double ofFigures(DayFigures day) {
        DayCost cost = day.cost();
        return cost.total(rho) + (CIRCLING_WEIGHT - 1) * cost.holding();
    }
}
