package org.gatehold.flying;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Timetable;

/** A day's parties, and the ways in which an airline could take one from where it stands to where it is going. */
final class Routes {
    private static final int[] NO_FLIGHTS = {};

    /** The flights to one airport, and those from there to the final one. The second are none for a non-stop. */
    static final class Way {
        final int[] first;
        final int[] second;

        Way(int[] first, int[] second) {
            this.first = first;
            this.second = second;
        }
    }

    private record Trip(int airline, int from, int to) {}

    final List<String> airlines;
    /** By flight, a place in {@link #airlines}. */
    final int[] airline;
    /** By flight, its place in the order of names. */
    final int[] rank;
    /** By flight, the seats that nobody has booked. */
    final int[] freeSeats;

    // By row of the itineraries.
    final int[] passengers;
    final int[] firstLeg;
    /** {@link Timetable#NONE} for a non-stop. */
    final int[] secondLeg;

    /** By airport. Without a zone in airports.csv, its clock is UTC. */
    final List<ZoneId> zones;

    private final Map<Trip, int[]> between = new HashMap<>();
    /** The trips flown non-stop by one airline from one airport, under a trip to that same airport. */
    private final Map<Trip, List<Trip>> leaving = new HashMap<>();

    private final Map<Trip, List<Way>> ways = new ConcurrentHashMap<>();

    Routes(Day day, int[] origin, int[] destination, List<String> airports) {
        Function<Flight, String> family = day.settings().families();
        List<String> names = day.scenario().flights().stream()
                .map(family)
                .distinct()
                .sorted()
                .toList();
        airlines = names;
        airline = day.scenario().flights().stream()
                .mapToInt(flight -> Collections.binarySearch(names, family.apply(flight)))
                .toArray();
        freeSeats = IntStream.range(0, day.size())
                .map(f -> day.flight(f).seats() - day.bookings().booked(f))
                .toArray();
        rank = new int[day.size()];
        List<Integer> byName = IntStream.range(0, day.size())
                .boxed()
                .sorted(Comparator.comparing(f -> day.flight(f).id()))
                .toList();
        for (int place = 0; place < rank.length; place++) {
            rank[byName.get(place)] = place;
        }
        for (int market = 0; market < day.bookings().marketCount(); market++) {
            int[] flights = day.bookings().market(market).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            int f = flights[0];
            Trip trip = new Trip(airline[f], origin[f], destination[f]);
            between.put(trip, flights);
            leaving.computeIfAbsent(new Trip(trip.airline, trip.from, trip.from), first -> new ArrayList<>())
                    .add(trip);
        }
        List<Itinerary> rows = day.scenario().itineraries();
        Timetable timetable = day.timetable();
        passengers = rows.stream().mapToInt(Itinerary::passengers).toArray();
        firstLeg = rows.stream().mapToInt(row -> timetable.find(row.leg1())).toArray();
        secondLeg = rows.stream()
                .mapToInt(row -> row.leg2() == null ? Timetable.NONE : timetable.find(row.leg2()))
                .toArray();
        Map<String, ZoneId> given = new HashMap<>();
        for (Airport airport : day.scenario().airports()) {
            given.put(airport.code(), Objects.requireNonNullElse(airport.zone(), ZoneOffset.UTC));
        }
        zones = airports.stream()
                .map(code -> given.getOrDefault(code, ZoneOffset.UTC))
                .toList();
    }

    List<Way> ways(int ownAirline, int from, int to) {
        return ways.computeIfAbsent(new Trip(ownAirline, from, to), trip -> {
            List<Way> found = new ArrayList<>();
            for (Trip first : leaving.getOrDefault(new Trip(ownAirline, from, from), List.of())) {
                int[] onward = first.to == to ? NO_FLIGHTS : between.get(new Trip(ownAirline, first.to, to));
                if (onward != null) {
                    found.add(new Way(between.getOrDefault(first, NO_FLIGHTS), onward));
                }
            }
            return found;
        });
    }
}
