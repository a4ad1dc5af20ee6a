package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/**
 * Chooses the shrinkage by cross-validation on the training days. For each value, a short robust search runs on two thirds
 * of the days, and its routes are measured on the other third. The least mean delay there wins.
 */
final class ShrinkageChoice {
    private static final List<Double> TRIED = List.of(0.01, 0.3, 0.8);
    private static final int FOLDS = 3;
    private static final int ROUNDS = 4;
    private static final int RANDOM_STARTS = 4;
    private static final double EFFORT = 0.2;

    private ShrinkageChoice() {}

    /** With too few days to fold, it is the middle value. */
    static double of(RoutingNetwork rotations, DelayDays training, double gamma, long seed, StopSignal stop) {
        if (training.days().size() < 2 * FOLDS) {
            return TRIED.get(TRIED.size() / 2);
        }
        double[] delays = IntStream.range(0, TRIED.size() * FOLDS)
                .parallel()
                .mapToDouble(i -> heldOutDelay(rotations, training, gamma, TRIED.get(i / FOLDS), i % FOLDS, seed, stop))
                .toArray();
        return TRIED.get(IntStream.range(0, TRIED.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Arrays.stream(delays, i * FOLDS, (i + 1) * FOLDS).sum()))
                .orElseThrow());
    }

    private static double heldOutDelay(
            RoutingNetwork rotations,
            DelayDays training,
            double gamma,
            double shrinkage,
            int fold,
            long seed,
            StopSignal stop) {
        List<double[]> seen = new ArrayList<>();
        List<double[]> heldOut = new ArrayList<>();
        for (int day = 0; day < training.days().size(); day++) {
            (day * FOLDS / training.days().size() == fold ? heldOut : seen)
                    .add(training.days().get(day));
        }
        UncertaintySet set =
                new UncertaintySet(rotations.flights(), new DelayDays(seen, training.modelled()), gamma, shrinkage);
        SplittableRandom random = new SplittableRandom(seed + fold);
        List<double[]> guarded = new ArrayList<>();
        List<List<Integer>> routing =
                new TailSwaps(rotations, guarded, seen, 1).improve(rotations.routes(), EFFORT, random, stop);
        try (Separation separation = new Separation(rotations, set, RANDOM_STARTS, seed)) {
            for (int round = 0; round < ROUNDS && !stop.stopped(); round++) {
                guarded.addAll(separation.climb(routing, guarded, stop).stream()
                        .limit(RouteSearch.CUTS_A_ROUND)
                        .toList());
                routing = new TailSwaps(rotations, guarded, seen, RouteSearch.TIE_BREAK)
                        .improve(routing, EFFORT, random, stop);
            }
        }
        return DoubleStream.of(rotations.totals(routing, heldOut)).sum();
    }
}
