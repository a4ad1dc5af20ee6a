package org.gatehold.plan;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Settings;
import org.jspecify.annotations.Nullable;

/** A plan that has passed the rule check, with its cost. Only these are shown or saved. */
public final class CheckedPlan {
    private final Plan plan;
    private final double flightCost;
    private @Nullable CheckedPlan released;
    private final Map<DelayMeasure, Rebooking> rebookings = new EnumMap<>(DelayMeasure.class);

    private CheckedPlan(Plan plan) {
        this.plan = plan;
        Settings settings = plan.day().settings();
        double cost = 0;
        for (int f = 0; f < plan.day().size(); f++) {
            cost += plan.flown(f)
                    ? settings.flightCost(plan.departureDelay(f), plan.arrivalDelay(f))
                    : Objects.requireNonNullElse(settings.cancellationCost(), 0.0);
        }
        flightCost = cost;
    }

    /** Empty when the plan breaks a rule. */
    public static Optional<CheckedPlan> of(Plan plan) {
        return RuleCheck.of(plan).passed() ? Optional.of(new CheckedPlan(plan)) : Optional.empty();
    }

    public Plan plan() {
        return plan;
    }

    public Day day() {
        return plan.day();
    }

    public double flightCost() {
        return flightCost;
    }

    /** Solved on first use, so keep the first call off the UI thread. */
    public synchronized Rebooking passengers(DelayMeasure measure) {
        return rebookings.computeIfAbsent(measure, unsolved -> Rebooking.of(plan, unsolved));
    }

    /** This plan with no hold that could be released. */
    synchronized CheckedPlan released() {
        if (released == null) {
            released = orThis(HoldRelease.ofAll(plan));
        }
        return released;
    }

    /** This plan without the holds that no passenger depends on. */
    CheckedPlan withoutIdleHolds(DelayMeasure measure) {
        return orThis(HoldRelease.ofIdle(plan, passengers(measure)));
    }

    private CheckedPlan orThis(Plan changed) {
        return changed.sameTimesAs(plan) ? this : of(changed).orElse(this);
    }

    public long passengerMinutes(DelayMeasure measure) {
        return passengers(measure).totalMinutes();
    }

    public double objective(Objective objective) {
        return objective.rho() == 0
                ? flightCost
                : flightCost
                        + objective.rho()
                                * ((double) passengerMinutes(objective.measure())
                                        / day().grid().periodMinutes());
    }
}
