package org.gatehold.studies.fleet.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/**
 * The sales of some products, written into a program. Under choice it is the sales-based form of the logit model: no
 * product sells more, for its attraction, than the rivals do. Otherwise each sells at most to its own first choosers.
 */
final class SalesProgram {
    /** By the places of the products given. */
    private final int[] columns;

    private final List<Integer> products;
    final boolean choice;

    private final LinearProgram program;
    private final Map<Integer, Integer> seatRows = new HashMap<>();
    private final FleetInstance instance;
    private final int[] scaleRows;
    /** By market: its row, and the column of those who go to the rivals. */
    private final Map<Integer, int[]> markets = new HashMap<>();

    /** Each flight starts with the largest aircraft. */
    SalesProgram(
            FleetInstance instance,
            LinearProgram program,
            List<Integer> products,
            IntToDoubleFunction fare,
            boolean choice) {
        this.instance = instance;
        this.program = program;
        this.products = products;
        this.choice = choice;
        scaleRows = new int[products.size()];
        double[] firstChoices = choice ? new double[0] : new UnconstrainedDemand(instance).firstChoices;
        columns = new int[products.size()];
        for (int i = 0; i < columns.length; i++) {
            FleetInstance.Product product = instance.products().get(products.get(i));
            int column = program.column(
                    0,
                    choice ? instance.sales(product.market(), product.attraction()) : firstChoices[products.get(i)],
                    -fare.applyAsDouble(i));
            columns[i] = column;
            product.services().forEach(service -> program.set(seatRow(service), column, 1));
            if (choice) {
                FleetInstance.Market market = instance.markets().get(product.market());
                int[] rowAndLost = markets.computeIfAbsent(product.market(), unseen -> new int[] {
                    program.row(-LinearProgram.NO_LIMIT, market.demand()), program.column(0, LinearProgram.NO_LIMIT, 0)
                });
                program.set(rowAndLost[0], rowAndLost[1], 1);
                program.set(rowAndLost[0], column, 1);
                scaleRows[i] = scaleRow(i);
            }
        }
    }

    private int scaleRow(int place) {
        int row = program.row(-LinearProgram.NO_LIMIT, 0);
        FleetInstance.Product product = instance.products().get(products.get(place));
        program.set(row, columns[place], 1);
        if (choice) {
            program.set(
                    row,
                    Objects.requireNonNull(markets.get(product.market()))[1],
                    -product.attraction()
                            / instance.markets().get(product.market()).rivals());
        }
        return row;
    }

    /**
     * Limits sales as far as a flight is not flown, in two ways that change no whole answer. Without the flight, the rivals
     * sell at least what they do against all the market's other products, so that much of a product's limit is taken away.
     * And a flight sells no more in a market than it would if nothing else were on sale there. Those rows pay in a
     * search, but slow the large relaxation more than they tighten it.
     *
     * @param flown for some flights, the column that says whether it is
     */
    void gate(Map<Integer, Integer> flown, UnconstrainedDemand demand) {
        Map<List<Integer>, Integer> alone = new HashMap<>();
        for (int place = 0; place < columns.length; place++) {
            FleetInstance.Product product = instance.products().get(products.get(place));
            boolean fresh = !choice;
            for (int service : product.services()) {
                Integer column = flown.get(service);
                if (column != null) {
                    double choosers = choice
                            ? demand.scaleWithout(service, product.market()) * product.attraction()
                            : demand.firstChoices[products.get(place)];
                    int row = fresh ? scaleRow(place) : scaleRows[place];
                    fresh = true;
                    program.set(row, column, -choosers);
                    program.limitRow(row, -LinearProgram.NO_LIMIT, choice ? -choosers : 0);
                    if (choice && program.isInteger()) {
                        int most = alone.computeIfAbsent(
                                List.of(service, product.market()), unseen -> program.row(-LinearProgram.NO_LIMIT, 0));
                        program.set(most, column, -demand.alone(service, product.market()));
                        program.set(most, columns[place], 1);
                    }
                }
            }
        }
    }

    /** Of every product, at its own fare. */
    static SalesProgram whole(FleetInstance instance, LinearProgram program, boolean choice) {
        return new SalesProgram(
                instance,
                program,
                IntStream.range(0, instance.products().size()).boxed().toList(),
                p -> instance.products().get(p).fare(),
                choice);
    }

    /** For a program of these sales alone: the most that they earn with the seats given so far. A stop is thrown as a {@link CancellationException}. */
    double revenue(StopSignal stop) {
        if (!program.solve(stop)) {
            stop.throwIfStopped();
            throw new IllegalStateException("The sales could not be priced");
        }
        return -program.objective();
    }

    /** The same, when each flight has its fleet's seats. It is brief, and heeds no stop. */
    double revenue(List<Integer> types) {
        IntStream.range(0, types.size()).forEach(service -> seat(service, instance.seats(types.get(service))));
        return revenue(new StopSignal());
    }

    /** In the last answer, by the places of the products. */
    double[] sold() {
        return IntStream.of(columns).mapToDouble(program::value).toArray();
    }

    int seatRow(int service) {
        return seatRows.computeIfAbsent(service, unseen -> program.row(-LinearProgram.NO_LIMIT, instance.mostSeats()));
    }

    void seat(int service, double seats) {
        program.limitRow(seatRow(service), -LinearProgram.NO_LIMIT, seats);
    }
}
