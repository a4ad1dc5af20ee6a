package org.gatehold.flying;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.PrimaryDelays;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;

/** An imported day as it turned out: the capacity that its airports showed, and the flights that flew. */
public final class ObservedDay {
    private static final int LATE_MINUTES = 15;

    /** With fewer arrivals in an hour, their lateness says little about the airport. */
    private static final int LEAST_ARRIVALS = 8;

    /** An hour was congested if this share of its arrivals were late through the airspace system. */
    private static final double CONGESTED_SHARE = 0.25;

    /** The same, for a history that gives no causes. */
    private static final double CONGESTED_SHARE_OF_ANY_CAUSE = 0.5;

    private static final class Hour {
        int arrivals;
        int departures;
        int late;
    }

    private ObservedDay() {}

    /** A congested hour can take what it was seen to carry. Any other shows only its demand, so it has the fair-weather envelope, widened to what it carried. */
    public static Scenario capacity(Scenario scenario, Plan real) {
        PrimaryDelays delays = new PrimaryDelays(real.day());
        boolean causes = scenario.history().stream().anyMatch(outcome -> outcome.nasDelayMinutes() != null);
        Map<String, Map<Integer, Hour>> seen = new HashMap<>();
        for (int f = 0; f < real.day().size(); f++) {
            if (real.flown(f)) {
                hour(seen, real.day().flight(f).origin(), real.departure(f)).departures++;
                Hour landing = hour(seen, real.day().flight(f).destination(), real.arrival(f));
                landing.arrivals++;
                landing.late += (causes ? delays.airspace(f) : real.lateness(f)) >= LATE_MINUTES ? 1 : 0;
            }
        }
        double congested = causes ? CONGESTED_SHARE : CONGESTED_SHARE_OF_ANY_CAUSE;
        Capacities fair = new Capacities(scenario.withWeather(List.of()));
        List<Envelope> envelopes = new ArrayList<>(scenario.envelopes());
        List<WeatherSpell> spells = new ArrayList<>();
        for (String airport : scenario.limitedAirports()) {
            Envelope usual = fair.hourly(airport, 0);
            seen.getOrDefault(airport, Map.of()).forEach((number, hour) -> {
                List<Envelope.Corner> corners =
                        new ArrayList<>(List.of(new Envelope.Corner(hour.arrivals, hour.departures)));
                if (hour.arrivals >= LEAST_ARRIVALS && hour.late >= congested * hour.arrivals) {
                    corners.add(new Envelope.Corner(0, hour.arrivals + hour.departures));
                } else if (usual != null) {
                    corners.addAll(usual.corners());
                } else {
                    return;
                }
                String condition = "OBSERVED" + number;
                Instant from = scenario.start().plus(Duration.ofHours(number));
                envelopes.add(new Envelope(airport, condition, corners));
                spells.add(new WeatherSpell(airport, from, from.plus(Duration.ofHours(1)), condition));
            });
        }
        return scenario.withPrograms(List.of()).withEnvelopes(envelopes).withWeather(spells);
    }

    private static Hour hour(Map<String, Map<Integer, Hour>> seen, String airport, int minute) {
        return seen.computeIfAbsent(airport, code -> new TreeMap<>())
                .computeIfAbsent(Math.floorDiv(minute, 60), number -> new Hour());
    }

    /** For planning: without the flights that never arrived, or the trips that used them. */
    public static Scenario withoutLost(Scenario scenario) {
        Set<String> lost = scenario.history().stream()
                .filter(FlightOutcome::lost)
                .map(FlightOutcome::flight)
                .collect(Collectors.toSet());
        return scenario.withHistory(List.of())
                .withFlights(scenario.flights().stream()
                        .filter(flight -> !lost.contains(flight.id()))
                        .toList())
                .withItineraries(scenario.itineraries().stream()
                        .filter(trip ->
                                !lost.contains(trip.leg1()) && (trip.leg2() == null || !lost.contains(trip.leg2())))
                        .toList());
    }
}
