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
                : costs[k] + (costs[k + 1] - costs[k]) * (minute - first - k * ReplanTuning.STEP) / ReplanTuning.STEP;
    }
}
