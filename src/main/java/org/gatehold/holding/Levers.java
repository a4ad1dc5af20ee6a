package org.gatehold.holding;

import java.time.Duration;
import java.util.function.Consumer;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.jspecify.annotations.Nullable;

/**
 * Everything a user chooses about a run, apart from the scenario.
 *
 * @param weather null to keep the scenario's own
 * @param timeLimit null to stop when the solver's usual work is done
 * @param rules null to keep the scenario's own
 * @param bufferMinutes the search takes every connection to need this much longer; the plan is priced without it
 */
public record Levers(
        Objective objective,
        LookAhead lookAhead,
        @Nullable WeatherChange weather,
        SolverChoice method,
        @Nullable Duration timeLimit,
        long seed,
        Baseline against,
        @Nullable Rules rules,
        int bufferMinutes,
        Fairness fairness) {
    public static final int MOST_BUFFER_MINUTES = 120;

    public static final Levers USUAL = new Levers(
            new Objective(0.01, DelayMeasure.SCHEDULED),
            LookAhead.USUAL,
            null,
            SolverChoice.FAST,
            null,
            1,
            Baseline.RHO_0,
            null,
            0,
            Fairness.NONE);

    /** The usual levers, with the measure of delay that goes with a scenario's rules. */
    public static Levers usualFor(Scenario scenario) {
        return USUAL.withMeasure(DelayMeasure.usualUnder(scenario.settings().rules()));
    }

    public double rho() {
        return objective.rho();
    }

    public DelayMeasure measure() {
        return objective.measure();
    }

    public Rules rulesFor(Scenario scenario) {
        return rules == null ? scenario.settings().rules() : rules;
    }

    /** The scenario under these levers' weather and rules. */
    public Scenario applyTo(Scenario scenario) {
        Scenario ruled = rules == null
                ? scenario
                : scenario.withSettings(scenario.settings().withRules(rules));
        return weather == null ? ruled : weather.applyTo(ruled);
    }

    public Levers withRho(double rho) {
        return with(copy -> copy.objective = new Objective(rho, measure()));
    }

    public Levers withMeasure(DelayMeasure measure) {
        return with(copy -> copy.objective = new Objective(rho(), measure));
    }

    public Levers withLookAhead(LookAhead changed) {
        return with(copy -> copy.lookAhead = changed);
    }

    public Levers withWeather(@Nullable WeatherChange changed) {
        return with(copy -> copy.weather = changed);
    }

    public Levers withMethod(SolverChoice changed) {
        return with(copy -> copy.method = changed);
    }

    public Levers withTimeLimit(@Nullable Duration changed) {
        return with(copy -> copy.timeLimit = changed);
    }

    public Levers against(Baseline changed) {
        return with(copy -> copy.against = changed);
    }

    /** With the measure of delay that goes with those rules. */
    public Levers withRules(Rules changed) {
        return with(copy -> copy.rules = changed).withMeasure(DelayMeasure.usualUnder(changed));
    }

    public Levers withBuffer(int minutes) {
        return with(copy -> copy.bufferMinutes = minutes);
    }

    public Levers withFairness(Fairness changed) {
        return with(copy -> copy.fairness = changed);
    }

    /** Whether a run with these levers is what it would be compared with. */
    public boolean isOwnBaseline() {
        return rho() == 0 && against == Baseline.RHO_0;
    }

    /** The flight-centric run that this one is compared with. */
    public Levers baseline() {
        return withRho(0).withMeasure(DelayMeasure.SCHEDULED).withBuffer(0);
    }

    private Levers with(Consumer<Copy> change) {
        Copy copy = new Copy(this);
        change.accept(copy);
        return new Levers(
                copy.objective,
                copy.lookAhead,
                copy.weather,
                copy.method,
                copy.timeLimit,
                seed,
                copy.against,
                copy.rules,
                copy.bufferMinutes,
                copy.fairness);
    }

    private static final class Copy {
        Objective objective;
        LookAhead lookAhead;

        @Nullable
        WeatherChange weather;

        SolverChoice method;

        @Nullable
        Duration timeLimit;

        Baseline against;

        @Nullable
        Rules rules;

        int bufferMinutes;
        Fairness fairness;

        Copy(Levers levers) {
            objective = levers.objective;
            lookAhead = levers.lookAhead;
            weather = levers.weather;
            method = levers.method;
            timeLimit = levers.timeLimit;
            against = levers.against;
            rules = levers.rules;
            bufferMinutes = levers.bufferMinutes;
            fairness = levers.fairness;
        }
    }
}
