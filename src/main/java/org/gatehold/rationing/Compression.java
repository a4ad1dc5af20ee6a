package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatehold.scenario.Flight;
import org.jspecify.annotations.Nullable;

/**
 * Fills the slots of cancelled and late flights. An open slot goes to its owner's next flight that can reach it, or else to
 * anyone's, and the slot that flight leaves passes to the same owner. Nobody moves later. Partners own slots together.
 */
public final class Compression {
    private Compression() {}

    private record Open(SlotAssignment slot, String owner) {}

    /** Passes over a flight that has no place in the program. */
    public static SlotAllocation cancel(SlotAllocation slots, Set<String> flights, Function<Flight, String> airline) {
        List<SlotAssignment> gone = new ArrayList<>();
        List<SlotAssignment> flying = new ArrayList<>();
        slots.assignments().forEach(one -> (flights.contains(one.flight().id()) ? gone : flying).add(one));
        return fill(
                slots.with(
                        flying,
                        Stream.concat(slots.cancelled().stream(), gone.stream().map(SlotAssignment::flight))
                                .toList(),
                        slots.open()),
                gone,
                airline);
    }

    /** Each vacated slot belongs to the airline of the flight that is named in it. */
    static SlotAllocation fill(SlotAllocation slots, List<SlotAssignment> vacated, Function<Flight, String> airline) {
        if (vacated.isEmpty()) {
            return slots;
        }
        TreeMap<Integer, Open> open = new TreeMap<>();
        vacated.forEach(one -> open.put(one.slot(), new Open(one, airline.apply(one.flight()))));
        open.remove(SlotAssignment.NO_SLOT);
        TreeMap<Integer, SlotAssignment> movable = new TreeMap<>();
        List<SlotAssignment> settled = new ArrayList<>();
        for (SlotAssignment one : slots.assignments()) {
            if (one.ordered()
                    && !one.exempt()
                    && one.slot() != SlotAssignment.NO_SLOT
                    && one.cta().equals(one.slotTime())) {
                movable.put(one.slot(), one);
            } else {
                settled.add(one);
            }
        }
        List<SlotAllocation.OpenSlot> unfilled = new ArrayList<>(slots.open());
        for (Map.Entry<Integer, Open> next = open.pollFirstEntry(); next != null; next = open.pollFirstEntry()) {
            Open slot = next.getValue();
            SlotAssignment mover = mover(slot, movable, airline);
            if (mover == null) {
                unfilled.add(new SlotAllocation.OpenSlot(slot.slot.slotTime(), slot.slot.slotName(), slot.owner));
            } else {
                movable.remove(mover.slot());
                settled.add(mover.inSlotOf(slot.slot));
                open.put(mover.slot(), new Open(mover, slot.owner));
            }
        }
        settled.addAll(movable.values());
        return slots.with(settled, slots.cancelled(), unfilled);
    }

    /** A flight that is too late for its slot trades it for later ones, up to the time at which it can land. */
    static SlotAllocation passLateFlights(SlotAllocation slots, Function<Flight, String> airline) {
        TreeMap<Integer, SlotAssignment> movable = new TreeMap<>();
        List<SlotAssignment> settled = new ArrayList<>();
        for (SlotAssignment one : slots.assignments()) {
            if (one.whyFixed().isEmpty()) {
                movable.put(one.slot(), one);
            } else {
                settled.add(one);
            }
        }
        for (int slot : List.copyOf(movable.keySet())) {
            SlotAssignment late = Objects.requireNonNull(movable.get(slot));
            Instant lands = Objects.requireNonNull(late.earliest());
            if (lands.isAfter(late.slotTime())) {
                TreeMap<Integer, SlotAssignment> passing = new TreeMap<>(movable);
                passing.values().removeIf(one -> one.slotTime().isAfter(lands));
                SlotAssignment mover = mover(new Open(late, airline.apply(late.flight())), passing, airline);
                if (mover != null) {
                    movable.put(slot, mover.inSlotOf(late));
                    movable.put(mover.slot(), late.inSlotOf(mover));
                }
            }
        }
        settled.addAll(movable.values());
        return slots.with(settled);
    }

    private static @Nullable SlotAssignment mover(
            Open open, NavigableMap<Integer, SlotAssignment> movable, Function<Flight, String> airline) {
        SlotAssignment anyone = null;
        for (SlotAssignment one : movable.tailMap(open.slot.slot()).values()) {
            if (one.reaches(open.slot.slotTime())) {
                if (airline.apply(one.flight()).equals(open.owner)) {
                    return one;
                }
                anyone = anyone == null ? one : anyone;
            }
        }
        return anyone;
    }
}
