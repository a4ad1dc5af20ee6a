package org.gatehold.rationing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gatehold.scenario.Flight;

/** An airport's slots at one moment of a day, and the substitutions that each airline could still make among its own. */
public final class SlotExchange {
    private final SlotAllocation slots;
    private final Set<String> cancelled;
    private final Function<Flight, String> owner;

    /** @param cancelled the flights that are cancelled and still hold a slot */
    SlotExchange(SlotAllocation slots, Set<String> cancelled, Function<Flight, String> owner) {
        this.slots = slots;
        this.cancelled = cancelled;
        this.owner = owner;
    }

    /** Those of the flights that have not landed. */
    public SlotAllocation slots() {
        return slots;
    }

    public Optional<SlotAssignment> slotOf(String flight) {
        return slots.assignments().stream()
                .filter(one -> one.flight().id().equals(flight))
                .findFirst();
    }

    public boolean cancelled(SlotAssignment one) {
        return cancelled.contains(one.flight().id());
    }

    /** The flights with which this one could exchange slots, in order of their slots. A cancelled one's slot can be taken too. */
    public List<SlotAssignment> partners(SlotAssignment one) {
        return cancelled(one)
                ? List.of()
                : slots.assignments().stream()
                        .filter(other -> !other.equals(one)
                                && mayTake(one, other)
                                && mayTake(other, one)
                                && owner.apply(one.flight()).equals(owner.apply(other.flight())))
                        .toList();
    }

    private boolean mayTake(SlotAssignment one, SlotAssignment slot) {
        return cancelled(one)
                ? one.slot() != SlotAssignment.NO_SLOT && !one.exempt()
                : one.whyFixed().isEmpty() && one.reaches(slot.slotTime());
    }

    /** Only the two flights get orders. An exchange that is not allowed changes nothing. */
    SlotAllocation substituted(String flight, String other) {
        Map<SlotAssignment, SlotAssignment> moved = new HashMap<>();
        slotOf(flight)
                .ifPresent(one -> slotOf(other).filter(partners(one)::contains).ifPresent(partner -> {
                    moved.put(one, one.inSlotOf(partner));
                    moved.put(
                            partner,
                            cancelled(partner) ? partner.inSlotOf(one).withEarliest(null) : partner.inSlotOf(one));
                }));
        return slots.with(slots.assignments().stream()
                .map(one -> moved.getOrDefault(one, one.withEarliest(null)))
                .toList());
    }
}
