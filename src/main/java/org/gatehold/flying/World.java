package org.gatehold.flying;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.plan.MinutePlans;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.GdpEnd;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as it is flown: its flights to the minute, and what its runways take. It holds nothing of what will go
 * wrong, so a policy may see all of it. It may serve several threads.
 *
 * <p>Times are minutes after the scenario's start. A flight is known by its place in the scenario.
 */
public final class World {
    private final Scenario scenario;
    private final Day day;
    private final List<String> airports;
    private final int firstMinute;
    // By flight, a place in the airports.
    private final int[] origin;
    private final int[] destination;

    /** By flight. */
    private final int[] kind;

    private final ScheduledTimes scheduled;
    private final RunwayLimits limits;
    private final Routes routes;

    /** Added traffic, whose places follow those of the day's flights. */
    private final List<Flight> added;

    /** The flights that their airlines cancel. */
    private final BitSet cancelled;

    private World(Scenario scenario) {
        this.scenario = scenario;
        day = MinutePlans.dayOf(scenario);
        added = scenario.addedFlights();
        scheduled = new ScheduledTimes(day, added);
        firstMinute = IntStream.range(day.size(), size())
                        .map(this::departure)
                        .reduce(day.timetable().firstDeparture(), Math::min)
                - 1;
        cancelled = new BitSet();
        scenario.cancelledFlights().stream()
                .mapToInt(this::find)
                .filter(f -> f != Timetable.NONE)
                .forEach(cancelled::set);
        Map<String, Integer> places = new LinkedHashMap<>();
        origin = new int[size()];
        destination = new int[size()];
        kind = new int[size()];
        Map<List<?>, Integer> kinds = new HashMap<>();
        for (int f = 0; f < size(); f++) {
            Flight flight = flight(f);
            origin[f] = places.computeIfAbsent(flight.origin(), unseen -> places.size());
            destination[f] = places.computeIfAbsent(flight.destination(), unseen -> places.size());
            kind[f] = kinds.computeIfAbsent(
                    List.of(flight.origin(), flight.carrier(), flight.seats(), flight.fleet()), unseen -> kinds.size());
        }
        airports = List.copyOf(places.keySet());
        limits = new RunwayLimits(scenario, airports, day.timetable());
        routes = new Routes(day, origin, destination, airports);
    }

    private World(World same, Scenario changed, Day day) {
        scenario = changed;
        this.day = day;
        firstMinute = same.firstMinute;
        airports = same.airports;
        origin = same.origin;
        destination = same.destination;
        kind = same.kind;
        routes = same.routes;
        added = same.added;
        scheduled = same.scheduled;
        cancelled = same.cancelled;
        limits = new RunwayLimits(changed, airports, day.timetable());
    }

    public static World of(Scenario scenario) {
        return new World(scenario.withHistory(List.of()));
    }

    /** The same flights and passengers under another scenario's envelopes, weather and rates. This is cheap. */
    public World under(Scenario capacity) {
        return new World(
                this,
                scenario.withEnvelopes(capacity.envelopes())
                        .withWeather(capacity.weather())
                        .withCapacity(capacity.capacity())
                        .withPrograms(capacity.programs())
                        .withProgramHistories(capacity.programHistories())
                        .withGdpEnd(capacity.gdpEnd()),
                day);
    }

    /** As {@link #of}, but cheaply, for a scenario with the same flights, passengers and added traffic. */
    World remadeFor(Scenario changed) {
        Scenario bare = changed.withHistory(List.of());
        return new World(this, bare, day.under(MinutePlans.byTheMinute(bare)));
    }

    /** The world that a planner expects under the GDP end time, if one is set. */
    public World asExpected() {
        return scenario.gdpEnd() == null ? this : under(GdpEnd.expected(scenario));
    }

    /** The same day on runways that have no limit. */
    public World withoutQueues() {
        return under(scenario.withEnvelopes(List.of()).withCapacity(List.of()).withPrograms(List.of()));
    }

    /** Flies orders that are issued once, on a day when nothing else goes wrong. */
    public FlownDay fly(Orders orders) {
        return new Simulation(this, Disturbances.none(size())).fly(Policy.issuing(orders));
    }

    /** Without its history. */
    public Scenario scenario() {
        return scenario;
    }

    /** The day in periods of one minute. */
    public Day day() {
        return day;
    }

