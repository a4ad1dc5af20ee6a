package org.gatehold.rationing.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * A program priced by flying it. Each flight leaves at the later of its EDCT, or its schedule, and its aircraft being
 * ready, and keeps its block time. Flights that the scenario lacks have no passengers and cost nothing.
 *
 * @param times every flight of the scenario, to the minute
 * @param flightCost the planner's, with delays in periods and fractions of a period
 * @param unmet the slots whose aircraft is not ready by the EDCT
 */
public record FlownProgram(
        SlotAllocation slots,
        Plan times,
        Rebooking passengers,
        double flightCost,
        int periodMinutes,
        List<SlotAssignment> unmet) {

    public static FlownProgram of(Scenario scenario, SlotAllocation slots) {
        return of(scenario, MinutePlans.dayOf(scenario), slots);
    }

    /** Saves work when many programs are priced: give {@link MinutePlans#dayOf} the scenario. */
    public static FlownProgram of(Scenario scenario, Day minutes, SlotAllocation slots) {
        Timetable timetable = minutes.timetable();
        Settings settings = scenario.settings();
        int[] delay = new int[minutes.size()];
        Arrays.setAll(delay, timetable::imposed);
        for (SlotAssignment one : slots.assignments()) {
            int f = timetable.find(one.flight().id());
            if (f != Timetable.NONE) {
                delay[f] = Math.max(delay[f], (int) one.delayMinutes());
            }
        }
        slots.cancelled().stream()
                .mapToInt(flight -> timetable.find(flight.id()))
                .filter(f -> f != Timetable.NONE)
                .forEach(f -> delay[f] = Plan.CANCELLED);
        double cost = 0;
        for (int f : timetable.byDeparture()) {
            int inbound = timetable.previous(f);
            if (delay[f] == Plan.CANCELLED) {
                cost += Objects.requireNonNullElse(settings.cancellationCost(), 0.0);
                continue;
            }
            if (inbound != Timetable.NONE && delay[inbound] != Plan.CANCELLED) {
                int ready = timetable.arrival(inbound) + delay[inbound] + timetable.turn(f);
                delay[f] = Math.max(delay[f], ready - timetable.departure(f));
            }
            cost += delayCost(settings, delay[f]);
        }
        Plan times = new Plan(minutes, delay, delay);
        List<SlotAssignment> unmet = slots.assignments().stream()
                .filter(one -> {
                    int f = timetable.find(one.flight().id());
                    return f != Timetable.NONE && one.slot() != SlotAssignment.NO_SLOT && delay[f] > one.delayMinutes();
                })
                .toList();
        return new FlownProgram(
                slots, times, Rebooking.of(times, DelayMeasure.ACTUAL), cost, settings.periodMinutes(), unmet);
    }

    /** The cost of a flight that leaves and lands this many minutes late. */
    static double delayCost(Settings settings, int minutes) {
        double periods = (double) minutes / settings.periodMinutes();
        return minutes <= 0
                ? 0
                : StrictMath.pow(periods, settings.departureExponent())
                        + StrictMath.pow(periods, settings.arrivalExponent());
    }

    public double passengerHours() {
        return passengers.hours();
    }

    public int missedConnections() {
        return passengers.missed();
    }

    /** Flight cost plus rho times passenger delay in passenger-periods. */
    public double objective(double rho) {
        return flightCost + rho * passengers.totalMinutes() / periodMinutes;
    }

    /** The minutes by which a flight misses its EDCT because its aircraft is late. */
    public long minutesPastEdct(SlotAssignment one) {
        int f = times.day().timetable().find(one.flight().id());
        return f == Timetable.NONE ? 0 : times.departureDelay(f) - one.delayMinutes();
    }
}
