package org.gatehold.studies.fleet.method;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.UnionFind;

/**
 * The thesis's Algorithm 5. Flights hang together through products and markets; ever richer products are ignored until
 * enough flights lie in pieces small enough to list every way of fleeting them.
 */
final class Partition {
    private static final double REVENUE_STEP = 100;

    private final FleetInstance instance;
    private final double[] mostDemand;
    private final List<List<Integer>> productsOf;

    Partition(FleetInstance instance) {
        this.instance = instance;
        mostDemand = new UnconstrainedDemand(instance).most;
        productsOf = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(mostDemand.length)
                .toList();
        IntStream.range(0, instance.products().size())
                .forEach(p -> instance.products().get(p).services().forEach(service -> productsOf
                        .get(service)
                        .add(p)));
    }

    /** Parsimonious enumeration: the seats that make a difference to a flight. All fleets that hold its whole demand are one. */
    List<Double> sizes(int service) {
        return IntStream.range(
                        instance.services().get(service).optional() ? FleetInstance.DROPPED : 0,
                        instance.types().size())
                .mapToObj(type -> size(service, type))
                .distinct()
                .sorted()
                .toList();
    }

    double size(int service, int type) {
        return Math.min(instance.seats(type), mostDemand[service]);
    }

    /**
     * Returns the pieces.
     *
     * @param mostColumns for one composite piece
     * @param plainShare of the flights, the most that may be left in larger pieces
     */
    List<Subnetwork> split(int mostColumns, double plainShare) {
        List<Subnetwork> pieces = new ArrayList<>();
        List<List<Integer>> large =
                List.of(IntStream.range(0, mostDemand.length).boxed().toList());
        for (double ignored = 0;
                ignored == 0 || large.stream().mapToInt(List::size).sum() > plainShare * mostDemand.length;
                ignored += Math.max(REVENUE_STEP, ignored / 20)) {
            List<List<Integer>> still = new ArrayList<>();
            for (List<Integer> services : large) {
                for (List<Integer> piece : components(services, ignored)) {
                    if (piece.size() == 1
                            || piece.stream()
                                            .mapToDouble(
                                                    service -> sizes(service).size())
                                            .reduce(1, (one, other) -> one * other)
                                    <= mostColumns) {
                        pieces.add(subnetwork(piece, true));
                    } else {
                        still.add(piece);
                    }
                }
            }
            large = still;
        }
        large.forEach(piece -> pieces.add(subnetwork(piece, false)));
        return pieces;
    }

    private Subnetwork subnetwork(List<Integer> services, boolean composite) {
        return new Subnetwork(
                services,
                services.stream()
                        .flatMap(service -> productsOf.get(service).stream())
                        .distinct()
                        .sorted()
                        .toList(),
                composite);
    }

    /** Two flights hang together when each has a product of the same market that could earn more than is ignored. */
    private Collection<List<Integer>> components(List<Integer> services, double ignored) {
        UnionFind unions = new UnionFind(mostDemand.length + instance.markets().size());
        for (int service : services) {
            for (int p : productsOf.get(service)) {
                FleetInstance.Product product = instance.products().get(p);
                if (product.fare()
                                * Math.min(instance.mostSeats(), instance.sales(product.market(), product.attraction()))
                        > ignored) {
                    unions.join(service, mostDemand.length + product.market());
                }
            }
        }
        return services.stream()
                .collect(Collectors.groupingBy(unions::root, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
