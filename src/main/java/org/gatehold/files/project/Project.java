package org.gatehold.files.project;

import java.util.List;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Result;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;

/** A user's work: a scenario, the levers as they were left, and the runs kept for comparison. */
public record Project(Scenario scenario, Levers levers, List<KeptRun> runs) {

    /** A run keeps the scenario as it was when the run was made, before any change of weather by its levers. */
    public record KeptRun(String name, Scenario scenario, Result result) {}

    public Project {
        runs = List.copyOf(runs);
    }

    /** A day with no weather of its own opens in IMC, where there is something to plan. */
    public static Project of(Scenario scenario) {
        return new Project(scenario, Levers.USUAL.withWeather(WeatherOverride.forFairDay(scenario)), List.of());
    }

    public Project withLevers(Levers changed) {
        return new Project(scenario, changed, runs);
    }

    public Project withScenario(Scenario changed) {
        return new Project(changed, levers, runs);
    }

    public Project withRuns(List<KeptRun> changed) {
        return new Project(scenario, levers, changed);
    }
}
