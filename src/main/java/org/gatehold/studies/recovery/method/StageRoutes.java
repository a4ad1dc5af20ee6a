package org.gatehold.studies.recovery.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routes of one stage in one scenario: where each aircraft ends, and who flies each leg. */
final class StageRoutes {
    static final int NOBODY = -1;
    /** Of other aircraft's cancelled legs, this many are offered to a group. */
    private static final int MOST_ORPHANS = 6;

    final int scenario;
    final List<Leg> legs;
    final GroundStay[] ends;
    final int[] flownBy;

    private final EpochProblem horizon;
    private final boolean closing;

    /** The legs that nobody flies; null once that has changed. */
    private @Nullable List<Leg> unflown;

    /** By leg, the aircraft that first answers for it. */
    private final int[] concern;

    /** By aircraft, the legs that it answers for or was scheduled to fly. */
    private final List<List<Leg>> own = new ArrayList<>();

    /** With every leg cancelled. */
    StageRoutes(EpochProblem horizon, int[] concern, int scenario, boolean closing) {
        this.concern = concern;
        this.horizon = horizon;
        this.scenario = scenario;
        this.closing = closing;
        legs = closing ? horizon.later : horizon.first;
        ends = IntStream.range(0, horizon.starts.size())
                .mapToObj(aircraft -> horizon.starts
                        .get(aircraft)
                        .afresh()
                        .costing(closing ? horizon.afterwards(aircraft, horizon.starts.get(aircraft)) : 0))
                .toArray(GroundStay[]::new);
        flownBy = new int[horizon.fleet.legs.size()];
        Arrays.fill(flownBy, NOBODY);
        horizon.starts.forEach(aircraft -> own.add(new ArrayList<>()));
        for (Leg leg : legs) {
            IntStream.of(concern[leg.id], leg.owner)
                    .distinct()
                    .filter(aircraft -> aircraft >= 0)
                    .forEach(aircraft -> own.get(aircraft).add(leg));
        }
    }

    /** The legs that a group flies, the cancelled ones that are its concern, and some others that start where it goes. */
    RoutePool poolOf(List<Integer> group, boolean withOrphans) {
        List<Leg> pool = new ArrayList<>();
        group.forEach(aircraft -> ends[aircraft].legs().forEach(pool::add));
        List<Leg> orphans = new ArrayList<>();
        for (Leg leg : group.size() == 1 && !withOrphans ? own.get(group.get(0)) : unflown()) {
            if (flownBy[leg.id] == NOBODY) {
                (group.contains(concern[leg.id]) || group.contains(leg.owner) ? pool : orphans).add(leg);
            }
        }
        if (withOrphans && !orphans.isEmpty()) {
            BitSet visited = new BitSet();
            group.forEach(aircraft -> ends[aircraft].route().forEach(stop -> visited.set(stop.airport())));
            orphans.stream()
                    .filter(leg -> visited.get(leg.origin) && visited.get(leg.destination))
                    .limit(MOST_ORPHANS)
                    .forEach(pool::add);
        }
        return new RoutePool(horizon, pool.subList(0, Math.min(RoutePool.MOST_LEGS, pool.size())), scenario, closing);
    }

    private List<Leg> unflown() {
        if (unflown == null) {
            unflown = legs.stream().filter(leg -> flownBy[leg.id] == NOBODY).toList();
        }
        return unflown;
    }

    /** What a group's routes and a pool's cancelled legs cost beyond the least they could. */
    double excess(List<Integer> group, RoutePool pool) {
        double excess = 0;
        for (int aircraft : group) {
            excess += ends[aircraft].excess();
        }
        for (Leg leg : pool.legs()) {
            excess += flownBy[leg.id] == NOBODY ? leg.cancelling - horizon.least(leg, scenario) : 0;
        }
        return excess;
    }

    void give(List<Integer> group, List<GroundStay> routes) {
        unflown = null;
        group.forEach(aircraft -> ends[aircraft].legs().forEach(leg -> flownBy[leg.id] = NOBODY));
        for (int i = 0; i < group.size(); i++) {
            int aircraft = group.get(i);
            ends[aircraft] = routes.get(i);
            routes.get(i).legs().forEach(leg -> flownBy[leg.id] = aircraft);
        }
    }

    double cost() {
        return Stream.of(ends).mapToDouble(GroundStay::excess).sum()
                + legs.stream()
                        .mapToDouble(leg -> flownBy[leg.id] == NOBODY ? leg.cancelling : horizon.least(leg, scenario))
                        .sum();
    }

    /** Those that could have been flown. */
    long cancellations() {
        return legs.stream()
                .filter(leg -> flownBy[leg.id] == NOBODY && !horizon.grounded(leg, scenario))
                .count();
    }

    /** Whether an aircraft stands where one of some legs starts, at about its time. */
    boolean couldTake(int aircraft, List<Leg> wanted) {
        int needed = Integer.MAX_VALUE;
        for (GroundStay stop = ends[aircraft]; stop != null; stop = stop.before()) {
            for (Leg leg : wanted) {
                int earliest = horizon.earliest(leg, scenario);
                if (leg.origin == stop.airport()
                        && stop.lands() + leg.turn <= earliest + horizon.longestHold
                        && needed >= earliest - 2 * horizon.longestHold) {
                    return true;
                }
            }
            needed = stop.leaves();
        }
        return false;
    }
}
