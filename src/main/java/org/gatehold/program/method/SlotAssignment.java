package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import org.gatehold.scenario.Flight;

/**
 * What a program gives one flight.
 *
 * @param cta its controlled time of arrival
 * @param slot its slot's place in order of time, or {@link #NO_SLOT} once released
 * @param slotName blank once released
 */
public record SlotAssignment(Flight flight, Instant cta, int slot, String slotName, boolean exempt) {
    public static final int NO_SLOT = -1;

    /** The expect departure clearance time. */
    public Instant edct() {
        return cta.minus(flight.block());
    }

    public long delayMinutes() {
        return Duration.between(flight.arrival(), cta).toMinutes();
    }
}
