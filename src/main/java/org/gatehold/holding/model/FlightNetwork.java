package org.gatehold.holding.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.plan.Plan;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * A day as flat arrays for the solvers. Flights are renumbered as legs, so that each rotation is a run of neighbours.
 *
 * <p>Throughout this package a leg's "hold" is its departure delay and its "late" its arrival delay, both in periods. Under a
 * forecast each flight has a leg for each outcome, next to each other, and so the leg before in a rotation lies that many places back.
 *
 * <p>Its arrays are written only by the constructor, and may then be read by any thread.
 */
public final class FlightNetwork {
    public final Day day;
    public final int legs;
    public final int outcomes;

    /** By outcome, which for a leg is its number modulo the outcomes: its probability. */
    public final double[] probability;

    /** By outcome: the period from which it can be told from the next. */
    public final int[] partsAt;

    /** By leg: its flight's place in the day. */
    public final int[] flightOf;

    /** By a flight's place in the day: its leg. */
    public final int[] legOf;

    /** By leg: the period of its scheduled departure. */
    public final int[] departure;

    /** By leg: the period of its scheduled arrival. */
    public final int[] arrival;

    /** By leg: its scheduled departure in {@link Settings#tickMinutes ticks}, the unit of passenger delay. */
    public final int[] departureTick;

    /** By leg: its scheduled arrival, in ticks. */
    public final int[] arrivalTick;

    public final int ticksPerPeriod;

    /** By leg: the periods by which its block time may shrink. */
    public final int[] flex;

    /** By leg: its non-stop passengers. */
    public final int[] nonstop;

    /** By leg: whether no program may hold it. */
    public final boolean[] exempt;

    /** By leg: the periods for which a ground stop holds it. */
    final int[] stopped;

    /** By leg: whether a program has cancelled it. */
    final boolean[] cancelled;

    /** By outcome. */
    private final List<ProgramHolds> programs;

    /** By leg, and false just past the last: whether it waits for the aircraft of the leg before it. */
    public final boolean[] linked;

    /** As {@link #linked}: whether it is cancelled with the leg before it, for want of a spare aircraft. */
    public final boolean[] needsInbound;

    /** By leg, if linked: the periods by which the leg before may be later than this one is held. */
    public final int[] slack;

    public final int maxDelay;
    public final int maxFlex;

    /** By hold: the cost of leaving that late, in points. */
    public final double[] holdCost;

    /** By lateness + {@link #maxFlex}: the cost of landing that late, in points. */
    public final double[] lateCost;

    public final double airborneCost;
    final boolean cancellable;
    public final double cancellationCost;
    public final int strandedTicks;
    public final CapacityConstraints capacity;
    public final ConnectionTable connectionTable;
    public final GuaranteedConnections guarantees;

    public FlightNetwork(Day day) {
        this(WeatherOutcome.certain(day));
    }

    public FlightNetwork(List<WeatherOutcome> weatherOutcomes) {
        day = ExtensiveForm.of(weatherOutcomes);
        outcomes = weatherOutcomes.size();
        double total = weatherOutcomes.stream()
                .mapToDouble(WeatherOutcome::probability)
                .sum();
        probability = weatherOutcomes.stream()
                .mapToDouble(weatherOutcome -> weatherOutcome.probability() / total)
                .toArray();
        partsAt = weatherOutcomes.stream().mapToInt(WeatherOutcome::partsAt).toArray();
        Timetable timetable = day.timetable();
        Settings settings = day.settings();
        legs = day.size();
        flightOf = new int[legs];
        legOf = new int[legs];
        int count = 0;
        Timetable single = weatherOutcomes.get(0).day().timetable();
        for (int first : rotationsByBase(single)) {
            for (int f = first; f != Timetable.NONE; f = single.next(f)) {
                for (int copy = f * outcomes; copy < (f + 1) * outcomes; copy++) {
                    legOf[copy] = count;
                    flightOf[count++] = copy;
                }
            }
        }
        departure = IntStream.of(flightOf).map(timetable::departure).toArray();
        arrival = IntStream.of(flightOf).map(timetable::arrival).toArray();
        departureTick = IntStream.of(flightOf).map(timetable::departureTick).toArray();
        arrivalTick = IntStream.of(flightOf).map(timetable::arrivalTick).toArray();
        ticksPerPeriod = settings.ticksPerPeriod();
        flex = IntStream.of(flightOf).map(timetable::flex).toArray();
        nonstop = IntStream.of(flightOf).map(day.bookings()::nonstop).toArray();
        linked = new boolean[legs + outcomes];
        needsInbound = new boolean[linked.length];
        slack = new int[legs];
        for (int leg = 0; leg < legs; leg++) {
            linked[leg] = timetable.previous(flightOf[leg]) != Timetable.NONE;
            needsInbound[leg] = linked[leg]
                    && !day.rules().hasSpare(day.flight(flightOf[leg]).origin());
            slack[leg] = linked[leg] ? departure[leg] - arrival[leg - outcomes] - timetable.turn(flightOf[leg]) : 0;
        }
        programs = weatherOutcomes.stream()
                .map(outcome -> new ProgramHolds(outcome.day()))
                .toList();
        exempt = new boolean[legs];
        stopped = new int[legs];
        cancelled = new boolean[legs];
        // A flight's legs share their windows, so each has what any outcome's programs ask.
        for (int leg = 0; leg < legs; leg++) {
            for (ProgramHolds holds : programs) {
                cancelled[leg] |= holds.cancelled(flightOf[leg] / outcomes);
                exempt[leg] |= holds.exempt(flightOf[leg] / outcomes);
                stopped[leg] = Math.max(stopped[leg], holds.stopped(flightOf[leg] / outcomes));
            }
        }
        maxDelay = settings.maxDelayPeriods();
        maxFlex = IntStream.of(flex).max().orElse(0);
        holdCost = IntStream.rangeClosed(0, maxDelay)
                .mapToDouble(settings::departureCost)
                .toArray();
        lateCost = IntStream.rangeClosed(-maxFlex, maxDelay)
                .mapToDouble(settings::arrivalCost)
                .toArray();
        airborneCost = settings.airborneCost();
        Double cancellation = settings.cancellationCost();
        cancellable = cancellation != null;
        cancellationCost = cancellation == null ? 0 : cancellation;
        strandedTicks = settings.strandedTicks();
        capacity = new CapacityConstraints(day, flightOf, maxFlex);
        connectionTable = new ConnectionTable(day, legOf);
        guarantees = new GuaranteedConnections(day, legOf);
    }

