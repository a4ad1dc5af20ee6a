package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Flight;
import org.jspecify.annotations.Nullable;

/**
 * What a program gives one flight.
 *
 * @param flight from take-off to touchdown, as {@link org.gatehold.scenario.Taxiing} gives it
 * @param place the flight's place among the {@link Arrivals}
 * @param cta its controlled time of arrival, at the runway
 * @param slot its slot's place in order of time, or {@link #NO_SLOT} once released, and for a pop-up given only a delay
 * @param slotName blank once released
 * @param slotTime later than the CTA for a flight that could not be held until its slot
 * @param earliest the soonest CTA that it could be given instead; null if this step gives it no order, as when it has
 *     left or is about to
 */
public record SlotAssignment(
        Flight flight,
        int place,
        Instant cta,
        int slot,
        String slotName,
        boolean exempt,
        Instant slotTime,
        @Nullable Instant earliest) {
    public static final int NO_SLOT = -1;

    static SlotAssignment withoutSlot(Standing one, Instant cta, boolean exempt, @Nullable Instant earliest) {
        return new SlotAssignment(one.flight, one.place, cta, NO_SLOT, "", exempt, cta, earliest);
    }

    SlotAssignment withEarliest(@Nullable Instant changed) {
        return new SlotAssignment(flight, place, cta, slot, slotName, exempt, slotTime, changed);
    }

    /** This flight, held for another's slot. */
    public SlotAssignment inSlotOf(SlotAssignment other) {
        return new SlotAssignment(
                flight, place, other.slotTime, other.slot, other.slotName, false, other.slotTime, earliest);
    }

    /** The same EDCT for a flight of which this one is the first part. */
    public SlotAssignment forWhole(Flight whole) {
        Duration rest = whole.block().minus(flight.block());
        return new SlotAssignment(
                whole,
                place,
                cta.plus(rest),
                slot,
                slotName,
                exempt,
                cta.plus(rest),
                earliest == null ? null : earliest.plus(rest));
    }

    /** Whether the step orders the flight to meet its CTA. */
    public boolean ordered() {
        return earliest != null;
    }

    /** Whether it could be ordered to land at some time. */
    public boolean reaches(Instant touchdown) {
        return earliest != null && !touchdown.isBefore(earliest);
    }

    /** Why the flight cannot change slots; empty if it can. */
    public Optional<String> whyFixed() {
        if (exempt) {
            return Optional.of("is exempt, and keeps its slot");
        } else if (slot == NO_SLOT) {
            return Optional.of("holds no slot");
        } else if (added()) {
            return Optional.of("is added traffic, and keeps its slot");
        }
        return ordered() && cta.equals(slotTime)
                ? Optional.empty()
                : Optional.of("has left, or leaves too soon to be given notice");
    }

    /** The expect departure clearance time, which is a time of take-off. */
    public Instant edct() {
        return cta.minus(flight.block());
    }

    public long delayMinutes() {
        return Duration.between(flight.arrival(), cta).toMinutes();
    }

    /** Whether it is {@link AddedTraffic}, which is not in the scenario and has no passengers. */
    public boolean added() {
        return AddedTraffic.includes(flight);
    }
}
