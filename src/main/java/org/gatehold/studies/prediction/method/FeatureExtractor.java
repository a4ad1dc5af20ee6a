package org.gatehold.studies.prediction.method;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Flight;

/** The supply-side features of a day's flights and pairs of flights. It is given the schedule alone. */
final class FeatureExtractor {
    /** A feature's name, and its value for a flight or a pair. */
    record Feature(String name, IntToDoubleFunction value) {}

    /** All the ways from one airport to another. */
    private static final class Market {
        double miles;
        int nonstops;
        int oneStops;
        double shortestOneStop = Double.MAX_VALUE;
    }

    final List<Feature> ofFlights;
    final List<Feature> ofPairs;

    private final List<Flight> flights;
    private final Map<String, Airport> airports = new HashMap<>();
    private final Map<List<String>, Market> markets = new HashMap<>();

    FeatureExtractor(List<Flight> flights, List<Airport> known, FlightPairs pairs, HistoricalAverages habits) {
        this.flights = flights;
        known.forEach(airport -> airports.put(airport.code(), airport));
        flights.forEach(flight -> market(flight.origin(), flight.destination()).nonstops++);
        Map<String, Long> traffic = count(flight -> Stream.of(flight.origin(), flight.destination()));
        Map<String, Long> sizes = count(flight -> Stream.of(flight.carrier()));
        Map<List<String>, Long> presence = count(flight ->
                Stream.of(List.of(flight.carrier(), flight.origin()), List.of(flight.carrier(), flight.destination())));
        Map<String, Long> routes =
                markets.keySet().stream().collect(Collectors.groupingBy(ends -> ends.get(0), Collectors.counting()));
        ToDoubleBiFunction<Flight, String> share =
                (flight, airport) -> (double) presence.getOrDefault(List.of(flight.carrier(), airport), 0L)
                        / traffic.getOrDefault(airport, 1L);

        IntToDoubleFunction leaves = each(flight -> hour(flight.departure(), flight.origin()));
        IntToDoubleFunction lands = each(flight -> hour(flight.arrival(), flight.destination()));
        IntToDoubleFunction miles = each(flight -> market(flight.origin(), flight.destination()).miles);
        IntToDoubleFunction seats = each(Flight::seats);
        IntToDoubleFunction shareTo = each(flight -> share.applyAsDouble(flight, flight.destination()));
        IntToDoubleFunction trafficFrom =
                each(flight -> traffic.getOrDefault(flight.origin(), 0L).doubleValue());
        IntToDoubleFunction trafficTo =
                each(flight -> traffic.getOrDefault(flight.destination(), 0L).doubleValue());
        IntToDoubleFunction routesFrom =
                each(flight -> routes.getOrDefault(flight.origin(), 0L).doubleValue());
        IntToDoubleFunction routesTo =
                each(flight -> routes.getOrDefault(flight.destination(), 0L).doubleValue());
        IntToDoubleFunction onward = f -> pairs.start[f + 1] - pairs.start[f];
        int[] feeders = new int[flights.size()];
        IntStream.of(pairs.second).forEach(f -> feeders[f]++);
        ofFlights = List.of(
                new Feature("Departure time", leaves),
                new Feature("Arrival time", lands),
                new Feature("Block time", each(flight -> (double) flight.block().toMinutes())),
                new Feature("Origin", each(flight -> habits.loadFrom.of(flight.origin()))),
                new Feature("Destination", each(flight -> habits.loadTo.of(flight.destination()))),
                new Feature("Distance", miles),
                new Feature("Airline", each(flight -> habits.loadOfCarrier.of(flight.carrier()))),
                new Feature(
                        "Airline's size",
                        each(flight -> (double) sizes.getOrDefault(flight.carrier(), 0L) / flights.size())),
                new Feature("Its share at origin", each(flight -> share.applyAsDouble(flight, flight.origin()))),
                new Feature("Its share at destination", shareTo),
                new Feature("Seats", seats),
                new Feature("Traffic at origin", trafficFrom),
                new Feature("Traffic at destination", trafficTo),
                new Feature("Routes from origin", routesFrom),
                new Feature("Routes from destination", routesTo),
                new Feature(
                        "Flights on the route", each(flight -> market(flight.origin(), flight.destination()).nonstops)),
                new Feature("Onward flights", onward),
                new Feature("Feeding flights", f -> feeders[f]));

        int[] in = pairs.first;
        int[] out = pairs.second;
        IntToDoubleFunction flown = pair -> Math.max(1, miles.applyAsDouble(in[pair]) + miles.applyAsDouble(out[pair]));
        Market[] trips = new Market[pairs.size()];
        float[] carriers = new float[pairs.size()];
        for (int pair = 0; pair < trips.length; pair++) {
            trips[pair] = market(
                    flights.get(in[pair]).origin(), flights.get(out[pair]).destination());
            trips[pair].oneStops++;
            trips[pair].shortestOneStop = Math.min(trips[pair].shortestOneStop, flown.applyAsDouble(pair));
            carriers[pair] = habits.connectingBetween.of(
                    HistoricalAverages.carriers(flights.get(in[pair]), flights.get(out[pair])));
        }
        IntToDoubleFunction direct =
                pair -> trips[pair].miles > 0 ? Math.max(1, trips[pair].miles) : flown.applyAsDouble(pair);
        ofPairs = List.of(
                via("First departure time", in, leaves),
                via("Second departure time", out, leaves),
                via("Arrival time", out, lands),
                new Feature("Distance", pair -> trips[pair].miles),
                via("Connecting airport", in, each(flight -> habits.connectingAt.of(flight.destination()))),
                via("Airline's share there", in, shareTo),
                new Feature("Pair of airlines", pair -> carriers[pair]),
                new Feature(
                        "Same airline",
                        pair -> flights.get(in[pair])
                                        .carrier()
                                        .equals(flights.get(out[pair]).carrier())
                                ? 1
                                : 0),
                new Feature(
                        "Layover", pair -> (double) FlightPairs.layover(flights.get(in[pair]), flights.get(out[pair]))),
                new Feature("Detour over direct", pair -> flown.applyAsDouble(pair) / direct.applyAsDouble(pair)),
                new Feature(
                        "Detour over shortest",
                        pair -> flown.applyAsDouble(pair)
                                / (trips[pair].nonstops > 0
                                        ? direct.applyAsDouble(pair)
                                        : trips[pair].shortestOneStop)),
                new Feature(
                        "Detour over other one-stops", pair -> flown.applyAsDouble(pair) / trips[pair].shortestOneStop),
                via("Traffic at origin", in, trafficFrom),
                via("Traffic at destination", out, trafficTo),
                via("Routes from origin", in, routesFrom),
                via("Routes from destination", out, routesTo),
                via("Delays at origin", in, each(flight -> habits.delayAt.of(flight.origin()))),
                via("Delays at destination", out, each(flight -> habits.delayAt.of(flight.destination()))),
                new Feature("Non-stop rivals", pair -> trips[pair].nonstops),
                new Feature("One-stop rivals", pair -> trips[pair].oneStops),
                via("Seats on first flight", in, seats),
                via("Seats on second flight", out, seats),
                via("Onward flights", in, onward),
                via("Feeding flights", out, f -> feeders[f]));
    }

