package org.gatehold.studies.fleet.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/** The thesis's mixed form: a column for each way to fleet a small subnetwork, and sales of its own for each large one. */
final class SubnetworkRevenue {
    private record Composite(List<Double> sizes, double revenue) {}

    private final FleetInstance instance;
    private final Partition partition;
    private final List<Subnetwork> pieces;
    private final FareSplit split;
    private final List<List<Composite>> composites;

    /** A stop is thrown as a {@link CancellationException}. */
    SubnetworkRevenue(FleetInstance instance, PartitionSettings wanted, StopSignal stop) {
        this.instance = instance;
        partition = new Partition(instance);
        pieces = partition.split(wanted.mostColumns(), wanted.plainShare());
        split = new FareSplit(instance, pieces);
        if (wanted.optimisedSplit()) {
            split.optimise(stop);
        }
        composites = IntStream.range(0, pieces.size())
                .mapToObj(k -> pieces.get(k).composite() ? enumerate(k, stop) : List.<Composite>of())
                .toList();
    }

    private List<Composite> enumerate(int k, StopSignal stop) {
        List<List<Double>> ways = List.of(List.of());
        for (int service : pieces.get(k).services()) {
            ways = ways.stream()
                    .flatMap(before -> partition.sizes(service).stream()
                            .map(size -> Stream.concat(before.stream(), Stream.of(size))
                                    .toList()))
                    .toList();
        }
        try (LinearProgram program = LinearProgram.growing()) {
            SalesProgram sales = salesOf(k, program);
            List<Composite> priced = new ArrayList<>();
            for (List<Double> sizes : ways) {
                IntStream.range(0, sizes.size())
                        .forEach(i -> sales.seat(pieces.get(k).services().get(i), sizes.get(i)));
                priced.add(new Composite(sizes, sales.revenue(stop)));
            }
            return priced;
        }
    }

    /** At a subnetwork's share of the fares. Every flight outside it has the largest aircraft. */
    private SalesProgram salesOf(int k, LinearProgram program) {
        return new SalesProgram(instance, program, pieces.get(k).products(), place -> split.fares[k][place], true);
    }

    void addTo(FleetFormulation form) {
        for (int k = 0; k < pieces.size(); k++) {
            Subnetwork piece = pieces.get(k);
            if (piece.composite()) {
                addComposites(form, piece.services(), composites.get(k));
            } else {
                form.carry(salesOf(k, form.program), piece.services());
            }
        }
    }

    /** The columns that give a flight some size add up to the fleets of that size, so they are whole when the fleets are. */
    private void addComposites(FleetFormulation form, List<Integer> services, List<Composite> ways) {
        LinearProgram program = form.program;
        int one = program.row(1, 1);
        List<Map<Double, Integer>> rows = new ArrayList<>();
        for (int service : services) {
            Map<Double, Integer> bySize = new HashMap<>();
            for (int type = 0; type < instance.types().size(); type++) {
                if (partition.size(service, type) > 0) {
                    program.set(
                            bySize.computeIfAbsent(partition.size(service, type), unseen -> program.row(0, 0)),
                            form.column(service, type),
                            -1);
                }
            }
            rows.add(bySize);
        }
        for (Composite way : ways) {
            int column = program.column(0, 1, -way.revenue);
            program.set(one, column, 1);
            IntStream.range(0, rows.size())
                    .forEach(i -> Optional.ofNullable(rows.get(i).get(way.sizes.get(i)))
                            .ifPresent(row -> program.set(row, column, 1)));
        }
    }
}
