package org.gatehold.scenario;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Tells a block time that the distance rules out, which is how a missing PM or a wrong time zone shows. */
public final class BlockTimes {
    private static final double FASTEST_KNOTS = 570;
    private static final double SLOWEST_KNOTS = 340;
    private static final double LEAST_GROUND_MINUTES = 15;
    private static final double MOST_PADDING_MINUTES = 100;

    /** Flights between islands can take a few minutes, and positions are too rough to judge them. */
    private static final double HOP_NAUTICAL_MILES = 50;

    private BlockTimes() {}

    /** What is wrong with a flight's block; empty if nothing is, or if either end has no position. */
    public static Optional<String> doubt(Flight flight, Function<String, Optional<Airport>> airports) {
        Optional<Airport.Position> to = airports.apply(flight.destination()).map(Airport::position);
        return airports.apply(flight.origin())
                .map(Airport::position)
                .filter(from -> !flight.origin().equals(flight.destination()))
                .flatMap(from -> to.map(from::nauticalMilesTo))
                .flatMap(miles -> doubt(flight, miles));
    }

    private static Optional<String> doubt(Flight flight, double miles) {
        long minutes = flight.block().toMinutes();
        boolean fast = miles > HOP_NAUTICAL_MILES && minutes < LEAST_GROUND_MINUTES + 60 * miles / FASTEST_KNOTS;
        boolean slow = minutes > MOST_PADDING_MINUTES + 60 * miles / SLOWEST_KNOTS;
        return fast || slow
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "%s has a block time of %d h %02d min, too %s for the %,.0f nautical miles from %s to %s",
                        InputProblem.quote(flight.id()),
                        minutes / 60,
                        minutes % 60,
                        fast ? "short" : "long",
                        miles,
                        flight.origin(),
                        flight.destination()))
                : Optional.empty();
    }
}
