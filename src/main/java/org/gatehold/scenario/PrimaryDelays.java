package org.gatehold.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes from each real delay the part that the aircraft's previous flight passed on, after Lan, Clarke and Barnhart. What
 * is left is new, and does not depend on which aircraft flies the flight.
 */
public final class PrimaryDelays {
    private final Day day;
    private final Map<String, FlightOutcome> history = new HashMap<>();

    public PrimaryDelays(Day day) {
        this.day = day;
        day.scenario().history().forEach(outcome -> history.put(outcome.flight(), outcome));
    }

    /** In minutes; zero where the history has none. */
    public int ofDeparture(int flight, int turnMinutes) {
        return Math.max(0, real(flight, FlightOutcome::departureDelayMinutes) - propagated(flight, turnMinutes));
    }

    public int ofArrival(int flight, int turnMinutes) {
        return Math.max(0, real(flight, FlightOutcome::arrivalDelayMinutes) - propagated(flight, turnMinutes));
    }

    /** Whether the history has an arrival delay for a flight. */
    public boolean landed(int flight) {
        return Optional.ofNullable(history.get(day.flight(flight).id()))
                .map(FlightOutcome::arrivalDelayMinutes)
                .isPresent();
    }

    private int propagated(int flight, int turnMinutes) {
        int inbound = day.timetable().previous(flight);
        if (inbound == Timetable.NONE) {
            return 0;
        }
        long slack = Math.max(
                0, day.flight(flight).departureMinute() - day.flight(inbound).arrivalMinute() - turnMinutes);
        return (int) Math.max(0, real(inbound, FlightOutcome::arrivalDelayMinutes) - slack);
    }

    private int real(int flight, Function<FlightOutcome, @Nullable Integer> delay) {
        return Optional.ofNullable(history.get(day.flight(flight).id()))
                .map(delay)
                .orElse(0);
    }
}
