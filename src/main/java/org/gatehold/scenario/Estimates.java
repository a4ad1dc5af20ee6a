package org.gatehold.scenario;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** When flights are expected, before any program holds them. */
public final class Estimates {
    private Estimates() {}

    /** The scenario with each imposed delay passed down its aircraft's day, less the slack of each turn. */
    public static Scenario of(Scenario scenario) {
        if (!anyImposed(scenario.flights())) {
            return scenario;
        }
        Timetable timetable = new Timetable(scenario);
        List<Flight> flights = new ArrayList<>(scenario.flights());
        for (int f : timetable.byDeparture()) {
            if (timetable.previous(f) != Timetable.NONE) {
                Flight inbound = flights.get(timetable.previous(f));
                Flight flight = flights.get(f);
                int passedOn = inbound.imposedDelayMinutes() - timetable.slackMinutes(f, flight.turnMinutes());
                flights.set(f, flight.withImposedDelayMinutes(Math.max(flight.imposedDelayMinutes(), passedOn)));
            }
        }
        return scenario.withFlights(flights);
    }

    private static boolean anyImposed(List<Flight> flights) {
        for (Flight flight : flights) {
            if (flight.imposedDelayMinutes() != 0) {
                return true;
            }
        }
        return false;
    }

    /** The soonest that a flight could leave. */
    public static Instant departure(Flight flight) {
        return flight.departure().plusSeconds(60L * flight.imposedDelayMinutes());
    }

    /** The soonest that a flight could arrive. */
    public static Instant arrival(Flight flight) {
        return flight.arrival().plusSeconds(60L * flight.imposedDelayMinutes());
    }
}
