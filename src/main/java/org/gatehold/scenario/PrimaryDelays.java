package org.gatehold.scenario;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes from each real delay the part that the aircraft's previous flight passed on, after Lan, Clarke and Barnhart. What
 * is left is new, and does not depend on which aircraft flies the flight.
 */
public final class PrimaryDelays {
    private final Day day;

    /** By flight. */
    private final @Nullable FlightOutcome[] history;

    public PrimaryDelays(Day day) {
        this.day = day;
        history = new FlightOutcome[day.size()];
        for (FlightOutcome outcome : day.scenario().history()) {
            int f = day.timetable().find(outcome.flight());
            if (f != Timetable.NONE) {
                history[f] = outcome;
            }
        }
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
        FlightOutcome outcome = history[flight];
        return outcome != null && outcome.arrivalDelayMinutes() != null;
    }

    private int propagated(int flight, int turnMinutes) {
        int inbound = day.timetable().previous(flight);
        if (inbound == Timetable.NONE) {
            return 0;
        }
        return Math.max(
                0,
                real(inbound, FlightOutcome::arrivalDelayMinutes)
                        - day.timetable().slackMinutes(flight, turnMinutes));
    }

    private int real(int flight, Function<FlightOutcome, @Nullable Integer> delay) {
        FlightOutcome outcome = history[flight];
        return outcome == null ? 0 : Objects.requireNonNullElse(delay.apply(outcome), 0);
    }

    /** Whether the flight was cancelled, or diverted and never arrived. */
    public boolean lost(int flight) {
        FlightOutcome outcome = history[flight];
        return outcome != null && outcome.lost();
    }

    /** The real delay, with an early departure counted as none. */
    public int leftLate(int flight) {
        return Math.max(0, real(flight, FlightOutcome::departureDelayMinutes));
    }

    /** The real delay; negative when early. Where it is unknown, the flight keeps its block time. */
    public int landedLate(int flight) {
        return landed(flight) ? real(flight, FlightOutcome::arrivalDelayMinutes) : leftLate(flight);
    }

    /** The minutes put down to the airspace system; zero where the history has none. */
    public int airspace(int flight) {
        return Math.max(0, real(flight, FlightOutcome::nasDelayMinutes));
    }
}
