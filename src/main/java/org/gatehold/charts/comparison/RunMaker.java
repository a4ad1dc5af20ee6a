package org.gatehold.charts.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.files.project.DayRecord;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.World;
import org.gatehold.holding.ForecastDays;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.inputs.RunChoice;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.desk.Decision;
import org.gatehold.policies.desk.SpecialistPolicy;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Makes runs for the window and the report, through the days and policies that {@code compare} uses. It remembers the
 * last few, so a lever costs only the run that it changes. It may serve several threads.
 */
public final class RunMaker {
    private static final int REMEMBERED_RUNS = 16;

    /** Hears of a run after each epoch. The picture costs about one simulation, and is made only if it is asked for at once. */
    @FunctionalInterface
    public interface Watcher<T> {
        void epoch(Supplier<T> picture);
    }

    /** What every run of one day shares. */
    private record Stage(SampledDays days, Day periods, Traffic scheduled) {}

    private record PlanKey(Scenario scenario, Levers levers, boolean baseline) {}

    private final Recent<Scenario, Scenario> observed = new Recent<>(2);
    private final Recent<RunSetUp, Stage> stages = new Recent<>(2);
    private final Recent<Scenario, Planner> planners = new Recent<>(1);
    private final Recent<PlanKey, Result> plans = new Recent<>(REMEMBERED_RUNS);
    private final Recent<RunSetUp, Run> runs = new Recent<>(REMEMBERED_RUNS);
    private final Recent<RunSetUp, Map<Integer, DayFigures>> sampled = new Recent<>(4 * REMEMBERED_RUNS);

    /** The scenario under the chosen capacity, before any lever. A change of program costs nothing here. */
    public Scenario scenarioOf(RunSetUp setUp) {
        Scenario own = setUp.scenario();
        if (!setUp.day().observed()) {
            return own;
        }
        Scenario bare = own.withPrograms(List.of()).withProgramHistories(List.of());
        return observed.get(bare, () -> ObservedDay.capacity(bare))
                .withPrograms(own.programs())
                .withProgramHistories(own.programHistories());
    }

    /** The chosen day is the first of these. */
    public SampledDays days(RunSetUp setUp) {
        return stage(setUp).days;
    }

    private Stage stage(RunSetUp setUp) {
        return stages.get(setUp.dayAlone(), () -> {
            Scenario inForce = setUp.levers().applyTo(scenarioOf(setUp));

            SampledDays days =
                    ForecastDays.of(inForce, setUp.levers(), setUp.day().sampling());
            Day periods = Day.of(inForce);
            return new Stage(days, periods, new Traffic(Plan.asScheduled(periods)));
        });
    }

    /**
     * The run beside is made first. A stop keeps the best plan on paper, and ends a flown day with a {@link
     * CancellationException}.
     */
    public RunPair pair(RunSetUp setUp, RunChoice beside, StopSignal stop, Progress progress, Watcher<RunPair> watcher)
            throws NoFeasiblePlanException {
        if (setUp.onPaper()) {
            return onPaper(setUp, stop, progress, watcher);
        }
        Run made = run(setUp.beside(beside), stop, progress, picture -> {});
        Run other = beside.equals(RunChoice.SAME_AT_RHO_0) ? made.withName(made.name() + ", rho 0") : made;
        Traffic scheduled = stage(setUp).scheduled;
        Run own = run(
                setUp,
                stop,
                progress,
                picture -> watcher.epoch(() -> new RunPair(picture.get(), other, scheduled, null)));
        return new RunPair(own, other, scheduled, null);
    }

    private RunPair onPaper(RunSetUp setUp, StopSignal stop, Progress progress, Watcher<RunPair> watcher)
            throws NoFeasiblePlanException {
        World world = stage(setUp).days.world();
        progress.at(0, "Planning the baseline");
        Result baseline = setUp.levers().isOwnBaseline() ? null : plan(setUp, true, stop, soFar -> {});
        Function<Result, RunPair> beside = result -> RunPair.onPaper(
                baseline == null ? Comparison.of(result, result) : Comparison.of(result.beside(baseline), baseline),
                world);
        progress.at(0, "Planning");
        return beside.apply(plan(setUp, false, stop, soFar -> watcher.epoch(() -> beside.apply(soFar))));
    }

