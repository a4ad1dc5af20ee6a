package org.gatehold.app.benchmark;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.CapacitySource;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.ForecastDays;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Values;
import org.gatehold.operations.method.Replay;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.EnoughDays;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Times the fast solver on some days, whole-day and rolling, beside the exact one and whatever else is asked for. */
final class SolverBench {
    private static final Sampling FIFTY_DAYS = new Sampling(DelaySource.MODELLED, Sampling.USUAL_SAMPLES, 1);
    private static final String LINE = "%-26.26s %-6s %-10s %8s %11s %11s %11s %12s %15s  %s%n";
    private static final double PATIENCE = 110;
    private static final double LONGEST_SECONDS = 300;
    static final Input<Boolean> NO_EXACT =
            Input.toggle("no-exact", "Leave out the exact solver", "Leaves the exact solver out.");
    static final Input<Boolean> REPLAY = Input.toggle(
            "replay", "Time a replay", "Also times a replay of the plan and its baseline through 50 modelled days.");
    static final Input<Boolean> COMPARE = Input.toggle(
            "compare",
            "Time the policies",
            "Also times one day under live, and the policies that are issued once through 50 modelled days.");
    static final Input<Boolean> RESPONSIVENESS =
            Input.toggle("responsiveness", "Time the sliders", "Also times slider moves and Stop.");

    private final Values values;
    private final StopSignal stop;
    private final PrintWriter out;
    private final List<Map.Entry<Measured, String>> rows = new ArrayList<>();

    private record Measured(Result result, long heap, long process) {}

    SolverBench(Values values, StopSignal stop, PrintWriter out) {
        this.values = values;
        this.stop = stop;
        this.out = out;
    }

    /** Prints each row as it is measured. A stop keeps the rows so far. */
    DataTable run(List<Scenario> scenarios) throws NoFeasiblePlanException {
        Planner warmUp = new Planner(Samples.read(Samples.FOG));
        warmUp.plan(Levers.USUAL.withLookAhead(LookAhead.DAY));
        warmUp.plan(Levers.USUAL);
        out.printf(Locale.ROOT, LINE, table(List.of()).header().toArray());
        for (Scenario scenario : scenarios) {
            if (!stop.stopped()) {
                time(scenario);
            }
        }
        return table(rows);
    }

    private void time(Scenario scenario) throws NoFeasiblePlanException {
        Levers asked = LeverInputs.levers(values, scenario, Levers.USUAL.rho());
        Levers rolling = asked.withMethod(SolverChoice.FAST)
                .withTimeLimit(null)
                .withWeather(asked.weather() == null ? WeatherOverride.forFairDay(scenario) : asked.weather());
        Levers whole = rolling.withLookAhead(LookAhead.DAY);
        Measured fast = measure(scenario, whole, stop, progress -> {});
        report(fast, "");
        if (!rolling.lookAhead().wholeDay()) {
            AtomicReference<Double> firstEpoch = new AtomicReference<>(Double.NaN);
            Measured rolled = measure(
                    scenario,
                    rolling,
                    stop,
                    progress -> firstEpoch.updateAndGet(
                            known -> known.isNaN() && !progress.decided().isEmpty() ? progress.seconds() : known));
            report(
                    rolled,
                    String.format(
                            Locale.ROOT,
                            "%d epochs, the first in %.2f s; %+.2f%% on whole-day",
                            rolled.result.epochs().size(),
                            firstEpoch.get(),
                            100
                                    * (rolled.result.objective() - fast.result.objective())
                                    / Math.max(1e-9, fast.result.objective())));
        }
        if (values.get(REPLAY)) {
            timeReplay(scenario, fast.result);
        }
        if (values.get(COMPARE)) {
            timeComparison(scenario, fast.result);
            timeLive(scenario, rolling);
        }
        if (values.get(RESPONSIVENESS)) {
            Responsiveness timer = new Responsiveness(scenario, rolling, stop);
            Responsiveness.FlownMove flown = timer.flownMove(CapacitySource.SCENARIO);
            out.printf(
                    Locale.ROOT,
                    "  slider move under live: first epoch %.0f ms, whole day %.2f s%n",
                    1000 * flown.firstEpoch(),
                    flown.wholeDay());
            Responsiveness.SliderMove move = timer.sliderMove();
            out.printf(
                    Locale.ROOT,
                    "  slider move: first picture %.0f ms, within 2%% of final %.2f s, final plan %.2f s; longest Stop: rolling %.0f ms, whole-day %.0f ms%s%n",
                    1000 * move.firstPicture(),
                    move.nearlyFinal(),
                    move.finalPlan(),
                    1000 * timer.longestStop(rolling, move.finalPlan()),
                    1000 * timer.longestStop(whole, fast.result.seconds()),
                    values.get(NO_EXACT)
                            ? ""
                            : ", exact "
                                    + Math.round(1000 * timer.longestStop(whole.withMethod(SolverChoice.EXACT), 5))
                                    + " ms");
        }
        if (!values.get(NO_EXACT)) {
            double seconds = Math.max(1, Math.min(LONGEST_SECONDS, PATIENCE * fast.result.seconds()));
            race(
                    scenario,
                    whole.withMethod(asked.method() == SolverChoice.FAST ? SolverChoice.EXACT : asked.method())
                            .withTimeLimit(
                                    asked.timeLimit() == null
                                            ? Duration.ofMillis((long) (1000 * seconds))
                                            : asked.timeLimit()),
                    fast.result);
        }
    }

