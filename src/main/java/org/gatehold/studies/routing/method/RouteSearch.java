package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** Chooses routes by column-and-row generation, after chapter 2 of Yan's thesis. It is given the training days alone. */
final class RouteSearch {
    /** Many routings tie on their worst case. This weight on the training days' mean settles that. */
    static final double TIE_BREAK = 0.01;

    private static final int MOST_ROUNDS = 20;
    static final int CUTS_A_ROUND = 3;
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

    /** The benchmark of section 2.4.1: least mean delay, by the local approach. */
    List<List<Integer>> expected(long seed) {
        try (RouteMaster master = new RouteMaster(rotations, training, 1)) {
            master.relax(pricing, RoutePricing.Dominance.LOCAL, stop);
            return master.choose(rotations.routes(), pricing, new SplittableRandom(seed), stop);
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
                Separation separation = new Separation(rotations, set, seed)) {
            start.forEach(master::add);
            List<List<List<Integer>>> tried = new ArrayList<>();
            Supplier<List<List<Integer>>> best =
                    () -> Collections.min(tried, Comparator.comparingDouble(master::costOf));
            List<List<Integer>> routing = start;
            for (int round = 1; ; round++) {
                progress.at(0.8 * round / MOST_ROUNDS, "Gamma " + gamma + ", round " + round);
                List<double[]> peaks = separation.climb(routing, master.guarded, stop);
                if (stop.stopped() && round > 1) {
                    break;
                }
                List<List<Integer>> tested = routing;
                double guardedAgainst = master.worstOf(tested) * (1 + CLOSE_ENOUGH);
                List<double[]> cuts = peaks.stream()
                        .filter(day -> master.guarded.isEmpty() || rotations.totalOfAll(tested, day) > guardedAgainst)
                        .limit(CUTS_A_ROUND)
                        .toList();
                cuts.forEach(master::guard);
                tried.add(tested);
                if (cuts.isEmpty() || round == MOST_ROUNDS) {
                    break;
                }
                master.relax(pricing, RoutePricing.Dominance.LOCAL, stop);
                routing = master.choose(best.get(), pricing, new SplittableRandom(seed + round), stop);
                routing.forEach(master::add);
            }
            List<List<Integer>> chosen = best.get();
            double worstBound = Double.NaN;
            double lowerBound = Double.NaN;
            if (proving) {
                progress.at(0.8, "Bounding the worst case");
                Separation.Proof proof = separation.prove(
                        chosen,
                        Collections.max(
                                master.guarded, Comparator.comparingDouble(day -> rotations.totalOfAll(chosen, day))),
                        stop);
                master.guard(proof.worst());
                master.weighMean(0);
                worstBound = proof.bound();
                lowerBound = master.relax(pricing, RoutePricing.Dominance.EXACT, stop)
                        .orElse(Double.NaN);
            }
            return new RobustRoutes(
                    gamma, chosen, master.worstOf(chosen), worstBound, lowerBound, master.guarded.size(), shrinkage);
        }
    }
}
