package org.gatehold.charts.comparison;

import org.gatehold.holding.Result;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;

/** A plan on paper beside its flight-centric baseline, with what the views share worked out once. Build it off the UI thread. */
public record Comparison(Result result, Result baseline, Attribution attribution) {

    public static Comparison of(Result result, Result baseline) {
        return new Comparison(
                result,
                baseline,
                Attribution.of(result.plan(), baseline.plan(), result.levers().measure()));
    }

    /** Like "Baseline (rho 0)". */
    public String baselineName() {
        return "Baseline (" + baseline.levers().against().label() + ")";
    }

    public Plan plan() {
        return result.plan().plan();
    }

    public Day day() {
        return plan().day();
    }

    public Scenario scenario() {
        return day().scenario();
    }
}
