package org.gatehold.operations;

import java.util.List;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;

/** Which days a comparison or a replay flies through. */
final class SamplingInputs {
    static final Input<DelaySource> DELAYS = Input.of(
                    "delays",
                    "Delays to fly through",
                    Type.choice(List.of(DelaySource.values())),
                    "What disturbs the flights: the day's own delays, sampled days, or nothing.")
            .otherwise("history if the scenario has it, otherwise modelled");
    static final Input<Integer> SAMPLES = Input.of(
                    "samples", "Days to sample", Type.whole("N", 1, 1000), "How many days of modelled delays to fly.")
            .usually(Sampling.USUAL_SAMPLES);
    static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the modelled delays.")
            .usually(1L);

    /** The planner's levers, less its seed, whose flag the days take. */
    static final List<Input<?>> LEVERS = LeverInputs.PLAN.stream()
            .filter(input -> !input.equals(LeverInputs.SEED))
            .toList();

    private SamplingInputs() {}

    static Sampling sampling(Values values, Scenario scenario) {
        return new Sampling(values.get(DELAYS, DelaySource.usualFor(scenario)), values.get(SAMPLES), values.get(SEED));
    }
}
