package org.gatehold.flying;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** A day's parties, and the ways in which an airline could take one from where it stands to where it is going. */
public final class Routes {
    private static final int[] NO_FLIGHTS = {};

    /** The flights to one airport, and those from there to the final one, each by schedule. The second are none for a non-stop. */
    public static final class Way {
        public final int[] first;
        public final int[] second;

        private final boolean nonstop;

        Way(int[] first, int[] second) {
            this.first = first;
            this.second = second;
            nonstop = second.length == 0;
        }

        public boolean nonstop() {
            return nonstop;
        }
    }

    private record Ways(List<Way> all) {}

    /** One airline's flights from one airport, or those to it, by the airport at their other end. */
    public static final class Spokes {
        /** A bit for each such airport. */
        private final long[] ends;

        /** By word of those bits, how many are set before it. */
        private final int[] before;

        /** In the order of the bits. */
        private final int[][] flights;

        /** For flights out, by final destination; null until they are asked for. Threads may race, since each list is immutable. */
        private final @Nullable Ways[] ways;

        private Spokes(SortedMap<Integer, int[]> byEnd, int airports) {
            ways = new Ways[airports];
            ends = new long[airports / Long.SIZE + 1];
            byEnd.keySet().forEach(end -> ends[end / Long.SIZE] |= 1L << end);
            before = new int[ends.length];
            for (int word = 1; word < ends.length; word++) {
                before[word] = before[word - 1] + Long.bitCount(ends[word - 1]);
            }
            flights = byEnd.values().toArray(int[][]::new);
        }

        public boolean has(int end) {
            return (ends[end / Long.SIZE] & 1L << end) != 0;
        }

        /** By schedule. It must have some. */
        public int[] with(int end) {
            return flights[before[end / Long.SIZE] + Long.bitCount(ends[end / Long.SIZE] & ((1L << end) - 1))];
        }
    }

    final List<String> airlines;
    /** By flight, a place in {@link #airlines}. */
    final int[] airline;

    /** By flight, the seats that nobody has booked. */
    final int[] freeSeats;

    // By row of the itineraries.
    final int[] passengers;
    final int[] firstLeg;
    /** {@link Timetable#NONE} for a non-stop. */
    final int[] secondLeg;

    /** By airport. Without a zone in airports.csv, its clock is UTC. */
    final LocalClock[] clocks;

    // By airline, then by airport; null where it has no such flight.
    private final @Nullable Spokes[][] outOf;
    private final @Nullable Spokes[][] into;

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
        freeSeats =
                IntStream.range(0, day.size()).map(day.bookings()::freeSeats).toArray();
        List<int[]> markets = new ArrayList<>();
        for (int market = 0; market < day.bookings().marketCount(); market++) {
            List<Integer> flights = day.bookings().market(market);
            int[] places = new int[flights.size()];
            Arrays.setAll(places, flights::get);
            markets.add(places);
        }
        outOf = spokes(markets, origin, destination, airports.size());
        into = spokes(markets, destination, origin, airports.size());
        List<Itinerary> rows = day.scenario().itineraries();

        passengers = rows.stream().mapToInt(Itinerary::passengers).toArray();
        firstLeg = day.bookings().firstLegs();
        secondLeg = day.bookings().secondLegs();
        Map<String, ZoneId> given = new HashMap<>();
        for (Airport airport : day.scenario().airports()) {
            given.put(airport.code(), Objects.requireNonNullElse(airport.zone(), ZoneOffset.UTC));
        }
        Map<ZoneId, LocalClock> byZone = new HashMap<>();
        clocks = airports.stream()
                .map(code -> byZone.computeIfAbsent(
                        given.getOrDefault(code, ZoneOffset.UTC),
                        zone -> LocalClock.of(zone, day.grid().startOf(0))))
                .toArray(LocalClock[]::new);
    }

    /** Takes, by flight, the airport at the centre and the one at the other end. */
    private @Nullable Spokes[][] spokes(List<int[]> markets, int[] centre, int[] end, int airports) {
        Map<Integer, SortedMap<Integer, int[]>> byCentre = new HashMap<>();
        for (int[] flights : markets) {
            int f = flights[0];
            byCentre.computeIfAbsent(airline[f] * airports + centre[f], first -> new TreeMap<>())
                    .put(end[f], flights);
        }
        @Nullable Spokes[][] all = new Spokes[airlines.size()][airports];
        byCentre.forEach((place, byEnd) -> all[place / airports][place % airports] = new Spokes(byEnd, airports));
        return all;
    }

    @Nullable
    Spokes into(int ownAirline, int to) {
        return into[ownAirline][to];
    }

    List<Way> ways(int ownAirline, int from, int to) {
        Spokes out = outOf[ownAirline][from];
        Spokes in = into[ownAirline][to];
        if (out == null || in == null) {
            return List.of();
        }
        Ways known = out.ways[to];
        if (known == null) {
            known = new Ways(join(out, in, to));
            out.ways[to] = known;
        }
        return known.all;
    }

    private static List<Way> join(Spokes out, Spokes in, int to) {
        List<Way> found = new ArrayList<>();
        if (out.has(to)) {
            found.add(new Way(out.with(to), NO_FLIGHTS));
        }
        for (int word = 0; word < out.ends.length; word++) {
            for (long both = out.ends[word] & in.ends[word]; both != 0; both &= both - 1) {
                int via = word * Long.SIZE + Long.numberOfTrailingZeros(both);
                found.add(new Way(out.with(via), in.with(via)));
            }
        }
        return found;
    }
}
