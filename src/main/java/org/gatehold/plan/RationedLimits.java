package org.gatehold.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;

/**
 * The limits that first scheduled, first served sets on other plans, and their check, with no code of any search. An exempt flight
 * waits, on the ground or in the air, no longer than it must there, where exempt flights are served first. Fairness caps
 * each flight's lateness and each group's total.
 */
public final class RationedLimits {
    /** Stands for no limit. */
    public static final int NONE = 1_000_000;

    private final Plan rationed;
    private final Fairness fairness;
    private final ProgramHolds programs;
    private final int[] groupOf;
    private final int[] budgets;

    public RationedLimits(Plan rationed, Fairness fairness) {
        this.rationed = rationed;
        this.fairness = fairness;
        Day day = rationed.day();
        programs = new ProgramHolds(day);
        Function<Flight, String> groups = fairness.among().groups(day.settings());
        Map<String, Integer> numbers = new HashMap<>();
        groupOf = day.scenario().flights().stream()
                .mapToInt(flight -> numbers.computeIfAbsent(groups.apply(flight), unseen -> numbers.size()))
                .toArray();
        budgets = new int[fairness.among() == Fairness.Among.NONE ? 0 : numbers.size()];
        for (int f = 0; f < day.size() && budgets.length > 0; f++) {
            budgets[groupOf[f]] += rationed.lateness(f);
        }
    }

    /** The longest that a flight may be held, unless its aircraft keeps it longer. */
    public int freeHold(int flight) {
        return !programs.exempt(flight) || !rationed.flown(flight)
                ? NONE
                : rationed.effectiveDelay(flight) > 0 ? rationed.departureDelay(flight) : 0;
    }

    /** A flight leaves on the same side of a ground stop inside a program as it does under first scheduled, first served. */
    public int firstHold(int flight) {
        return programs.firstHoldBeside(flight, rationedHold(flight));
    }

    public int lastHold(int flight) {
        return programs.lastHoldBeside(flight, rationedHold(flight));
    }

    private int rationedHold(int flight) {
        return rationed.flown(flight)
                ? rationed.departureDelay(flight)
                : rationed.day().settings().maxDelayPeriods();
    }

    public int mostAirborne(int flight) {
        return freeHold(flight) == NONE
                ? NONE
                : Math.max(0, rationed.arrivalDelay(flight) - rationed.departureDelay(flight));
    }

    public int latest(int flight) {
        Integer extra = fairness.maxExtraMinutes();
        return extra == null || !rationed.flown(flight)
                ? NONE
                : rationed.arrivalDelay(flight)
                        + extra / rationed.day().settings().periodMinutes();
    }

    public boolean mayCancel(int flight) {
        return latest(flight) == NONE && freeHold(flight) == NONE;
    }

    /** The periods of lateness that each group may have; empty if groups have no limit. */
    public int[] budgets() {
        return budgets.clone();
    }

    public int groupOf(int flight) {
        return groupOf[flight];
    }

    /** Cancelling must be no way round a budget, so it counts as the longest delay, unless first scheduled, first served does it too. */
    public int whenCancelled(int flight) {
        return rationed.flown(flight) ? rationed.day().settings().maxDelayPeriods() : 0;
    }

    public boolean admit(Plan plan) {
        int[] left = budgets();
        for (int f = 0; f < groupOf.length; f++) {
            if (plan.flown(f) ? !admitTimes(plan, f) : !mayCancel(f)) {
                return false;
            }
            if (left.length > 0) {
                left[groupOf[f]] -= plan.flown(f) ? plan.lateness(f) : whenCancelled(f);
            }
        }
        return Arrays.stream(left).allMatch(periods -> periods >= 0);
    }

    private boolean admitTimes(Plan plan, int f) {
        int hold = plan.departureDelay(f);
        return hold >= programs.stopped(f)
                && !programs.barred(f, hold)
                && (hold <= freeHold(f) || plan.effectiveDelay(f) == 0)
                && plan.arrivalDelay(f) - hold <= mostAirborne(f)
                && plan.arrivalDelay(f) <= latest(f);
    }
}
