package org.gatehold.policies.replanning;

import java.util.Arrays;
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
        // By turn, in exchanges so far: when it last changed hands, and when it was last tried against the earlier
        // turns.
        int[] changed = new int[turns.length];
        int[] tried = new int[turns.length];
        Arrays.fill(tried, -1);
        // By turn, the earliest one that its flight could then reach.
        int[] reach = new int[turns.length];
        for (int exchanges = 0, before = -1; exchanges > before; ) {
            before = exchanges;
            for (int late = 1; late < turns.length; late++) {
                int since = tried[late];
                tried[late] = exchanges;
                int early = late - 1;
                for (; early >= (changed[late] > since ? 0 : reach[late]); early--) {
                    if (changed[late] <= since && changed[early] <= since) {
                        continue;
                    }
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
                        changed[early] = ++exchanges;
                        changed[late] = exchanges;
                    }
                }
                reach[late] = early + 1;
            }
        }
        int[] turnOf = new int[turns.length];
        IntStream.range(0, turns.length).forEach(turn -> turnOf[holder[turn]] = turn);
        return turnOf;
    }
}