    static Observations.Source source(List<Feature> features) {
        return (item, row) -> {
            for (int j = 0; j < row.length; j++) {
                row[j] = (float) features.get(j).value.applyAsDouble(item);
            }
        };
    }

    private static Feature via(String name, int[] flightOfPair, IntToDoubleFunction ofFlight) {
        return new Feature(name, pair -> ofFlight.applyAsDouble(flightOfPair[pair]));
    }

    /** Works a value out once for each flight. */
    private IntToDoubleFunction each(ToDoubleFunction<Flight> value) {
        double[] values = flights.stream().mapToDouble(value).toArray();
        return f -> values[f];
    }

    private <K> Map<K, Long> count(Function<Flight, Stream<K>> keys) {
        return flights.stream().flatMap(keys).collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    }

    private Market market(String from, String to) {
        return markets.computeIfAbsent(List.of(from, to), unseen -> {
            Market market = new Market();
            market.miles = position(from)
                    .flatMap(here -> position(to).map(here::nauticalMilesTo))
                    .orElse(0.0);
            return market;
        });
    }

    private Optional<Airport> airport(String code) {
        return Optional.ofNullable(airports.get(code)).or(() -> Airports.findDomestic(code));
    }

    private Optional<Airport.Position> position(String code) {
        return airport(code).map(Airport::position);
    }

    /** On the airport's clock, from 3 in the morning, so that a late flight comes after an evening one. */
    private double hour(Instant time, String airport) {
        LocalTime local =
                LocalTime.ofInstant(time, airport(airport).map(Airport::zone).orElse(ZoneOffset.UTC));
        return local.minusHours(3).toSecondOfDay() / 3600.0;
    }
}
