package org.gatehold.operations.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Baseline;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Flies a plan and its baseline through the same disturbances, and sets an imported day's real outcome beside them. */
public final class ReplayStudy {
    private final Scenario scenario;
    private final Levers levers;
    private final ReplayParameters parameters;
    private final StopSignal stop;
    private final Day minutes;

    private record Sample(Replay.Paired figures, BitSet kept, BitSet keptInBaseline) {}

    /** The levers give the weather that is flown through, and serve for any plan that the study makes. */
    public ReplayStudy(Scenario scenario, Levers levers, ReplayParameters parameters, StopSignal stop) {
        if (parameters.delays() == DelaySource.HISTORY && scenario.history().isEmpty()) {
            throw new BadInputException(
                    Validation.HISTORY,
                    "the scenario has no record of its real delays",
                    "Choose modelled delays, or import a day of BTS on-time data");
        }
        this.scenario = levers.applyTo(scenario);
        this.levers = levers;
        this.parameters = parameters;
        this.stop = stop;
        minutes = MinutePlans.dayOf(this.scenario);
    }

    /** The day in one-minute periods, on which times can be read as they are. */
    public Day minutes() {
        return minutes;
    }

    /** A stop keeps the days flown so far. */
    public ReplayResult run(
            Plan plan, Plan baseline, String baselineName, Progress progress, Consumer<ReplayResult> partial) {
        long started = System.nanoTime();
        boolean history = parameters.delays() == DelaySource.HISTORY;
        boolean observing = history && parameters.observed();
        Replay replay = fly(plan, baseline, scenario, progress.between(0, observing ? 0.1 : 1));
        List<String> notes = new ArrayList<>();
        Function<ReplayResult.@Nullable RealDay, ReplayResult> result = real -> new ReplayResult(
                scenario,
                parameters,
                baselineName,
                replay,
                real,
                List.copyOf(notes),
                (System.nanoTime() - started) / 1e9,
                stop.stopped());
        if (!history) {
            return result.apply(null);
        }
        if (scenario.history().stream().allMatch(outcome -> outcome.nasDelayMinutes() == null)) {
            notes.add("The history gives no airspace delay, so the real queues are counted on top of the replay's.");
        }
        Plan times = MinutePlans.real(minutes);
        ReplayResult.RealDay real =
                new ReplayResult.RealDay(times, PaperFigures.of(times), null, Baseline.FIRST_SCHEDULED);
        if (observing) {
            partial.accept(result.apply(real));
            try {
                real = underObservedCapacity(real, progress.between(0.1, 1));
            } catch (NoFeasiblePlanException overflowing) {
                notes.add("No plan was found for the capacity observed that day.");
            } catch (CancellationException stopped) {
                notes.add("It was stopped before it had a plan for the capacity observed that day.");
            }
        }
        return result.apply(real);
    }

    private ReplayResult.RealDay underObservedCapacity(ReplayResult.RealDay real, Progress progress)
            throws NoFeasiblePlanException {
        Scenario observed = ObservedDay.capacity(scenario, real.times());
        Scenario flying = ObservedDay.withoutLost(observed);
        if (flying.flights().isEmpty()) {
            return real;
        }
        Planner planner = new Planner(flying);
        Levers own = levers.withWeather(null).against(Baseline.FIRST_SCHEDULED);
        String doing = "Planning for the capacity observed that day";
        progress.at(0, doing);
        Result plan = planner.plan(
                own,
                stop,
                soFar -> progress.at(
                        0.9
                                * soFar.decided().size()
                                / Math.max(1, soFar.epochs().size()),
                        doing));
        stop.throwIfStopped();
        Result practice = planner.baseline(own, stop, soFar -> {});
        return new ReplayResult.RealDay(
                real.times(),
                real.figures(),
                fly(plan.plan().plan(), practice.plan().plan(), observed, progress.between(0.9, 1)),
                practice.levers().against());
    }

    private Replay fly(Plan anyPlan, Plan anyBaseline, Scenario inForce, Progress progress) {
        stop.throwIfStopped();
        String doing = "Flying the plan and its baseline";
        progress.at(0, doing);
        Plan plan = MinutePlans.of(anyPlan, minutes);
        Plan baseline = MinutePlans.of(anyBaseline, minutes);
        SampledDays days =
                new SampledDays(inForce, new Sampling(parameters.delays(), parameters.samples(), parameters.seed()));
        Policy own = Policy.issuing(Orders.of(days.world(), plan));
        Policy other = Policy.issuing(Orders.of(days.world(), baseline));
        List<Bookings.Connection> held = HeldConnection.among(plan, baseline);
        int count = days.sampling().days();
        Plan flown = days.fly(0, own).times();
        Plan baselineFlown = days.fly(0, other).times();
        List<Sample> samples = new ArrayList<>(List.of(sample(flown, baselineFlown, held)));
        AtomicInteger done = new AtomicInteger(1);
        samples.addAll(IntStream.range(1, count)
                .parallel()
                .filter(day -> !stop.stopped())
                .mapToObj(day -> {
                    progress.at((double) done.getAndIncrement() / count, doing);
                    return sample(
                            days.fly(day, own).times(), days.fly(day, other).times(), held);
                })
                .toList());
        return new Replay(
                Replay.Paired.of(plan, baseline),
                samples.stream().map(Sample::figures).toList(),
                flown,
                baselineFlown,
                IntStream.range(0, held.size())
                        .mapToObj(c -> new HeldConnection(
                                held.get(c),
                                HeldConnection.slack(plan, held.get(c)),
                                share(samples, day -> day.kept.get(c)),
                                share(samples, day -> day.keptInBaseline.get(c))))
                        .sorted(Comparator.comparingInt(one -> -one.connection().passengers()))
                        .toList());
    }

    private static Sample sample(Plan flown, Plan baselineFlown, List<Bookings.Connection> held) {
        BitSet kept = new BitSet();
        BitSet keptInBaseline = new BitSet();
        for (int c = 0; c < held.size(); c++) {
            kept.set(c, Rebooking.holds(flown, held.get(c)));
            keptInBaseline.set(c, Rebooking.holds(baselineFlown, held.get(c)));
        }
        return new Sample(Replay.Paired.of(flown, baselineFlown), kept, keptInBaseline);
    }

    private static double share(List<Sample> samples, Predicate<Sample> test) {
        return (double) samples.stream().filter(test).count() / samples.size();
    }
}
