package org.gatehold.synthetic;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;

/**
 * Books made-up passengers on a schedule. The more onward flights a carrier and its partners offer, the more of an
 * arriving flight's passengers connect; nobody flies far out of their way.
 */
public final class ModelledPassengers {
    public static final double USUAL_LOAD = 0.82;

    private static final double LOAD_SPREAD = 0.14;
    private static final Duration SHORTEST_LAYOVER = Duration.ofMinutes(35);
    private static final Duration LONGEST_LAYOVER = Duration.ofHours(3);
    private static final double MOST_CONNECTING = 0.45;

    /** With this many onward flights to choose from, half of {@link #MOST_CONNECTING} connect. */
    private static final double HALFWAY_CHOICE = 25;

    private static final int MOST_GROUPS = 12;
    private static final double LONGEST_DETOUR = 1.7;

    private record Station(String airport, String family) {}

    private final List<Flight> flights;
    private final SplittableRandom random;
    private final Function<Flight, String> families;
    private final Map<String, Airport.Position> positions = new HashMap<>();
    private final Map<Station, NavigableMap<Instant, List<Integer>>> departures = new HashMap<>();
    private final int[] unplaced;
    private final List<Itinerary> itineraries = new ArrayList<>();

    private ModelledPassengers(Scenario scenario, long seed) {
        flights = scenario.flights();
        random = new SplittableRandom(seed);
        families = scenario.settings().families();
        unplaced = new int[flights.size()];
        for (Airport airport : scenario.airports()) {
            if (airport.position() != null) {
                positions.put(airport.code(), airport.position());
            }
        }
    }

    /** Fills each flight to about its load factor, and never past its seats. */
    public static List<Itinerary> book(Scenario scenario, ToDoubleFunction<Flight> loadFactor, long seed) {
        return new ModelledPassengers(scenario, seed).bookAll(loadFactor);
    }

    private List<Itinerary> bookAll(ToDoubleFunction<Flight> loadFactor) {
        for (int f = 0; f < flights.size(); f++) {
            Flight flight = flights.get(f);
            double load = loadFactor.applyAsDouble(flight) + random.nextDouble(-LOAD_SPREAD, LOAD_SPREAD);
            unplaced[f] = (int) (flight.seats() * Math.max(0, Math.min(1, load)));
            departures
                    .computeIfAbsent(station(flight.origin(), flight), station -> new TreeMap<>())
                    .computeIfAbsent(flight.departure(), time -> new ArrayList<>())
                    .add(f);
        }
        for (int f = 0; f < flights.size(); f++) {
            connect(f);
        }
        for (int f = 0; f < flights.size(); f++) {
            if (unplaced[f] > 0) {
                itineraries.add(new Itinerary(unplaced[f], flights.get(f).id(), null));
            }
        }
        return itineraries;
    }

    private Station station(String airport, Flight flight) {
        return new Station(airport, families.apply(flight));
    }

    private void connect(int first) {
        Flight inbound = flights.get(first);
        List<Integer> onward = new ArrayList<>();
        departures
                .getOrDefault(station(inbound.destination(), inbound), new TreeMap<>())
                .subMap(
                        inbound.arrival().plus(SHORTEST_LAYOVER),
                        true,
                        inbound.arrival().plus(LONGEST_LAYOVER),
                        true)
                .values()
                .forEach(onward::addAll);
        int connecting = (int) (unplaced[first] * MOST_CONNECTING * onward.size() / (onward.size() + HALFWAY_CHOICE));
        int typicalGroup = Math.max(2, connecting / (MOST_GROUPS - 4));
        for (int groups = 0; connecting > 0 && groups < MOST_GROUPS && !onward.isEmpty(); ) {
            // The lesser of two draws favours short layovers.
            int second = onward.remove(Math.min(random.nextInt(onward.size()), random.nextInt(onward.size())));
            int room = unplaced[second] - flights.get(second).seats() / 5;
            int group = Math.min(Math.min(connecting, room), 1 + random.nextInt(2 * typicalGroup));
            if (group > 0 && onTheWay(inbound, flights.get(second))) {
                itineraries.add(
                        new Itinerary(group, inbound.id(), flights.get(second).id()));
                unplaced[first] -= group;
                unplaced[second] -= group;
                connecting -= group;
                groups++;
            }
        }
    }

    private boolean onTheWay(Flight first, Flight second) {
        Airport.Position from = positions.get(first.origin());
        Airport.Position via = positions.get(first.destination());
        Airport.Position to = positions.get(second.destination());
        if (from == null || via == null || to == null) {
            return !first.origin().equals(second.destination());
        }
        return from.nauticalMilesTo(via) + via.nauticalMilesTo(to) < LONGEST_DETOUR * from.nauticalMilesTo(to);
    }
}
