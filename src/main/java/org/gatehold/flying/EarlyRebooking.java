package org.gatehold.flying;

import org.gatehold.scenario.Timetable;

/**
 * Part of a party that its airline has moved to other flights before it set out.
 *
 * @param minute when it was moved, after the scenario's start
 * @param itinerary the party's row, from 0
 * @param second {@link Timetable#NONE} for a non-stop
 */
public record EarlyRebooking(int minute, int itinerary, int passengers, int first, int second) {
    public int last() {
        return second == Timetable.NONE ? first : second;
    }
}
