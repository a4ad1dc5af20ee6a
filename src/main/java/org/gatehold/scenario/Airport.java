package org.gatehold.scenario;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What is known of an airport, for local times, distances and the map. */
public record Airport(String code, @Nullable ZoneId zone, @Nullable Position position) {

    public record Position(double latitude, double longitude) {
        private static final double EARTH_RADIUS_NAUTICAL_MILES = 3440.065;

        /** The great-circle distance. */
        public double nauticalMilesTo(Position other) {
            double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
            double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
            double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
            return 2 * EARTH_RADIUS_NAUTICAL_MILES * Math.asin(Math.sqrt(north * north + narrowing * east * east));
        }
    }
}
