package org.gatehold.imports.common;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;

/** Cuts a day to the flights that use some airports, with the rest of their aircraft's day. */
public final class AirportFilter {
    /** Why a row is left out. */
    public static final String ELSEWHERE = "its aircraft never visits the chosen airports";

    public record Route(String tail, String origin, String destination) {
        private boolean uses(List<String> airports) {
            return airports.isEmpty() || airports.contains(origin) || airports.contains(destination);
        }
    }

    private AirportFilter() {}

    /** All of them if no airport is named. */
    public static List<Flight> kept(List<Flight> flights, List<String> airports, ImportLog log) {
        return kept(flights, flight -> new Route(flight.tail(), flight.origin(), flight.destination()), airports, log);
    }

    public static <T> List<T> kept(List<T> flights, Function<T, Route> route, List<String> airports, ImportLog log) {
        for (String code : airports) {
            if (!flights.isEmpty() && flights.stream().map(route).noneMatch(one -> one.uses(List.of(code)))) {
                throw log.refusal(
                        ImportInputs.AIRPORTS,
                        "no flight of that day uses " + InputProblem.quote(code),
                        "Check the code");
            }
        }
        Set<String> tails = flights.stream()
                .map(route)
                .filter(one -> one.uses(airports) && !one.tail.isEmpty())
                .map(Route::tail)
                .collect(Collectors.toSet());
        return flights.stream()
                .filter(flight -> route.apply(flight).uses(airports) || tails.contains(route.apply(flight).tail))
                .toList();
    }

    /** Every kept flight keeps its load: passengers whose other leg is left out fly it as a non-stop. */
    static Scenario cut(Scenario whole, List<Flight> kept, ImportLog log) {
        if (kept.size() == whole.flights().size()) {
            return whole;
        }
        Set<String> ids = kept.stream().map(Flight::id).collect(Collectors.toSet());
        Set<String> served = kept.stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.toSet());
        List<Itinerary> trips = new ArrayList<>();
        Map<String, Integer> nonstop = new HashMap<>();
        long halved = 0;
        for (Itinerary trip : whole.itineraries()) {
            List<String> legs =
                    Stream.of(trip.leg1(), trip.leg2()).filter(ids::contains).toList();
            if (legs.size() == 2) {
                trips.add(trip);
            } else if (legs.size() == 1) {
                nonstop.merge(legs.get(0), trip.passengers(), Integer::sum);
                halved += trip.leg2() == null ? 0 : trip.passengers();
            }
        }
        kept.stream()
                .map(Flight::id)
                .filter(nonstop::containsKey)
                .forEach(id -> trips.add(new Itinerary(nonstop.getOrDefault(id, 0), id, null)));
        log.note("Passengers and their connecting shares were modelled on the whole day.");
        log.note(halved, "Passengers who connect elsewhere with a flight that is left out, kept as non-stop");
        return whole.withFlights(kept)
                .withStart(kept.get(0).departure().truncatedTo(ChronoUnit.HOURS))
                .withItineraries(trips)
                .withAirports(whole.airports().stream()
                        .filter(airport -> served.contains(airport.code()))
                        .toList())
                .withHistory(whole.history().stream()
                        .filter(outcome -> ids.contains(outcome.flight()))
                        .toList());
    }
}
