package org.gatehold.flying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatehold.plan.MinutePlans;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;

/** A world with the disturbances of some days, through which any number of policies are flown alike. */
public final class SampledDays {
    private final List<FlightOutcome> history;
    private final World world;
    private final Sampling sampling;
    private final List<CapacityOutcome> capacityOutcomes;
    private final long[] seeds;
    /** By the day's seed. */
    private final Map<Long, Disturbances> drawn;

    /** Takes the scenario under the weather that is to be flown through. */
    public SampledDays(Scenario scenario, Sampling sampling) {
        this(scenario.history(), World.of(scenario), sampling);
    }

    SampledDays(List<FlightOutcome> history, World world, Sampling sampling) {
        this(history, world, sampling, List.of(), new ConcurrentHashMap<>());
        if (sampling.delays() == DelaySource.HISTORY && history.isEmpty()) {
            throw new BadInputException(
                    Validation.HISTORY,
                    "the scenario has no record of its real delays",
                    "Choose modelled delays, or import a day of BTS on-time data");
        }
    }

    private SampledDays(
            List<FlightOutcome> history,
            World world,
            Sampling sampling,
            List<CapacityOutcome> capacityOutcomes,
            Map<Long, Disturbances> drawn) {
        this(
                history,
                world,
                sampling,
                capacityOutcomes,
                drawn,
                new SplittableRandom(sampling.seed()).longs(sampling.days()).toArray());
    }

    private SampledDays(
            List<FlightOutcome> history,
            World world,
            Sampling sampling,
            List<CapacityOutcome> capacityOutcomes,
            Map<Long, Disturbances> drawn,
            long[] seeds) {
        this.capacityOutcomes =
                capacityOutcomes.isEmpty() ? List.of(CapacityOutcome.certain(world)) : List.copyOf(capacityOutcomes);
        this.history = history;
        this.world = world;
        this.sampling = sampling;
        this.drawn = drawn;
        this.seeds = seeds;
    }

    /** The same disturbances in another world with the same flights, such as {@link World#withoutQueues}. */
    public SampledDays in(World other) {
        return other.equals(world) ? this : new SampledDays(history, other, sampling, List.of(), drawn, seeds);
    }

    /** The first day again, with all that is left to chance drawn from another seed. */
    public SampledDays redrawn(long seed) {
        return new SampledDays(
                history,
                world,
                new Sampling(sampling.delays(), 1, seed, sampling.outcome()),
                List.of(capacityOutcome(0)),
                new ConcurrentHashMap<>());
    }

    /** The same disturbances on days that turn out in these ways, taken in turn. One serves every day. */
    public SampledDays turningOut(List<CapacityOutcome> byDay) {
        return new SampledDays(history, world, sampling, byDay, drawn, seeds);
    }

    /** Some of the days, of which the one at {@code from} is then the first. */
    public SampledDays part(int from, int until) {
        return until - from == seeds.length
                ? this
                : new SampledDays(
                        history,
                        world,
                        sampling.withSamples(until - from),
                        IntStream.range(from, until)
                                .mapToObj(this::capacityOutcome)
                                .toList(),
                        drawn,
                        Arrays.copyOfRange(seeds, from, until));
    }

    /** The same days, for policies that see no more of the capacity than this. */
    public SampledDays seenWith(Foresight foresight) {
        IdentityHashMap<CapacityOutcome, CapacityOutcome> limited = new IdentityHashMap<>();
        return turningOut(capacityOutcomes.stream()
                .map(day -> limited.computeIfAbsent(day, foresight::limit))
                .toList());
    }

    /** How one of the days turns out, counted from 0. */
    public CapacityOutcome capacityOutcome(int day) {
        return capacityOutcomes.get(day % capacityOutcomes.size());
    }

    /** The one for which policies are made, before anything has been seen. */
    public World world() {
        return world;
    }

    public Sampling sampling() {
        return sampling;
    }

    /** Flies one of the days, counted from 0. */
    public FlownDay fly(int day, Policy policy) {
        return simulation(day).fly(policy);
    }

    /** What is known at a minute of one of the days, before the policy decides in that minute. */
    public Situation flyUntil(int day, Policy policy, int minute) {
        return simulation(day).flyUntil(policy, minute);
    }

    /** One of the days at dawn. */
    public DayInProgress begin(int day) {
        return new DayInProgress(simulation(day));
    }

    private Simulation simulation(int day) {
        CapacityOutcome capacityOutcome = capacityOutcome(day);
        return new Simulation(capacityOutcome, disturbances(day).cancelling(capacityOutcome.cancelled()));
    }

    /** Flies orders that are issued once through every day. */
    public FlownDays fly(Orders orders, StopSignal stop) {
        return fly(() -> Policy.issuing(orders), stop, Progress.NONE, "");
    }

    /** Flies a fresh policy through each day. A stop keeps the first days, and at least one unless the policy itself heeds it. */
    public FlownDays fly(Supplier<Policy> policy, StopSignal stop, Progress progress, String doing) {
        progress.at(0, doing);
        Map<Integer, DayFigures> figures = new ConcurrentHashMap<>();
        List<FlownDay> first = new ArrayList<>();

        // Days are handed out in order, so that those finished at a stop are the first ones.
        Threads.inParallel(seeds.length, day -> {
            if (day == 0 || !stop.stopped()) {
                FlownDay flown;
                try {
                    flown = fly(day, policy.get());
                } catch (CancellationException stopped) {
                    if (day == 0) {
                        throw stopped;
                    }
                    return;
                }
                figures.put(day, flown.figures());
                if (day == 0) {
                    first.add(flown);
                }
                progress.at((double) figures.size() / seeds.length, doing);
            }
        });
        return new FlownDays(
                first.get(0),
                IntStream.range(0, seeds.length)
                        .takeWhile(figures::containsKey)
                        .mapToObj(figures::get)
                        .toList());
    }

    /** What really happened, priced with the same passengers. Every flight is on time if there is no history. */
    public FlownDay real() {
        return FlownDay.priced(
                world,
                MinutePlans.real(withHistory()).under(world.day()),
                List.of(),
                Disturbances.diverted(withHistory()));
    }

    private Day withHistory() {
        return world.day().under(world.day().scenario().withHistory(history));
    }

    private Disturbances disturbances(int day) {
        return drawn.computeIfAbsent(seeds[day], unseen -> switch (sampling.delays()) {
            case HISTORY -> Disturbances.fromHistory(withHistory()).missingTimes(seeds[day]);
            case MODELLED -> Disturbances.sampled(world.day(), seeds[day]);
            case NONE -> Disturbances.none(world.size());
        });
    }
}
