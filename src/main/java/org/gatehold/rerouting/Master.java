package org.gatehold.rerouting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.solver.Linear;
import org.gatehold.solver.StopSignal;

/** The first stage: how many of each party take each trip. Trips enter as they are needed. */
abstract class Master implements AutoCloseable {
    static final double TOLERANCE = 1e-6;
    private static final int ENTERING = 6;

    final Options options;
    final Linear program;
    final Map<Choice, Integer> columns = new LinkedHashMap<>();
    private final int[] partyRow;
    private final Map<Integer, Integer> seatRows = new TreeMap<>();

    Master(Options options, boolean integer) {
        this.options = options;
        program = integer ? Linear.integer() : Linear.growing();
        partyRow = options.parties.stream()
                .mapToInt(party -> program.row(party.passengers(), party.passengers()))
                .toArray();
    }

    /** Puts a new column in the rows of the second stage. */
    abstract void link(int column, Choice choice);

    /** What each outcome charges at the current duals, its probability included. */
    abstract List<Tariff> tariffs();

    /** Tells the listener of each bound and answer on the way. Returns whether it reached the optimum. */
    abstract boolean solve(StopSignal stop, Runnable listener);

    /** The same in whole numbers, with any second-stage column whose reduced cost is under a limit and no first-stage one. */
    abstract Master inWholeNumbers(double limit);

    final void add(Choice choice) {
        if (!columns.containsKey(choice)) {
            int column = program.whole(Linear.NO_LIMIT, choice.cost());
            columns.put(choice, column);
            program.set(partyRow[choice.party()], column, 1);
            for (int leg : choice.trip().legs()) {
                program.set(
                        seatRows.computeIfAbsent(leg, unseen -> program.row(-Linear.NO_LIMIT, options.seats[leg])),
                        column,
                        1);
            }
            link(column, choice);
        }
    }

    final Map<Choice, Double> values() {
        Map<Choice, Double> values = new LinkedHashMap<>();
        columns.forEach((choice, column) -> values.put(choice, program.value(column)));
        values.values().removeIf(value -> value < 1e-9);
        return values;
    }

    final int price() {
        List<Choice> entering = cheaperThan(-TOLERANCE, ENTERING);
        entering.forEach(this::add);
        return entering.size();
    }

    /** The cheapest choices not yet in the program whose reduced cost is under a limit, up to some number a party. */
    final List<Choice> cheaperThan(double limit, int most) {
        List<Tariff> tariffs = tariffs();
        int outcomes = tariffs.size();
        // By flight, then by the number of outcomes in which its seat is kept.
        Map<Integer, double[]> seats = new HashMap<>();
        seatRows.forEach((flight, row) ->
                Arrays.fill(seats.computeIfAbsent(flight, unseen -> new double[outcomes + 1]), -program.dual(row)));
        for (int o = 0; o < outcomes; o++) {
            for (Map.Entry<Integer, Double> price : tariffs.get(o).seats.entrySet()) {
                double[] byOutcomes = seats.computeIfAbsent(price.getKey(), unseen -> new double[outcomes + 1]);
                IntStream.rangeClosed(o + 1, outcomes).forEach(kept -> byOutcomes[kept] += price.getValue());
            }
        }
        List<Choice> cheap = new ArrayList<>();
        for (int party = 0; party < partyRow.length; party++) {
            double[] missing = new double[outcomes + 1];
            missing[outcomes] = -program.dual(partyRow[party]);
            for (int o = outcomes - 1; o >= 0; o--) {
                missing[o] = missing[o + 1] + tariffs.get(o).missing[party];
            }
            List<Map.Entry<Choice, Double>> found = new ArrayList<>();
            for (Choice choice : options.choices.get(party)) {
                double reduced = choice.cost() + missing[choice.survives()];
                for (int i = 0; i < choice.trip().legs().size() && reduced < limit; i++) {
                    double[] price = seats.get(choice.trip().legs().get(i));
                    reduced += price == null ? 0 : price[choice.survives()];
                }
                if (reduced < limit && !columns.containsKey(choice)) {
                    found.add(Map.entry(choice, reduced));
                }
            }
            found.stream().sorted(Map.Entry.comparingByValue()).limit(most).forEach(entry -> cheap.add(entry.getKey()));
        }
        return cheap;
    }

    @Override
    public void close() {
        program.close();
    }
}
