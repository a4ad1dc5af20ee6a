package org.gatehold.studies.rerouting.method;

import java.util.List;
import java.util.stream.Stream;

/** Up to three flights in a row, and when the last is scheduled to land, in minutes since 1970. */
public record Trip(List<Integer> legs, long lands) {
    Trip after(int first) {
        return new Trip(Stream.concat(Stream.of(first), legs.stream()).toList(), lands);
    }
}