    /** The network plan on paper, whichever policy is on show. A stop keeps the best so far. */
    public Result plan(RunSetUp setUp, StopSignal stop) throws NoFeasiblePlanException {
        return plan(setUp, false, stop, soFar -> {});
    }

    private Result plan(RunSetUp setUp, boolean baseline, StopSignal stop, Consumer<Result> soFar)
            throws NoFeasiblePlanException {
        Levers levers = setUp.levers();
        Result kept = setUp.made();
        if (kept != null && !baseline) {
            return kept;
        }
        Scenario scenario = scenarioOf(setUp);
        PlanKey key =
                new PlanKey(scenario, (baseline ? levers.baseline() : levers).withOrdering(Ordering.USUAL), baseline);
        Result result = plans.find(key).orElse(null);
        if (result == null) {
            Planner planner = planners.get(scenario, () -> new Planner(scenario));
            result = baseline ? planner.baseline(levers, stop, soFar) : planner.plan(levers, stop, soFar);
            if (!result.stopped()) {
                plans.keep(key, result);
            }
        }
        return result.levers().ordering().equals(levers.ordering()) ? result : result.ordered(levers.ordering());
    }

    /** One finished run. A stop is thrown as a {@link CancellationException}. */
    public Run run(RunSetUp setUp, StopSignal stop, Progress progress, Watcher<Run> watcher)
            throws NoFeasiblePlanException {
        RunSetUp key = setUp.essential();
        Optional<Run> known = runs.find(key);
        if (known.isPresent()) {
            return known.get().withLevers(setUp.levers());
        }
        String name = setUp.choice().label();
        progress.at(0, "Working out: " + name);
        Stage stage = stage(setUp);
        Run run;
        if (setUp.onPaper()) {
            run = Run.onPaper(name, plan(setUp, stop), stage.days.world());
        } else {
            SampledDays days = through(stage, setUp);
            Policy policy = policy(setUp, stage, stop, progress).get();
            List<Integer> epochs = Run.epochs(days.world(), setUp.levers());
            BiFunction<FlownDay, Integer, Run> at = (day, minute) -> Run.flown(
                    name,
                    setUp.levers(),
                    days,
                    day,
                    stage.periods.under(day.world().scenario()),
                    minute);
            Policy watching = (now, tower) -> {
                stop.throwIfStopped();
                long passed =
                        epochs.stream().filter(minute -> minute <= now.now()).count();
                progress.at((double) passed / epochs.size(), "Flying: " + name);
                watcher.epoch(() -> at.apply(now.expectedUnder(Policy.NONE), now.now()));
                return passed < epochs.size() ? epochs.get((int) passed) : Policy.NEVER;
            };
            run = at.apply(days.fly(0, policy.and(watching)), Run.OVER);
        }
        stop.throwIfStopped();
        return runs.keep(key, run);
    }

    /** The run as it stood after some of its epochs, beside the same other one. */
    public RunPair after(RunPair runs, int epochs) {
        Comparison paper = runs.paper();
        return paper == null
                ? new RunPair(runs.run().after(epochs), runs.beside(), runs.scheduled(), null)
                : RunPair.onPaper(
                        Comparison.of(paper.result().after(epochs), paper.baseline()),
                        runs.run().flown().world());
    }

    private static SampledDays through(Stage stage, RunSetUp setUp) {
        return setUp.choice().policy() == PolicyName.NO_QUEUES
                ? stage.days.in(stage.days.world().withoutQueues())
                : stage.days;
    }

