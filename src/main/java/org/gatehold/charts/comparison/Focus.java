package org.gatehold.charts.comparison;

import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * What is selected, in every view at once.
 *
 * @param flight its place in the scenario, or {@link Timetable#NONE}
 * @param carrier blank for all
 * @param tail blank for all
 */
public record Focus(String airport, int flight, @Nullable Integer period, String carrier, String tail) {

    public static Focus on(String airport) {
        return new Focus(airport, Timetable.NONE, null, "", "");
    }

    public Focus withAirport(String changed) {
        return new Focus(changed, flight, period, carrier, tail);
    }

    public Focus withFlight(int changed) {
        return new Focus(airport, changed, period, carrier, tail);
    }

    public Focus withPeriod(@Nullable Integer changed) {
        return new Focus(airport, flight, changed, carrier, tail);
    }

    public Focus withCarrier(String changed) {
        return new Focus(airport, flight, period, changed, tail);
    }

    public Focus withTail(String changed) {
        return new Focus(airport, flight, period, carrier, changed);
    }

    public boolean hasFlight() {
        return flight != Timetable.NONE;
    }
}
