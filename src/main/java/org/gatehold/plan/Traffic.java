package org.gatehold.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gatehold.scenario.Flight;

/** A plan's arrivals and departures, counted by airport and period. */
public final class Traffic {

    public record Count(int arrivals, int departures) {
        public static final Count NONE = new Count(0, 0);

        public Count plus(Count other) {
            return new Count(arrivals + other.arrivals, departures + other.departures);
        }
    }

    private final Map<String, NavigableMap<Integer, Count>> counts = new HashMap<>();

    public Traffic(Plan plan) {
        Count arrival = new Count(1, 0);
        Count departure = new Count(0, 1);
        for (int f = 0; f < plan.day().size(); f++) {
            if (plan.flown(f)) {
                Flight flight = plan.day().flight(f);
                add(flight.origin(), plan.departure(f), departure);
                add(flight.destination(), plan.arrival(f), arrival);
            }
        }
    }

    private void add(String airport, int period, Count count) {
        counts.computeIfAbsent(airport, code -> new TreeMap<>()).merge(period, count, Count::plus);
    }

    /** The periods with any traffic at an airport. */
    public NavigableMap<Integer, Count> at(String airport) {
        return Collections.unmodifiableNavigableMap(counts.getOrDefault(airport, Collections.emptyNavigableMap()));
    }
}
