package org.gatehold.studies.recovery.method;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/**
 * Solves an epoch's stochastic program by parts. A part is one aircraft or two, with the rest held still, and is solved
 * exactly, over both stages and all scenarios or within one scenario. A fleet of a few aircraft is one part.
 */
final class RouteNeighbourhoodSearch {
    private static final int FEW_AIRCRAFT = 3;
    private static final int MOST_ROUNDS = 6;
    private static final double IMPROVEMENT = 1e-6;

    final StageRoutes first;
    final List<StageRoutes> later;

    private final EpochProblem horizon;

    private final StopSignal stop;
    private final int aircraft;

    /** Starts from the aircraft that each leg was last meant for. A stop is thrown as a {@link CancellationException}. */
    RouteNeighbourhoodSearch(EpochProblem horizon, int[] meantFor, StopSignal stop) {
        this.horizon = horizon;
        this.stop = stop;

        aircraft = horizon.starts.size();
        first = new StageRoutes(horizon, meantFor, 0, false);
        later = IntStream.range(0, horizon.scenarios)
                .mapToObj(q -> new StageRoutes(horizon, meantFor, q, true))
                .toList();
        IntStream.range(0, aircraft).forEach(one -> throughBothStages(List.of(one), false));
        if (aircraft <= FEW_AIRCRAFT) {
            throughBothStages(IntStream.range(0, aircraft).boxed().toList(), true);
            return;
        }
        BitSet changed = new BitSet();
        changed.set(0, aircraft);
        for (int round = 0; round < MOST_ROUNDS && !changed.isEmpty(); round++) {
            BitSet unsettled = changed;
            changed = new BitSet();
            later.parallelStream()
                    .map(scenario -> settle(scenario, unsettled))
                    .toList()
                    .forEach(changed::or);
            changed.or(unsettled);
            changed = settleFirstStage(changed);
        }
    }

    double expectedCancellations() {
        return (double) first.cancellations()
                + later.stream().mapToLong(StageRoutes::cancellations).average().orElse(0);
    }

    /** Whether some scenario leaves an aircraft out of place, which the paper's program would call infeasible. */
    boolean strandsAnAircraft() {
        return later.stream().anyMatch(scenario -> IntStream.range(0, aircraft)
                .anyMatch(one -> horizon.strands(one, scenario.ends[one].airport())));
    }

    private double trouble(StageRoutes stage, int one) {
        return stage.excess(List.of(one), stage.poolOf(List.of(one), false));
    }

    /** Improves one scenario until no pair can, and returns the aircraft that changed. */
    private BitSet settle(StageRoutes scenario, BitSet unsettled) {
        BitSet all = new BitSet();
        for (BitSet fresh = unsettled; !fresh.isEmpty(); all.or(fresh)) {
            fresh = overPairs(scenario, one -> trouble(scenario, one), fresh, pair -> within(scenario, pair));
        }
        return all;
    }

    private BitSet settleFirstStage(BitSet unsettled) {
        BitSet changed = new BitSet();
        unsettled.stream().filter(one -> throughBothStages(List.of(one), true)).forEach(changed::set);
        changed.or(overPairs(
                first,
                one -> trouble(first, one)
                        + later.stream()
                                .mapToDouble(scenario -> trouble(scenario, one))
                                .average()
                                .orElse(0),
                unsettled,
                pair -> throughBothStages(pair, true)));
        return changed;
    }

    /** A swap can pay only if the pair has more excess than it costs, so one of them has over half of that. */
    private BitSet overPairs(
            StageRoutes stage, IntToDoubleFunction trouble, BitSet unsettled, Predicate<List<Integer>> improve) {
        BitSet changed = new BitSet();
        for (int one = 0; one < aircraft; one++) {
            boolean troubled = trouble.applyAsDouble(one) > horizon.charges.swap() / 2;
            List<Leg> wanted = troubled ? stage.poolOf(List.of(one), false).legs() : List.of();
            for (int other = 0; other < aircraft && troubled; other++) {
                if (other != one
                        && (unsettled.get(one) || unsettled.get(other))
                        && stage.couldTake(other, wanted)
                        && improve.test(List.of(one, other))) {
                    changed.set(one);
                    changed.set(other);
                    troubled = trouble.applyAsDouble(one) > horizon.charges.swap() / 2;
                }
            }
        }
        return changed;
    }

    private boolean within(StageRoutes scenario, List<Integer> group) {
        stop.throwIfStopped();
        RoutePool pool = scenario.poolOf(group, true);
        double budget = scenario.excess(group, pool) - IMPROVEMENT;
        RoutePacking best = new RoutePacking(
                pool,
                group.stream()
                        .map(one -> pool.routes(one, first.ends[one], budget))
                        .toList(),
                budget,
                (ends, left) -> 0);
        if (!best.ends.isEmpty()) {
            scenario.give(group, best.ends);
        }
        return !best.ends.isEmpty();
    }

    /** Returns whether the group found something better. */
    boolean throughBothStages(List<Integer> group, boolean withOrphans) {
        stop.throwIfStopped();
        RoutePool heads = first.poolOf(group, withOrphans);
        List<RoutePool> tails = later.stream()
                .map(scenario -> scenario.poolOf(group, withOrphans))
                .toList();
        double budget = first.excess(group, heads)
                + later.stream()
                        .mapToDouble(scenario -> scenario.excess(group, tails.get(scenario.scenario)))
                        .average()
                        .orElse(0)
                - IMPROVEMENT;
        Map<List<Integer>, List<RoutePool.Route>> known = new HashMap<>();
        SecondStage second = (q, ends, most) -> new RoutePacking(
                tails.get(q),
                IntStream.range(0, group.size())
                        .mapToObj(i -> known.computeIfAbsent(
                                List.of(q, i, ends.get(i).airport(), ends.get(i).lands()),
                                unseen -> tails.get(q).routes(group.get(i), ends.get(i), budget * tails.size())))
                        .toList(),
                most,
                (routes, left) -> 0);
        RoutePacking best = new RoutePacking(
                heads,
                group.stream()
                        .map(one -> heads.routes(one, horizon.starts.get(one), budget))
                        .toList(),
                budget,
                (ends, left) -> {
                    double total = 0;
                    for (int q = 0; q < tails.size(); q++) {
                        RoutePacking scenario = second.solve(q, ends, left * tails.size() - total);
                        if (scenario.ends.isEmpty()) {
                            return Double.POSITIVE_INFINITY;
                        }
                        total += scenario.excess;
                    }
                    return total / tails.size();
                });
        if (best.ends.isEmpty()) {
            return false;
        }
        first.give(group, best.ends);
        later.forEach(
                scenario -> scenario.give(group, second.solve(scenario.scenario, best.ends, Double.MAX_VALUE).ends));
        return true;
    }

    @FunctionalInterface
    private interface SecondStage {
        RoutePacking solve(int scenario, List<GroundStay> starts, double budget);
    }
}
