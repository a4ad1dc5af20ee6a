package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A scheduled flight.
 *
 * @param tail the aircraft; blank for a flight in no rotation
 * @param turnMinutes the ground time needed before this flight
 * @param pinnedDelayMinutes a departure delay the planner must keep; zero exempts the flight
 */
public record Flight(
        String id,
        String carrier,
        String tail,
        String origin,
        String destination,
        Instant departure,
        Instant arrival,
        int seats,
        int turnMinutes,
        @Nullable Integer pinnedDelayMinutes) {

    public static final int DEFAULT_TURN_MINUTES = 30;

    public Duration block() {
        return Duration.between(departure, arrival);
    }

    public Flight withPin(@Nullable Integer delayMinutes) {
        return new Flight(id, carrier, tail, origin, destination, departure, arrival, seats, turnMinutes, delayMinutes);
    }
}
