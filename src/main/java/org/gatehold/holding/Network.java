package org.gatehold.holding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;

/**
 * A day as flat arrays for the solvers. Flights are renumbered as legs, so that each rotation is a run of neighbours.
 *
 * <p>Throughout this package a leg's "hold" is its departure delay and its "late" its arrival delay, both in periods.
 */
final class Network {
    final Day day;
    final int legs;
    final int[] flightOf;
    final int[] legOf;
    final int[] departure;
    final int[] arrival;
    final int[] flex;
    final int[] nonstop;

    /** Whether the leg waits for the aircraft of the leg before it. */
    final boolean[] linked;

    /** For a linked leg: the leg before may be this much later than this one is held. */
    final int[] slack;

    final int maxDelay;
    final int maxFlex;
    final double[] holdCost;

    /** Indexed by late + {@link #maxFlex}. */
    final double[] lateCost;

    final double airborneCost;
    final boolean cancellable;
    final double cancellationCost;
    final int strandedDelay;
    final Runways runways;
    final Transfers transfers;

    Network(Day day) {
        this.day = day;
        Timetable timetable = day.timetable();
        Settings settings = day.settings();
        legs = day.size();
        flightOf = new int[legs];
        legOf = new int[legs];
        int count = 0;
        for (int first : rotationsByBase(timetable)) {
            for (int f = first; f != Timetable.NONE; f = timetable.next(f)) {
                legOf[f] = count;
                flightOf[count++] = f;
            }
        }
        departure = IntStream.of(flightOf).map(timetable::departure).toArray();
        arrival = IntStream.of(flightOf).map(timetable::arrival).toArray();
        flex = IntStream.of(flightOf).map(timetable::flex).toArray();
        nonstop = IntStream.of(flightOf).map(day.bookings()::nonstop).toArray();
        linked = new boolean[legs + 1];
        slack = new int[legs];
        for (int leg = 0; leg < legs; leg++) {
            linked[leg] = timetable.previous(flightOf[leg]) != Timetable.NONE;
            slack[leg] = linked[leg] ? departure[leg] - arrival[leg - 1] - timetable.turn(flightOf[leg]) : 0;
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
        strandedDelay = settings.strandedPeriods();
        runways = new Runways(day, flightOf, maxFlex);
        transfers = new Transfers(day, legOf);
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

    double flightCost(int hold, int late) {
        return hold == Times.NEVER_LEAVES
                ? cancellationCost
                : holdCost[hold] + lateCost[late + maxFlex] + airborneCost * Math.max(0, late - hold);
    }

    Plan planOf(Times times) {
        int[] hold = new int[legs];
        int[] late = new int[legs];
        for (int leg = 0; leg < legs; leg++) {
            hold[flightOf[leg]] = times.flown(leg) ? times.hold[leg] : Plan.CANCELLED;
            late[flightOf[leg]] = times.late[leg];
        }
        return new Plan(day, hold, late);
    }

    Times timesOf(Plan plan) {
        Times times = new Times(legs);
        for (int leg = 0; leg < legs; leg++) {
            int flight = flightOf[leg];
            if (plan.flown(flight)) {
                times.set(leg, plan.departureDelay(flight), plan.arrivalDelay(flight));
            } else {
                times.cancel(leg);
            }
        }
        return times;
    }
}
