package org.gatehold.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A scenario's flights in whole periods, with their rotations. A flight is known by its place in the scenario. */
public final class Timetable {
    public static final int NONE = -1;

    private final List<Flight> flights;
    private final Map<String, Integer> places = new HashMap<>();
    private final int[] departure;
    private final int[] arrival;
    private final int[] departureTick;
    private final int[] arrivalTick;
    private final int ticksPerPeriod;
    private final int[] flex;
    private final int[] stretch;
    private final int[] turn;
    private final int[] imposed;
    private final int[] previous;
    private final int[] next;
    private final int[] previousOfTail;
    private final int[] byDeparture;

    public Timetable(Scenario scenario) {
        flights = scenario.flights();
        Settings settings = scenario.settings();
        TimeGrid grid = scenario.grid();
        int count = flights.size();
        departure = new int[count];
        arrival = new int[count];
        departureTick = new int[count];
        arrivalTick = new int[count];
        ticksPerPeriod = settings.ticksPerPeriod();
        TimeGrid ticks = new TimeGrid(grid.start(), settings.tickMinutes());
        boolean paper = settings.rules() == Rules.PAPER;
        flex = new int[count];
        stretch = new int[count];
        turn = new int[count];
        imposed = new int[count];
        previous = none(count);
        next = none(count);
        previousOfTail = none(count);
        Integer[] order = new Integer[count];
        Arrays.setAll(order, f -> f);
        Arrays.sort(order, (one, other) -> compare(flights.get(one), flights.get(other)));
        byDeparture = new int[count];
        Arrays.setAll(byDeparture, place -> order[place]);
        Map<String, Integer> lastOfTail = new HashMap<>();
        for (int f : byDeparture) {
            Flight flight = flights.get(f);
            places.put(flight.id(), f);
            departure[f] = grid.period(flight.departure());
            arrival[f] = grid.period(flight.arrival());
            imposed[f] = grid.period(flight.departure().plusSeconds(60L * flight.imposedDelayMinutes())) - departure[f];
            double block = flight.block().toSeconds() / (60.0 * settings.periodMinutes());
            flex[f] = paper ? (int) Math.floor(settings.blockFlex() * block + 0.5 + 1e-9) : 0;
            stretch[f] = paper
                    ? flex[f]
                    : Math.min(settings.maxDelayPeriods(), settings.maxAirborneMinutes() / settings.periodMinutes());
            departureTick[f] = ticks.period(flight.departure());
            arrivalTick[f] = ticks.period(flight.arrival());
            Integer before = flight.tail().isEmpty() ? null : lastOfTail.put(flight.tail(), f);
            if (before == null) {
                continue;
            }
            previousOfTail[f] = before;
            Flight inbound = flights.get(before);
            if (inbound.destination().equals(flight.origin())
                    && !inbound.arrival().isAfter(flight.departure())) {
                previous[f] = before;
                next[before] = f;
                turn[f] = periodsBetween(before, f, settings.ticksCovering(flight.turnMinutes()));
            }
        }
    }

    /** The whole periods that must separate a landing from a departure, to leave this many ticks or else as many as the schedule does. */
    public int periodsBetween(int landing, int leaving, int ticks) {
        int spare = Math.max(0, departureTick[leaving] - arrivalTick[landing] - ticks);
        return departure[leaving] - arrival[landing] - spare / ticksPerPeriod;
    }

    private static int compare(Flight one, Flight other) {
        int byTime = one.departure().compareTo(other.departure());
        return byTime != 0 ? byTime : one.id().compareTo(other.id());
    }

    private static int[] none(int count) {
        int[] values = new int[count];
        Arrays.fill(values, NONE);
        return values;
    }

    public int size() {
        return flights.size();
    }

    public Flight flight(int flight) {
        return flights.get(flight);
    }

    /** The place of the flight with this identifier, or {@link #NONE}. */
    public int find(String id) {
        return places.getOrDefault(id, NONE);
    }

    public int departure(int flight) {
        return departure[flight];
    }

    public int arrival(int flight) {
        return arrival[flight];
    }

    /** The scheduled departure in {@link Settings#tickMinutes ticks}. */
    public int departureTick(int flight) {
        return departureTick[flight];
    }

    public int arrivalTick(int flight) {
        return arrivalTick[flight];
    }

    /** By how many periods the block time may grow. */
    public int stretch(int flight) {
        return stretch[flight];
    }

    /** By how many periods the block time may shrink. */
    public int flex(int flight) {
        return flex[flight];
    }

    /** The periods on the ground that must separate this flight from the one linked before it. */
    public int turn(int flight) {
        return turn[flight];
    }

    /** The ground time that a flight needs, or the scheduled one if that is less. */
    public int turnMinutes(int flight) {
        return previous[flight] == NONE
                ? flight(flight).turnMinutes()
                : Math.min(flight(flight).turnMinutes(), groundMinutes(flight));
    }

    /** The minutes of lateness that a turn of this length absorbs, before a flight that has one linked before it. */
    public int slackMinutes(int flight, int turnMinutes) {
        return Math.max(0, groundMinutes(flight) - turnMinutes);
    }

    private int groundMinutes(int flight) {
        return (int)
                (flight(flight).departureMinute() - flight(previous[flight]).arrivalMinute());
    }

    /** The periods by which a delay from outside the plan holds this flight at least. */
    public int imposed(int flight) {
        return imposed[flight];
    }

    /** The flight that brings this one's aircraft, or {@link #NONE}. */
    public int previous(int flight) {
        return previous[flight];
    }

    /** The flight that waits for this one's aircraft, or {@link #NONE}. */
    public int next(int flight) {
        return next[flight];
    }

    /** The tail's flight before this one even where the two do not meet, or {@link #NONE}. */
    public int previousOfTail(int flight) {
        return previousOfTail[flight];
    }

    /** All flights by scheduled departure, then identifier. */
    public int[] byDeparture() {
        return byDeparture.clone();
    }

    public int firstDeparture() {
        return Arrays.stream(departure).min().orElse(0);
    }

    public int lastArrival() {
        return Arrays.stream(arrival).max().orElse(0);
    }
}
