package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.TimesDisplay;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/**
 * The flights that a time-space network draws: those in view that pass the filters, thinned to as many flights and
 * airports as stay legible. The selected flight's rotation and connections come first, then the flights whose delay
 * matters to most passengers, each with its aircraft's neighbouring legs.
 */
final class NetworkSubset {
    final Set<Integer> flights = new LinkedHashSet<>();

    /** How many flights in view pass the filters. */
    final int matching;

    private final TimesDisplay display;
    private final Plan plan;
    private final Set<String> airports = new LinkedHashSet<>();
    private final int from;
    private final int until;
    private final int mostAirports;
    private final int mostFlights;

    NetworkSubset(TimesDisplay display, int from, int until, int mostAirports, int mostFlights) {
        this.display = display;
        this.from = from;
        this.until = until;
        this.mostAirports = mostAirports;
        this.mostFlights = mostFlights;
        plan = display.plan();
        Timetable timetable = plan.day().timetable();
        Focus focus = display.focus();
        if (focus.hasFlight()) {
            addWithNeighbours(focus.flight());
            plan.day().bookings().connections().stream()
                    .filter(connection -> connection.first() == focus.flight() || connection.second() == focus.flight())
                    .sorted(Comparator.comparing(Connection::passengers).reversed())
                    .forEach(connection ->
                            add(connection.first() == focus.flight() ? connection.second() : connection.first()));
        }
        List<Integer> candidates = IntStream.range(0, timetable.size())
                .filter(f -> inView(f) && passes(timetable.flight(f), focus))
                .boxed()
                .sorted(Comparator.comparingLong(this::interest).reversed())
                .toList();
        candidates.forEach(this::addWithNeighbours);
        matching = candidates.size()
                + (int) flights.stream()
                        .filter(f -> !passes(timetable.flight(f), focus))
                        .count();
    }

    /** A tail is followed wherever it goes. */
    static boolean passes(Flight flight, Focus focus) {
        if (!focus.tail().isEmpty()) {
            return flight.tail().equalsIgnoreCase(focus.tail());
        }
        return (flight.origin().equals(focus.airport()) || flight.destination().equals(focus.airport()))
                && (focus.carrier().isEmpty() || flight.carrier().equals(focus.carrier()));
    }

    private boolean inView(int flight) {
        return plan.day().timetable().departure(flight) < until && plan.arrival(flight) >= from;
    }

    private long interest(int flight) {
        long passengers = 20L
                + plan.day().bookings().booked(flight)
                + 10L * display.counts().incoming(flight);
        int outside = Math.max(0, from - plan.day().timetable().departure(flight))
                + Math.max(0, plan.arrival(flight) - until);
        return passengers * (1 + Math.min(4, plan.effectiveDelay(flight))) / (1 + outside);
    }

    private void addWithNeighbours(int flight) {
        Timetable timetable = plan.day().timetable();
        if (add(flight)) {
            add(timetable.previous(flight));
            add(timetable.next(flight));
        }
    }

    private boolean add(int flight) {
        if (flight == Timetable.NONE || !inView(flight) || flights.size() >= mostFlights) {
            return false;
        }
        List<String> ends = List.of(
                plan.day().flight(flight).origin(), plan.day().flight(flight).destination());
        if (airports.size()
                        + ends.stream().filter(end -> !airports.contains(end)).count()
                > mostAirports) {
            return false;
        }
        airports.addAll(ends);
        flights.add(flight);
        return true;
    }

    /** From west to east, with the selected airport in the middle, so that few arcs cross. */
    List<String> rows() {
        List<String> rows = new ArrayList<>(airports);
        rows.sort(Comparator.<String>comparingDouble(code -> display.day()
                        .scenario()
                        .airport(code)
                        .map(Airport::position)
                        .map(Airport.Position::longitude)
                        .orElse(0.0))
                .thenComparing(code -> code));
        if (rows.remove(display.focus().airport())) {
            rows.add(rows.size() / 2, display.focus().airport());
        }
        return rows;
    }
}
