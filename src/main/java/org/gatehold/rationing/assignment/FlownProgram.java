package org.gatehold.rationing.assignment;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Timetable;

/**
 * A program flown, beside the scenario's others, on a day when nothing else goes wrong.
 *
 * @param unmet the slots whose aircraft is not ready by the EDCT
 */
public record FlownProgram(ProgramSlots programs, FlownDay day, List<SlotAssignment> unmet) {
    public static FlownProgram of(World world, ProgramSlots programs) {
        FlownDay day = world.fly(ScenarioSlots.orders(world, programs.all()));
        return new FlownProgram(
                programs,
                day,
                programs.own().assignments().stream()
                        .filter(one -> one.slot() != SlotAssignment.NO_SLOT && minutesPastEdct(day, one) > 0)
                        .toList());
    }

    public SlotAllocation slots() {
        return programs.own();
    }

    public Plan times() {
        return day.times();
    }

    public DayFigures figures() {
        return day.figures();
    }

    /** The planner's, with delays in periods and fractions of a period. */
    public double flightCost() {
        return day.figures().cost().flights();
    }

    /** Flight cost plus rho times passenger delay in passenger-periods, both as flown. */
    public double objective(double rho) {
        return flightCost() + rho * day.figures().cost().passengerDelay();
    }

    /** Whether a flight that was not cancelled found no runway for a whole day. */
    boolean losesFlights() {
        return IntStream.range(0, times().day().size())
                .anyMatch(f -> !times().flown(f)
                        && !day.log().cancelled(f)
                        && !day.world().cancelled(f));
    }

    /** The minutes by which a flight misses its EDCT before any wait for the runway. */
    public long minutesPastEdct(SlotAssignment one) {
        return minutesPastEdct(day, one);
    }

    private static long minutesPastEdct(FlownDay day, SlotAssignment one) {
        int f = day.world().day().timetable().find(one.flight().id());
        return f == Timetable.NONE || !day.times().flown(f)
                ? 0
                : day.times().departureDelay(f) - day.queuedMinutes(f) - one.delayMinutes();
    }
}
