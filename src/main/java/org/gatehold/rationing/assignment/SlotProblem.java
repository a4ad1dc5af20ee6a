package org.gatehold.rationing.assignment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatehold.plan.Plan;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;

/**
 * The flights that may change slots. Holder i has slot i to begin with, and may take any from {@code first[i]} to
 * {@code last[i]}. Times and delays are in minutes.
 */
final class SlotProblem {
    final Day day;
    final Timetable timetable;
    final int size;

    /** By holder, its place in the day. */
    final int[] flight;

    final int[] first;
    final int[] last;

    /** The cost of one passenger-minute. */
    final double weight;

    private final SlotAllocation rationed;
    private final AssignmentParameters parameters;
    private final Plan flown;
    private final List<SlotAssignment> holders;
    private final int[] slotMinute;
    private final double[] delayCost;
    private final int[] fixedHold;

    SlotProblem(Scenario scenario, FlownProgram start, AssignmentParameters parameters) {
        this.parameters = parameters;
        rationed = start.slots();
        flown = start.times();
        day = flown.day();
        timetable = day.timetable();
        weight = parameters.rho() / start.periodMinutes();
        Function<Flight, String> pool = parameters.rule() == AssignmentRule.OWN_SLOTS
                ? scenario.settings().families()
                : any -> "";
        holders = rationed.assignments().stream()
                .filter(this::movable)
                .sorted(Comparator.comparing(one -> pool.apply(one.flight())))
                .toList();
        size = holders.size();
        flight = holders.stream()
                .mapToInt(one -> timetable.find(one.flight().id()))
                .toArray();
        slotMinute =
                holders.stream().mapToInt(one -> day.grid().period(one.cta())).toArray();
        first = new int[size];
        last = new int[size];
        for (int i = 0; i < size; i++) {
            String own = pool.apply(holders.get(i).flight());
            Instant earliest =
                    parameters.earliestCta(rationed.program(), holders.get(i).flight());
            first[i] = i;
            while (first[i] > 0
                    && pool.apply(holders.get(first[i] - 1).flight()).equals(own)
                    && !holders.get(first[i] - 1).cta().isBefore(earliest)) {
                first[i]--;
            }
        }
        // Where no later flight can reach back, the earlier flights must fill the earlier slots among themselves.
        int reach = size;
        for (int i = size - 1; i >= 0; i--) {
            last[i] = reach > i ? i : last[i + 1];
            reach = Math.min(reach, first[i]);
        }
        fixedHold = new int[day.size()];
        Arrays.setAll(fixedHold, timetable::imposed);
        for (SlotAssignment one : rationed.assignments()) {
            int f = timetable.find(one.flight().id());
            if (f != Timetable.NONE) {
                fixedHold[f] = Math.max(fixedHold[f], (int) one.delayMinutes());
            }
        }
        delayCost = new double[1 + Arrays.stream(delays(last)).max().orElse(0)];
        Arrays.setAll(delayCost, minutes -> FlownProgram.delayCost(scenario.settings(), minutes));
    }

    private boolean movable(SlotAssignment one) {
        return parameters.fixes(one).isEmpty() && timetable.find(one.flight().id()) != Timetable.NONE;
    }

    int[] asRationed() {
        return IntStream.range(0, size).toArray();
    }

    boolean flies(int f) {
        return f != Timetable.NONE && flown.flown(f);
    }

    boolean allows(int holder, int slot) {
        return first[holder] <= slot && slot <= last[holder];
    }

    int hold(int holder, int slot) {
        return Math.max(timetable.imposed(flight[holder]), slotMinute[slot] - timetable.arrival(flight[holder]));
    }

    /** By flight, the delay that it is ordered to take. */
    int[] holds(int[] slotOf) {
        int[] holds = fixedHold.clone();
        for (int i = 0; i < size; i++) {
            holds[flight[i]] = hold(i, slotOf[i]);
        }
        return holds;
    }

    /** By flight, with late aircraft. No delay falls when a holder takes a later slot. */
    int[] delays(int[] slotOf) {
        return delaysUnder(holds(slotOf));
    }

    /** By flight, the delay that follows from each flight's ordered one. */
    int[] delaysUnder(int[] holds) {
        int[] delays = holds.clone();
        for (int f : timetable.byDeparture()) {
            delays[f] = flies(f) ? Math.max(delays[f], inherited(f, delays)) : 0;
        }
        return delays;
    }

    /** The delay that a flight's aircraft brings it; negative when there is time to spare. */
    int inherited(int f, int[] delays) {
        int inbound = timetable.previous(f);
        return flies(inbound) ? delays[inbound] - turnSlack(f) : 0;
    }

    int turnSlack(int f) {
        return timetable.departure(f) - timetable.arrival(timetable.previous(f)) - timetable.turn(f);
    }

    /** By how much the first leg may be later than the second. */
    int slack(Connection connection) {
        return timetable.departure(connection.second()) - timetable.arrival(connection.first()) - connection.minimum();
    }

    /** A flight's own cost and that of its non-stop passengers. */
    double cost(int f, int delay) {
        return delayCost[delay] + weight * day.bookings().nonstop(f) * delay;
    }

    SlotAllocation allocation(int[] slotOf) {
        List<SlotAssignment> all = new ArrayList<>(
                rationed.assignments().stream().filter(one -> !movable(one)).toList());
        for (int i = 0; i < size; i++) {
            SlotAssignment slot = holders.get(slotOf[i]);
            all.add(new SlotAssignment(holders.get(i).flight(), slot.cta(), slot.slot(), slot.slotName(), false));
        }
        return new SlotAllocation(rationed.program(), all, rationed.cancelled(), rationed.open());
    }
}
