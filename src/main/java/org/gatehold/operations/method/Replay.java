package org.gatehold.operations.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.decisions.Levers;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.World;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.policies.EnoughDays;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * A plan and its baseline, flown through the same days.
 *
 * @param held those with most passengers first
 */
public record Replay(
        PaperFigures planOnPaper,
        PaperFigures baselineOnPaper,
        FlownDays plan,
        FlownDays baseline,
        List<HeldConnection> held) {

    /** One day of both, with the places of the held connections that were made. */
    private record Sample(DayFigures plan, DayFigures baseline, BitSet made, BitSet madeInBaseline) {}

    /**
     * Flies two plans as a comparison flies its own, but a day of both at a time. A stop keeps the days flown so far.
     *
     * @param expected the world that the plans were made for
     */
    public static Replay fly(
            SampledDays days,
            EnoughDays enough,
            World expected,
            Levers levers,
            Plan anyPlan,
            Plan anyBaseline,
            StopSignal stop,
            Progress progress)
            throws NoFeasiblePlanException {
        stop.throwIfStopped();
        String doing = "Flying the plan and its baseline";
        progress.at(0, doing);
        Plan plan = MinutePlans.of(anyPlan, days.world().day());
        Plan baseline = MinutePlans.of(anyBaseline, days.world().day());
        Policies policies =
                new Policies(expected, levers, stop).with(PolicyName.PLAN, plan).with(PolicyName.RHO_0, baseline);
        Supplier<Policy> own = policies.prepare(PolicyName.PLAN, Progress.NONE);
        Supplier<Policy> other = policies.prepare(PolicyName.RHO_0, Progress.NONE);
        List<Bookings.Connection> held = HeldConnection.among(plan, baseline);
        FlownDay first = days.fly(0, own.get());
        FlownDay firstBaseline = days.fly(0, other.get());
        List<Sample> samples = new ArrayList<>(List.of(sample(first, firstBaseline, held)));
        AtomicInteger done = new AtomicInteger(1);
        for (int count = enough.least(); samples.size() < count && !stop.stopped(); count = wanted(enough, samples)) {
            samples.addAll(IntStream.range(samples.size(), count)
                    .parallel()
                    .filter(day -> !stop.stopped())
                    .mapToObj(day -> {
                        progress.at((double) done.getAndIncrement() / enough.most(), doing);
                        return sample(days.fly(day, own.get()), days.fly(day, other.get()), held);
                    })
                    .toList());
        }
        Day periods = Day.of(days.world().scenario());
        return new Replay(
                PaperFigures.asPlanned(plan, periods),
                PaperFigures.asPlanned(baseline, periods),
                new FlownDays(first, samples.stream().map(Sample::plan).toList()),
                new FlownDays(
                        firstBaseline, samples.stream().map(Sample::baseline).toList()),
                IntStream.range(0, held.size())
                        .mapToObj(c -> new HeldConnection(
                                held.get(c),
                                HeldConnection.slack(plan, held.get(c)),
                                share(samples, day -> day.made.get(c)),
                                share(samples, day -> day.madeInBaseline.get(c))))
                        .sorted(Comparator.comparingInt(one -> -one.connection().passengers()))
                        .toList());
    }

    private static int wanted(EnoughDays enough, List<Sample> samples) {
        return enough.wanted(
                samples.stream().mapToDouble(day -> day.plan.passengerHours()).toArray(),
                samples.stream()
                        .mapToDouble(day -> day.baseline.passengerHours())
                        .toArray());
    }

    private static Sample sample(FlownDay flown, FlownDay baseline, List<Bookings.Connection> held) {
        BitSet made = new BitSet();
        BitSet madeInBaseline = new BitSet();
        for (int c = 0; c < held.size(); c++) {
            made.set(c, Rebooking.holds(flown.times(), held.get(c)));
            madeInBaseline.set(c, Rebooking.holds(baseline.times(), held.get(c)));
        }
        return new Sample(flown.figures(), baseline.figures(), made, madeInBaseline);
    }

    private static double share(List<Sample> samples, Predicate<Sample> test) {
        return (double) samples.stream().filter(test).count() / samples.size();
    }

    /** Both by name, the baseline first. */
    public Map<String, FlownDays> cases(String baselineName) {
        Map<String, FlownDays> cases = new LinkedHashMap<>();
        cases.put("Baseline (" + baselineName + ")", baseline);
        cases.put(PolicyName.PLAN.label(), plan);
        return cases;
    }

    public double gainOnPaper() {
        return baselineOnPaper.passengerHours() - planOnPaper.passengerHours();
    }

    /** The passenger hours saved on each day; negative for a loss. */
    public double[] gains() {
        return plan.below(baseline, DayFigures::passengerHours);
    }

    /** The passengers of the held connections, each counted by some share. */
    public double heldPassengers(ToDoubleFunction<HeldConnection> share) {
        return held.stream()
                .mapToDouble(one -> one.connection().passengers() * share.applyAsDouble(one))
                .sum();
    }
}
