package org.gatehold.studies.fleet.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/**
 * Shares out the fare of each product that crosses between subnetworks. However it is shared, their revenues add up to at
 * least the true one; the best split lowers the worse excess, with the largest aircraft everywhere or the smallest.
 */
final class FareSplit {
    /** Past this many local products the simplex method takes minutes on the program of appendix C.2. */
    private static final int MOST_FOR_SIMPLEX = 2500;

    /** Any split keeps the bound valid, so the program need not be solved to the last digit. */
    private static final double TOLERANCE = 1e-3;

    /** By subnetwork, then by the place of the product in it. */
    final double[][] fares;

    private final FleetInstance instance;
    private final List<Subnetwork> pieces;
    /** For each product that crosses, its subnetworks and its places in them. */
    private final Map<Integer, List<int[]>> shared = new TreeMap<>();

    /** The settings: the largest aircraft everywhere, and the smallest. */
    final int[] seats;

    /** Starts with each fare shared by flying time. */
    FareSplit(FleetInstance instance, List<Subnetwork> pieces) {
        this.instance = instance;
        this.pieces = pieces;
        seats = new int[] {
            instance.mostSeats(),
            instance.types().stream().mapToInt(FleetInstance.Type::seats).min().orElse(0)
        };
        fares = new double[pieces.size()][];
        for (int k = 0; k < fares.length; k++) {
            Set<Integer> own = Set.copyOf(pieces.get(k).services());
            fares[k] = new double[pieces.get(k).products().size()];
            for (int i = 0; i < fares[k].length; i++) {
                FleetInstance.Product product =
                        instance.products().get(pieces.get(k).products().get(i));
                fares[k][i] = product.fare()
                        * minutes(product.services().stream().filter(own::contains))
                        / minutes(product.services().stream());
                shared.computeIfAbsent(pieces.get(k).products().get(i), unseen -> new ArrayList<>())
                        .add(new int[] {k, i});
            }
        }
        shared.values().removeIf(places -> places.size() == 1);
    }

    private double minutes(Stream<Integer> services) {
        return services.mapToInt(service -> instance.services().get(service).blockMinutes())
                .sum();
    }

    double trueRevenue(int setting, StopSignal stop) {
        try (LinearProgram program = LinearProgram.continuous()) {
            SalesProgram sales = SalesProgram.whole(instance, program, true);
            IntStream.range(0, instance.services().size()).forEach(service -> sales.seat(service, seats[setting]));
            return sales.revenue(stop);
        }
    }

    /** Each subnetwork's revenue is written as its dual, in which the fares are on the right and so can be chosen too. */
    void optimise(StopSignal stop) {
        boolean small = Stream.of(fares).mapToInt(own -> own.length).sum() <= MOST_FOR_SIMPLEX;
        try (LinearProgram program = small ? LinearProgram.continuous() : LinearProgram.approximate(TOLERANCE)) {
            int excess = program.column(0, LinearProgram.NO_LIMIT, 1);
            int[][] share = Stream.of(fares)
                    .map(own -> DoubleStream.of(own)
                            .mapToInt(fare -> program.column(fare, fare, 0))
                            .toArray())
                    .toArray(int[][]::new);
            shared.forEach((p, places) -> {
                int whole = program.row(
                        instance.products().get(p).fare(),
                        instance.products().get(p).fare());
                for (int[] place : places) {
                    program.limitColumn(share[place[0]][place[1]], 0, LinearProgram.NO_LIMIT);
                    program.set(whole, share[place[0]][place[1]], 1);
                }
            });
            for (int setting = 0; setting < seats.length; setting++) {
                int total = program.row(-LinearProgram.NO_LIMIT, trueRevenue(setting, stop));
                program.set(total, excess, -1);
                for (int k = 0; k < fares.length; k++) {
                    addDual(program, total, pieces.get(k), share[k], seats[setting]);
                }
            }
            if (program.solve(stop)) {
                shared.forEach((p, places) -> reshare(p, places, place -> program.value(share[place[0]][place[1]])));
            }
            stop.throwIfStopped();
        }
    }

    private void addDual(LinearProgram program, int total, Subnetwork piece, int[] share, int ownSeats) {
        Map<Integer, Integer> seatPrices = new HashMap<>();
        Map<Integer, int[]> markets = new HashMap<>();
        for (int i = 0; i < share.length; i++) {
            FleetInstance.Product product =
                    instance.products().get(piece.products().get(i));
            FleetInstance.Market market = instance.markets().get(product.market());
            int[] rowAndPrice = markets.computeIfAbsent(product.market(), unseen ->
                    new int[] {program.row(0, LinearProgram.NO_LIMIT), program.column(0, LinearProgram.NO_LIMIT, 0)});
            program.set(rowAndPrice[0], rowAndPrice[1], 1);
            program.set(total, rowAndPrice[1], market.demand());
            int covered = program.row(0, LinearProgram.NO_LIMIT);
            int scalePrice = program.column(0, LinearProgram.NO_LIMIT, 0);
            program.set(covered, share[i], -1);
            program.set(covered, rowAndPrice[1], 1);
            program.set(covered, scalePrice, 1);
            program.set(rowAndPrice[0], scalePrice, -product.attraction() / market.rivals());
            for (int service : product.services()) {
                int price = seatPrices.computeIfAbsent(service, unseen -> program.column(0, LinearProgram.NO_LIMIT, 0));
                program.set(covered, price, 1);
                program.set(total, price, piece.services().contains(service) ? ownSeats : instance.mostSeats());
            }
        }
    }

    /** Gives a product's subnetworks its whole fare, in proportion to what each is to have. */
    private void reshare(int product, List<int[]> places, ToDoubleFunction<int[]> wanted) {
        double[] shares = places.stream()
                .mapToDouble(place -> Math.max(1e-9, wanted.applyAsDouble(place)))
                .toArray();
        for (int i = 0; i < shares.length; i++) {
            fares[places.get(i)[0]][places.get(i)[1]] =
                    instance.products().get(product).fare()
                            * shares[i]
                            / DoubleStream.of(shares).sum();
        }
    }
}
