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
 * @param imposedDelayMinutes a delay from outside the plan, which the flight cannot leave sooner than
 * @param fleet the aircraft's type; blank when unknown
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
        @Nullable Integer pinnedDelayMinutes,
        int imposedDelayMinutes,
        String fleet) {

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
        return Duration.between(departure, arrival);
    }

    /** In minutes since 1970. */
    public long departureMinute() {
        return EpochMinutes.of(departure);
    }

    public long arrivalMinute() {
        return EpochMinutes.of(arrival);
    }

    public Flight withPin(@Nullable Integer delayMinutes) {
        return new Flight(
                id,
                carrier,
                tail,
                origin,
                destination,
                departure,
                arrival,
                seats,
                turnMinutes,
                delayMinutes,
                imposedDelayMinutes,
                fleet);
    }

    public Flight withImposedDelay(int minutes) {
        return new Flight(
                id,
                carrier,
                tail,
                origin,
                destination,
                departure,
                arrival,
                seats,
                turnMinutes,
                pinnedDelayMinutes,
                minutes,
                fleet);
    }

    public Flight withSeats(int changed) {
        return new Flight(
                id,
                carrier,
                tail,
                origin,
                destination,
                departure,
                arrival,
                changed,
                turnMinutes,
                pinnedDelayMinutes,
                imposedDelayMinutes,
                fleet);
    }

    public Flight withTail(String changed) {
        return new Flight(
                id,
                carrier,
                changed,
                origin,
                destination,
                departure,
                arrival,
                seats,
                turnMinutes,
                pinnedDelayMinutes,
                imposedDelayMinutes,
                fleet);
    }

    public Flight withId(String changed) {
        return new Flight(
                changed,
                carrier,
                tail,
                origin,
                destination,
                departure,
                arrival,
                seats,
                turnMinutes,
                pinnedDelayMinutes,
                imposedDelayMinutes,
                fleet);
    }
}
