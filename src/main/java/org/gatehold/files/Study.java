package org.gatehold.files;

import java.util.List;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Result;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;

/** A user's work: a scenario, the levers as they were left, and the runs kept for comparison. */
public record Study(Scenario scenario, Levers levers, List<KeptRun> runs) {

    /** A run keeps the scenario as it was when the run was made, before any change of weather by its levers. */
    public record KeptRun(String name, Scenario scenario, Result result) {}

    public Study {
        runs = List.copyOf(runs);
    }

    /** A day with no weather of its own opens in IMC, where there is something to plan. */
    public static Study of(Scenario scenario) {
        return new Study(scenario, Levers.USUAL.withWeather(WeatherOverride.forFairDay(scenario)), List.of());
    }

    public Study withLevers(Levers changed) {
        return new Study(scenario, changed, runs);
    }

    public Study withScenario(Scenario changed) {
        return new Study(changed, levers, runs);
    }

    public Study withRuns(List<KeptRun> changed) {
        return new Study(scenario, levers, changed);
    }
}
