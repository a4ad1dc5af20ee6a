package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The live plan's exchanges of turns to land, among all airlines. One aircraft alone will not move up a full queue, since
 * it would pay for the holding that it adds until another has moved back.
 */
final class Resequencing {
    private final Schedule schedule;
    private final ExpectedTimes times;
    private final OrderLimits limits;
    private final AircraftPlanner planner;
    private final Remaining remaining;

    Resequencing(Schedule schedule, ExpectedTimes times, OrderLimits limits, AircraftPlanner planner) {
        this.schedule = schedule;
        this.times = times;
        this.limits = limits;
        this.planner = planner;
        remaining = new Remaining(schedule.inbound, times);
    }

    /** Among the flights that can leave before some minute, and that an EDCT can still reach. */
    void improve(int horizon) {
        for (int airport : schedule.airports) {
            List<Integer> queue = Arrays.stream(
                            schedule.inbound[airport], remaining.first(airport), schedule.inbound[airport].length)
                    .takeWhile(f -> times.world.departure(f) < horizon)
                    .filter(f -> times.atGate(f)
                            && times.earliest(f) < horizon
                            && limits.mayRetime(f, times.earliest(f))
                            && (planner.charged(f) || times.leaves[f] > times.earliest(f)))
                    .boxed()
                    .sorted(Comparator.comparingInt(f -> times.overhead[f]))
                    .toList();
            if (queue.stream()
                    .anyMatch(f ->
                            planner.connections.unheld[f] > times.earliest(f) + ReplanTuning.LEAST_EXCHANGE_MINUTES)) {
                exchange(queue);
            }
        }
    }

    private void exchange(List<Integer> queue) {
        int[] turns = queue.stream().mapToInt(f -> times.overhead[f]).toArray();
        int[] turnOf =
                TurnExchange.improve(turns, queue.stream().map(this::cost).toList());
        for (int i = 0; i < turns.length; i++) {
            int f = queue.get(i);
            if (turnOf[i] != i) {
                times.lift(f);
                times.place(f, times.leaves[f] + turns[turnOf[i]] - turns[i]);
            }
        }
    }

    private IntToDoubleFunction cost(int flight) {
        int own = times.leaves[flight];
        int flying = times.overhead[flight] - own;
        int soonest = Math.min(own, limits.floor(flight, times.earliest(flight)));
        int latest = Math.max(own, Math.min(own + ReplanTuning.FURTHEST_EXCHANGE, limits.fairShares.latest(flight)));
        CostCurve curve = planner.costOfLeaving(flight, soonest, latest);
        double change = ReplanTuning.CHANGE_COST * limits.edctsGiven(flight);
        return turn -> turn - flying > latest
                ? Double.POSITIVE_INFINITY
                : curve.at(turn - flying) + (turn - flying == own ? 0 : change);
    }
}
