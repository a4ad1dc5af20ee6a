package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** Chooses routes by column-and-row generation, after chapter 2 of Yan's thesis. It is given the training days alone. */
final class RouteSearch {
    /** Many routings tie on their worst case. This weight on the training days' mean settles that. */
    static final double TIE_BREAK = 0.01;

    private static final int MOST_ROUNDS = 20;
    static final int CUTS_A_ROUND = 3;
    private static final int RANDOM_STARTS = 12;
    private static final double CLOSE_ENOUGH = 1e-3;

    private final RoutingNetwork rotations;
    private final DelayDays training;
    private final RoutePricing pricing;
    private final StopSignal stop;

    RouteSearch(RoutingNetwork rotations, DelayDays training, StopSignal stop) {
        this.rotations = rotations;
        this.training = training;
        this.stop = stop;
        pricing = new RoutePricing(rotations);
    }

    /** The benchmark of section 2.4.1: least mean delay. */
    List<List<Integer>> expected(long seed) {
        try (RouteMaster master = new RouteMaster(rotations, training, 1)) {
            return master.polish(master.anneal(rotations.routes(), new SplittableRandom(seed), stop), 0, pricing, stop);
        }
    }

    /**
     * A stop keeps the best routes so far.
     *
     * @param proving whether to work out the bounds, which takes longer than the routes
     */
    RobustRoutes robust(
            double gamma, double shrinkage, List<List<Integer>> start, boolean proving, long seed, Progress progress) {
        UncertaintySet set = new UncertaintySet(rotations.flights(), training, gamma, shrinkage);
        try (RouteMaster master = new RouteMaster(rotations, training, TIE_BREAK);
                Separation separation = new Separation(rotations, set, RANDOM_STARTS, seed)) {
            Rounds rounds = new Rounds(
                    master,
                    separation,
                    seed,
                    (share, doing) -> progress.at(0.8 * share, "Gamma " + gamma + ", " + doing));
            List<List<Integer>> chosen = rounds.from(start, !proving);
            double worstBound = Double.NaN;
            double lowerBound = Double.NaN;
            if (proving) {
                worstBound = rounds.prove(chosen);
                // The proof often finds a worse day than climbing did, so the routes are chosen again with that in
                // view.
                List<List<Integer>> other = rounds.from(master.anneal(chosen, new SplittableRandom(seed), stop), true);
                double otherBound = Set.copyOf(other).equals(Set.copyOf(chosen)) ? worstBound : rounds.prove(other);
                if (!stop.stopped() && master.costOf(other) < master.costOf(chosen)) {
                    chosen = other;
                    worstBound = otherBound;
                }
                progress.at(0.8, "Bounding the worst case");
                master.weighMean(0);
                lowerBound = master.relax(pricing, stop).orElse(Double.NaN);
            }
            return new RobustRoutes(
                    gamma, chosen, master.worstOf(chosen), worstBound, lowerBound, master.guarded.size(), shrinkage);
        }
    }

    /** In each round, the days that a routing passes on most are guarded against, and another routing is chosen. */
    private final class Rounds {
        private final RouteMaster master;
        private final Separation separation;
        private final long seed;
        private final Progress progress;
        private final List<List<List<Integer>>> tried = new ArrayList<>();

        Rounds(RouteMaster master, Separation separation, long seed, Progress progress) {
            this.master = master;
            this.separation = separation;
            this.seed = seed;
            this.progress = progress;
        }

        /**
         * Anneals until no worse day is found, and returns the best routing tried. Annealing comes near enough while the days
         * still change, so the far slower programs polish only what it ends with.
         */
        List<List<Integer>> from(List<List<Integer>> start, boolean polishing) {
            List<List<Integer>> routing = start;
            boolean polished = false;
            for (int round = 1; round <= MOST_ROUNDS; round++) {
                report("round " + (tried.size() + 1));
                List<double[]> cuts = cuts(routing);
                if (stop.stopped() && !tried.isEmpty()) {
                    break;
                }
                cuts.forEach(master::guard);
                routing.forEach(master::add);
                tried.add(routing);
                if (cuts.isEmpty() && (polished || !polishing)) {
                    break;
                }
                polished = cuts.isEmpty();
                routing = polished
                        ? master.polish(best(), CLOSE_ENOUGH, pricing, stop)
                        : master.anneal(best(), new SplittableRandom(seed + tried.size()), stop);
            }
            return best();
        }

        private void report(String doing) {
            progress.at(Math.min(1, (double) tried.size() / MOST_ROUNDS), doing);
        }

        private List<double[]> cuts(List<List<Integer>> routing) {
            double guardedAgainst = master.worstOf(routing) * (1 + CLOSE_ENOUGH);
            return separation.climb(routing, master.guarded, stop).stream()
                    .filter(day -> master.guarded.isEmpty() || rotations.totalOfAll(routing, day) > guardedAgainst)
                    .limit(CUTS_A_ROUND)
                    .toList();
        }

        private List<List<Integer>> best() {
            return Collections.min(tried, Comparator.comparingDouble(master::costOf));
        }

        /** Guards against the worst day that the integer program finds for a routing, and returns its bound. */
        double prove(List<List<Integer>> routing) {
            report("the worst case");
            Separation.Proof proof = separation.prove(
                    routing,
                    Collections.max(
                            master.guarded, Comparator.comparingDouble(day -> rotations.totalOfAll(routing, day))),
                    stop);
            master.guard(proof.worst());
            return proof.bound();
        }
    }
}