    /** With added traffic, which follows the flights of the {@link #day}, has no passengers and is in no figure. */
    public int size() {
        return scheduled.departure.length;
    }

    private boolean listed(int flight) {
        return flight < day.size();
    }

    /** Whether its airline cancels the flight, so that it flies under no policy. */
    public boolean cancelled(int flight) {
        return cancelled.get(flight);
    }

    /** The place of a listed or an added flight, or {@link Timetable#NONE}. */
    public int find(Flight flight) {
        int place = AddedTraffic.includes(flight) ? added.indexOf(flight) : -1;
        return place < 0 ? find(flight.id()) : day.size() + place;
    }

    public Flight flight(int flight) {
        return listed(flight) ? day.flight(flight) : added.get(flight - day.size());
    }

    /** The place of the flight with this identifier, or {@link Timetable#NONE}. */
    public int find(String id) {
        return day.timetable().find(id);
    }

    /** The minute before the first flight is due. */
    public int firstMinute() {
        return firstMinute;
    }

    /** When a policy is first asked. An order given then is one from before the day, and reaches every flight in time. */
    public int dawn() {
        return firstMinute - noticeMinutes();
    }

    public int noticeMinutes() {
        return scenario.settings().noticeMinutes();
    }

    /** As scheduled. */
    public int departure(int flight) {
        return scheduled.departure[flight];
    }

    public int arrival(int flight) {
        return scheduled.arrival[flight];
    }

    public int block(int flight) {
        return arrival(flight) - departure(flight);
    }

    /** The scheduled departure, with any delay that the scenario imposes. */
    public int due(int flight) {
        return scheduled.due[flight];
    }

    /** The flight that brings this one's aircraft, or {@link Timetable#NONE}. */
    public int previous(int flight) {
        return scheduled.previous[flight];
    }

    public int next(int flight) {
        return scheduled.next[flight];
    }

    /** The minutes on the ground that the aircraft needs before this flight. */
    public int turn(int flight) {
        return scheduled.turn[flight];
    }

    public List<String> airports() {
        return airports;
    }

    /** A place in {@link #airports}. */
    public int origin(int flight) {
        return origin[flight];
    }

    public int destination(int flight) {
        return destination[flight];
    }

    /** Flights of one kind could swap aircraft: they share their origin, carrier, seats and fleet. Kinds are numbered from 0. */
    public int kind(int flight) {
        return kind[flight];
    }

    /** The length of the periods in which runways are counted. */
    public int periodMinutes() {
        return scenario.settings().periodMinutes();
    }

    /** What {@link Capacities} gives an airport in one of those periods; null where there is no limit. */
    public @Nullable PeriodEnvelope envelope(int airport, int period) {
        return limits.at(airport, period);
    }

    /** The acceptance rate's share of one of those periods, which lands however many flights want to leave. */
    public int acceptedArrivals(int airport, int period) {
        return limits.acceptedArrivals(airport, period);
    }

    /** The same as it is expected, and cut to the rate of any program: what a policy that holds flights aims at. */
    public @Nullable PeriodEnvelope target(int airport, int period) {
        return limits.target(airport, period);
    }

    /** The places of the airports that have a {@link #target} at some time. */
    public int[] constrainedAirports() {
        return scenario.constrainedAirports().stream()
                .mapToInt(airports::indexOf)
                .filter(place -> place >= 0)
                .sorted()
                .toArray();
    }

    /** The places of the airports that have a limit at some time. */
    public int[] limitedAirports() {
        return IntStream.range(0, airports.size()).filter(limits::limited).toArray();
    }

    /** The airlines, each named after its first carrier, in the order of the alphabet. */
    public List<String> airlines() {
        return routes.airlines;
    }

    /** A place in {@link #airlines}. */
    public int airline(int flight) {
        return routes.airline[flight];
    }

    /** How one flight's airline could take a party from that flight's origin to the end of another. The non-stop way comes first. */
    public List<Routes.Way> ways(int first, int last) {
        return routes.ways(airline(first), origin(first), destination(last));
    }

    /** The flights of one flight's airline to the end of another; null if it has none. */
    public Routes.@Nullable Spokes flightsInto(int first, int last) {
        return routes.into(airline(first), destination(last));
    }

    Routes routes() {
        return routes;
    }
}
