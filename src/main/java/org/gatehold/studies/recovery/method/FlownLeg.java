package org.gatehold.studies.recovery.method;

import org.gatehold.scenario.Timetable;

/**
 * What became of one flight. Times are minutes since 1970.
 *
 * @param aircraft the first planned flight of the aircraft that flew it, or {@link Timetable#NONE} if it was cancelled
 * @param plannedAircraft in the same way
 * @param primaryDelay its own new delay, in minutes
 */
public record FlownLeg(
        int flight,
        int epoch,
        int aircraft,
        int plannedAircraft,
        int primaryDelay,
        int leaves,
        int lands,
        CruiseSpeed speed) {
    public boolean flown() {
        return aircraft != Timetable.NONE;
    }

    public boolean swapped() {
        return flown() && aircraft != plannedAircraft;
    }
}
