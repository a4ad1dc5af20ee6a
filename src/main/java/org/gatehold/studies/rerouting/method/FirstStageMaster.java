package org.gatehold.studies.rerouting.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatehold.solver.LinearProgram;
import org.gatehold.solver.StopSignal;

/** The first stage: how many of each party take each trip. Trips enter as they are needed. */
abstract class FirstStageMaster implements AutoCloseable {
    static final double TOLERANCE = 1e-6;
    private static final int ENTERING = 6;

    final ReroutingOptions options;
    final LinearProgram program;
    final Map<PreemptiveChoice, Integer> columns = new LinkedHashMap<>();
    private final int[] partyRow;
    private final Map<Integer, Integer> seatRows = new TreeMap<>();

    FirstStageMaster(ReroutingOptions options, boolean integer) {
        this.options = options;
        program = integer ? LinearProgram.integer() : LinearProgram.growing();
        partyRow = options.parties.stream()
                .mapToInt(party -> program.row(party.passengers(), party.passengers()))
                .toArray();
    }

    /** Puts a new column in the rows of the second stage. */
    abstract void link(int column, PreemptiveChoice choice);

    /** What each outcome charges at the current duals, its probability included. */
    abstract List<RecourseDuals> tariffs();

    /** Tells the listener of each bound and answer on the way. Returns whether it reached the optimum. */
    abstract boolean solve(StopSignal stop, Runnable listener);

    /** The same in whole numbers, with any second-stage column whose reduced cost is under a limit and no first-stage one. */
    abstract FirstStageMaster inWholeNumbers(double limit);

    final void add(PreemptiveChoice choice) {
        if (!columns.containsKey(choice)) {
            int column = program.whole(LinearProgram.NO_LIMIT, choice.cost());
            columns.put(choice, column);
            program.set(partyRow[choice.party()], column, 1);
            for (int leg : choice.trip().legs()) {
                program.set(
                        seatRows.computeIfAbsent(
                                leg, unseen -> program.row(-LinearProgram.NO_LIMIT, options.seats[leg])),
                        column,
                        1);
            }
            link(column, choice);
        }
    }

    final Map<PreemptiveChoice, Double> values() {
        Map<PreemptiveChoice, Double> values = new LinkedHashMap<>();
        columns.forEach((choice, column) -> values.put(choice, program.value(column)));
        values.values().removeIf(value -> value < 1e-9);
        return values;
    }

    final int price() {
        List<PreemptiveChoice> entering = cheaperThan(-TOLERANCE, ENTERING);
        entering.forEach(this::add);
        return entering.size();
    }

    /** The cheapest choices not yet in the program whose reduced cost is under a limit, up to some number a party. */
    final List<PreemptiveChoice> cheaperThan(double limit, int most) {
        List<RecourseDuals> tariffs = tariffs();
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
        List<PreemptiveChoice> cheap = new ArrayList<>();
        for (int party = 0; party < partyRow.length; party++) {
            double[] missing = new double[outcomes + 1];
            missing[outcomes] = -program.dual(partyRow[party]);
            for (int o = outcomes - 1; o >= 0; o--) {
                missing[o] = missing[o + 1] + tariffs.get(o).missing[party];
            }
            List<Map.Entry<PreemptiveChoice, Double>> found = new ArrayList<>();
            for (PreemptiveChoice choice : options.choices.get(party)) {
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
