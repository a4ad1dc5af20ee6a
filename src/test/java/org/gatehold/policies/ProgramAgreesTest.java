package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Levers;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;

class ProgramAgreesTest {
    @Test
    void eachProgramIsFlownAsThePoliciesFlyThemAll() throws NoFeasiblePlanException {
        Scenario day = Generator.generate(GeneratorSettings.of(120, 1));
        Instant from = day.start().plus(Duration.ofHours(4));
        Scenario scenario = day.withPrograms(Stream.of(
                        day.limitedAirports().get(0),
                        day.flights().stream()
                                .filter(flight -> flight.origin()
                                        .equals(day.limitedAirports().get(0)))
                                .findFirst()
                                .orElseThrow()
                                .destination())
                .map(airport -> Program.of(airport, from, from.plus(Duration.ofHours(4)), List.of(2))
                        .withRates(List.of(2), 12))
                .toList());
        assertThat(scenario.programs()).hasSize(2);
        SampledDays days = new SampledDays(scenario, Sampling.UNDISTURBED);
        Policies policies = new Policies(days.world(), Levers.USUAL, new StopSignal());
        AssignedSlots second = AssignedSlots.of(
                scenario, ScenarioSlots.of(scenario).get(1), AssignmentRule.OWN_SLOTS, Levers.USUAL.rho());
        assertThat(second.rationed().figures())
                .isEqualTo(days.fly(
                                0,
                                policies.prepare(PolicyName.RBS, Progress.NONE).get())
                        .figures());
        assertThat(second.flown().figures())
                .isNotEqualTo(second.rationed().figures())
                .isEqualTo(days.fly(
                                0,
                                policies.prepare(PolicyName.OWN_SLOTS, Progress.NONE)
                                        .get())
                        .figures());
    }
}
