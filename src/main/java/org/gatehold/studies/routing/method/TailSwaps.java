package org.gatehold.studies.routing.method;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.CostAudit;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a routing by exchanging the rest of two aircraft's days where they meet. Every step is a whole routing, so it
 * finds good ones where the integer program, on the routes at hand, finds none.
 */
final class TailSwaps {
    private static final int STEPS_A_FLIGHT = 1500;
    /** The first temperature is this share of a flight's cost, and the last a hundredth of that. */
    private static final double HEAT = 0.5;

    private static final int NONE = -1;

    private final RoutingNetwork rotations;
    private final int[][] followers;

    /** By flight, then follower. Not a number where the second cannot follow the first. */
    private final double[][] slack;

    private final @Nullable CostAudit audit = CostAudit.current();
    private final int guarded;
    private final double dayWeight;

    /** By flight, then day: the guarded days first. */
    private final double[][] delays;

    /** As {@link #delays}: what each flight inherits in the routing at hand. */
    private final double[][] inherited;

    /** By flight: its aircraft's next and previous flights in that routing. */
    private final int[] next;

    private final int[] previous;

    /** By day: room for the delay that passes along a tail. */
    private final double[] passed;

    /** Lowers the worst total over the guarded days, plus a weight times the mean over the others. */
    TailSwaps(RoutingNetwork rotations, List<double[]> guardedDays, List<double[]> others, double weight) {
        this.rotations = rotations;
        followers = rotations.followers();
        int flights = followers.length;
        slack = new double[flights][flights];
        for (int f = 0; f < flights; f++) {
            Arrays.fill(slack[f], Double.NaN);
            for (int follower : followers[f]) {
                slack[f][follower] = rotations.slack(f, follower);
            }
        }
        guarded = guardedDays.size();
        dayWeight = weight / others.size();
        delays = IntStream.range(0, flights)
                .mapToObj(f -> Stream.concat(guardedDays.stream(), others.stream())
                        .mapToDouble(day -> day[f])
                        .toArray())
                .toArray(double[][]::new);
        passed = new double[guarded + others.size()];
        inherited = new double[flights][passed.length];
        next = new int[flights];
        previous = new int[flights];
    }

    private double cost(double[] totals) {
        double worst = 0;
        double sum = 0;
        for (int day = 0; day < guarded; day++) {
            worst = Math.max(worst, totals[day]);
        }
        for (int day = guarded; day < totals.length; day++) {
            sum += totals[day];
        }
        return worst + dayWeight * sum;
    }

    /** The cost of a whole routing, by the network's own propagation. */
    private double afresh(List<List<Integer>> routing) {
        return cost(IntStream.range(0, passed.length)
                .mapToDouble(day -> rotations.totalOfAll(
                        routing, Stream.of(delays).mapToDouble(own -> own[day]).toArray()))
                .toArray());
    }

    /** Takes a share of the usual steps, and returns the best routing met, which may be the start. It can be called once. */
    List<List<Integer>> improve(List<List<Integer>> start, double effort, SplittableRandom random, StopSignal stop) {
        double[] totals = new double[passed.length];
        Arrays.fill(next, NONE);
        Arrays.fill(previous, NONE);
        for (List<Integer> route : start) {
            IntStream.range(1, route.size()).forEach(i -> link(route.get(i - 1), route.get(i), totals));
        }
        int[] best = next.clone();
        double cost = cost(totals);
        double least = cost;
        double heat = HEAT * least / next.length;
        int steps = (int) (effort * STEPS_A_FLIGHT * next.length);
        double cooling = StrictMath.pow(0.01, 1.0 / steps);
        double[] tried = new double[passed.length];
        for (int step = 0; step < steps && !stop.stopped(); step++, heat *= cooling) {
            int flight = random.nextInt(next.length);
            int ownTail = next[flight];
            int otherTail = followers[flight].length == 0
                    ? ownTail
                    : followers[flight][random.nextInt(followers[flight].length)];
            if (otherTail == ownTail || !canTake(previous[otherTail], ownTail, otherTail)) {
                continue;
            }
            int other = previous[otherTail];
            System.arraycopy(totals, 0, tried, 0, tried.length);
            passOn(flight, otherTail, tried, false);
            passOn(other, ownTail, tried, false);
            double changed = cost(tried);
            if (audit != null) {
                int[] swapped = next.clone();
                Arrays.setAll(swapped, f -> f == flight ? otherTail : f == other ? ownTail : next[f]);
                audit.check("cost after a swap of tails", changed, afresh(routes(swapped)));
            }
            if (changed <= cost || changed <= cost + heat * random.nextExponential()) {
                link(flight, otherTail, totals);
                link(other, ownTail, totals);
                cost = changed;
                if (cost < least - RouteMaster.TOLERANCE) {
                    least = cost;
                    best = next.clone();
                }
            }
        }
        return routes(best);
    }

    /** Whether the aircraft that has flown one flight, or none, can fly a tail in place of its own and not be idle all day. */
    private boolean canTake(int flown, int tail, int ownTail) {
        return flown == NONE
                ? tail != NONE && rotations.station(tail).equals(rotations.station(ownTail))
                : tail == NONE || !Double.isNaN(slack[flown][tail]);
    }

    private void link(int flight, int tail, double[] totals) {
        passOn(flight, tail, totals, true);
        if (flight != NONE) {
            next[flight] = tail;
        }
        if (tail != NONE) {
            previous[tail] = flight;
        }
    }

    /** Changes each day's total by what a tail would inherit after a flight, or after none, beyond what it does now. */
    private void passOn(int flight, int tail, double[] totals, boolean keep) {
        for (int from = flight, to = tail; to != NONE; from = to, to = next[to]) {
            if (from == NONE) {
                Arrays.fill(passed, 0);
            } else {
                double[] before = from == flight ? inherited[from] : passed;
                double[] own = delays[from];
                double spare = slack[from][to];
                for (int day = 0; day < passed.length; day++) {
                    passed[day] = Math.max(0, before[day] + own[day] - spare);
                }
            }
            double[] now = inherited[to];
            if (Arrays.equals(passed, now)) {
                return;
            }
            for (int day = 0; day < passed.length; day++) {
                totals[day] += passed[day] - now[day];
            }
            if (keep) {
                System.arraycopy(passed, 0, now, 0, now.length);
            }
        }
    }

    private static List<List<Integer>> routes(int[] next) {
        Set<Integer> following = IntStream.of(next).boxed().collect(Collectors.toSet());
        return IntStream.range(0, next.length)
                .filter(first -> !following.contains(first))
                .mapToObj(first -> IntStream.iterate(first, f -> f != NONE, f -> next[f])
                        .boxed()
                        .toList())
                .toList();
    }
}
