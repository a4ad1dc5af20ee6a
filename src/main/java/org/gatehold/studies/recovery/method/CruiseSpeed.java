package org.gatehold.studies.recovery.method;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gatehold.scenario.Flight;

/**
 * A flight plan, set against the scheduled one.
 *
 * @param fleet blank for every fleet
 * @param speed its cruising speed, as a multiple
 * @param fuel its fuel in the cruise, as a multiple
 */
public record CruiseSpeed(String fleet, double speed, double fuel) {
    public static final CruiseSpeed SCHEDULED = new CruiseSpeed("", 1, 1);

    /** The speed that burns least fuel, as a multiple of the scheduled one. */
    private static final double LONGEST_RANGE = 0.98;

    private static final double CURVATURE = 10;

    /** A modelled curve: fuel rises with the square of the excess over the longest-range speed. */
    public static final List<CruiseSpeed> USUAL = DoubleStream.of(LONGEST_RANGE, 1, 1.02, 1.04, 1.06)
            .mapToObj(speed -> new CruiseSpeed("", speed, burn(speed) / burn(1)))
            .toList();

    /** Taxiing, climb and descent, which no speed changes. */
    private static final int FIXED_MINUTES = 30;

    private static double burn(double speed) {
        double excess = speed / LONGEST_RANGE - 1;
        return 1 + CURVATURE * excess * excess;
    }

    private static long cruiseMinutes(Flight flight) {
        return Math.max(0, flight.arrivalMinute() - flight.departureMinute() - FIXED_MINUTES);
    }

    int blockMinutes(Flight flight) {
        return (int) (flight.arrivalMinute()
                - flight.departureMinute()
                + Math.round(cruiseMinutes(flight) * (1 / speed - 1)));
    }

    /** What it burns beyond the scheduled plan, in hours of cruising for one seat. */
    double extraSeatHours(Flight flight) {
        return (fuel - 1) * flight.seats() * cruiseMinutes(flight) / 60;
    }
}
