package org.gatehold.policies.replanning;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Flights exchange their turns to land, two at a time, for as long as that lowers their cost. The turns stay as they are. */
final class TurnExchange {
    private static final double WORTH_A_CHANGE = 1e-6;

    private TurnExchange() {}

    /**
     * Returns, for each flight, the place of the turn that it ends with. Flight i begins with turn i.
     *
     * @param turns their minutes, in order
     * @param costs by flight, of landing at a minute; infinite where it cannot
     */
    static int[] improve(int[] turns, List<IntToDoubleFunction> costs) {
        int[] holder = IntStream.range(0, turns.length).toArray();
        double[] cost = IntStream.range(0, turns.length)
                .mapToDouble(i -> costs.get(i).applyAsDouble(turns[i]))
                .toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int late = 1; late < turns.length; late++) {
                for (int early = late - 1; early >= 0; early--) {
                    double sooner = costs.get(holder[late]).applyAsDouble(turns[early]);
                    if (sooner == Double.POSITIVE_INFINITY) {
                        break;
                    }
                    double later = costs.get(holder[early]).applyAsDouble(turns[late]);
                    if (sooner + later < cost[early] + cost[late] - WORTH_A_CHANGE) {
                        int overtaken = holder[early];
                        holder[early] = holder[late];
                        holder[late] = overtaken;
                        cost[early] = sooner;
                        cost[late] = later;
                        changed = true;
                    }
                }
            }
        }
        int[] turnOf = new int[turns.length];
        IntStream.range(0, turns.length).forEach(turn -> turnOf[holder[turn]] = turn);
        return turnOf;
    }
}
