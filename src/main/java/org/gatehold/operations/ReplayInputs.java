package org.gatehold.operations;

import java.util.List;
import org.gatehold.decisions.Levers;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** What a user sets for a replay, beyond the planner's levers. */
final class ReplayInputs {
    static final Input<Boolean> SKIP_OBSERVED = Input.toggle(
            "skip-observed",
            "Skip the plan for the observed capacity",
            "With the day's own delays, saves the time of planning for the capacity seen that day.");
    static final List<Input<?>> ALL = List.of(
            SamplingInputs.DELAYS, SamplingInputs.SAMPLES, SamplingInputs.SEED, SamplingInputs.OUTCOME, SKIP_OBSERVED);

    private ReplayInputs() {}

    /** A plan's own levers, if they are known, with any that the user gives in their place. The search keeps its seed. */
    static Levers levers(Values given, @Nullable Levers saved, Scenario scenario) {
        Values values = saved == null ? Values.NONE : LeverInputs.of(saved);
        if (given.has(LeverInputs.WEATHER) || given.has(LeverInputs.END_WEATHER)) {
            for (Input<?> input : LeverInputs.OF_WEATHER) {
                values = values.typed(input, "");
            }
        }
        for (Input<?> input : SamplingInputs.LEVERS) {
            values = given.has(input) ? values.typed(input, given.text(input)) : values;
        }
        return LeverInputs.levers(values, scenario, Levers.USUAL.rho());
    }
}
