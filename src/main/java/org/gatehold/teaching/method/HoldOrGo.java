package org.gatehold.teaching.method;

import java.util.Arrays;
import java.util.List;

/**
 * The decision process of Jacquillat's section 2. Vehicles arrive at random with connecting passengers; at any moment
 * a facility either serves one waiting departure or holds them all. Rates are per unit of time, and costs are in
 * passenger-units of time.
 *
 * @param discount the rate at which later costs count for less (beta)
 * @param serviceRate departures that can be served in a unit of time (mu)
 */
public record HoldOrGo(double discount, double serviceRate, List<Inbound> inbound, List<Outbound> outbound) {
    /** The decision to serve no departure yet. */
    public static final int HOLD = -1;

    /**
     * A vehicle on its way.
     *
     * @param rate the inverse of the mean wait for it (lambda)
     * @param connecting its passengers for each departure (gamma)
     */
    public record Inbound(double rate, List<Double> connecting) {}

    /**
     * A vehicle waiting to leave.
     *
     * @param missCost the time lost by each passenger who misses it (c)
     */
    public record Outbound(double onBoard, double missCost) {}

    /**
     * The best decision while every vehicle is still to arrive and to leave.
     *
     * @param serve the place of the departure to serve, or {@link #HOLD}
     */
    public record Decision(int serve, double expectedCost) {}

    /** Solves the Bellman equation exactly: every transition removes a vehicle, so each state needs only smaller ones. */
    public Decision solve() {
        Decision[][] known = new Decision[1 << inbound.size()][1 << outbound.size()];
        Arrays.stream(known).forEach(row -> Arrays.fill(row, new Decision(HOLD, 0)));
        for (int coming = 0; coming < known.length; coming++) {
            for (int waiting = 0; waiting < known[coming].length; waiting++) {
                known[coming][waiting] = decide(coming, waiting, known);
            }
        }
        return known[known.length - 1][known[0].length - 1];
    }

    /** States are bit sets of the vehicles yet to arrive and yet to leave. */
    private Decision decide(int coming, int waiting, Decision[][] known) {
        double flow = 0;
        double rates = discount;
        for (int j = 0; j < outbound.size(); j++) {
            flow += has(waiting, j) ? outbound.get(j).onBoard : 0;
        }
        for (int i = 0; i < inbound.size(); i++) {
            Inbound vehicle = inbound.get(i);
            for (int j = 0; j < outbound.size(); j++) {
                if (!has(coming, i) && has(waiting, j)) {
                    flow += vehicle.connecting.get(j);
                } else if (has(coming, i) && !has(waiting, j)) {
                    flow += vehicle.rate * vehicle.connecting.get(j) * outbound.get(j).missCost;
                }
            }
            if (has(coming, i)) {
                flow += vehicle.rate * known[coming & ~(1 << i)][waiting].expectedCost;
                rates += vehicle.rate;
            }
        }
        Decision best = new Decision(HOLD, flow / rates);
        for (int j = outbound.size() - 1; j >= 0; j--) {
            double cost =
                    (flow + serviceRate * known[coming][waiting & ~(1 << j)].expectedCost) / (rates + serviceRate);
            if (has(waiting, j) && cost <= best.expectedCost) {
                best = new Decision(j, cost);
            }
        }
        return best;
    }

    private static boolean has(int set, int member) {
        return (set >> member & 1) == 1;
    }
}
