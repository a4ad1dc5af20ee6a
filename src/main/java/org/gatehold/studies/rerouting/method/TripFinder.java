package org.gatehold.studies.rerouting.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;

/** Lists the ways to fly on from an airport, by one carrier and its partners, on flights with a seat. */
final class TripFinder {
    private static final int MOST_TRIPS = 2_000_000;

    private final Day day;
    private final Map<String, List<Integer>> leaving = new HashMap<>();
    private final Map<List<String>, List<Integer>> joining = new HashMap<>();
    private int found;

    TripFinder(Day day, IntPredicate usable) {
        this.day = day;
        for (int f : day.timetable().byDeparture()) {
            Flight flight = day.flight(f);
            if (usable.test(f)) {
                leaving.computeIfAbsent(flight.origin(), airport -> new ArrayList<>())
                        .add(f);
                joining.computeIfAbsent(List.of(flight.origin(), flight.destination()), ends -> new ArrayList<>())
                        .add(f);
            }
        }
    }

    /** Those that leave no sooner than one time and land before another, soonest first. None visits an airport twice. */
    List<Trip> find(String from, long ready, String to, long before, int mostLegs) {
        List<Trip> trips = new ArrayList<>();
        extend(new ArrayList<>(), new ArrayList<>(List.of(from)), ready, to, before, mostLegs, trips);
        trips.sort(Comparator.comparingLong(Trip::lands)
                .thenComparingInt(trip -> trip.legs().size()));
        return trips;
    }

    private void extend(
            List<Integer> legs,
            List<String> airports,
            long ready,
            String to,
            long before,
            int legsLeft,
            List<Trip> trips) {
        String here = airports.get(airports.size() - 1);
        for (int f : legsLeft == 1
                ? joining.getOrDefault(List.of(here, to), List.of())
                : leaving.getOrDefault(here, List.of())) {
            Flight flight = day.flight(f);
            if (flight.departureMinute() < ready
                    || flight.arrivalMinute() >= before
                    || airports.contains(flight.destination())) {
                continue;
            }
            legs.add(f);
            airports.add(flight.destination());
            if (!flight.destination().equals(to)) {
                extend(
                        legs,
                        airports,
                        flight.arrivalMinute() + day.settings().minConnectMinutes(),
                        to,
                        before,
                        legsLeft - 1,
                        trips);
            } else if (++found > MOST_TRIPS) {
                throw new BadInputException(
                        "flight",
                        String.format(
                                Locale.ROOT, "its passengers have more than the limit of %,d ways to go", MOST_TRIPS),
                        "Lower strandedMinutes, or use a smaller part of the network");
            } else {
                trips.add(new Trip(List.copyOf(legs), flight.arrivalMinute()));
            }
            legs.remove(legs.size() - 1);
            airports.remove(airports.size() - 1);
        }
    }
}
