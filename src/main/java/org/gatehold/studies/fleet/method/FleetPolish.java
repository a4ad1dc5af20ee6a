package org.gatehold.studies.fleet.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/**
 * Improves a fleet assignment by small integer programs, each over a few routes with the rest held still. A move is kept
 * only if the whole network then makes more, with every market's sales worked out afresh.
 */
final class FleetPolish implements AutoCloseable {
    private static final int NODES = 10;
    private static final int FLIGHTS = 30;

    /** The search has a part for each this many flights, up to a limit. */
    private static final int FLIGHTS_FOR_A_PART = 7;

    private static final int MOST_PARTS = 120;

    List<Integer> types;
    double profit;

    private final FleetInstance instance;
    private final boolean choice;
    private final StopSignal stop;
    private final UnconstrainedDemand demand;
    private final LinearProgram pricing = LinearProgram.tightening();
    private final SalesProgram sales;
    private double[] sold = {};

    /** Takes whether passengers choose again, and a feasible assignment to start from. */
    FleetPolish(FleetInstance instance, boolean choice, List<Integer> start, StopSignal stop) {
        this.instance = instance;
        this.choice = choice;
        this.stop = stop;
        demand = new UnconstrainedDemand(instance);
        sales = SalesProgram.whole(instance, pricing, choice);
        types = start;
        profit = Double.NEGATIVE_INFINITY;
        offer(start);
    }

    void run(SplittableRandom random, Progress progress) {
        int parts = Math.min(MOST_PARTS, types.size() / FLIGHTS_FOR_A_PART);
        for (int part = 0; part < parts && !stop.stopped(); part++) {
            progress.at((double) part / parts, "improving");
            improve(FleetSearch.grown(instance, new BitSet(), Math.min(FLIGHTS, types.size() / 3), random));
        }
    }

    /** Markets that use no free flight keep their sales, and so take seats from the other flights. */
    private void improve(BitSet free) {
        BitSet open = new BitSet();
        instance.products().stream()
                .filter(product -> product.services().stream().anyMatch(free::get))
                .forEach(product -> open.set(product.market()));
        double[] seats = types.stream().mapToDouble(instance::seats).toArray();
        List<Integer> products = new ArrayList<>();
        for (int p = 0; p < sold.length; p++) {
            FleetInstance.Product product = instance.products().get(p);
            if (!open.get(product.market())) {
                for (int service : product.services()) {
                    seats[service] -= sold[p];
                }
            } else if (product.services().stream()
                    .allMatch(service -> free.get(service) || types.get(service) != FleetInstance.DROPPED)) {
                products.add(p);
            }
        }
        try (FleetFormulation form = new FleetFormulation(instance, FleetSearch.limitedTo(NODES), demand)) {
            SalesProgram part = new SalesProgram(
                    instance,
                    form.program,
                    products,
                    place -> instance.products().get(products.get(place)).fare(),
                    choice);
            form.carry(part, free.stream().boxed().toList());
            Map<Integer, Double> hint = new TreeMap<>();
            for (int service = 0; service < seats.length; service++) {
                if (!free.get(service)) {
                    form.fix(service, types.get(service));
                    part.seat(service, Math.max(0, seats[service]));
                }
                for (int type = 0; type < instance.types().size(); type++) {
                    hint.put(form.column(service, type), types.get(service) == type ? 1.0 : 0.0);
                }
            }
            form.program.hint(hint);
            if (form.program.solve(stop) && !form.types().equals(types)) {
                offer(form.types());
            }
        }
    }

    private void offer(List<Integer> found) {
        double made = sales.revenue(found) - instance.cost(found);
        if (made > profit) {
            profit = made;
            types = found;
            sold = sales.sold();
        }
    }

    @Override
    public void close() {
        pricing.close();
    }
}