    private void timeReplay(Scenario scenario, Result plan) throws NoFeasiblePlanException {
        Result baseline = new Planner(scenario).baseline(plan.levers(), stop, progress -> {});
        long started = System.nanoTime();
        try {
            SampledDays days = ForecastDays.of(plan.levers().applyTo(scenario), plan.levers(), FIFTY_DAYS);
            Replay flown = Replay.fly(
                    days,
                    EnoughDays.exactly(FIFTY_DAYS.days()),
                    days.world(),
                    plan.levers(),
                    plan.plan().plan(),
                    baseline.plan().plan(),
                    stop,
                    Progress.NONE);
            out.printf(
                    Locale.ROOT,
                    "  replay: the plan and its baseline through %d days in %.2f s%n",
                    flown.plan().days().size(),
                    (System.nanoTime() - started) / 1e9);
        } catch (CancellationException stopped) {
            out.println("  replay: stopped");
        }
    }

    private void timeComparison(Scenario scenario, Result plan) throws NoFeasiblePlanException {
        try {
            SampledDays days = new SampledDays(plan.levers().applyTo(scenario), FIFTY_DAYS);
            Policies policies = new Policies(days.world(), plan.levers(), stop)
                    .with(PolicyName.PLAN, plan.plan().plan());
            Set<PolicyName> issuedOnce = EnumSet.complementOf(EnumSet.of(PolicyName.TODAY, PolicyName.LIVE));
            long started = System.nanoTime();
            for (PolicyName name : issuedOnce) {
                policies.prepare(name, Progress.NONE);
            }
            long prepared = System.nanoTime();
            PolicyTrial trial = PolicyTrial.run(days, policies, issuedOnce, stop, Progress.NONE);
            out.printf(
                    Locale.ROOT,
                    "  compare: %d policies through %d days in %.2f s, after %.2f s for their slots and other plans%n",
                    trial.flown().size(),
                    FIFTY_DAYS.days(),
                    (System.nanoTime() - prepared) / 1e9,
                    (prepared - started) / 1e9);
        } catch (CancellationException stopped) {
            out.println("  compare: stopped");
        }
    }

    private void timeLive(Scenario scenario, Levers levers) throws NoFeasiblePlanException {
        try {
            long started = System.nanoTime();
            SampledDays day =
                    new SampledDays(levers.applyTo(scenario), new Sampling(DelaySource.usualFor(scenario), 1, 1));
            PolicyTrial.run(day, new Policies(day.world(), levers, stop), Set.of(PolicyName.LIVE), stop, Progress.NONE);
            out.printf(
                    Locale.ROOT,
                    "  live: one day of %,d flights in %.2f s%n",
                    scenario.flights().size(),
                    (System.nanoTime() - started) / 1e9);
        } catch (CancellationException stopped) {
            out.println("  live: stopped");
        }
    }

    private void race(Scenario scenario, Levers levers, Result fast) throws NoFeasiblePlanException {
        StopSignal matched = stop.within(null);
        double target = fast.objective() * (1 + 1e-9);
        Measured exact = measure(scenario, levers, matched, progress -> {
            if (progress.objective() <= target) {
                matched.stop();
            }
        });
        report(
                exact,
                exact.result.notes().isEmpty()
                        ? String.format(
                                Locale.ROOT,
                                "%s %.1f times as long",
                                exact.result.objective() <= target ? "matched fast after" : "cut off unmatched after",
                                exact.result.seconds() / fast.seconds())
                        : String.join(" ", exact.result.notes()));
    }

    private static Measured measure(Scenario scenario, Levers levers, StopSignal signal, Consumer<Result> progress)
            throws NoFeasiblePlanException {
        try (PeakMemory memory = new PeakMemory()) {
            Result result = new Planner(scenario).plan(levers, signal, progress);
            return new Measured(result, memory.heapMegabytes(), memory.processMegabytes());
        }
    }

    private void report(Measured run, String remark) {
        rows.add(Map.entry(run, remark));
        out.printf(Locale.ROOT, LINE, table(rows).rows().get(rows.size() - 1).toArray());
    }

    /** Takes each run with a remark on it. */
    private static DataTable table(List<Map.Entry<Measured, String>> runs) {
        return DataTable.of(runs)
                .column("scenario", run -> run.getKey()
                        .result
                        .plan()
                        .day()
                        .scenario()
                        .about()
                        .name())
                .column("solver", run -> run.getKey().result.levers().method().toString())
                .column(
                        "look_ahead",
                        run -> run.getKey().result.levers().lookAhead().toString())
                .column("seconds", 2, run -> run.getKey().result.seconds())
                .column("objective", 1, run -> run.getKey().result.objective())
                .column("bound", run -> orNone(run.getKey().result.lowerBound(), bound -> Math.floor(10 * bound) / 10))
                .column("gap_percent", run -> orNone(run.getKey().result.gap(), gap -> Decimals.round(100 * gap, 2)))
                .column("peak_heap_mb", run -> run.getKey().heap)
                .column("peak_process_mb", run -> run.getKey().process == 0 ? "unknown" : run.getKey().process)
                .column("remark", Map.Entry::getValue)
                .table();
    }

    private static Object orNone(@Nullable Double value, DoubleUnaryOperator shown) {
        return value == null ? "none" : shown.applyAsDouble(value);
    }
}
