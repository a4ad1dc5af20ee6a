package org.gatehold.studies.prediction.method;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Validation;

/** The pairs of flights between which anyone might connect, in order of their first flight. It reads no booking. */
final class FlightPairs {
    /** Which pairs are worth a thought, as the training day shows. */
    record Custom(Set<List<String>> carriers, long shortestLayover, long longestLayover) {
        /** The longest layovers are left out, since a single one would multiply the pairs. */
        private static final double LAYOVERS_KEPT = 0.999;

        static Custom of(Day day) {
            Set<List<String>> carriers = new HashSet<>();
            long[] layovers = day.bookings().connections().stream()
                    .mapToLong(one -> layover(day.flight(one.first()), day.flight(one.second())))
                    .sorted()
                    .toArray();
            day.bookings()
                    .connections()
                    .forEach(one -> carriers.add(List.of(
                            day.flight(one.first()).carrier(),
                            day.flight(one.second()).carrier())));
            return layovers.length == 0
                    ? new Custom(carriers, 0, 0)
                    : new Custom(
                            carriers, layovers[0], layovers[(int) Math.ceil(LAYOVERS_KEPT * (layovers.length - 1))]);
        }
    }

    final int[] first;
    final int[] second;
    /** A flight's pairs run from its entry up to the next flight's, by rising second flight. */
    final int[] start;

    FlightPairs(List<Flight> flights, Custom custom) {
        Map<List<String>, NavigableMap<Instant, List<Integer>>> departures = new HashMap<>();
        for (int f = 0; f < flights.size(); f++) {
            Flight flight = flights.get(f);
            departures
                    .computeIfAbsent(List.of(flight.origin(), flight.carrier()), station -> new TreeMap<>())
                    .computeIfAbsent(flight.departure(), time -> new ArrayList<>())
                    .add(f);
        }
        Map<String, List<String>> onward = custom.carriers.stream()
                .collect(Collectors.groupingBy(
                        pair -> pair.get(0), Collectors.mapping(pair -> pair.get(1), Collectors.toList())));
        start = new int[flights.size() + 1];
        IntStream.Builder seconds = IntStream.builder();
        for (int f = 0; f < flights.size(); f++) {
            Flight inbound = flights.get(f);
            int[] options = onward.getOrDefault(inbound.carrier(), List.of()).stream()
                    .flatMap(carrier -> Stream.ofNullable(departures.get(List.of(inbound.destination(), carrier))))
                    .flatMap(times -> times
                            .subMap(
                                    inbound.arrival().plusSeconds(60 * custom.shortestLayover), true,
                                    inbound.arrival().plusSeconds(60 * (custom.longestLayover + 1)), false)
                            .values()
                            .stream())
                    .flatMap(List::stream)
                    .filter(next -> !flights.get(next).destination().equals(inbound.origin()))
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray();
            IntStream.of(options).forEach(seconds);
            start[f + 1] = start[f] + options.length;
            if (start[f + 1] > Limits.FLIGHT_PAIRS) {
                throw new BadInputException(
                        Validation.FLIGHTS,
                        String.format(
                                Locale.ROOT,
                                "it offers more than the limit of %,d possible connections",
                                Limits.FLIGHT_PAIRS),
                        "Use one day, or a smaller part of the network");
            }
        }
        second = seconds.build().toArray();
        first = new int[second.length];
        for (int f = 0; f < flights.size(); f++) {
            Arrays.fill(first, start[f], start[f + 1], f);
        }
    }

    static long layover(Flight first, Flight second) {
        return (second.departure().getEpochSecond() - first.arrival().getEpochSecond()) / 60;
    }

    int size() {
        return second.length;
    }

    /** The passengers booked on each pair. */
    int[] booked(Bookings bookings) {
        int[] passengers = new int[size()];
        for (Bookings.Connection one : bookings.connections()) {
            int pair = Arrays.binarySearch(second, start[one.first()], start[one.first() + 1], one.second());
            if (pair >= 0) {
                passengers[pair] += one.passengers();
            }
        }
        return passengers;
    }
}
