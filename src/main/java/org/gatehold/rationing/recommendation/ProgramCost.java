package org.gatehold.rationing.recommendation;

import java.util.Objects;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.plan.Objective;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Settings;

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
        Settings settings = day.world().scenario().settings();
        Plan times = day.times();
        double cost = 0;
        for (int f = 0; f < times.day().size(); f++) {
            cost += times.flown(f)
                    ? settings.delayCost(times.departureDelay(f), times.lateness(f))
                    : Objects.requireNonNullElse(settings.cancellationCost(), 0.0);
        }
        DayFigures figures = day.figures();
        return cost
                + (CIRCLING_WEIGHT * settings.airborneCost() * figures.circlingMinutes()
                                + rho * figures.passengers().minutes())
                        / settings.periodMinutes();
    }
}
