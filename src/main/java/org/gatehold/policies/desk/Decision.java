package org.gatehold.policies.desk;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scope;
import org.jspecify.annotations.Nullable;

/** Something that the specialist at the desk decides. */
public sealed interface Decision {
    /** It is given before that minute's departures. */
    Instant time();

    /** Does something to an airport's program. An action that needs a program in force does nothing without one. */
    record OnProgram(Instant time, String airport, ProgramAction action) implements Decision {}

    /** Holds one flight, whatever the planner advises. */
    record Hold(Instant time, String flight, Instant until) implements Decision {}

    /** Lifts one flight's holds, until a later decision covers it. */
    record Release(Instant time, String flight) implements Decision {}

    /**
     * Takes the planner's advice, in place of any that is being taken.
     *
     * @param until null for the rest of the day
     */
    record Advice(Instant time, @Nullable Instant until) implements Decision {}

    static OnProgram issue(Instant time, Program program) {
        return new OnProgram(
                time,
                program.airport(),
                program.groundStop() ? new ProgramAction.Stop(program, time) : new ProgramAction.Issue(program));
    }

    static OnProgram extend(Instant time, String airport, Instant until) {
        return new OnProgram(time, airport, new ProgramAction.Extension(until, time));
    }

    /** Fills the slots of cancelled and late flights. */
    static OnProgram compress(Instant time, String airport) {
        return new OnProgram(time, airport, new ProgramAction.Compress(Set.of(), time));
    }

    static OnProgram substitute(Instant time, String airport, String flight, String other) {
        return new OnProgram(time, airport, new ProgramAction.Substitute(flight, other, time));
    }

    /** Ends the program and any ground stop. */
    static OnProgram cancel(Instant time, String airport) {
        return new OnProgram(time, airport, new ProgramAction.End(time));
    }

    /** It begins at once, and with no program its flights all go when it ends. */
    static OnProgram groundStop(Instant time, String airport, Instant until, Scope scope) {
        return issue(
                time,
                Program.of(airport, time, until, List.of(Program.HIGHEST_RATE))
                        .withScope(scope)
                        .withGroundStop(true));
    }
}
