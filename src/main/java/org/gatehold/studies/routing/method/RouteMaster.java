package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/**
 * Chooses routes so that each flight is flown once, by the aircraft that stand at each airport at dawn. It lowers the worst
 * total of propagated delay over some guarded days, plus a weight times the mean total over the training days.
 */
final class RouteMaster implements AutoCloseable {
    static final double TOLERANCE = 1e-5;
    private static final int MOST_NODES = 200;
    /** The integer program takes this many routes for each flight, those of least reduced cost. */
    private static final int ROUTES_A_FLIGHT = 12;

    final List<double[]> guarded = new ArrayList<>();

    private final RoutingNetwork rotations;
    private final List<double[]> training;
    private final LinearProgram program;
    private final Map<List<Integer>, Integer> columns = new LinkedHashMap<>();
    private final Map<List<String>, Integer> stationRows = new HashMap<>();
    private final List<Integer> guardRows = new ArrayList<>();
    private final int worst;
    private double meanWeight;

    RouteMaster(RoutingNetwork rotations, DelayDays training, double meanWeight) {
        this(rotations, training.days(), meanWeight, LinearProgram.growingUnscaled());
        rotations.routes().forEach(this::add);
    }

    /** A flight's row has its number. */
    private RouteMaster(RoutingNetwork rotations, List<double[]> training, double meanWeight, LinearProgram program) {
        this.rotations = rotations;
        this.training = training;
        this.meanWeight = meanWeight;
        this.program = program;
        rotations.flights().forEach(flight -> program.row(1, 1));
        rotations.routes().stream()
                .collect(Collectors.groupingBy(
                        route -> rotations.station(route.get(0)), LinkedHashMap::new, Collectors.counting()))
                .forEach((station, aircraft) ->
                        stationRows.put(station, program.row(-LinearProgram.NO_LIMIT, aircraft.doubleValue())));
        worst = program.column(0, LinearProgram.NO_LIMIT, 1);
    }

    private double meanCost(List<Integer> route) {
        return meanWeight
                * training.stream()
                        .mapToDouble(day -> rotations.total(route, day))
                        .average()
                        .orElse(0);
    }

    private int stationRow(int flight) {
        return stationRows.getOrDefault(rotations.station(flight), -1);
    }

    void add(List<Integer> route) {
        if (columns.containsKey(route)) {
            return;
        }
        int column = program.whole(program.isInteger() ? 1 : LinearProgram.NO_LIMIT, meanCost(route));
        columns.put(route, column);
        route.forEach(flight -> program.set(flight, column, 1));
        program.set(stationRow(route.get(0)), column, 1);
        IntStream.range(0, guarded.size())
                .forEach(day -> program.set(guardRows.get(day), column, rotations.total(route, guarded.get(day))));
    }

    /** Adds one of the thesis's robustifying constraints. */
    void guard(double[] delays) {
        int row = program.row(-LinearProgram.NO_LIMIT, 0);
        guarded.add(delays);
        guardRows.add(row);
        program.set(row, worst, -1);
        columns.forEach((route, column) -> program.set(row, column, rotations.total(route, delays)));
    }

    void weighMean(double weight) {
        meanWeight = weight;
        columns.forEach((route, column) -> program.cost(column, meanCost(route)));
    }

    /** Solves the relaxation, and returns its value if that is a bound. Exact pricing waits until the quick kind finds no route. */
    OptionalDouble relax(RoutePricing pricing, StopSignal stop) {
        boolean solved = program.generate(stop, () -> {
            int added = price(pricing, RoutePricing.Dominance.LOCAL);
            return added > 0 ? added : price(pricing, RoutePricing.Dominance.EXACT);
        });
        return solved && pricing.complete ? OptionalDouble.of(program.objective()) : OptionalDouble.empty();
    }

    private int price(RoutePricing pricing, RoutePricing.Dominance dominance) {
        int known = columns.size();
        routesUnder(0, pricing, dominance).forEach(this::add);
        return columns.size() - known;
    }