    /** The same flights and airports with other passengers. */
    FlightNetwork(FlightNetwork other, int[] nonstop, ConnectionTable connectionTable) {
        this.nonstop = nonstop;
        this.connectionTable = connectionTable;
        day = other.day;
        legs = other.legs;
        exempt = other.exempt;
        stopped = other.stopped;
        cancelled = other.cancelled;
        programs = other.programs;
        outcomes = other.outcomes;
        probability = other.probability;
        partsAt = other.partsAt;
        flightOf = other.flightOf;
        legOf = other.legOf;
        departure = other.departure;
        arrival = other.arrival;
        departureTick = other.departureTick;
        arrivalTick = other.arrivalTick;
        ticksPerPeriod = other.ticksPerPeriod;
        flex = other.flex;
        linked = other.linked;
        needsInbound = other.needsInbound;
        slack = other.slack;
        maxDelay = other.maxDelay;
        maxFlex = other.maxFlex;
        holdCost = other.holdCost;
        lateCost = other.lateCost;
        airborneCost = other.airborneCost;
        cancellable = other.cancellable;
        cancellationCost = other.cancellationCost;
        strandedTicks = other.strandedTicks;
        capacity = other.capacity;
        guarantees = other.guarantees;
    }

    /** The first flight of each rotation, grouped by the airport it uses most, so that what interacts lies near in memory. */
    private static int[] rotationsByBase(Timetable timetable) {
        Map<String, Integer> size = new HashMap<>();
        IntStream.range(0, timetable.size())
                .forEach(f -> size.merge(timetable.flight(f).origin(), 1, Integer::sum));
        Map<String, List<Integer>> byBase = new TreeMap<>();
        for (int first : timetable.byDeparture()) {
            if (timetable.previous(first) == Timetable.NONE) {
                List<String> visits =
                        new ArrayList<>(List.of(timetable.flight(first).origin()));
                for (int f = first; f != Timetable.NONE; f = timetable.next(f)) {
                    visits.add(timetable.flight(f).destination());
                }
                Map<String, Long> counts = visits.stream()
                        .collect(Collectors.groupingBy(airport -> airport, TreeMap::new, Collectors.counting()));
                String base = Collections.max(
                        counts.keySet(),
                        Comparator.<String>comparingLong(airport -> counts.getOrDefault(airport, 0L))
                                .thenComparingInt(airport -> size.getOrDefault(airport, 0)));
                byBase.computeIfAbsent(base, unseen -> new ArrayList<>()).add(first);
            }
        }
        return byBase.values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether this hold would have a leg leave during a ground stop inside a program. */
    public boolean barred(int leg, int hold) {
        return programs.get(leg % outcomes).barred(flightOf[leg] / outcomes, hold);
    }

    public double flightCost(int hold, int late) {
        return hold == LegDelays.NEVER_LEAVES
                ? cancellationCost
                : holdCost[hold] + lateCost[late + maxFlex] + airborneCost * Math.max(0, late - hold);
    }

    /** The probability of a leg's outcome. */
    public double weight(int leg) {
        return probability[leg % outcomes];
    }

    public Plan planOf(LegDelays times) {
        return planOf(times, 0, day);
    }

    public Plan planOf(LegDelays times, int outcome, Day under) {
        int[] hold = new int[under.size()];
        int[] late = new int[under.size()];
        for (int leg = outcome; leg < legs; leg += outcomes) {
            hold[flightOf[leg] / outcomes] = times.flown(leg) ? times.hold[leg] : Plan.CANCELLED;
            late[flightOf[leg] / outcomes] = times.late[leg];
        }
        return new Plan(under, hold, late);
    }

    public LegDelays timesOf(Plan plan) {
        return timesOf(List.of(plan));
    }

    /** Takes a plan for each outcome. */
    public LegDelays timesOf(List<Plan> plans) {
        LegDelays times = new LegDelays(legs);
        for (int leg = 0; leg < legs; leg++) {
            int flight = flightOf[leg] / outcomes;
            Plan plan = plans.get(leg % outcomes);
            if (plan.flown(flight)) {
                times.set(leg, plan.departureDelay(flight), plan.arrivalDelay(flight));
            } else {
                times.cancel(leg);
            }
        }
        return times;
    }

    /** How much later a connection's first leg may be than another leg is held, for its passengers to board that one. */
    public int spare(int connection, int leg) {
        return Math.floorDiv(departureTick[leg] - connectionTable.ready[connection], ticksPerPeriod);
    }
}
