package org.gatehold.program.method;

import java.time.Instant;
import java.util.Set;
import org.gatehold.scenario.Program;
import org.jspecify.annotations.Nullable;

/** Something done to a program. */
public sealed interface CourseStep {
    /** When it is done; null for so early that no flight has left. */
    @Nullable
    Instant time();

    /** The first program, or a revision, whose terms hold from its own start. It lifts a ground stop. */
    record Issue(Program program) implements CourseStep {
        @Override
        public @Nullable Instant time() {
            return program.issued();
        }
    }

    /** A ground stop, inside a program or in the place of an earlier stop. */
    record Stop(Program stop, Instant time) implements CourseStep {}

    record StopLifted(Instant time) implements CourseStep {}

    record Extension(Instant until, @Nullable Instant time) implements CourseStep {}

    /** Flights are cancelled, and their slots are filled. */
    record Compress(Set<String> cancelled, @Nullable Instant time) implements CourseStep {}

    /** The program is cancelled. */
    record End(Instant time) implements CourseStep {}
}
