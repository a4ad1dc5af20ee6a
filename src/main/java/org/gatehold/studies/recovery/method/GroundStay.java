package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft on the ground, with the flight copy that brought it there and the stop before that.
 *
 * @param leg null at the start of a route, and so is the stop before
 * @param excess what the route so far costs beyond the least that its flights could
 */
record GroundStay(
        @Nullable GroundStay before, @Nullable Leg leg, int leaves, int speed, int airport, int lands, double excess) {
    static GroundStay at(int airport, int since) {
        return new GroundStay(null, null, since, 0, airport, since, 0);
    }

    /** As the start of another route. */
    GroundStay afresh() {
        return at(airport, lands);
    }

    GroundStay costing(double more) {
        return new GroundStay(before, leg, leaves, speed, airport, lands, excess + more);
    }

    /** Every stop of the route, from its start. */
    List<GroundStay> route() {
        List<GroundStay> stops = new ArrayList<>();
        for (GroundStay stop = this; stop != null; stop = stop.before) {
            stops.add(0, stop);
        }
        return stops;
    }

    Stream<Leg> legs() {
        return route().stream().flatMap(stop -> Stream.ofNullable(stop.leg));
    }
}
