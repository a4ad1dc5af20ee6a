package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.scenario.About;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;

/**
 * Flights, and the routes that an airline's aircraft fly through them. A route lists flights by their places.
 *
 * @param turnMinutes the ground time that an aircraft needs
 */
public record RoutingNetwork(About about, List<Flight> flights, List<List<Integer>> routes, int turnMinutes) {
    public static final int MOST_FLIGHTS = 1000;

    public RoutingNetwork {
        if (flights.size() > MOST_FLIGHTS) {
            throw new BadInputException(
                    "flights",
                    String.format(Locale.ROOT, "there are more than the limit of %,d to route", MOST_FLIGHTS),
                    "Route one fleet at a time");
        }
    }

    /** One carrier's flights in a scenario. An unbroken rotation is one aircraft. */
    public static RoutingNetwork of(Scenario scenario, String carrier, int turnMinutes) {
        Timetable timetable = new Timetable(scenario.withFlights(scenario.flightsOf(carrier)));
        List<List<Integer>> routes = IntStream.of(timetable.byDeparture())
                .filter(f -> timetable.previous(f) == Timetable.NONE)
                .mapToObj(first -> IntStream.iterate(first, f -> f != Timetable.NONE, timetable::next)
                        .boxed()
                        .toList())
                .toList();
        return new RoutingNetwork(scenario.about(), scenario.flightsOf(carrier), routes, turnMinutes);
    }

    /** The minutes of delay that pass from one flight to the next without harm. */
    double slack(int first, int second) {
        long seconds = flights.get(second).departure().getEpochSecond()
                - flights.get(first).arrival().getEpochSecond();
        return seconds / 60.0 - turnMinutes;
    }

    /** Where an aircraft of one fleet stands before a flight. */
    List<String> station(int flight) {
        return List.of(flights.get(flight).origin(), flights.get(flight).fleet());
    }

    /** For each flight, those that can follow it: any with time to turn, and its present follower even without. */
    int[][] followers() {
        int[] present = new int[flights.size()];
        Arrays.fill(present, -1);
        routes.forEach(
                route -> IntStream.range(1, route.size()).forEach(i -> present[route.get(i - 1)] = route.get(i)));
        return IntStream.range(0, flights.size())
                .mapToObj(first -> IntStream.range(0, flights.size())
                        .filter(second -> present[first] == second || canFollow(first, second))
                        .toArray())
                .toArray(int[][]::new);
    }

    private boolean canFollow(int first, int second) {
        return flights.get(first).destination().equals(flights.get(second).origin())
                && flights.get(first).fleet().equals(flights.get(second).fleet())
                && slack(first, second) >= 0;
    }

    /** The delay that each flight of a route inherits, in minutes, from each flight's primary delay. */
    public double[] propagated(List<Integer> route, double[] delays) {
        double[] inherited = new double[route.size()];
        for (int i = 1; i < inherited.length; i++) {
            inherited[i] =
                    Math.max(0, inherited[i - 1] + delays[route.get(i - 1)] - slack(route.get(i - 1), route.get(i)));
        }
        return inherited;
    }

    double total(List<Integer> route, double[] delays) {
        double total = 0;
        for (double inherited : propagated(route, delays)) {
            total += inherited;
        }
        return total;
    }

    double totalOfAll(List<List<Integer>> routing, double[] delays) {
        return routing.stream().mapToDouble(route -> total(route, delays)).sum();
    }

    /** What a routing passes on, on each of some days. */
    double[] totals(List<List<Integer>> routing, List<double[]> days) {
        return days.stream().mapToDouble(day -> totalOfAll(routing, day)).toArray();
    }

    /** Checks, apart from any search, that routes fly each flight once with the aircraft that there are. */
    List<List<Integer>> checked(List<List<Integer>> routing) {
        int[][] followers = followers();
        Map<List<String>, Integer> spare = new HashMap<>();
        routes.forEach(route -> spare.merge(station(route.get(0)), 1, Integer::sum));
        boolean sound = routing.stream()
                        .flatMap(List::stream)
                        .sorted()
                        .toList()
                        .equals(IntStream.range(0, flights.size()).boxed().toList())
                && routing.stream()
                        .allMatch(route -> spare.merge(station(route.get(0)), -1, Integer::sum) >= 0
                                && IntStream.range(1, route.size())
                                        .allMatch(i ->
                                                Arrays.binarySearch(followers[route.get(i - 1)], route.get(i)) >= 0));
        if (!sound) {
            throw new IllegalStateException("The routes break a rule");
        }
        return inPlaceOfPresent(routing);
    }

    /** Puts each route in the place of a present one that starts alike. An aircraft left idle has an empty one. */
    private List<List<Integer>> inPlaceOfPresent(List<List<Integer>> routing) {
        List<List<Integer>> left = new ArrayList<>(routing);
        List<List<Integer>> placed = new ArrayList<>(Collections.nCopies(routes.size(), List.of()));
        for (IntFunction<Object> start : List.<IntFunction<Object>>of(flight -> flight, this::station)) {
            for (int aircraft = 0; aircraft < routes.size(); aircraft++) {
                Object own = start.apply(routes.get(aircraft).get(0));
                Optional<List<Integer>> match = left.stream()
                        .filter(route -> start.apply(route.get(0)).equals(own))
                        .findFirst();
                if (placed.get(aircraft).isEmpty() && match.isPresent()) {
                    left.remove(match.get());
                    placed.set(aircraft, match.get());
                }
            }
        }
        return List.copyOf(placed);
    }

    /** By present route. Each piece of a broken rotation is named apart, so that no two are joined by chance. */
    public List<String> tails() {
        Set<String> taken = flights.stream().map(Flight::tail).collect(Collectors.toCollection(HashSet::new));
        Set<String> used = new HashSet<>(Set.of(""));
        List<String> tails = new ArrayList<>();
        for (List<Integer> route : routes) {
            Flight first = flights.get(route.get(0));
            String tail = first.tail();
            boolean free = used.add(tail);
            for (int piece = 2; !free; piece++) {
                tail = (first.tail().isEmpty() ? first.id() : first.tail()) + "-" + piece;
                free = taken.add(tail);
            }
            tails.add(tail);
        }
        return tails;
    }

    /** Gives a scenario's flights the tails of a {@link #checked} routing. */
    public Scenario applyTo(Scenario scenario, List<List<Integer>> routing) {
        List<String> tails = tails();
        Map<String, String> tailOf = new HashMap<>();
        IntStream.range(0, routing.size()).forEach(aircraft -> routing.get(aircraft)
                .forEach(f -> tailOf.put(flights.get(f).id(), tails.get(aircraft))));
        return scenario.withFlights(scenario.flights().stream()
                .map(flight -> flight.withTail(tailOf.getOrDefault(flight.id(), flight.tail())))
                .toList());
    }
}
