package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gatehold.solver.Progress;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;

/**
 * The airline's routes beside those of least mean delay and the robust ones. Each routing lists its routes by aircraft.
 *
 * @param sweep the robust routes at each Gamma tried, by rising Gamma
 */
public record RoutingComparison(
        RoutingNetwork rotations,
        DelayDays training,
        DelayDays test,
        List<List<Integer>> expected,
        RobustRoutes robust,
        List<RobustRoutes> sweep,
        List<ShiftedDays.Shift> shifts,
        double seconds,
        boolean stopped) {
    public static final double USUAL_GAMMA = 1.2;

    /** Of a day's total propagated delay in minutes. The deviation is the population's. */
    public record Spread(double mean, double deviation, double max) {}

    /** By its name in files. */
    public Map<String, List<List<Integer>>> all() {
        Map<String, List<List<Integer>>> all = new LinkedHashMap<>();
        all.put("original", rotations.routes());
        all.put("expected", expected);
        all.put("robust", robust.routes());
        return all;
    }

    public double[] totals(List<List<Integer>> routing, DelayDays days) {
        return rotations.totals(routing, days.days());
    }

    /** Whether the robust routes' mean on the test days differs from that of others by more than the days' noise, with 95% confidence. */
    public boolean toldApartFrom(List<List<Integer>> others) {
        double[] savings = Statistics.differences(totals(others, test), totals(robust.routes(), test));
        return Math.abs(Statistics.mean(savings)) > Statistics.halfInterval(savings);
    }

    public Spread spread(List<List<Integer>> routing, DelayDays days) {
        double[] totals = totals(routing, days);
        return new Spread(
                Statistics.mean(totals),
                Statistics.populationDeviation(totals),
                DoubleStream.of(totals).max().orElse(0));
    }

    /**
     * Chooses routes on the training days, and reports after each Gamma. The test days only measure.
     *
     * @param others further values of Gamma to try
     */
    public static RoutingComparison of(
            RoutingNetwork rotations,
            DelayDays training,
            DelayDays test,
            double gamma,
            List<Double> others,
            long seed,
            StopSignal stop,
            Progress progress,
            Consumer<RoutingComparison> partial) {
        long started = System.nanoTime();
        List<Double> gammas =
                Stream.concat(Stream.of(gamma), others.stream()).distinct().toList();
        RouteSearch search = new RouteSearch(rotations, training, stop);
        progress.at(0, "Routing for the least mean delay, and choosing the shrinkage");
        CompletableFuture<List<List<Integer>>> routing = Threads.begin(() -> search.expected(seed));
        double shrinkage = ShrinkageChoice.of(rotations, training, gamma, seed, stop);
        List<List<Integer>> expected = Threads.await(routing);
        stop.throwIfStopped();
        List<List<Integer>> checked = rotations.checked(expected);
        List<RobustRoutes> found = new ArrayList<>();
        List<ShiftedDays.Shift> shifts = new ArrayList<>();
        Supplier<RoutingComparison> soFar = () -> new RoutingComparison(
                rotations,
                training,
                test,
                checked,
                found.get(0),
                found.stream()
                        .sorted(Comparator.comparingDouble(RobustRoutes::gamma))
                        .toList(),
                List.copyOf(shifts),
                (System.nanoTime() - started) / 1e9,
                stop.stopped());
        for (int i = 0; i < gammas.size() && (i == 0 || !stop.stopped()); i++) {
            RobustRoutes one = search.robust(
                    gammas.get(i),
                    shrinkage,
                    expected,
                    i == 0,
                    seed,
                    progress.between((double) i / gammas.size(), (i + 1.0) / gammas.size()));
            if (i == 0 || !stop.stopped()) {
                found.add(one.withRoutes(rotations.checked(one.routes())));
                if (i == 0 && !stop.stopped()) {
                    shifts.addAll(ShiftedDays.compare(rotations, training, checked, one.routes(), seed));
                }
                partial.accept(soFar.get());
            }
        }
        return soFar.get();
    }
}
