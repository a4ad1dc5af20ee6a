package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Looks in the uncertainty set for the delays that some routes pass on most. */
final class Separation implements AutoCloseable {
    private static final int KNOWN_STARTS = 6;
    private static final int MOST_NODES = 300;
    private static final double TOLERANCE = 1e-6;

    private final RoutingNetwork rotations;
    private final UncertaintySet set;
    private final LinearProgram program = LinearProgram.growingUnscaled();
    private final SplittableRandom random;
    private final int flights;
    private final int randomStarts;

    /** The answer for each count, by flight, of the later flights that its delay reaches. Every climb ends on a repeat. */
    private final Map<List<Integer>, double[]> solved = new HashMap<>();

    Separation(RoutingNetwork rotations, UncertaintySet set, int randomStarts, long seed) {
        this.randomStarts = randomStarts;
        this.rotations = rotations;
        this.set = set;
        random = new SplittableRandom(seed);
        flights = rotations.flights().size();
        set.writeInto(program);
    }

    /**
     * Local maxima, worst first. Propagated delay is convex, so from any delays it can be climbed by linear programs:
     * each makes the most of the links that pass delay on now.
     */
    List<double[]> climb(List<List<Integer>> routing, List<double[]> known, StopSignal stop) {
        Comparator<double[]> worstFirst = Comparator.comparingDouble(delays -> -rotations.totalOfAll(routing, delays));
        List<double[]> starts = new ArrayList<>(
                known.stream().sorted(worstFirst).limit(KNOWN_STARTS).toList());
        for (int start = 0; start < randomStarts; start++) {
            double share = 1 - (double) start / randomStarts;
            starts.add(IntStream.range(0, flights)
                    .mapToDouble(f -> random.nextDouble() < share ? set.most(f) : set.mean[f])
                    .toArray());
        }
        Map<Long, double[]> peaks =
                new HashMap<>(Map.of(Math.round(1000 * rotations.totalOfAll(routing, set.mean)), set.mean));
        for (double[] start : starts) {
            double reached = -1;
            for (double[] delays = step(routing, start, stop); delays != null; delays = step(routing, delays, stop)) {
                double total = rotations.totalOfAll(routing, delays);
                if (total < reached + TOLERANCE) {
                    peaks.putIfAbsent(Math.round(1000 * total), delays);
                    break;
                }
                reached = total;
            }
        }
        return peaks.values().stream().sorted(worstFirst).toList();
    }

    /** Null after a stop. */
    private double @Nullable [] step(List<List<Integer>> routing, double[] delays, StopSignal stop) {
        Integer[] reach = new Integer[flights];
        for (List<Integer> route : routing) {
            double[] inherited = rotations.propagated(route, delays);
            int reached = 0;
            for (int i = route.size() - 1; i >= 0; i--) {
                reach[route.get(i)] = reached;
                reached = inherited[i] > 0 ? reached + 1 : 0;
            }
        }
        return solved.computeIfAbsent(List.of(reach), unseen -> {
            IntStream.range(0, flights).forEach(f -> program.cost(f, -reach[f]));
            return program.solve(stop)
                    ? IntStream.range(0, flights).mapToDouble(program::value).toArray()
                    : null;
        });
    }

    /** What the integer program makes of some routes: the worst delays it finds, and a total that none can pass. */
    @SuppressWarnings("ArrayRecordComponent")
    record Proof(double[] worst, double bound) {}

    /** The thesis's SEP-bigM, with a choice for each link that may or may not pass delay on. Its search is limited. */
    Proof prove(List<List<Integer>> routing, double[] worstKnown, StopSignal stop) {
        double[] least = IntStream.range(0, flights).mapToDouble(set::least).toArray();
        double[] most = IntStream.range(0, flights).mapToDouble(set::most).toArray();
        double bound = rotations.totalOfAll(routing, most);
        try (LinearProgram exact = LinearProgram.branching(MOST_NODES, 3, LinearProgram.QUICK_BRANCHES)) {
            set.writeInto(exact);
            Map<Integer, Double> hint = new TreeMap<>();
            for (List<Integer> route : routing) {
                double[] lowest = rotations.propagated(route, least);
                double[] highest = rotations.propagated(route, most);
                double[] known = rotations.propagated(route, worstKnown);
                int before = exact.column(0, 0, 0);
                for (int i = 1; i < route.size(); i++) {
                    double slack = rotations.slack(route.get(i - 1), route.get(i));
                    double shortfall = Math.max(0, slack - lowest[i - 1] - least[route.get(i - 1)]);
                    int inherited = exact.column(0, highest[i], -1);
                    int passes = exact.whole(1, 0);
                    int link = exact.row(-LinearProgram.NO_LIMIT, shortfall - slack);
                    exact.set(link, inherited, 1);
                    exact.set(link, before, -1);
                    exact.set(link, route.get(i - 1), -1);
                    exact.set(link, passes, shortfall);
                    int gate = exact.row(-LinearProgram.NO_LIMIT, 0);
                    exact.set(gate, inherited, 1);
                    exact.set(gate, passes, -highest[i]);
                    hint.put(passes, known[i] > 0 ? 1.0 : 0.0);
                    before = inherited;
                }
            }
            exact.hint(hint);
            if (!exact.solve(stop)) {
                return new Proof(worstKnown, bound);
            }
            double[] found =
                    IntStream.range(0, flights).mapToDouble(exact::value).toArray();
            double[] worst = rotations.totalOfAll(routing, found) > rotations.totalOfAll(routing, worstKnown)
                    ? found
                    : worstKnown;
            return new Proof(worst, Math.max(rotations.totalOfAll(routing, worst), Math.min(bound, -exact.bound())));
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
