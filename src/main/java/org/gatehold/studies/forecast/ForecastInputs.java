package org.gatehold.studies.forecast;

import java.util.List;
import org.gatehold.decisions.Levers;
import org.gatehold.inputs.ClearingInputs;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.ClearingForecast;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.forecast.method.ForecastParameters;

/** What a user sets for a forecast study, beyond the planner's levers. */
public final class ForecastInputs {
    public static final Input<String> AIRPORT =
            Input.of("airport", "Forecast", Type.CODE, "The airport whose clearing times are given.");
    public static final Input<ForecastParameters.Model> FORMULATION = Input.of(
                    "formulation",
                    "When a bet on the weather is lost",
                    Type.choice(List.of(ForecastParameters.Model.values())),
                    "For policies that bet on one outcome. I2 lands airborne flights first, and I3 also cancels.")
            .usually(ForecastParameters.USUAL.model());
    public static final Input<Double> CANCELLATION_COST = Input.of(
                    "cancellation-cost",
                    "Cost of a cancellation (points)",
                    Type.number("C", 0, 1e6),
                    "The cost of cancelling a flight; an hour's delay costs about 9.")
            .otherwise("the scenario's own");
    public static final Input<ForecastParameters.Scope> COMPARE = Input.of(
                    "compare",
                    "Compare",
                    Type.choice(List.of(ForecastParameters.Scope.values())),
                    "Sequences are all the runs of forecasts that could be acted on.")
            .usually(ForecastParameters.USUAL.scope());
    public static final Input<String> SPARES = Input.of(
                    "spares",
                    "Airports with spare aircraft",
                    Type.text("all|none|A,B"),
                    "Where a spare aircraft follows a cancelled flight.")
            .usually("all")
            .folded();
    public static final Input<Integer> WAIT_FOR = Input.of(
                    "wait-for",
                    "Always wait for groups of (passengers; 0 for none)",
                    Type.whole("N", 0, Limits.SEATS),
                    "Flights always wait for a connection of this many passengers or more; 0 for none.")
            .usually(0)
            .folded();
    public static final List<Input<?>> ALL =
            List.of(AIRPORT, ClearingInputs.CLEARS, FORMULATION, CANCELLATION_COST, COMPARE, SPARES, WAIT_FOR);

    private ForecastInputs() {}

    static ForecastParameters parameters(Values values) {
        return new ForecastParameters(
                values.get(FORMULATION),
                values.find(CANCELLATION_COST),
                ForecastParameters.spares(values.get(SPARES)),
                values.get(WAIT_FOR),
                values.get(COMPARE));
    }

    /** With the clearing times as its forecast, if any are given. */
    static Scenario scenario(Values values, Scenario scenario, Levers levers) {
        return values.has(AIRPORT) || values.has(ClearingInputs.CLEARS)
                ? scenario.withForecast(ClearingInputs.forecast(
                        new ClearingForecast(levers.applyTo(scenario), values.get(AIRPORT)),
                        values.get(ClearingInputs.CLEARS)))
                : scenario;
    }
}
