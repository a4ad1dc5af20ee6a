package org.gatehold.rationing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.flying.World;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeGrid;

/**
 * The programs that need no search: one at the acceptance rates wherever arrivals overflow. They overflow when a flight
 * would wait for more than a quarter of an hour to land. The program covers the clock hours from the start of the first
 * such queue until the last has cleared.
 */
public final class PlainPrograms {
    /** For a flight that will not ask to land, since it has landed or is cancelled. */
    public static final int NOT_COMING = Integer.MIN_VALUE;

    private static final int LONGEST_WAIT_MINUTES = 15;
    private static final int MOST_HOURS = 24 * Limits.HORIZON_DAYS - 1;

    /** The first and last periods of one unbroken queue. */
    private record Queue(int first, int last) {}

    /** By airport, the flights bound for it. */
    private final int[][] inbound;

    /** For a policy that asks again and again. Only this reads every flight. */
    public PlainPrograms(World world) {
        Map<Integer, List<Integer>> bound =
                IntStream.range(0, world.size()).boxed().collect(Collectors.groupingBy(world::destination));
        inbound = new int[world.airports().size()][];
        Arrays.setAll(inbound, airport -> bound.getOrDefault(airport, List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray());
    }

    /** For the schedule, in order of their airports' codes. */
    public static List<Program> of(Scenario scenario) {
        return of(scenario, due(scenario));
    }

    /** By airport, the period in which each flight is due. */
    static Map<String, int[]> due(Scenario scenario) {
        return flying(scenario)
                .collect(Collectors.groupingBy(
                        Flight::destination,
                        Collectors.collectingAndThen(Collectors.toList(), flights -> due(scenario, flights.stream()))));
    }

    static List<Program> of(Scenario scenario, Map<String, int[]> due) {
        Capacities capacities = new Capacities(scenario);
        return scenario.limitedAirports().stream()
                .sorted()
                .flatMap(airport -> covering(
                        airport,
                        scenario.grid(),
                        due.getOrDefault(airport, new int[0]).clone(),
                        period -> capacities.acceptedArrivals(airport, period))
                        .stream())
                .toList();
    }

    public static Optional<Program> at(Scenario scenario, String airport) {
        return of(scenario).stream()
                .filter(program -> program.airport().equals(airport))
                .findFirst();
    }

    /** Whether the scheduled arrivals overflow during a program. A ground stop's flights may land at any time after it. */
    public static boolean overflowsDuring(Scenario scenario, Program program) {
        Capacities capacities = new Capacities(scenario);
        TimeGrid grid = scenario.grid();
        return overflows(
                        grid,
                        due(scenario, flying(scenario).filter(flight -> flight.destination()
                                .equals(program.airport()))),
                        period -> capacities.acceptedArrivals(program.airport(), period))
                .stream()
                .anyMatch(queue -> queue.last >= grid.period(program.from())
                        && (program.groundStop() || queue.first < grid.period(program.until())));
    }

    private static Stream<Flight> flying(Scenario scenario) {
        return Stream.concat(
                Estimates.of(scenario).flights().stream()
                        .filter(flight -> !scenario.cancelledFlights().contains(flight.id())),
                scenario.addedFlights().stream());
    }

    private static int[] due(Scenario scenario, Stream<Flight> flights) {
        TimeGrid grid = scenario.grid();
        return flights.mapToInt(flight -> grid.period(Estimates.arrival(flight)))
                .toArray();
    }

    /**
     * For the day as it is now expected.
     *
     * @param seen the same flights under the capacity that is expected
     * @param arrival by flight, the minute at which it would ask to land with no program, or {@link #NOT_COMING}
     */
    public Optional<Program> at(World seen, int airport, IntUnaryOperator arrival) {
        return covering(
                seen.airports().get(airport),
                seen.scenario().grid(),
                Arrays.stream(inbound[airport])
                        .map(arrival)
                        .filter(minute -> minute != NOT_COMING)
                        .map(minute -> Math.floorDiv(minute, seen.periodMinutes()))
                        .toArray(),
                period -> seen.acceptedArrivals(airport, period));
    }

    /** Takes the period in which each flight is due, and the landings that each period accepts. */
    private static List<Queue> overflows(TimeGrid grid, int[] due, IntUnaryOperator accepted) {
        Arrays.sort(due);
        List<Queue> queues = new ArrayList<>();
        for (int landed = 0; landed < due.length; ) {
            int first = due[landed];
            int period = first;
            int longest = 0;
            for (; landed < due.length && (due[landed] < period || period == first); period++) {
                longest = Math.max(longest, period - due[landed]);
                // A closure that never ends still ends the queue, at the longest that a program can last.
                int room =
                        period - first < MOST_HOURS * grid.periodsPerHour() ? accepted.applyAsInt(period) : due.length;
                for (; room > 0 && landed < due.length && due[landed] <= period; room--) {
                    landed++;
                }
            }
            if (longest * grid.periodMinutes() > LONGEST_WAIT_MINUTES) {
                queues.add(new Queue(first, period - 1));
            }
        }
        return queues;
    }

    private static Optional<Program> covering(String airport, TimeGrid grid, int[] due, IntUnaryOperator accepted) {
        List<Queue> queues = overflows(grid, due, accepted);
        if (queues.isEmpty()) {
            return Optional.empty();
        }
        int perHour = grid.periodsPerHour();
        int from = Math.floorDiv(queues.get(0).first, perHour);
        int until = Math.min(Math.floorDiv(queues.get(queues.size() - 1).last, perHour) + 1, from + MOST_HOURS);
        List<Integer> rates = new ArrayList<>();
        for (int hour = from; hour < until; hour++) {
            rates.add(hourly(accepted, hour, perHour));
        }
        rates.set(rates.size() - 1, Math.max(1, rates.get(rates.size() - 1)));

        return Optional.of(Program.of(
                airport, grid.startOf(from * perHour), grid.startOf(until * perHour), Rates.shortest(rates)));
    }

    /** The landings that one clock hour accepts, as a rate that a program can have. */
    public static int hourly(IntUnaryOperator accepted, int hour, int periodsPerHour) {
        return (int) Math.min(
                Program.HIGHEST_RATE,
                IntStream.range(hour * periodsPerHour, (hour + 1) * periodsPerHour)
                        .mapToLong(accepted::applyAsInt)
                        .sum());
    }
}
