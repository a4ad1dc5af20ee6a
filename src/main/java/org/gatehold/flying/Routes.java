package org.gatehold.flying;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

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

    /** One airline's flights from one airport. The arrays are by the airport that they are bound for. */
    private static final class Station {
        final List<Integer> served = new ArrayList<>();
        final int[] @Nullable [] nonstop;
        final AtomicReferenceArray<List<Way>> ways;

        Station(int airports) {
            nonstop = new int[airports][];
            ways = new AtomicReferenceArray<>(airports);
        }
    }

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
    final List<ZoneRules> zones;

    /** By airline, then by airport; null where it has no flight. */
    private final @Nullable Station[][] stations;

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
        stations = new Station[names.size()][airports.size()];
        for (int market = 0; market < day.bookings().marketCount(); market++) {
            int[] flights = day.bookings().market(market).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            int f = flights[0];
            Station station =
                    Objects.requireNonNullElseGet(stations[airline[f]][origin[f]], () -> new Station(airports.size()));
            stations[airline[f]][origin[f]] = station;
            station.served.add(destination[f]);
            station.nonstop[destination[f]] = flights;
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
                .map(code -> given.getOrDefault(code, ZoneOffset.UTC).getRules())
                .toList();
    }

    List<Way> ways(int ownAirline, int from, int to) {
        Station station = stations[ownAirline][from];
        if (station == null) {
            return List.of();
        }
        List<Way> found = station.ways.get(to);
        if (found == null) {
            found = new ArrayList<>();
            for (int via : station.served) {
                Station hub = stations[ownAirline][via];
                int[] onward = via == to ? NO_FLIGHTS : hub == null ? null : hub.nonstop[to];
                if (onward != null) {
                    found.add(new Way(Objects.requireNonNull(station.nonstop[via]), onward));
                }
            }
            station.ways.set(to, found);
        }
        return found;
    }
}
