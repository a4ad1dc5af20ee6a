package org.gatehold.decisions;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.gatehold.flying.Foresight;
import org.gatehold.flying.HoldRehearsal;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.PlanOrders;
import org.gatehold.flying.World;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Objective;
import org.gatehold.plan.Plan;
import org.gatehold.rationing.Restrictions;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.scenario.GdpEnd;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.jspecify.annotations.Nullable;

/**
 * Everything a user chooses about a run, apart from the scenario.
 *
 * @param weather null to keep the scenario's own
 * @param gdpEnd null to leave the programs as they are
 * @param timeLimit null to stop when the solver's usual work is done
 * @param rules null to keep the scenario's own
 * @param bufferMinutes the search takes every connection to need this much longer; the plan is priced without it
 */
@RecordBuilder
public record Levers(
        Objective objective,
        LookAhead lookAhead,
        @Nullable WeatherChange weather,
        @Nullable Instant gdpEnd,
        SolverChoice method,
        @Nullable Duration timeLimit,
        long seed,
        Baseline against,
        @Nullable Rules rules,
        int bufferMinutes,
        Fairness fairness,
        Ordering ordering)
        implements LeversBuilder.With {
    public static final int MOST_BUFFER_MINUTES = 120;

    public static final Levers USUAL = new Levers(
            new Objective(Objective.USUAL_RHO, DelayMeasure.SCHEDULED),
            LookAhead.USUAL,
            null,
            null,
            SolverChoice.FAST,
            null,
            1,
            Baseline.RHO_0,
            null,
            0,
            Fairness.NONE,
            Ordering.USUAL);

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

    /** The scenario under these levers' weather, rules and GDP end time. */
    public Scenario applyTo(Scenario scenario) {
        Scenario ruled = rules == null
                ? scenario
                : scenario.withSettings(scenario.settings().withRules(rules));
        Scenario day = weather == null ? ruled : weather.applyTo(ruled);
        return gdpEnd == null ? day : GdpEnd.set(day, gdpEnd);
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Levers withGdpEnd(@Nullable Instant changed) {
        return LeversBuilder.With.super.withGdpEnd(changed);
    }

    /** When the programs end, if these levers say: at the GDP end time, or else with the weather that they ask for. */
    public @Nullable Instant programsEnd() {
        return gdpEnd != null || weather == null ? gdpEnd : weather.until();
    }

    public Levers withRho(double rho) {
        return withObjective(new Objective(rho, measure()));
    }

    public Levers withMeasure(DelayMeasure measure) {
        return withObjective(new Objective(rho(), measure));
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Levers withWeather(@Nullable WeatherChange changed) {
        return LeversBuilder.With.super.withWeather(changed);
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Levers withTimeLimit(@Nullable Duration changed) {
        return LeversBuilder.With.super.withTimeLimit(changed);
    }

    public Levers against(Baseline changed) {
        return withAgainst(changed);
    }

    /** With the measure of delay that goes with those rules. */
    @Override
    public Levers withRules(Rules changed) {
        return LeversBuilder.With.super.withRules(changed).withMeasure(DelayMeasure.usualUnder(changed));
    }

    /** Whether the two differ at most in how orders are given, and so have the same plan. */
    public boolean plansLike(Levers other) {
        return withOrdering(other.ordering).equals(other);
    }

    /** The orders that issue a plan once, in the world that it expected. */
    public Orders orders(World expected, Plan plan) {
        World believed = expected.asExpected();
        Orders orders = PlanOrders.of(believed, plan, ordering.planPressure(), ordering.kinds());
        if (ordering.planPressure() > 0 && rho() > 0 && ordering.kinds().contains(OrderKind.AIRLINE)) {
            Orders rationed = fairness.binds()
                    ? ScenarioSlots.orders(believed, ScenarioSlots.of(expected.scenario()))
                    : new Orders(believed);
            new HoldRehearsal(orders, rho(), fairness, rationed).addHolds();
        }
        return new Restrictions(expected, ordering.kinds()).addTo(orders);
    }

    /** For a day under its observed capacity, which nobody knew more than a few hours ahead. */
    public Levers underObservedCapacity() {
        return withWeather(null)
                .withOrdering(ordering.withForesight(
                        Objects.requireNonNullElse(ordering.foresight(), Foresight.THREE_HOURS)));
    }

    /** With no pressure, unless some was asked for. */
    public Levers unpressed() {
        return ordering.pressureMinutes() == null ? withOrdering(ordering.withPressureMinutes(0)) : this;
    }

    /** Whether a run with these levers is what it would be compared with. */
    public boolean isOwnBaseline() {
        return rho() == 0 && against == Baseline.RHO_0;
    }

    /** The flight-centric run that this one is compared with. */
    public Levers baseline() {
        return withRho(0).withMeasure(DelayMeasure.SCHEDULED).withBufferMinutes(0);
    }
}
