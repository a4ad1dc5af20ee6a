package org.gatehold.workbench.state;

import org.gatehold.holding.Levers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;

/** What a plan is made from. */
public record Inputs(Scenario scenario, Levers levers) {

    /** A day with no weather of its own opens in IMC, where there is something to plan. */
    public static Inputs opening(Scenario scenario) {
        return new Inputs(scenario, Levers.USUAL.withWeather(WeatherOverride.forFairDay(scenario)));
    }
}
