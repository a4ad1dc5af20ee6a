package org.gatehold.fleet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.solver.Linear;

/**
 * The sales of some products, written into a program. Under choice it is the sales-based form of the logit model: no
 * product sells more, for its attraction, than the rivals do. Otherwise each sells at most to its own first choosers.
 */
final class Sales {
    /** By the places of the products given. */
    final int[] columns;

    final List<Integer> products;
    final boolean choice;

    private final Linear program;
    private final Map<Integer, Integer> seatRows = new HashMap<>();
    private final Offer offer;
    private final int[] scaleRows;
    /** By market: its row, and the column of those who go to the rivals. */
    private final Map<Integer, int[]> markets = new HashMap<>();

    /** Each flight starts with the largest aircraft. */
    Sales(Offer offer, Linear program, List<Integer> products, IntToDoubleFunction fare, boolean choice) {
        this.offer = offer;
        this.program = program;
        this.products = products;
        this.choice = choice;
        scaleRows = new int[products.size()];
        double[] firstChoices = choice ? new double[0] : new Demand(offer).firstChoices;
        columns = new int[products.size()];
        for (int i = 0; i < columns.length; i++) {
            Offer.Product product = offer.products().get(products.get(i));
            int column = program.column(
                    0,
                    choice ? offer.sales(product.market(), product.attraction()) : firstChoices[products.get(i)],
                    -fare.applyAsDouble(i));
            columns[i] = column;
            product.services().forEach(service -> program.set(seatRow(service), column, 1));
            if (choice) {
                Offer.Market market = offer.markets().get(product.market());
                int[] rowAndLost =
                        markets.computeIfAbsent(product.market(), unseen -> new int[] {
                            program.row(-Linear.NO_LIMIT, market.demand()), program.column(0, Linear.NO_LIMIT, 0)
                        });
                program.set(rowAndLost[0], rowAndLost[1], 1);
                program.set(rowAndLost[0], column, 1);
                scaleRows[i] = scaleRow(i);
            }
        }
    }

    private int scaleRow(int place) {
        int row = program.row(-Linear.NO_LIMIT, 0);
        Offer.Product product = offer.products().get(products.get(place));
        program.set(row, columns[place], 1);
        if (choice) {
            program.set(
                    row,
                    Objects.requireNonNull(markets.get(product.market()))[1],
                    -product.attraction()
                            / offer.markets().get(product.market()).rivals());
        }
        return row;
    }

    /**
     * Takes its first choosers from a product's limit, as far as one of its flights is not flown. The limit is never less
     * than they are, since the rivals sell least when everything is on sale.
     *
     * @param flown for some flights, the column that says whether it is
     */
    void gate(Map<Integer, Integer> flown, Demand demand) {
        for (int place = 0; place < columns.length; place++) {
            double choosers = demand.firstChoices[products.get(place)];
            boolean fresh = !choice;
            for (int service : offer.products().get(products.get(place)).services()) {
                Integer column = flown.get(service);
                if (column != null) {
                    int row = fresh ? scaleRow(place) : scaleRows[place];
                    fresh = true;
                    program.set(row, column, -choosers);
                    program.limitRow(row, -Linear.NO_LIMIT, choice ? -choosers : 0);
                }
            }
        }
    }

    /** Of every product, at its own fare. */
    static Sales whole(Offer offer, Linear program, boolean choice) {
        return new Sales(
                offer,
                program,
                IntStream.range(0, offer.products().size()).boxed().toList(),
                p -> offer.products().get(p).fare(),
                choice);
    }

    int seatRow(int service) {
        return seatRows.computeIfAbsent(service, unseen -> program.row(-Linear.NO_LIMIT, offer.mostSeats()));
    }

    void seat(int service, double seats) {
        program.limitRow(seatRow(service), -Linear.NO_LIMIT, seats);
    }
}
