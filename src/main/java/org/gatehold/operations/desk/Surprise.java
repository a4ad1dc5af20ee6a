package org.gatehold.operations.desk;

import java.time.Instant;
import java.util.List;

/** Something that an exercise springs on the person at the desk. */
public sealed interface Surprise {
    /** When it is told. It changes nothing before then. */
    Instant time();

    /** What the desk is told. */
    String news();

    /** An airport has a condition from now until some time, in place of what was expected: fog that lifts late, say. */
    record Weather(Instant time, String news, String airport, String condition, Instant until) implements Surprise {}

    /** An airport keeps only a share of its capacity from now until some time, as when a runway closes. */
    record Closure(Instant time, String news, String airport, double shareLeft, Instant until) implements Surprise {}

    /** Flights are cancelled. Each is known to be so with the usual notice, so none may be due within that of the time. */
    record Cancellations(Instant time, String news, List<String> flights) implements Surprise {}
}
