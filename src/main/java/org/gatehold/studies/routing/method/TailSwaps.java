package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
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

    private final RoutingNetwork rotations;
    private final List<List<Integer>> followers;
    private final boolean[][] follows;
    private final double[][] slack;
    private final @Nullable CostAudit audit = CostAudit.current();
    private final int guarded;
    private final double dayWeight;
    /** By flight, then day: the guarded days first. */
    private final double[][] delays;

    /** Lowers the worst total over the guarded days, plus a weight times the mean over the others. */
    TailSwaps(RoutingNetwork rotations, List<double[]> guardedDays, List<double[]> others, double weight) {
        this.rotations = rotations;
        followers = rotations.followers();
        int flights = followers.size();
        follows = new boolean[flights][flights];
        slack = new double[flights][flights];
        for (int f = 0; f < flights; f++) {
            for (int next : followers.get(f)) {
                follows[f][next] = true;
                slack[f][next] = rotations.slack(f, next);
            }
        }
        guarded = guardedDays.size();
        dayWeight = weight / others.size();
        delays = IntStream.range(0, flights)
                .mapToObj(f -> Stream.concat(guardedDays.stream(), others.stream())
                        .mapToDouble(day -> day[f])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A route's propagated delay on each day. */
    private double[] totals(List<Integer> route) {
        double[] inherited = new double[delays[0].length];
        double[] totals = new double[inherited.length];
        for (int i = 1; i < route.size(); i++) {
            double[] own = delays[route.get(i - 1)];
            double spare = slack[route.get(i - 1)][route.get(i)];
            for (int day = 0; day < totals.length; day++) {
                inherited[day] = Math.max(0, inherited[day] + own[day] - spare);
                totals[day] += inherited[day];
            }
        }
        return totals;
    }

    private double cost(double[] totals) {
        double worst = 0;
        double sum = 0;
        for (int day = 0; day < totals.length; day++) {
            worst = day < guarded ? Math.max(worst, totals[day]) : worst;
            sum += day < guarded ? 0 : totals[day];
        }
        return worst + dayWeight * sum;
    }

    /** The cost of a whole routing, by the network's own propagation. */
    private double afresh(List<List<Integer>> routing) {
        return cost(IntStream.range(0, delays[0].length)
                .mapToDouble(day -> rotations.totalOfAll(
                        routing, Stream.of(delays).mapToDouble(own -> own[day]).toArray()))
                .toArray());
    }

    /** Returns the best routing met, which may be the start. */
    List<List<Integer>> improve(List<List<Integer>> start, SplittableRandom random, StopSignal stop) {
        return improve(start, 1, random, stop);
    }

    /** With a share of the usual steps. */
    List<List<Integer>> improve(List<List<Integer>> start, double effort, SplittableRandom random, StopSignal stop) {
        List<List<Integer>> routes = new ArrayList<>(start);
        double[][] own = routes.stream().map(this::totals).toArray(double[][]::new);
        double[] all = IntStream.range(0, delays[0].length)
                .mapToDouble(
                        day -> Stream.of(own).mapToDouble(totals -> totals[day]).sum())
                .toArray();
        int[] aircraftOf = new int[rotations.flights().size()];
        IntStream.range(0, routes.size())
                .forEach(aircraft -> routes.get(aircraft).forEach(f -> aircraftOf[f] = aircraft));
        List<List<Integer>> best = start;
        double least = cost(all);
        double heat = HEAT * least / aircraftOf.length;
        int steps = (int) (effort * STEPS_A_FLIGHT * aircraftOf.length);
        for (int step = 0; step < steps && !stop.stopped(); step++) {
            int flight = random.nextInt(aircraftOf.length);
            int next = followers.get(flight).isEmpty()
                    ? flight
                    : followers
                            .get(flight)
                            .get(random.nextInt(followers.get(flight).size()));
            int one = aircraftOf[flight];
            int other = aircraftOf[next];
            List<List<Integer>> swapped =
                    one == other ? List.of() : swap(routes.get(one), flight, routes.get(other), next);
            if (swapped.isEmpty()) {
                continue;
            }
            double[] first = totals(swapped.get(0));
            double[] second = totals(swapped.get(1));
            double[] tried = all.clone();
            for (int day = 0; day < tried.length; day++) {
                tried[day] += first[day] + second[day] - own[one][day] - own[other][day];
            }
            if (audit != null) {
                List<List<Integer>> routing = new ArrayList<>(routes);
                routing.set(one, swapped.get(0));
                routing.set(other, swapped.get(1));
                audit.check("cost after a swap of tails", cost(tried), afresh(routing));
            }
            if (cost(tried)
                    <= cost(all) + heat * StrictMath.pow(0.01, (double) step / steps) * random.nextExponential()) {
                all = tried;
                own[one] = first;
                own[other] = second;
                routes.set(one, swapped.get(0));
                routes.set(other, swapped.get(1));
                swapped.get(0).forEach(f -> aircraftOf[f] = one);
                swapped.get(1).forEach(f -> aircraftOf[f] = other);
                if (cost(all) < least - RouteMaster.TOLERANCE) {
                    least = cost(all);
                    best = List.copyOf(routes);
                }
            }
        }
        return best;
    }

    /** The two routes with one flight followed by the other; none if the second aircraft could not go on, or would be idle. */
    private List<List<Integer>> swap(List<Integer> one, int flight, List<Integer> other, int next) {
        int cut = one.indexOf(flight) + 1;
        int otherCut = other.indexOf(next);
        boolean possible = otherCut == 0
                ? cut < one.size() && rotations.station(one.get(cut)).equals(rotations.station(next))
                : cut == one.size() || follows[other.get(otherCut - 1)][one.get(cut)];
        return possible ? List.of(joined(one, cut, other, otherCut), joined(other, otherCut, one, cut)) : List.of();
    }

    private static List<Integer> joined(List<Integer> head, int until, List<Integer> tail, int from) {
        List<Integer> route = new ArrayList<>(head.subList(0, until));
        route.addAll(tail.subList(from, tail.size()));
        return route;
    }
}
