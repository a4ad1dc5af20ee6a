package org.gatehold.rationing.recommendation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;

/** The part of a scenario that one airport's program touches. */
final class AirportDay {
    private AirportDay() {}

    /**
     * Its arrivals and departures, on its runways alone, with no program and no history. A party with one flight among
     * them is taken to fly only that one.
     */
    static Scenario of(Scenario scenario, String airport) {
        List<Flight> flights = Estimates.of(scenario).flights().stream()
                .filter(flight ->
                        flight.origin().equals(airport) || flight.destination().equals(airport))
                .toList();
        Set<String> kept = flights.stream().map(Flight::id).collect(Collectors.toSet());
        List<Itinerary> parties = new ArrayList<>();
        Map<String, Integer> nonstop = new LinkedHashMap<>();
        for (Itinerary party : scenario.itineraries()) {
            String second = party.leg2();
            boolean onward = second != null && kept.contains(second);
            if (kept.contains(party.leg1()) && onward) {
                parties.add(party);
            } else if (kept.contains(party.leg1())) {
                nonstop.merge(party.leg1(), party.passengers(), Integer::sum);
            } else if (second != null && onward) {
                nonstop.merge(second, party.passengers(), Integer::sum);
            }
        }
        nonstop.forEach((flight, passengers) -> parties.add(new Itinerary(passengers, flight, null)));
        return new Scenario(
                        scenario.about(),
                        scenario.start(),
                        scenario.settings(),
                        flights,
                        parties,
                        scenario.envelopes().stream()
                                .filter(envelope -> envelope.airport().equals(airport))
                                .toList(),
                        scenario.weather(),
                        scenario.airports())
                .withForecast(scenario.forecast())
                .withCapacity(scenario.capacity().stream()
                        .filter(row -> row.airport().equals(airport))
                        .toList())
                .withTraffic(airport, scenario.trafficAt(airport))
                .withCancelledFlights(scenario.cancelledFlights());
    }
}
