package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A scheduled flight.
 *
 * @param tail the aircraft; blank for a flight in no rotation
 * @param turnMinutes the ground time needed before this flight
 * @param pinnedDelayMinutes a departure delay the planner must keep; at zero the flight leaves on time
 * @param imposedDelayMinutes a delay from outside the plan, which the flight cannot leave sooner than
 * @param fleet the aircraft's type; blank when unknown
 */
@RecordBuilder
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
        @Nullable Integer pinnedDelayMinutes,
        int imposedDelayMinutes,
        String fleet)
        implements FlightBuilder.With {

    public static final int DEFAULT_TURN_MINUTES = 30;

    public Flight(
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
        this(id, carrier, tail, origin, destination, departure, arrival, seats, turnMinutes, pinnedDelayMinutes, 0, "");
    }

    public Duration block() {
        return Duration.ofSeconds(arrival.getEpochSecond() - departure.getEpochSecond());
    }

    /** In minutes since 1970. */
    public long departureMinute() {
        return EpochMinutes.of(departure);
    }

    public long arrivalMinute() {
        return EpochMinutes.of(arrival);
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Flight withPinnedDelayMinutes(@Nullable Integer changed) {
        return FlightBuilder.With.super.withPinnedDelayMinutes(changed);
    }
}
