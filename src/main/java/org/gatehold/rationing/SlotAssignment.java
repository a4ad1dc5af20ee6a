package org.gatehold.rationing;

import java.time.Duration;
import java.time.Instant;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Flight;

/**
 * What a program gives one flight.
 *
 * @param flight from take-off to touchdown, as {@link org.gatehold.scenario.Taxiing} gives it
 * @param cta its controlled time of arrival, at the runway
 * @param slot its slot's place in order of time, or {@link #NO_SLOT} once released, and for a pop-up given only a delay
 * @param slotName blank once released
 * @param slotTime later than the CTA for a flight that could not be held until its slot
 */
public record SlotAssignment(Flight flight, Instant cta, int slot, String slotName, boolean exempt, Instant slotTime) {
    public static final int NO_SLOT = -1;

    public SlotAssignment(Flight flight, Instant cta, int slot, String slotName, boolean exempt) {
        this(flight, cta, slot, slotName, exempt, cta);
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
