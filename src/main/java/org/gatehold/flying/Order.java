package org.gatehold.flying;

import org.gatehold.scenario.Timetable;

/**
 * One entry of the {@link OrderLog}. Times are minutes after the scenario's start.
 *
 * @param minute when it was given
 * @param departure the gate time before which the flight may not leave. It is the schedule for an order that lifts a
 *     hold, or that is no hold
 * @param other the second flight of a swap, or {@link Timetable#NONE}
 * @param reason one sentence for the user
 */
public record Order(int minute, int flight, OrderKind kind, int departure, int other, String reason) {
    /** For one flight alone. */
    public Order(int minute, int flight, OrderKind kind, int departure, String reason) {
        this(minute, flight, kind, departure, Timetable.NONE, reason);
    }
}
