package org.gatehold.studies.fleet.method;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Solves one form, whose whole integer program is beyond the solver on a real network. It solves the relaxation for a
 * bound, dives from there to an answer, and then solves the integer program over a few routes at a time.
 */
final class FleetSearch {
    /** Up to this many flights, the whole integer program has the last word. */
    private static final int SMALL = 120;

    private static final int WHOLE_NODES = 300;
    private static final int PART_NODES = 30;
    private static final int PART_FLIGHTS = 50;
    private static final int PARTS = 30;
    /** A small network gets a part for each this many flights. */
    private static final int FLIGHTS_FOR_A_PART = 7;
    /** The dive hands over to the integer program when this few flights are still split. */
    private static final int FEW_SPLIT = 40;

    private static final double FIXED_A_ROUND = 0.12;
    private static final double WHOLE = 1e-5;
    /** Sales are fixed this far under their values, so that rounding in one solver breaks no row in the other. */
    private static final double SLACK = 1e-6;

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
    private IntToDoubleFunction values = column -> 0;

    FleetSearch(FleetInstance instance, Consumer<FleetFormulation> revenue, StopSignal stop) {
        this.instance = instance;
        this.revenue = revenue;
        this.stop = stop;
        services = instance.services().size();
    }

    /** A stop keeps the best answer so far. */
    void run(long seed, Progress progress) {
        progress.at(0, "the relaxation");
        BitSet all = new BitSet();
        all.set(0, services);
        List<Integer> dived;
        BitSet split;
        try (FleetFormulation relaxed = new FleetFormulation(instance, LinearProgram.tightening())) {
            revenue.accept(relaxed);
            if (!relaxed.program.solve(stop)) {
                impossible = relaxed.program.infeasible();
                return;
            }
            bound = -relaxed.program.objective();
            progress.at(0.2, "diving");
            split = dive(relaxed);
            dived = relaxed.types();
            values = relaxed.program::value;
        }
        SplittableRandom random = new SplittableRandom(seed);
        for (BitSet free = split;
                types.isEmpty() && !stop.stopped();
                free = grown(free, 2 * free.cardinality() + PART_FLIGHTS, random)) {
            solve(free, dived, free.equals(all) ? -1 : PART_NODES);
            if (free.equals(all)) {
                break;
            }
        }
        int parts = services > SMALL ? PARTS : services / FLIGHTS_FOR_A_PART;
        for (int part = 0; part < parts && !types.isEmpty() && !stop.stopped(); part++) {
            progress.at(0.5 + 0.5 * part / parts, "improving");
            solve(grown(new BitSet(), Math.min(PART_FLIGHTS, services / 3), random), types, PART_NODES);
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
    private BitSet grown(BitSet start, int size, SplittableRandom random) {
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

    /** The integer program with other flights' fleets fixed, and so the sales of markets that use no free flight. */
    private void solve(BitSet free, List<Integer> others, int mostNodes) {
        try (FleetFormulation form = new FleetFormulation(
                instance,
                LinearProgram.integer(
                        "limits/nodes = " + mostNodes,
                        "separating/maxroundsroot = 3",
                        "separating/maxrounds = 0",
                        "presolving/maxrestarts = 0",
                        "branching/pscost/priority = 100000",
                        "propagating/probing/maxprerounds = 0"))) {
            revenue.accept(form);
            LinearProgram program = form.program;
            IntStream.range(0, services)
                    .filter(service -> !free.get(service))
                    .forEach(service -> form.fix(service, others.get(service)));
            BitSet open = new BitSet();
            instance.products().stream()
                    .filter(product -> product.services().stream().anyMatch(free::get))
                    .forEach(product -> open.set(product.market()));
            form.marketOfColumn.forEach((column, market) -> {
                if (!open.get(market)) {
                    double sold = Math.max(0, values.applyAsDouble(column) - SLACK);
                    program.limitColumn(column, sold, sold);
                }
            });
            if (!types.isEmpty()) {
                Map<Integer, Double> hint = new TreeMap<>();
                IntStream.range(0, program.columns())
                        .forEach(column -> hint.put(
                                column,
                                Math.max(
                                        0,
                                        values.applyAsDouble(column)
                                                - (form.marketOfColumn.containsKey(column) ? SLACK : 0))));
                program.hint(hint);
            }
            boolean whole = free.cardinality() == services;
            if (!program.solve(stop)) {
                impossible = whole && program.infeasible();
                return;
            }
            bound = whole ? Math.min(bound, -program.bound()) : bound;
            if (!form.types().equals(types)) {
                instance(form.types());
            }
        }
    }

    /** Sells afresh in every market, which may do better than the part did. It is brief, and heeds no stop. */
    private void instance(List<Integer> found) {
        try (FleetFormulation form = new FleetFormulation(instance, LinearProgram.continuous())) {
            revenue.accept(form);
            IntStream.range(0, services).forEach(service -> form.fix(service, found.get(service)));
            if (form.program.solve(new StopSignal()) && -form.program.objective() > profit) {
                profit = -form.program.objective();
                types = found;
                values = form.program::value;
            }
        }
    }
}
