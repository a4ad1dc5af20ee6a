package org.gatehold.app.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.CapacitySource;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.RunChoice;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.planner.charts.EnvelopeChart;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;

/** Times what a user of the window waits for: a move of the rho slider, and Stop. */
final class Responsiveness {
    private static final double NEAR = 1.02;
    private static final List<Double> RHOS = List.of(0.002, 0.005, 0.02, 0.05, 0.01);
    private static final List<Double> STOP_SHARES = List.of(0.1, 0.3, 0.5, 0.7, 0.9);

    /** Medians, in seconds. */
    record SliderMove(double firstPicture, double nearlyFinal, double finalPlan) {}

    private final Planner planner;
    private final Levers levers;
    private final StopSignal outer;

    Responsiveness(Scenario scenario, Levers levers, StopSignal outer) {
        planner = new Planner(scenario);
        this.levers = levers;
        this.outer = outer;
    }

    SliderMove sliderMove() throws NoFeasiblePlanException {
        Result baseline = planner.plan(levers.baseline(), outer, progress -> {});
        draw(baseline, baseline);
        List<Double> firsts = new ArrayList<>();
        List<Double> nears = new ArrayList<>();
        List<Double> finals = new ArrayList<>();
        for (double rho : RHOS) {
            long started = System.nanoTime();
            CompletableFuture<Result> first = new CompletableFuture<>();
            CompletableFuture<Double> drawn = first.thenApplyAsync(
                    result -> {
                        draw(result, baseline);
                        return since(started);
                    },
                    Threads.BACKGROUND);
            Queue<Result> shown = new ConcurrentLinkedQueue<>();
            Result last = planner.plan(levers.withRho(rho), outer, result -> {
                first.complete(result);
                shown.add(result);
            });
            nears.add(shown.stream()
                    .filter(result -> result.objective() <= NEAR * last.objective())
                    .findFirst()
                    .orElse(last)
                    .seconds());
            finals.add(since(started));
            firsts.add(drawn.join());
        }
        return new SliderMove(median(firsts), median(nears), median(finals));
    }

    /** A move of the slider as the window opens, with live beside no program. Medians, in seconds. */
    record FlownMove(double firstEpoch, double wholeDay) {}

    FlownMove flownMove(CapacitySource capacity) throws NoFeasiblePlanException {
        RunMaker maker = new RunMaker();
        Scenario scenario = planner.scenario();
        RunSetUp setUp = new RunSetUp(
                scenario,
                levers.withRho(0),
                new DayChoice(capacity, Sampling.usualFor(scenario)),
                RunChoice.LIVE,
                null,
                null);
        draw(maker.pair(setUp, RunChoice.NONE, outer, Progress.NONE, picture -> {}));
        List<Double> firsts = new ArrayList<>();
        List<Double> wholes = new ArrayList<>();
        for (double rho : RHOS) {
            long started = System.nanoTime();
            CompletableFuture<RunPair> first = new CompletableFuture<>();
            CompletableFuture<Double> drawn = first.thenApplyAsync(
                    runs -> {
                        draw(runs);
                        return since(started);
                    },
                    Threads.BACKGROUND);
            maker.pair(setUp.under(levers.withRho(rho)), RunChoice.NONE, outer, Progress.NONE, picture -> {
                if (!first.isDone()) {
                    first.complete(picture.get());
                }
            });
            wholes.add(since(started));
            firsts.add(drawn.join());
        }
        return new FlownMove(median(firsts), median(wholes));
    }

    /** The longest wait, in seconds, over stops spread through a run of the given length. */
    double longestStop(Levers run, double seconds) throws NoFeasiblePlanException {
        double longest = 0;
        for (double share : STOP_SHARES) {
            StopSignal stop = outer.within(null);
            AtomicLong asked = new AtomicLong();
            CompletableFuture.delayedExecutor((long) (1000 * share * seconds), TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        asked.set(System.nanoTime());
                        stop.stop();
                    });
            planner.plan(run, stop, progress -> {});
            longest = Math.max(longest, asked.get() == 0 ? 0 : since(asked.get()));
        }
        return longest;
    }

    private static void draw(Result result, Result baseline) {
        draw(RunPair.onPaper(Comparison.of(result, baseline)));
    }

    private static void draw(RunPair runs) {
        PlanDisplay display = new PlanDisplay(runs, Focus.opening(runs), false);
        FigureExport.image(EnvelopeChart.draw(display, ChartArea.of(800, 500, Theme.LIGHT)), 1, null);
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private static double median(List<Double> values) {
        return Statistics.upperMedian(
                values.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
