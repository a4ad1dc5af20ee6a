package org.gatehold.holding;

import java.time.Duration;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.jspecify.annotations.Nullable;

/**
 * Everything a user chooses about a run, apart from the scenario.
 *
 * @param weather null to keep the scenario's own
 * @param timeLimit null to stop when the solver's usual work is done
 */
public record Levers(
        Objective objective,
        LookAhead lookAhead,
        @Nullable WeatherChange weather,
        SolverChoice method,
        @Nullable Duration timeLimit,
        long seed,
        Baseline against) {

    public static final Levers USUAL = new Levers(
            new Objective(0.01, DelayMeasure.SCHEDULED),
            LookAhead.USUAL,
            null,
            SolverChoice.FAST,
            null,
            1,
            Baseline.RHO_0);

    public double rho() {
        return objective.rho();
    }

    public DelayMeasure measure() {
        return objective.measure();
    }

    /** The scenario under these levers' weather. */
    public Scenario applyTo(Scenario scenario) {
        return weather == null ? scenario : weather.applyTo(scenario);
    }

    public Levers withRho(double rho) {
        return new Levers(new Objective(rho, measure()), lookAhead, weather, method, timeLimit, seed, against);
    }

    public Levers withMeasure(DelayMeasure measure) {
        return new Levers(new Objective(rho(), measure), lookAhead, weather, method, timeLimit, seed, against);
    }

    public Levers withLookAhead(LookAhead changed) {
        return new Levers(objective, changed, weather, method, timeLimit, seed, against);
    }

    public Levers withWeather(@Nullable WeatherChange changed) {
        return new Levers(objective, lookAhead, changed, method, timeLimit, seed, against);
    }

    public Levers withMethod(SolverChoice changed) {
        return new Levers(objective, lookAhead, weather, changed, timeLimit, seed, against);
    }

    public Levers withTimeLimit(@Nullable Duration changed) {
        return new Levers(objective, lookAhead, weather, method, changed, seed, against);
    }

    public Levers against(Baseline changed) {
        return new Levers(objective, lookAhead, weather, method, timeLimit, seed, changed);
    }

    /** Whether a run with these levers is what it would be compared with. */
    public boolean isOwnBaseline() {
        return rho() == 0 && against == Baseline.RHO_0;
    }

    /** The flight-centric run that this one is compared with. */
    public Levers baseline() {
        return withRho(0).withMeasure(DelayMeasure.SCHEDULED);
    }
}
