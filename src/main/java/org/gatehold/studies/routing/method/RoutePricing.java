package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds routes of low reduced cost by setting labels, in order of departure. A label is a route so far, with its reduced
 * cost and the delay its last flight inherits on each of some weighted days.
 */
final class RoutePricing {
    private static final int MOST_LABELS = 400;
    private static final int LISTED_LABELS = 60;

    /** When one label makes another at the same flight needless. */
    enum Dominance {
        /** By its mean inherited delay, as in the local approach of Dunbar and others. It is quick, and can miss routes. */
        LOCAL,
        /** Only if it is no dearer however the route goes on. */
        EXACT,
        /** Never. The cheapest few routes that end with each flight are all returned. */
        NONE
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Label(@Nullable Label before, int flight, double cost, double[] inherited, double mean) {

        List<Integer> route() {
            List<Integer> route = new ArrayList<>();
            for (Label label = this; label != null; label = label.before) {
                route.add(0, label.flight);
            }
            return List.copyOf(route);
        }
    }

    /** Whether the last search was exact, and kept every label that it should. */
    boolean complete;

    private final int[][] followers;
    private final double[][] slack;
    private final int[] order;
    /** The most flights that can follow each. */
    private final int[] depth;

    RoutePricing(RoutingNetwork rotations) {
        followers = rotations.followers();
        slack = IntStream.range(0, followers.length)
                .mapToObj(f -> IntStream.of(followers[f])
                        .mapToDouble(next -> rotations.slack(f, next))
                        .toArray())
                .toArray(double[][]::new);
        order = IntStream.range(0, followers.length)
                .boxed()
                .sorted(Comparator.comparing(f -> rotations.flights().get(f).departure()))
                .mapToInt(Integer::intValue)
                .toArray();
        depth = new int[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            depth[order[i]] = IntStream.of(followers[order[i]])
                    .map(next -> depth[next] + 1)
                    .max()
                    .orElse(0);
        }
    }

    /**
     * For each flight, the cheapest route that ends with it, if its reduced cost is negative.
     *
     * @param starting what it costs to begin with each flight; infinite where no aircraft stands
     * @param reward for flying each flight
     */
    List<List<Integer>> routes(
            List<double[]> days, double[] weights, double[] starting, double[] reward, Dominance dominance) {
        complete = dominance == Dominance.EXACT;
        double[][] delays = IntStream.range(0, order.length)
                .mapToObj(f -> days.stream().mapToDouble(day -> day[f]).toArray())
                .toArray(double[][]::new);
        double[] gain = new double[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            gain[order[i]] = Math.max(
                    0,
                    IntStream.of(followers[order[i]])
                            .mapToDouble(next -> reward[next] + gain[next])
                            .max()
                            .orElse(0));
        }
        List<List<Label>> arriving =
                Stream.<List<Label>>generate(ArrayList::new).limit(order.length).toList();
        List<List<Integer>> routes = new ArrayList<>();
        for (int flight : order) {
            arriving.get(flight)
                    .add(new Label(null, flight, starting[flight] - reward[flight], new double[weights.length], 0));
            arriving.get(flight).removeIf(label -> label.cost - gain[flight] >= -RouteMaster.TOLERANCE);
            List<Label> labels = undominated(arriving.get(flight), weights, dominance);
            arriving.get(flight).clear();
            labels.stream()
                    .limit(dominance == Dominance.NONE ? LISTED_LABELS : 1)
                    .filter(label -> label.cost < -RouteMaster.TOLERANCE)
                    .forEach(label -> routes.add(label.route()));
            for (Label label : labels) {
                for (int i = 0; i < slack[flight].length; i++) {
                    int next = followers[flight][i];
                    if (label.cost - reward[next] - gain[next] < -RouteMaster.TOLERANCE) {
                        arriving.get(next)
                                .add(extend(label, next, slack[flight][i], delays[flight], weights, reward[next]));
                    }
                }
            }
        }
        return routes;
    }

    private static Label extend(Label label, int next, double slack, double[] delays, double[] weights, double reward) {
        double[] inherited = new double[weights.length];
        double mean = 0;
        for (int day = 0; day < inherited.length; day++) {
            inherited[day] = Math.max(0, label.inherited[day] + delays[day] - slack);
            mean += weights[day] * inherited[day];
        }
        return new Label(label, next, label.cost + mean - reward, inherited, mean);
    }

    private List<Label> undominated(List<Label> labels, double[] weights, Dominance dominance) {
        labels.sort(Comparator.comparingDouble(label -> label.cost));
        if (dominance == Dominance.NONE) {
            return labels.stream().limit(LISTED_LABELS).toList();
        }
        List<Label> kept = new ArrayList<>();
        for (Label label : labels) {
            if (kept.stream()
                    .noneMatch(other -> dominance == Dominance.LOCAL
                            ? other.mean <= label.mean
                            : dominates(other, label, weights))) {
                if (kept.size() == MOST_LABELS) {
                    complete = false;
                    break;
                }
                kept.add(label);
            }
        }
        return kept;
    }

    /** A minute more of inherited delay costs at most a minute on each flight still to come. */
    private boolean dominates(Label one, Label other, double[] weights) {
        double margin = other.cost - one.cost;
        for (int day = 0; day < weights.length && margin >= 0; day++) {
            margin -= depth[one.flight] * weights[day] * Math.max(0, one.inherited[day] - other.inherited[day]);
        }
        return margin >= 0;
    }
}
