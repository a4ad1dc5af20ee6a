package org.gatehold.files.project;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.decisions.Levers;
import org.gatehold.holding.Result;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherOverride;
import org.jspecify.annotations.Nullable;

/**
 * A user's work: a scenario, the levers and each feature's inputs as they were left, and the runs kept for comparison.
 *
 * @param day the last that was run at the desk, if any
 */
@RecordBuilder
public record Project(
        Scenario scenario,
        Levers levers,
        List<KeptRun> runs,
        Map<String, Map<String, String>> inputs,
        @Nullable DayRecord day,
        List<AddedChart> charts)
        implements ProjectBuilder.With {

    /**
     * A run keeps the scenario as it was when the run was made, before any change of weather by its levers.
     *
     * @param choices its policy and its day, by the names of their flags; empty for a plan kept by release 1.0.0
     * @param result null unless it is a plan on paper, since a flown day is the same whenever it is flown again
     */
    public record KeptRun(
            String name, Scenario scenario, Levers levers, Map<String, String> choices, @Nullable Result result) {
        public KeptRun {
            choices = Map.copyOf(choices);
        }
    }

    public Project {
        runs = List.copyOf(runs);
        inputs = Map.copyOf(inputs);
        charts = List.copyOf(charts);
    }

    public Project(Scenario scenario, Levers levers, List<KeptRun> runs) {
        this(scenario, levers, runs, Map.of(), null, List.of());
    }

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Project withDay(@Nullable DayRecord changed) {
        return ProjectBuilder.With.super.withDay(changed);
    }

    /** A day with no weather of its own opens in IMC, where there is something to plan. */
    public static Project of(Scenario scenario) {
        return new Project(
                scenario, Levers.usualFor(scenario).withWeather(WeatherOverride.forFairDay(scenario)), List.of());
    }

    /**
     * Puts exactly these programs in force, and leaves the day as it is. The GDP end time would move them, so it gives way.
     * So would an end of the weather, and then the scenario takes that weather as its own.
     */
    public Project withPrograms(List<Program> programs) {
        Project changed = withScenario(scenario.withPrograms(programs)).withLevers(levers.withGdpEnd(null));
        WeatherChange lever = levers.weather();
        if (lever == null || lever.applyTo(changed.scenario).programs().equals(programs)) {
            return changed;
        }
        return changed.withScenario(
                        lever.applyTo(scenario).withForecast(List.of()).withPrograms(programs))
                .withLevers(changed.levers.withWeather(null));
    }

    /** What has been set for a feature, as it was typed, by the names of its flags. */
    public Map<String, String> inputsOf(String feature) {
        return inputs.getOrDefault(feature, Map.of());
    }

    public Project withInputs(String feature, Map<String, String> texts) {
        Map<String, Map<String, String>> changed = new HashMap<>(inputs);
        changed.put(feature, Map.copyOf(texts));
        changed.values().removeIf(Map::isEmpty);
        return withInputs(changed);
    }

    /** Switches the scenario itself, so that the editor and every study follow, and takes the measure that goes with the rules. */
    public Project withRules(Rules changed) {
        return withScenario(scenario.withSettings(scenario.settings().withRules(changed)))
                .withLevers(
                        levers.rules() == null
                                ? levers.withMeasure(DelayMeasure.usualUnder(changed))
                                : levers.withRules(changed));
    }
}
