package org.gatehold.rationing.recommendation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatehold.flying.PlanOrders;
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.Program;

/**
 * Hourly rates that a specialist could issue: they change at most four times, and their slots never run further ahead
 * of the acceptance rates than the pressure. Hours count from the scenario's start.
 *
 * @param edges the first hour of each step, and then the hour at which the last ends
 */
record RateSteps(List<Integer> edges, List<Integer> rates) {
    private static final int MOST_CHANGES = 4;

    /** The share by which one hour's rate may pass its acceptance rate, so that the pressure is built up gradually. */
    private static final double MOST_ABOVE = 0.1;

    /** The steps nearest to some hourly rates, by least squares. It is a dynamic program over the hour at which each step ends. */
    static RateSteps nearest(int[] wanted, int from, int until, int[] accepted) {
        double[] loss = new double[until + 1];
        Arrays.fill(loss, from + 1, until + 1, Double.POSITIVE_INFINITY);
        RateSteps[] best = new RateSteps[until + 1];
        Arrays.fill(best, new RateSteps(List.of(from), List.of()));
        for (int step = 0; step <= MOST_CHANGES; step++) {
            for (int end = until; end > from; end--) {
                for (int start = from; start < end; start++) {
                    int mean = (int) Math.round(
                            Arrays.stream(wanted, start, end).average().orElseThrow());
                    int rate = highestAllowed(mean, start, end, 0, accepted);
                    double total = loss[start];
                    for (int hour = start; hour < end; hour++) {
                        total += Math.pow(wanted[hour] - rate, 2);
                    }
                    if (total < loss[end]) {
                        loss[end] = total;
                        best[end] = best[start].then(end, rate);
                    }
                }
            }
        }
        return best[until].within(accepted);
    }

    private RateSteps then(int end, int rate) {
        List<Integer> moreEdges = new ArrayList<>(edges);
        List<Integer> moreRates = new ArrayList<>(rates);
        moreEdges.add(end);
        moreRates.add(rate);
        return new RateSteps(moreEdges, moreRates);
    }

    int from() {
        return edges.get(0);
    }

    int until() {
        return edges.get(rates.size());
    }

    /** With one step's rate changed by a share, and by at least one. */
    RateSteps scaled(int step, double share) {
        List<Integer> changed = new ArrayList<>(rates);
        int by = (int) Math.signum(share) * Math.max(1, (int) Math.round(rates.get(step) * Math.abs(share)));
        changed.set(step, Math.max(0, Math.min(Program.HIGHEST_RATE, rates.get(step) + by)));
        return new RateSteps(edges, changed);
    }

    /** With the first hour as a step of its own, if there is room for one, so that it can build the queue that keeps the runways busy. */
    RateSteps withFirstHourApart() {
        if (rates.size() > MOST_CHANGES || edges.get(1) == from() + 1) {
            return this;
        }
        List<Integer> moreEdges = new ArrayList<>(edges);
        List<Integer> moreRates = new ArrayList<>(rates);
        moreEdges.add(1, from() + 1);
        moreRates.add(0, rates.get(0));
        return new RateSteps(moreEdges, moreRates);
    }

    /** With each rate lowered as far as the pressure requires. */
    RateSteps within(int[] accepted) {
        List<Integer> allowed = new ArrayList<>();
        int ahead = 0;
        for (int step = 0; step < rates.size(); step++) {
            int rate = highestAllowed(rates.get(step), edges.get(step), edges.get(step + 1), ahead, accepted);
            allowed.add(rate);
            for (int hour = edges.get(step); hour < edges.get(step + 1); hour++) {
                ahead = Math.max(0, ahead + rate - accepted[hour]);
            }
        }
        return new RateSteps(edges, allowed);
    }

    /** Takes the number of slots by which the hours before have run ahead. */
    private static int highestAllowed(int wanted, int start, int end, int aheadBefore, int[] accepted) {
        int rate = wanted;
        while (rate > 0 && !allowed(rate, start, end, aheadBefore, accepted)) {
            rate--;
        }
        return rate;
    }

    private static boolean allowed(int rate, int start, int end, int aheadBefore, int[] accepted) {
        int ahead = aheadBefore;
        for (int hour = start; hour < end; hour++) {
            ahead = Math.max(0, ahead + rate - accepted[hour]);
            if (!withinPressure(ahead, accepted[hour]) || rate > Math.ceil(accepted[hour] * (1 + MOST_ABOVE))) {
                return false;
            }
        }
        return end == accepted.length || withinPressure(ahead, accepted[end]);
    }

    private static boolean withinPressure(int slotsAhead, int acceptanceRate) {
        return 60 * slotsAhead <= PlanOrders.USUAL_PRESSURE_MINUTES * acceptanceRate;
    }

    /** One for each hour, of which the last serves the rest. */
    List<Integer> hourly() {
        List<Integer> hourly = new ArrayList<>();
        for (int step = 0; step < rates.size(); step++) {
            for (int hour = edges.get(step); hour < edges.get(step + 1); hour++) {
                hourly.add(rates.get(step));
            }
        }
        return Rates.shortest(hourly);
    }
}
