package org.gatehold.disruption;

import org.gatehold.scenario.Timetable;

/**
 * What became of one flight. Times are minutes since 1970.
 *
 * @param aircraft the first planned flight of the aircraft that flew it, or {@link Timetable#NONE} if it was cancelled
 * @param plannedAircraft in the same way
 * @param primaryDelay its own new delay, in minutes
 */
public record Sortie(
        int flight,
        int epoch,
        int aircraft,
        int plannedAircraft,
        int primaryDelay,
        int leaves,
        int lands,
        Speed speed) {
    public boolean flown() {
        return aircraft != Timetable.NONE;
    }

    public boolean swapped() {
        return flown() && aircraft != plannedAircraft;
    }
}