    private List<List<Integer>> routesUnder(
            double reducedCost, RoutePricing pricing, RoutePricing.Dominance dominance) {
        List<double[]> days = new ArrayList<>(meanWeight > 0 ? training : List.of());
        DoubleStream.Builder weights = DoubleStream.builder();
        days.forEach(day -> weights.add(meanWeight / training.size()));
        for (int day = 0; day < guarded.size(); day++) {
            if (program.dual(guardRows.get(day)) < 0) {
                days.add(guarded.get(day));
                weights.add(-program.dual(guardRows.get(day)));
            }
        }
        int flights = rotations.flights().size();
        double[] starting = IntStream.range(0, flights)
                .map(this::stationRow)
                .mapToDouble(row -> row < 0 ? LinearProgram.NO_LIMIT : -program.dual(row) - reducedCost)
                .toArray();
        double[] reward = IntStream.range(0, flights).mapToDouble(program::dual).toArray();
        return pricing.routes(days, weights.build().toArray(), starting, reward, dominance);
    }

    private double reducedCost(List<Integer> route) {
        return meanCost(route)
                - route.stream().mapToDouble(program::dual).sum()
                - program.dual(stationRow(route.get(0)))
                - IntStream.range(0, guarded.size())
                        .filter(day -> program.dual(guardRows.get(day)) < 0)
                        .mapToDouble(day -> program.dual(guardRows.get(day)) * rotations.total(route, guarded.get(day)))
                        .sum();
    }

    List<List<Integer>> anneal(List<List<Integer>> from, SplittableRandom random, StopSignal stop) {
        return new TailSwaps(rotations, guarded, training, meanWeight).improve(from, 1, random, stop);
    }

    /**
     * Returns a routing unchanged if it is within a share of the relaxation's value, and else the relaxation's routes if those
     * are whole. Failing both, a limited search chooses among its routes and the likeliest others.
     */
    List<List<Integer>> polish(List<List<Integer>> start, double share, RoutePricing pricing, StopSignal stop) {
        start.forEach(this::add);
        relax(pricing, stop);
        if (stop.stopped() || !program.optimal() || costOf(start) <= program.objective() * (1 + share) + TOLERANCE) {
            return start;
        }
        if (takenOver(TOLERANCE).equals(takenOver(1 - TOLERANCE))) {
            return takenOver(TOLERANCE);
        }
        LinearProgram integer = LinearProgram.branching(MOST_NODES, 2);
        try (RouteMaster whole = new RouteMaster(rotations, training, meanWeight, integer)) {
            guarded.forEach(whole::guard);
            start.forEach(whole::add);
            Stream.concat(
                            columns.keySet().stream(),
                            routesUnder(costOf(start) - program.objective(), pricing, RoutePricing.Dominance.NONE)
                                    .stream())
                    .distinct()
                    .map(route -> Map.entry(route, reducedCost(route)))
                    .sorted(Map.Entry.comparingByValue())
                    .limit((long) ROUTES_A_FLIGHT * rotations.flights().size())
                    .forEach(entry -> whole.add(entry.getKey()));
            Map<Integer, Double> hint = new TreeMap<>(Map.of(whole.worst, worstOf(start)));
            whole.columns.forEach((route, column) -> hint.put(column, start.contains(route) ? 1.0 : 0.0));
            integer.hint(hint);
            return integer.solve(stop) ? whole.takenOver(0.5) : start;
        }
    }

    private List<List<Integer>> takenOver(double share) {
        return columns.entrySet().stream()
                .filter(entry -> program.value(entry.getValue()) > share)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Over the guarded days. */
    double worstOf(List<List<Integer>> routing) {
        return DoubleStream.of(rotations.totals(routing, guarded)).max().orElse(0);
    }

    double costOf(List<List<Integer>> routing) {
        return worstOf(routing) + routing.stream().mapToDouble(this::meanCost).sum();
    }

    @Override
    public void close() {
        program.close();
    }
}
