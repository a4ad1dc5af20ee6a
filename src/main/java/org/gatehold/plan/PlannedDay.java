package org.gatehold.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;

/** A day as a plan leaves it, for a study that starts from there. */
public final class PlannedDay {
    private PlannedDay() {}

    /** The plan without the flights that are known not to fly: those that their airlines cancel, or did on the real day. */
    public static Plan withKnownCancellations(Plan plan) {
        Day day = plan.day();
        Set<String> cancelled = new HashSet<>(day.scenario().cancelledFlights());
        day.scenario().history().stream()
                .filter(one -> one.status() == FlightOutcome.Status.CANCELLED)
                .forEach(one -> cancelled.add(one.flight()));
        int[] leaves = new int[day.size()];
        Arrays.setAll(
                leaves,
                f -> plan.flown(f) && !cancelled.contains(day.flight(f).id())
                        ? plan.departureDelay(f)
                        : Plan.CANCELLED);
        return new Plan(
                day,
                leaves,
                IntStream.range(0, day.size()).map(plan::arrivalDelay).toArray());
    }

    /** The scenario with only the flights that are flown, at their scheduled times, and the trips that they can carry. */
    public static Scenario flownAlone(Plan plan, Scenario scenario) {
        Predicate<String> flown = id -> plan.flown(plan.day().timetable().find(id));
        return scenario.withFlights(scenario.flights().stream()
                        .filter(one -> flown.test(one.id()))
                        .toList())
                .withItineraries(scenario.itineraries().stream()
                        .filter(trip -> flown.test(trip.leg1()) && (trip.leg2() == null || flown.test(trip.leg2())))
                        .toList())
                .withHistory(scenario.history().stream()
                        .filter(one -> flown.test(one.flight()))
                        .toList())
                .withCancelledFlights(Set.of());
    }

    /** Its schedule is the planned times, without cancelled flights. Passengers who miss a connection are on the flights that they are rebooked on. */
    public static Day of(Plan plan) {
        Day day = plan.day();
        List<Itinerary> trips = new ArrayList<>();
        IntStream.range(0, day.size())
                .filter(plan::flown)
                .forEach(f -> trips.add(
                        new Itinerary(day.bookings().nonstop(f), day.flight(f).id(), null)));
        day.bookings().connections().stream()
                .filter(connection -> Rebooking.holds(plan, connection))
                .forEach(connection -> trips.add(new Itinerary(
                        connection.passengers(),
                        day.flight(connection.first()).id(),
                        day.flight(connection.second()).id())));
        for (Rebooking.Move move : Rebooking.of(plan, DelayMeasure.ACTUAL).moves()) {
            trips.add(new Itinerary(
                    move.passengers(),
                    day.flight(move.connection().first()).id(),
                    move.flight() == Timetable.NONE
                            ? null
                            : day.flight(move.flight()).id()));
        }
        return of(plan, day.scenario(), trips);
    }

    /** The same for any times of a scenario's flights, with these passengers on them. */
    public static Day of(Plan times, Scenario scenario, List<Itinerary> trips) {
        List<Flight> flights = IntStream.range(0, times.day().size())
                .filter(times::flown)
                .mapToObj(f -> times.day()
                        .flight(f)
                        .withDeparture(times.leaves(f))
                        .withArrival(times.lands(f))
                        .withImposedDelayMinutes(0)
                        .withPinnedDelayMinutes(null))
                .toList();
        return Day.of(flownAlone(times, scenario).withFlights(flights).withItineraries(trips));
    }
}
