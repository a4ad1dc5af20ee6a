package org.gatehold.synthetic;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;

/** Keeps a growing schedule inside the hubs' fair-weather envelopes, a quarter hour at a time. */
final class RunwaySlots {
    private record Quarter(String airport, long number) {
        static Quarter of(String airport, Instant time) {
            return new Quarter(airport, Math.floorDiv(time.getEpochSecond(), 15 * 60));
        }

        /** This quarter's part of an hourly rate. The fractions carry over, so that the hour loses none. */
        double share(double perHour) {
            return Math.floor((number + 1) * perHour / 4) - Math.floor(number * perHour / 4);
        }
    }

    private final Map<String, Envelope.Corner> busiest = new HashMap<>();
    private final Map<Quarter, Integer> arrivals = new HashMap<>();
    private final Map<Quarter, Integer> departures = new HashMap<>();

    /** Takes envelopes as {@link ObservedCapacity#balanced} makes them. An airport with none has no limit. */
    RunwaySlots(List<Envelope> envelopes) {
        for (Envelope envelope : envelopes) {
            if (envelope.condition().equals(Envelope.FAIR)) {
                busiest.put(envelope.airport(), envelope.corners().get(0));
            }
        }
    }

    boolean free(String origin, Instant departure, String destination, Instant arrival) {
        return free(Quarter.of(origin, departure), departures) && free(Quarter.of(destination, arrival), arrivals);
    }

    void take(Flight flight) {
        departures.merge(Quarter.of(flight.origin(), flight.departure()), 1, Integer::sum);
        arrivals.merge(Quarter.of(flight.destination(), flight.arrival()), 1, Integer::sum);
    }

    private boolean free(Quarter quarter, Map<Quarter, Integer> ofItsKind) {
        Envelope.Corner corner = busiest.get(quarter.airport());
        return corner == null
                || (ofItsKind.getOrDefault(quarter, 0)
                                < quarter.share(Math.max(corner.arrivalsPerHour(), corner.departuresPerHour()))
                        && arrivals.getOrDefault(quarter, 0) + departures.getOrDefault(quarter, 0)
                                < quarter.share(corner.arrivalsPerHour() + corner.departuresPerHour()));
    }
}
