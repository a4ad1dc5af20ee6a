package org.gatehold.operations;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.decisions.Levers;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Objective;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.Scenario;

/** What a user sets for a comparison, beyond the planner's levers. */
final class CompareInputs {
    static final Input<List<PolicyName>> POLICIES = Input.of(
                    "policies",
                    "Policies",
                    Type.choice(List.of(PolicyName.values())).list("A,B"),
                    Stream.of(PolicyName.values())
                            .map(PolicyName::toString)
                            .collect(Collectors.joining(", ", "Which to fly, of ", ".")))
            .otherwise("all");

    static final Input<Long> SEARCH_SEED = Input.of(
                    "search-seed", "Seed of the search", Type.SEED, "Seeds the search, as --seed does for plan.")
            .usually(Levers.USUAL.seed());
    static final Input<Path> PLAN_WITH = Input.of(
                    "plan-with",
                    "Passengers that policies see",
                    Type.FOLDER.called("SCENARIO"),
                    "A scenario with the same flights, such as predict writes. Policies see its passengers, and are priced on the true ones.")
            .otherwise("the true ones");
    static final Input<List<Integer>> PRESSURES = Input.of(
                    "pressures",
                    "Pressures to sweep (min)",
                    LeverInputs.PRESSURE.type().list("0,10,20"),
                    "Also flies each policy at these pressures, such as 0,10,20, which makes it a curve.")
            .otherwise("no sweep");
    static final Input<Boolean> SPLIT_LIVE = Input.toggle(
            "split-live",
            "Split the live plan's gain",
            "Flies live three times more: only ordering the queues, only waiting at the gate, and only swapping and rebooking.");
    static final List<Input<?>> ALL = List.of(
            POLICIES,
            DayChoice.CAPACITY,
            SamplingInputs.DELAYS,
            SamplingInputs.SAMPLES,
            SamplingInputs.SEED,
            SamplingInputs.OUTCOME,
            PRESSURES,
            PLAN_WITH,
            SPLIT_LIVE);
    static final List<Input<?>> LEVERS =
            Input.both(SamplingInputs.LEVERS, List.of(LeverInputs.EPOCH, LeverInputs.FORESIGHT, SEARCH_SEED));

    private CompareInputs() {}

    static Set<PolicyName> policies(Values values) {
        Set<PolicyName> names = EnumSet.copyOf(values.get(POLICIES, List.of(PolicyName.values())));
        if (values.get(SPLIT_LIVE)) {
            names.addAll(List.of(PolicyName.NONE, PolicyName.LIVE));
        }
        return names;
    }

    static CompareStudy.Extras extras(Values values) {

        return new CompareStudy.Extras(
                values.find(PLAN_WITH),
                values.get(PRESSURES, List.of()).stream().distinct().sorted().toList(),
                values.get(SPLIT_LIVE),
                DollarRates.of(values));
    }

    static Levers levers(Values values, Scenario scenario) {
        return LeverInputs.levers(values, scenario, Objective.USUAL_RHO).withSeed(values.get(SEARCH_SEED));
    }
}
