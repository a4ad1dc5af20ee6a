package org.gatehold.operations;

import java.util.List;
import org.gatehold.flying.DelaySource;
import org.gatehold.holding.Levers;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.operations.method.ReplayParameters;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** What a user sets for a replay, beyond the planner's levers. */
final class ReplayInputs {
    static final Input<DelaySource> DELAYS = Input.of(
                    "delays",
                    "Delays to fly through",
                    Type.choice(List.of(DelaySource.values())),
                    "What disturbs the flights: the day's own delays, sampled days, or nothing.")
            .otherwise("history if the scenario has it, otherwise modelled");
    static final Input<Integer> SAMPLES = Input.of(
                    "samples", "Days to sample", Type.whole("N", 1, 1000), "How many days of modelled delays to fly.")
            .usually(ReplayParameters.USUAL_SAMPLES);
    static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the modelled delays.")
            .usually(1L);
    static final Input<Boolean> SKIP_OBSERVED = Input.toggle(
            "skip-observed",
            "Skip the plan for the observed capacity",
            "With the day's own delays, saves the time of planning for the capacity seen that day.");
    static final List<Input<?>> ALL = List.of(DELAYS, SAMPLES, SEED, SKIP_OBSERVED);

    /** The levers that a flag can override. The search keeps the plan's own seed. */
    static final List<Input<?>> LEVERS = LeverInputs.PLAN.stream()
            .filter(input -> !input.equals(LeverInputs.SEED))
            .toList();

    private ReplayInputs() {}

    static ReplayParameters parameters(Values values, Scenario scenario) {
        return new ReplayParameters(
                values.get(DELAYS, DelaySource.usualFor(scenario)),
                values.get(SAMPLES),
                values.get(SEED),
                !values.get(SKIP_OBSERVED));
    }

    /** A plan's own levers, if they are known, with any that the user gives in their place. */
    static Levers levers(Values given, @Nullable Levers saved, Scenario scenario) {
        Values values = saved == null ? Values.NONE : LeverInputs.of(saved);
        if (given.has(LeverInputs.WEATHER) || given.has(LeverInputs.END_WEATHER)) {
            for (Input<?> input : LeverInputs.OF_WEATHER) {
                values = values.typed(input, "");
            }
        }
        for (Input<?> input : LEVERS) {
            values = given.has(input) ? values.typed(input, given.text(input)) : values;
        }
        return LeverInputs.levers(values, scenario, Levers.USUAL.rho());
    }
}
