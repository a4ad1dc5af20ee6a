package org.gatehold.rationing.assignment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Orders;
import org.gatehold.flying.World;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * The flights that may change slots. Holder i has slot i to begin with, and may take any from {@code first[i]} to
 * {@code last[i]}. Times and delays are in minutes. A delay is how late a flight is let go; its waits for the
 * runways come on top, and are taken to stay as they were on one flown day.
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

    final World world;

    /** By flight, its wait for the runway. */
    final int[] queued;

    /** By flight, that and its circling. */
    final int[] waited;

    private final List<SlotAllocation> rationed;
    private final Orders orders;
    private final List<Holder> holders;
    private final int[] slotMinute;

    /** By holder, its scheduled touchdown. */
    private final int[] dueMinute;

    private final double[] delayCost;
    private final int[] fixedHold;

    /** Flights exchange slots only within a pool of one program. */
    private record Holder(int program, String pool, SlotAssignment given, Instant earliest) {
        boolean shares(Holder other) {
            return program == other.program && pool.equals(other.pool);
        }
    }

    /** With no flown day, no flight waits for a runway. */
    SlotProblem(World world, List<SlotAllocation> programs, AssignmentParameters parameters, @Nullable FlownDay flown) {
        this.world = world;
        rationed = programs;
        orders = ScenarioSlots.orders(world, programs);
        day = world.day();
        timetable = day.timetable();
        weight = parameters.rho() / world.periodMinutes();
        queued = new int[day.size()];
        waited = new int[day.size()];
        if (flown != null) {
            Arrays.setAll(queued, flown::queuedMinutes);
            Arrays.setAll(waited, f -> queued[f] + flown.circlingMinutes(f));
        }
        holders = holders(parameters);
        size = holders.size();
        flight = holders.stream()
                .mapToInt(one -> timetable.find(one.given.flight().id()))
                .toArray();
        slotMinute = holders.stream()
                .mapToInt(one -> day.grid().period(one.given.cta()))
                .toArray();
        dueMinute = holders.stream()
                .mapToInt(one -> day.grid().period(one.given.flight().arrival()))
                .toArray();
        first = new int[size];
        last = new int[size];
        for (int i = 0; i < size; i++) {
            Holder own = holders.get(i);
            first[i] = i;
            while (first[i] > 0
                    && holders.get(first[i] - 1).shares(own)
                    && !holders.get(first[i] - 1).given.cta().isBefore(own.earliest)) {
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
        Arrays.setAll(fixedHold, this::leastHold);
        for (SlotAllocation slots : programs) {
            for (SlotAssignment one : slots.assignments()) {
                int f = timetable.find(one.flight().id());
                if (flies(f)) {
                    fixedHold[f] = Math.max(fixedHold[f], (int) one.delayMinutes());
                }
            }
        }
        delayCost = new double
                [1
                        + Arrays.stream(delays(last)).max().orElse(0)
                        + Arrays.stream(waited).max().orElse(0)];
        Settings settings = world.scenario().settings();
        Arrays.setAll(delayCost, minutes -> settings.delayCost(minutes, minutes));
    }

    /** A flight that is in two programs keeps both its slots. */
    private List<Holder> holders(AssignmentParameters parameters) {
        Map<String, Long> slotsHeld = rationed.stream()
                .flatMap(slots -> slots.assignments().stream())
                .collect(Collectors.groupingBy(one -> one.flight().id(), Collectors.counting()));
        Function<Flight, String> airline = world.scenario().settings().families();
        List<Holder> all = new ArrayList<>();
        for (int program = 0; program < rationed.size(); program++) {

            for (SlotAssignment one : rationed.get(program).assignments()) {
                String id = one.flight().id();
                if (one.whyFixed().isEmpty() && flies(timetable.find(id)) && slotsHeld.getOrDefault(id, 0L) == 1) {
                    all.add(new Holder(
                            program,
                            parameters.rule() == AssignmentRule.OWN_SLOTS ? airline.apply(one.flight()) : "",
                            one,
                            Objects.requireNonNull(one.earliest())));
                }
            }
        }
        all.sort(Comparator.comparingInt(Holder::program).thenComparing(Holder::pool));
        return all;
    }

    int[] asRationed() {
        return IntStream.range(0, size).toArray();
    }

    /** The assignment that some other arrangement of the same slots makes. */
    int[] slotsIn(List<SlotAllocation> arranged) {
        Map<String, String> slotNames = new HashMap<>();
        arranged.forEach(slots ->
                slots.assignments().forEach(one -> slotNames.put(one.flight().id(), one.slotName())));
        Map<List<?>, Integer> places = new HashMap<>();
        for (int i = 0; i < size; i++) {
            places.put(List.of(holders.get(i).program, holders.get(i).given.slotName()), i);
        }
        return holders.stream()
                .mapToInt(one -> Objects.requireNonNull(places.get(
                        List.of(one.program, slotNames.get(one.given.flight().id())))))
                .toArray();
    }

    boolean flies(int f) {
        return f != Timetable.NONE && !orders.cancelled(f);
    }

    boolean allows(int holder, int slot) {
        return first[holder] <= slot && slot <= last[holder];
    }

    int hold(int holder, int slot) {
        return Math.max(leastHold(flight[holder]), slotMinute[slot] - dueMinute[holder]);
    }

    private int leastHold(int f) {
        return Math.max(
                timetable.imposed(f), Objects.requireNonNullElse(day.flight(f).pinnedDelayMinutes(), 0));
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
        return timetable.departure(f)
                - timetable.arrival(timetable.previous(f))
                - timetable.turn(f)
                - waited[timetable.previous(f)];
    }

    /** By how much the first leg may be later than the second. */
    int slack(Connection connection) {
        return timetable.departure(connection.second())
                - timetable.arrival(connection.first())
                - connection.minimum()
                + queued[connection.second()]
                - waited[connection.first()];
    }

    /** A flight's own cost and that of its non-stop passengers. */
    double cost(int f, int delay) {
        return delayCost[delay + waited[f]] + weight * day.bookings().nonstop(f) * (delay + waited[f]);
    }

    List<SlotAllocation> allocations(int[] slotOf) {
        IdentityHashMap<SlotAssignment, SlotAssignment> taken = new IdentityHashMap<>();
        for (int i = 0; i < size; i++) {
            SlotAssignment slot = holders.get(slotOf[i]).given;
            taken.put(slot, holders.get(i).given.inSlotOf(slot));
        }
        return rationed.stream()
                .map(slots -> slots.with(slots.assignments().stream()
                        .map(one -> taken.getOrDefault(one, one))
                        .toList()))
                .toList();
    }
}
