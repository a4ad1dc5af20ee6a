package org.gatehold.scenario;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something done to a program. */
public sealed interface ProgramAction {
    /** When it is done; null for so early that no flight has left. */
    @Nullable
    Instant time();

    /** The first program, or a revision, whose parameters hold from its own start. It lifts a ground stop. */
    record Issue(Program program) implements ProgramAction {
        @Override
        public @Nullable Instant time() {
            return program.issued();
        }
    }

    /** A ground stop, inside a program or in the place of an earlier stop. */
    record Stop(Program stop, Instant time) implements ProgramAction {}

    record StopLifted(Instant time) implements ProgramAction {}

    record Extension(Instant until, @Nullable Instant time) implements ProgramAction {}

    /** Flights are cancelled, and their slots are filled. */
    record Compress(Set<String> cancelled, @Nullable Instant time) implements ProgramAction {}

    /** Two flights of one airline take each other's slots, on a day that is being flown. */
    record Substitute(String flight, String other, Instant time) implements ProgramAction {}

    /** The program is cancelled. */
    record End(Instant time) implements ProgramAction {}
}
