package org.gatehold.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A scenario's flights in whole periods, with their rotations. A flight is known by its place in the scenario. */
public final class Timetable {
    public static final int NONE = -1;

    private final List<Flight> flights;
    private final Map<String, Integer> places = new HashMap<>();
    private final int[] departure;
    private final int[] arrival;
    private final int[] flex;
    private final int[] turn;
    private final int[] imposed;
    private final int[] previous;
    private final int[] next;
    private final int[] previousOfTail;
    private final int[] byDeparture;

    public Timetable(Scenario scenario) {
        flights = scenario.flights();
        Settings settings = scenario.settings();
        TimeGrid grid = scenario.grid();
        int count = flights.size();
        departure = new int[count];
        arrival = new int[count];
        flex = new int[count];
        turn = new int[count];
        imposed = new int[count];
        previous = none(count);
        next = none(count);
        previousOfTail = none(count);
        byDeparture = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(
                        flights::get, Comparator.comparing(Flight::departure).thenComparing(Flight::id)))
                .mapToInt(Integer::intValue)
                .toArray();
        Map<String, Integer> lastOfTail = new HashMap<>();
        for (int f : byDeparture) {
            Flight flight = flights.get(f);
            places.put(flight.id(), f);
            departure[f] = grid.period(flight.departure());
            arrival[f] = grid.period(flight.arrival());
            imposed[f] = grid.period(flight.departure().plusSeconds(60L * flight.imposedDelayMinutes())) - departure[f];
            double block = flight.block().toSeconds() / (60.0 * settings.periodMinutes());
            flex[f] = (int) Math.floor(settings.blockFlex() * block + 0.5 + 1e-9);
            Integer before = flight.tail().isEmpty() ? null : lastOfTail.put(flight.tail(), f);
            if (before == null) {
                continue;
            }
            previousOfTail[f] = before;
            Flight inbound = flights.get(before);
            if (inbound.destination().equals(flight.origin())
                    && !inbound.arrival().isAfter(flight.departure())) {
                previous[f] = before;
                next[before] = f;
                turn[f] = Math.min(settings.periodsCovering(flight.turnMinutes()), departure[f] - arrival[before]);
            }
        }
    }

    private static int[] none(int count) {
        int[] values = new int[count];
        Arrays.fill(values, NONE);
        return values;
    }

    public int size() {
        return flights.size();
    }

    public Flight flight(int flight) {
        return flights.get(flight);
    }

    /** The place of the flight with this identifier, or {@link #NONE}. */
    public int find(String id) {
        return places.getOrDefault(id, NONE);
    }

    public int departure(int flight) {
        return departure[flight];
    }

    public int arrival(int flight) {
        return arrival[flight];
    }

    /** By how many periods the block time may shrink or grow. */
    public int flex(int flight) {
        return flex[flight];
    }

    /** The periods on the ground that must separate this flight from the one linked before it. */
    public int turn(int flight) {
        return turn[flight];
    }

    /** The periods by which a delay from outside the plan holds this flight at least. */
    public int imposed(int flight) {
        return imposed[flight];
    }

    /** The flight that brings this one's aircraft, or {@link #NONE}. */
    public int previous(int flight) {
        return previous[flight];
    }

    /** The flight that waits for this one's aircraft, or {@link #NONE}. */
    public int next(int flight) {
        return next[flight];
    }

    /** The tail's flight before this one even where the two do not meet, or {@link #NONE}. */
    public int previousOfTail(int flight) {
        return previousOfTail[flight];
    }

    /** All flights by scheduled departure, then identifier. */
    public int[] byDeparture() {
        return byDeparture.clone();
    }

    public int firstDeparture() {
        return Arrays.stream(departure).min().orElse(0);
    }

    public int lastArrival() {
        return Arrays.stream(arrival).max().orElse(0);
    }
}
