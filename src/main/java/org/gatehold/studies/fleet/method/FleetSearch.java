package org.gatehold.studies.fleet.method;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Finds a first answer to one form, whose whole integer program is beyond the solver on a real network. It solves the
 * relaxation for a bound, and dives from there.
 */
final class FleetSearch {
    /** Up to this many flights, the whole integer program has the last word. */
    private static final int SMALL = 120;

    private static final int WIDENING_FLIGHTS = 50;
    private static final int WHOLE_NODES = 300;
    private static final int PART_NODES = 30;

    /** The dive hands over to the integer program when this few flights are still split. */
    private static final int FEW_SPLIT = 40;

    private static final double FIXED_A_ROUND = 0.12;
    private static final double WHOLE = 1e-5;

    /** By flight; empty until there is an answer. */
    List<Integer> types = List.of();

    /** Both by the form's own measure. */
    double profit = Double.NEGATIVE_INFINITY;

    double bound = Double.NaN;
    boolean impossible;

    private final FleetInstance instance;
    private final Consumer<FleetFormulation> revenue;
    private final StopSignal stop;
    private final int services;
    private final UnconstrainedDemand demand;

    FleetSearch(FleetInstance instance, Consumer<FleetFormulation> revenue, StopSignal stop) {
        this.instance = instance;
        this.revenue = revenue;
        this.stop = stop;
        demand = new UnconstrainedDemand(instance);
        services = instance.services().size();
    }

    /** A stop keeps the best answer so far. */
    void run(long seed, Progress progress) {
        progress.at(0, "the relaxation");
        BitSet all = new BitSet();
        all.set(0, services);
        List<Integer> dived;
        BitSet split;
        try (FleetFormulation relaxed = new FleetFormulation(instance, LinearProgram.tightening(), demand)) {
            revenue.accept(relaxed);
            if (!relaxed.program.solve(stop)) {
                impossible = relaxed.program.infeasible();
                return;
            }
            bound = -relaxed.program.objective();
            progress.at(0.2, "diving");
            split = dive(relaxed);
            dived = relaxed.types();
        }
        SplittableRandom random = new SplittableRandom(seed);
        for (BitSet free = split;
                types.isEmpty() && !stop.stopped();
                free = grown(instance, free, 2 * free.cardinality() + WIDENING_FLIGHTS, random)) {
            solve(free, dived, free.equals(all) ? -1 : PART_NODES);
            if (free.equals(all)) {
                break;
            }
        }
        if (services <= SMALL && !types.isEmpty()) {
            solve(all, types, WHOLE_NODES);
        }
    }

    /**
     * Fixes the surest of the split flights, some at a time and fewer when that goes wrong. Returns those left split, and
     * any that could not be fixed.
     */
    private BitSet dive(FleetFormulation relaxed) {
        BitSet stubborn = new BitSet();
        for (double share = FIXED_A_ROUND; ; ) {
            ToDoubleFunction<Integer> sureness = service -> relaxed.share(service, relaxed.leading(service));
            List<Integer> split = IntStream.range(0, services)
                    .boxed()
                    .filter(service -> !stubborn.get(service) && sureness.applyAsDouble(service) < 1 - WHOLE)
                    .sorted(Comparator.comparingDouble(sureness).reversed())
                    .toList();
            if (split.isEmpty() || split.size() + stubborn.cardinality() <= FEW_SPLIT || stop.stopped()) {
                split.forEach(stubborn::set);
                return stubborn;
            }
            List<Integer> surest = split.subList(0, (int) Math.ceil(share * split.size()));
            surest.forEach(service -> relaxed.fix(service, relaxed.leading(service)));
            if (!relaxed.program.solve(stop)) {
                surest.forEach(relaxed::release);
                stubborn.set(surest.get(0), surest.size() == 1);
                share /= 3;
            }
        }
    }

    /** Adds whole routes, both ways, that share an airport with a flight already in. */
    static BitSet grown(FleetInstance instance, BitSet start, int size, SplittableRandom random) {
        int services = instance.services().size();
        BitSet free = (BitSet) start.clone();
        while (free.cardinality() < Math.min(size, services)) {
            Set<String> airports = free.stream()
                    .mapToObj(instance.services()::get)
                    .map(FleetInstance.Service::origin)
                    .collect(Collectors.toSet());
            int[] near = IntStream.range(0, services)
                    .filter(service -> !free.get(service)
                            && airports.contains(
                                    instance.services().get(service).origin()))
                    .toArray();
            int seed = near.length > 0
                    ? near[random.nextInt(near.length)]
                    : free.nextClearBit(free.isEmpty() ? random.nextInt(services) : 0);
            Set<String> ends = Set.of(
                    instance.services().get(seed).origin(),
                    instance.services().get(seed).destination());
            IntStream.range(0, services)
                    .filter(service -> ends.contains(
                                    instance.services().get(service).origin())
                            && ends.contains(instance.services().get(service).destination()))
                    .forEach(free::set);
        }
        return free;
    }

    /** The integer program with the other flights' fleets fixed. */
    private void solve(BitSet free, List<Integer> others, int mostNodes) {
        try (FleetFormulation form = new FleetFormulation(instance, limitedTo(mostNodes), demand)) {
            revenue.accept(form);
            IntStream.range(0, services)
                    .filter(service -> !free.get(service))
                    .forEach(service -> form.fix(service, others.get(service)));
            boolean whole = free.cardinality() == services;
            if (!form.program.solve(stop)) {
                impossible = whole && form.program.infeasible();
                return;
            }
            bound = whole ? Math.min(bound, -form.program.bound()) : bound;
            if (-form.program.objective() > profit) {
                profit = -form.program.objective();
                types = form.types();
            }
        }
    }

    static LinearProgram limitedTo(int nodes) {
        return LinearProgram.branching(
                nodes,
                3,
                LinearProgram.QUICK_BRANCHES,
                "propagating/probing/maxprerounds = 0",
                "heuristics/completesol/maxunknownrate = 1");
    }
}
