package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Fills the slots of cancelled flights. An open slot goes to its owner's next flight that can reach it, or else to
 * anyone's, and the slot that flight leaves passes to the same owner. Nobody moves later. Partners own slots together.
 */
public final class Compression {
    private Compression() {}

    /** With a time, no flight is given a departure before it. */
    public static SlotAllocation cancelAndCompress(
            Scenario scenario, SlotAllocation before, Set<String> cancelledIds, @Nullable Instant now) {
        return cancelAndCompress(scenario, before, cancelledIds, now, null);
    }

    /** No flight is moved into a ground stop that lies inside the program. */
    static SlotAllocation cancelAndCompress(
            Scenario scenario,
            SlotAllocation before,
            Set<String> cancelledIds,
            @Nullable Instant now,
            @Nullable Program stop) {
        cancelledIds.stream()
                .filter(id -> before.assignments().stream()
                        .noneMatch(one -> one.flight().id().equals(id)))
                .sorted()
                .findFirst()
                .ifPresent(id -> {
                    throw new BadInputException(
                            "cancel",
                            InputProblem.quote(id) + " holds no slot in this program",
                            "Give flights from its slot list");
                });
        Function<Flight, String> families = scenario.settings().families();
        Map<Integer, SlotAssignment> holders = new HashMap<>();
        before.assignments().forEach(one -> holders.put(one.slot(), one));
        TreeMap<Integer, String> open = new TreeMap<>();
        List<SlotAssignment> flying = new ArrayList<>();
        List<Flight> cancelled = new ArrayList<>(before.cancelled());
        for (SlotAssignment one : before.assignments()) {
            if (cancelledIds.contains(one.flight().id())) {
                cancelled.add(one.flight());
                open.put(one.slot(), families.apply(one.flight()));
            } else {
                flying.add(one);
            }
        }
        open.remove(SlotAssignment.NO_SLOT);
        List<SlotAllocation.OpenSlot> unfilled = new ArrayList<>(before.open());
        for (Map.Entry<Integer, String> next = open.pollFirstEntry(); next != null; next = open.pollFirstEntry()) {
            int slot = next.getKey();
            String owner = next.getValue();
            SlotAssignment held = Objects.requireNonNull(holders.get(slot));
            Instant time = held.slotTime();
            Optional<SlotAssignment> mover = flying.stream()
                    .filter(one -> one.slot() > slot
                            && canReach(one, time, before.program(), now)
                            && !stopped(scenario, stop, one.flight(), time))
                    .min(Comparator.comparing((SlotAssignment one) ->
                                    !families.apply(one.flight()).equals(owner))
                            .thenComparingInt(SlotAssignment::slot));
            if (mover.isPresent()) {
                flying.set(
                        flying.indexOf(mover.get()),
                        new SlotAssignment(mover.get().flight(), time, slot, held.slotName(), false));
                open.put(mover.get().slot(), owner);
            } else {
                unfilled.add(new SlotAllocation.OpenSlot(time, held.slotName(), owner));
            }
        }
        return new SlotAllocation(before.program(), flying, cancelled, unfilled);
    }

    private static boolean canReach(SlotAssignment one, Instant time, Program program, @Nullable Instant now) {
        Instant leaves = time.minus(one.flight().block());
        return !one.exempt()
                && !time.isAfter(one.cta())
                && !RationBySchedule.ready(one.flight()).isAfter(time)
                && (now == null || !leaves.isBefore(now))
                && !(program.groundStop() && leaves.isBefore(program.until()));
    }

    private static boolean stopped(Scenario scenario, @Nullable Program stop, Flight flight, Instant lands) {
        Instant leaves = lands.minus(flight.block());
        return stop != null
                && !leaves.isBefore(stop.from())
                && leaves.isBefore(stop.until())
                && !new SlotExemptions(scenario, stop).exempt(flight, null);
    }
}
