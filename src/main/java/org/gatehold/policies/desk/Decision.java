package org.gatehold.policies.desk;

import java.time.Instant;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scope;
import org.jspecify.annotations.Nullable;

/** Something that the specialist at the desk decides. */
public sealed interface Decision {
    /** It takes effect before that minute's departures. */
    Instant time();

    /** Issues a program, or revises the one at its airport. It lifts any ground stop there. */
    record Issue(Instant time, Program program) implements Decision {}

    /** Carries an airport's program on to a later end, and gives its slots afresh. */
    record Extend(Instant time, String airport, Instant until) implements Decision {}

    /** Ends an airport's program and any ground stop there, and lets their flights go. */
    record Cancel(Instant time, String airport) implements Decision {}

    /** Holds the flights in a scope that are bound for an airport. */
    record GroundStop(Instant time, String airport, Instant until, Scope scope) implements Decision {}

    /** Holds one flight, whatever the planner advises. */
    record Hold(Instant time, String flight, Instant until) implements Decision {}

    /** Frees one flight of its orders, until a later decision covers it. */
    record Release(Instant time, String flight) implements Decision {}

    /**
     * Takes the planner's advice, in place of any that is being taken.
     *
     * @param until null for the rest of the day
     */
    record Advice(Instant time, @Nullable Instant until) implements Decision {}
}
