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
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.holding.Baseline;
import org.gatehold.holding.ForecastDays;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Flies a plan and its baseline through the same disturbances, and sets an imported day's real outcome beside them. */
public final class ReplayStudy {
    private final Scenario scenario;
    private final Levers levers;
    private final Sampling sampling;
    private final boolean observed;
    private final StopSignal stop;
    private final SampledDays days;
    private final Day minutes;
    private World expected;

    private record Sample(DayFigures plan, DayFigures baseline, BitSet kept, BitSet keptInBaseline) {}

    /**
     * Prepares a replay.
     *
     * @param levers give the weather that is flown through, and serve for any plan that the study makes
     * @param observed whether a replay of the history also plans for the capacity seen that day
     */
    public ReplayStudy(Scenario scenario, Levers levers, Sampling sampling, boolean observed, StopSignal stop) {
        this.scenario = levers.applyTo(scenario);
        this.levers = levers;
        this.sampling = sampling;
        this.observed = observed;
        this.stop = stop;
        days = ForecastDays.of(this.scenario, levers, sampling);
        minutes = days.world().day();
        expected = days.world();
    }

    /** Says which weather the plans were made for, if it is not the one that is flown through. */
    public void expect(Scenario planned) {
        expected = days.world().under(planned);
    }

    /** The day in one-minute periods, on which times can be read as they are. */
    public Day minutes() {
        return minutes;
    }

    /** A stop keeps the days flown so far. */
    public ReplayResult run(
            Plan plan, Plan baseline, String baselineName, Progress progress, Consumer<ReplayResult> partial) {
        long started = System.nanoTime();
        boolean history = sampling.delays() == DelaySource.HISTORY;
        boolean observing = history && observed;
        Replay replay = fly(plan, baseline, days, progress.between(0, observing ? 0.1 : 1));
        List<String> notes = new ArrayList<>();
        Function<ReplayResult.@Nullable RealDay, ReplayResult> result = real -> new ReplayResult(
                scenario,
                days,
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

        SampledDays seen = new SampledDays(ObservedDay.capacity(scenario), sampling);
        ReplayResult.RealDay real =
                new ReplayResult.RealDay(days.real(), seen.fly(0, Policy.NONE), null, Baseline.FIRST_SCHEDULED);
        if (observing) {
            partial.accept(result.apply(real));
            try {
                real = underObservedCapacity(real, seen, progress.between(0.1, 1));
            } catch (NoFeasiblePlanException overflowing) {
                notes.add("No plan was found for the capacity observed that day.");
            } catch (CancellationException stopped) {
                notes.add("It was stopped before it had a plan for the capacity observed that day.");
            }
        }
        return result.apply(real);
    }

    private ReplayResult.RealDay underObservedCapacity(ReplayResult.RealDay real, SampledDays seen, Progress progress)
            throws NoFeasiblePlanException {
        Planner planner = new Planner(seen.world().scenario());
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
                real.day(),
                real.unheld(),
                fly(plan.plan().plan(), practice.plan().plan(), seen, progress.between(0.9, 1)),
                practice.levers().against());
    }

    private Replay fly(Plan anyPlan, Plan anyBaseline, SampledDays through, Progress progress) {
        stop.throwIfStopped();
        String doing = "Flying the plan and its baseline";
        progress.at(0, doing);
        Plan plan = MinutePlans.of(anyPlan, minutes);
        Plan baseline = MinutePlans.of(anyBaseline, minutes);
        World assumed = through == days ? expected : through.world();
        Policy own = Policy.issuing(levers.orders(assumed, plan));
        Policy other = Policy.issuing(levers.baseline().orders(assumed, baseline));
        List<Bookings.Connection> held = HeldConnection.among(plan, baseline);
        int count = sampling.days();
        FlownDay flown = through.fly(0, own);
        FlownDay baselineFlown = through.fly(0, other);
        List<Sample> samples = new ArrayList<>(List.of(sample(flown, baselineFlown, held)));
        AtomicInteger done = new AtomicInteger(1);
        samples.addAll(IntStream.range(1, count)
                .parallel()
                .filter(day -> !stop.stopped())
                .mapToObj(day -> {
                    progress.at((double) done.getAndIncrement() / count, doing);
                    return sample(through.fly(day, own), through.fly(day, other), held);
                })
                .toList());
        Day periods = Day.of(scenario);
        return new Replay(
                PaperFigures.asPlanned(plan, periods),
                PaperFigures.asPlanned(baseline, periods),
                new FlownDays(flown, samples.stream().map(Sample::plan).toList()),
                new FlownDays(
                        baselineFlown, samples.stream().map(Sample::baseline).toList()),
                IntStream.range(0, held.size())
                        .mapToObj(c -> new HeldConnection(
                                held.get(c),
                                HeldConnection.slack(plan, held.get(c)),
                                share(samples, day -> day.kept.get(c)),
                                share(samples, day -> day.keptInBaseline.get(c))))
                        .sorted(Comparator.comparingInt(one -> -one.connection().passengers()))
                        .toList());
    }

    private static Sample sample(FlownDay flown, FlownDay baselineFlown, List<Bookings.Connection> held) {
        BitSet kept = new BitSet();
        BitSet keptInBaseline = new BitSet();
        for (int c = 0; c < held.size(); c++) {
            kept.set(c, Rebooking.holds(flown.times(), held.get(c)));
            keptInBaseline.set(c, Rebooking.holds(baselineFlown.times(), held.get(c)));
        }
        return new Sample(flown.figures(), baselineFlown.figures(), kept, keptInBaseline);
    }

    private static double share(List<Sample> samples, Predicate<Sample> test) {
        return (double) samples.stream().filter(test).count() / samples.size();
    }
}
