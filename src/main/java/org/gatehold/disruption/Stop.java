package org.gatehold.disruption;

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
record Stop(@Nullable Stop before, @Nullable Leg leg, int leaves, int speed, int airport, int lands, double excess) {
    static Stop at(int airport, int since) {
        return new Stop(null, null, since, 0, airport, since, 0);
    }

    /** As the start of another route. */
    Stop afresh() {
        return at(airport, lands);
    }

    Stop costing(double more) {
        return new Stop(before, leg, leaves, speed, airport, lands, excess + more);
    }

    /** Every stop of the route, from its start. */
    List<Stop> route() {
        List<Stop> stops = new ArrayList<>();
        for (Stop stop = this; stop != null; stop = stop.before) {
            stops.add(0, stop);
        }
        return stops;
    }

    Stream<Leg> legs() {
        return route().stream().flatMap(stop -> Stream.ofNullable(stop.leg));
    }
}
