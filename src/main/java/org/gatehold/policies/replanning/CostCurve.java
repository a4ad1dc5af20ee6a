package org.gatehold.policies.replanning;

/** A cost in points at each step from some minute on, with straight lines between. */
final class CostCurve {
    private final int first;
    private final double[] costs;

    CostCurve(int first, double[] costs) {
        this.first = first;
        this.costs = costs;
    }

    /** Infinite outside the span that was priced. */
    double at(int minute) {
        int k = (minute - first) / ReplanTuning.STEP;
        return minute < first || k + 1 >= costs.length
                ? Double.POSITIVE_INFINITY
                : between(costs, k, minute - first - k * ReplanTuning.STEP);
    }

    /** So many minutes after a step. */
    static double between(double[] costs, int step, int minutes) {
        return costs[step] + (costs[step + 1] - costs[step]) * (minutes * (1.0 / ReplanTuning.STEP));
    }
}
