package org.gatehold.scenario;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What is known of an airport, for local times, distances and the map, and its unimpeded times of taxiing. */
public record Airport(
        String code, @Nullable ZoneId zone, @Nullable Position position, int taxiOutMinutes, int taxiInMinutes) {
    public static final int MOST_TAXI_MINUTES = 120;

    /** With no taxiing. */
    public Airport(String code, @Nullable ZoneId zone, @Nullable Position position) {
        this(code, zone, position, 0, 0);
    }

    public Airport withTaxiMinutes(int out, int in) {
        return new Airport(code, zone, position, out, in);
    }

    public record Position(double latitude, double longitude) {
        private static final double EARTH_RADIUS_NAUTICAL_MILES = 3440.065;

        /** The end of a great circle that sets out on a bearing, in degrees from north. */
        public Position towards(double bearing, double nauticalMiles) {
            double arc = nauticalMiles / EARTH_RADIUS_NAUTICAL_MILES;
            double start = Math.toRadians(latitude);
            double heading = Math.toRadians(bearing);
            double end =
                    Math.asin(Math.sin(start) * Math.cos(arc) + Math.cos(start) * Math.sin(arc) * Math.cos(heading));
            double east = Math.atan2(
                    Math.sin(heading) * Math.sin(arc) * Math.cos(start),
                    Math.cos(arc) - Math.sin(start) * Math.sin(end));
            return new Position(Math.toDegrees(end), longitude + Math.toDegrees(east));
        }

        /** The great-circle distance. */
        public double nauticalMilesTo(Position other) {
            double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
            double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
            double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
            return 2 * EARTH_RADIUS_NAUTICAL_MILES * Math.asin(Math.sqrt(north * north + narrowing * east * east));
        }
    }
}