    private Supplier<Policy> policy(RunSetUp setUp, Stage stage, StopSignal stop, Progress progress)
            throws NoFeasiblePlanException {
        PolicyName name = setUp.choice().policy();
        DayRecord desk = setUp.desk();
        if (name == null) {
            if (desk == null) {
                throw new BadInputException(
                        "desk", "nothing has been decided at the desk", "Give a project that was saved with its day");
            }
            Function<List<Decision>, SpecialistPolicy> person =
                    new Policies(stage.days.world(), desk.levers(), stop).specialist();
            return () -> person.apply(desk.decisions());
        }
        Policies policies = new Policies(stage.days.world(), setUp.levers(), stop);
        if (name == PolicyName.PLAN) {
            policies.with(name, plan(setUp, stop).plan().plan());
        } else if (name == PolicyName.RHO_0) {
            RunSetUp flightsAlone = setUp.under(setUp.levers().against(Baseline.RHO_0));
            policies.with(
                    name, plan(flightsAlone, true, stop, soFar -> {}).plan().plan());
        }
        return policies.prepare(name, progress);
    }

    /** Tells of one run against another as each further day is flown. A stop is thrown as a {@link CancellationException}. */
    public void range(RunSetUp setUp, RunChoice beside, StopSignal stop, Consumer<DayRange> soFar)
            throws NoFeasiblePlanException {
        if (!setUp.onPaper() && setUp.day().sampling().days() > 1) {
            List<RunSetUp> both = List.of(setUp, setUp.beside(beside));
            sample(both, stop, days -> {
                if (days.get(0).size() > 1) {
                    soFar.accept(new DayRange(days.get(0), days.get(1), wanted(both, days)));
                }
            });
        }
    }

    /** By the rule of {@code compare}, which judges the most elaborate policy against the plainest. */
    private static int wanted(List<RunSetUp> setUps, List<List<DayFigures>> days) {
        List<double[]> elaborateFirst = IntStream.range(0, setUps.size())
                .boxed()
                .filter(one -> setUps.size() <= 2 || setUps.get(one).choice().policy() != PolicyName.NO_QUEUES)
                .sorted(Comparator.comparing(
                        one -> setUps.get(one).choice().policy(), Comparator.nullsFirst(Comparator.reverseOrder())))
                .map(one -> days.get(one).stream()
                        .mapToDouble(DayFigures::passengerHours)
                        .toArray())
                .toList();
        int most = setUps.stream()
                .mapToInt(one -> one.day().sampling().days())
                .min()
                .orElseThrow();
        return elaborateFirst.isEmpty()
                ? most
                : Math.min(
                        most,
                        setUps.get(0)
                                .day()
                                .enough()
                                .wanted(elaborateFirst.get(0), elaborateFirst.get(elaborateFirst.size() - 1)));
    }

    /**
     * Flies some policies through as many sampled days as are needed, the first included. After every day it tells of all
     * the days so far, with a list for each set-up. A stop is thrown as a {@link CancellationException}.
     */
    public void sample(List<RunSetUp> setUps, StopSignal stop, Consumer<List<List<DayFigures>>> soFar)
            throws NoFeasiblePlanException {
        List<IntFunction<DayFigures>> flyers = new ArrayList<>();
        for (RunSetUp setUp : setUps) {
            Stage stage = stage(setUp);
            SampledDays days = through(stage, setUp);
            Supplier<Policy> policy = policy(setUp, stage, stop, Progress.NONE);
            Map<Integer, DayFigures> known = sampled.get(setUp.essential(), ConcurrentHashMap::new);
            known.put(0, run(setUp, stop, Progress.NONE, picture -> {}).flown().figures());
            flyers.add(day -> known.computeIfAbsent(day, unseen -> {
                FlownDay flown = days.fly(day, policy.get().and((now, tower) -> {
                    stop.throwIfStopped();
                    return now.now() + 60;
                }));
                stop.throwIfStopped();
                return flown.figures();
            }));
        }
        for (int done = 1, wanted = Math.min(1, setUps.size()); done <= wanted; done++) {
            int count = done;
            List<List<DayFigures>> days = flyers.stream()
                    .map(flyer -> IntStream.range(0, count).mapToObj(flyer).toList())
                    .toList();
            soFar.accept(days);
            wanted = wanted(setUps, days);
        }
    }
}
