package org.gatehold.charts.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.files.Log;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.SolverChoice;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Finds the part of the passengers' gain that costs flights nothing. Many plans tie for flights, and a small rho picks one
 * that is good for passengers. That plan does not depend on the run's own rho, so it is kept for the next run.
 */
public final class FreeGain {
    /** The share by which a flight cost may pass the baseline's and still count as a tie. */
    public static final double TOLERANCE = 0.002;

    /** The largest that still ties is used: the fast solver barely feels the smallest. */
    private static final List<Double> TIE_BREAKING_RHOS = List.of(0.001, 0.0001, 0.00001);

    private final Map<Levers, CheckedPlan> tieBreakers = new HashMap<>();
    private @Nullable Planner planner;

    /** In passenger-minutes, from zero up to the whole gain. It may plan the day again, so keep it off the UI thread. */
    public synchronized long minutes(Comparison comparison, StopSignal stop) {
        long gain = Math.max(0, comparison.attribution().gain());
        double most = comparison.baseline().plan().flightCost() * (1 + TOLERANCE);
        if (gain == 0 || comparison.result().plan().flightCost() <= most) {
            return gain;
        }
        Levers levers = comparison
                .result()
                .levers()
                .withWeather(null)
                .withTimeLimit(null)
                .withMethod(SolverChoice.FAST);
        for (double rho : TIE_BREAKING_RHOS) {
            CheckedPlan tie = tieBreaker(comparison.scenario(), levers.withRho(rho), stop);
            if (tie != null && tie.flightCost() <= most) {
                return Math.max(
                        0,
                        Math.min(
                                gain,
                                comparison.attribution().baselineDelay() - tie.passengerMinutes(levers.measure())));
            }
        }
        return 0;
    }

    private @Nullable CheckedPlan tieBreaker(Scenario scenario, Levers levers, StopSignal stop) {
        if (planner == null || !planner.scenario().equals(scenario)) {
            planner = new Planner(scenario);
            tieBreakers.clear();
        }
        if (!tieBreakers.containsKey(levers)) {
            try {
                CheckedPlan plan = planner.plan(levers, stop, progress -> {}).plan();
                stop.throwIfStopped();
                tieBreakers.put(levers, plan);
            } catch (NoFeasiblePlanException none) {
                stop.throwIfStopped();
                Log.detail("No tie-breaking plan was found", none);
            }
        }
        return tieBreakers.get(levers);
    }
}
