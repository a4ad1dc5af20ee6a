package org.gatehold.inputs;

import java.util.List;
import org.gatehold.files.project.Project;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherOverride;
import org.jspecify.annotations.Nullable;

/** Which days a comparison or a replay flies through. */
public final class SamplingInputs {
    /** The name under which a project keeps the comparison's inputs. */
    public static final String FEATURE = "compare";

    public static final Input<DelaySource> DELAYS = Input.of(
                    "delays",
                    "Delays to fly through",
                    Type.choice(List.of(DelaySource.values())),
                    "What disturbs the flights: the day's own delays, sampled days, or nothing.")
            .otherwise("history if the scenario has it, otherwise modelled");
    public static final Input<Integer> SAMPLES = Input.of(
                    "samples", "Days to sample", Type.whole("N", 1, 1000), "How many days of modelled delays to fly.")
            .otherwise("as many as the verdict needs");
    public static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the modelled delays.")
            .usually(1L);

    public static final Input<String> OUTCOME = Input.of(
                    "outcome",
                    "Weather outcome",
                    Type.text("NAME"),
                    "The outcome of forecast.csv that comes true on every day.")
            .otherwise("each modelled day draws one, and other days have the scenario's own weather");

    /** For a command whose {@code --seed} is the search's. */
    public static final Input<Long> DAYS_SEED = Input.of(
                    "days-seed",
                    "Seed of the days",
                    Type.SEED,
                    "Seeds the modelled delays, as --seed does for compare.")
            .usually(1L);

    /** The planner's levers, less its seed, whose flag the days take. */
    public static final List<Input<?>> LEVERS = LeverInputs.PLAN.stream()
            .filter(input -> !input.equals(LeverInputs.SEED))
            .toList();

    private SamplingInputs() {}

    public static Sampling sampling(Values values, Scenario scenario) {
        return new Sampling(
                values.get(DELAYS, DelaySource.usualFor(scenario)),
                values.get(SAMPLES, Sampling.USUAL_SAMPLES),
                values.get(SEED),
                outcome(values, scenario));
    }

    /** The names of the outcomes of the scenario's forecast, if it has one. */
    public static List<String> outcomes(Scenario scenario) {
        return scenario.forecast().stream().map(ForecastRow::outcome).distinct().toList();
    }

    private static @Nullable String outcome(Values values, Scenario scenario) {
        String name = values.find(OUTCOME);
        List<String> names = outcomes(scenario);
        if (name == null) {
            return null;
        } else if (names.isEmpty()) {
            throw values.refuse(
                    OUTCOME, "the scenario has no forecast", "Add " + Forecast.FILE + ", or leave this out");
        } else if (values.has(LeverInputs.WEATHER)) {
            throw values.refuse(OUTCOME, "it cannot go with --weather, which replaces the forecast", "Leave one out");
        } else if (!names.contains(name)) {
            throw values.refuse(
                    OUTCOME,
                    InputProblem.quote(name) + " is not an outcome of the forecast",
                    "Use one of " + String.join(", ", names));
        }
        return name;
    }

    /** The days that the project's comparison is set to fly. While they cannot be flown, the usual ones stand in. */
    public static Sampling sampling(Project project, Scenario scenario) {
        try {
            Values values = Values.of(project, FEATURE);
            Sampling set = sampling(
                    project.levers().weather() instanceof WeatherOverride ? values.typed(OUTCOME, "") : values,
                    scenario);
            return set.delays() == DelaySource.HISTORY && scenario.history().isEmpty()
                    ? Sampling.usualFor(scenario)
                    : set;
        } catch (BadInputException unreadable) {
            return Sampling.usualFor(scenario);
        }
    }
}
