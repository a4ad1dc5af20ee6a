package org.gatehold.plan;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Timetable;

/** A day as a plan leaves it, for a study that starts from there. */
public final class PlannedDay {
    private PlannedDay() {}

    /** Its schedule is the planned times, without cancelled flights. Passengers who miss a connection are on the flights that they are rebooked on. */
    public static Day of(Plan plan) {
        Day day = plan.day();
        List<Flight> flights = new ArrayList<>();
        List<Itinerary> trips = new ArrayList<>();
        for (int f = 0; f < day.size(); f++) {
            Flight flight = day.flight(f);
            if (plan.flown(f)) {
                flights.add(new Flight(
                        flight.id(),
                        flight.carrier(),
                        flight.tail(),
                        flight.origin(),
                        flight.destination(),
                        plan.leaves(f),
                        plan.lands(f),
                        flight.seats(),
                        flight.turnMinutes(),
                        null,
                        0,
                        flight.fleet()));
                trips.add(new Itinerary(day.bookings().nonstop(f), flight.id(), null));
            }
        }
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
        return Day.of(day.scenario().withFlights(flights).withItineraries(trips));
    }
}
