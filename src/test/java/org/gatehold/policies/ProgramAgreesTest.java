package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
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

    private static DayFigures flown(Scenario scenario, PolicyName name) throws NoFeasiblePlanException {
        SampledDays days = new SampledDays(scenario, Sampling.UNDISTURBED);
        return days.fly(
                        0,
                        new Policies(days.world(), Levers.USUAL, new StopSignal())
                                .prepare(name, Progress.NONE)
                                .get())
                .figures();
    }

    /** Two airports that each take four arrivals an hour, and are each sent eight in one hour. */
    private static Scenario crowded() {
        Scenario day = Generator.generate(GeneratorSettings.of(120, 1));
        List<Flight> flights = IntStream.range(0, 16)
                .mapToObj(n -> {
                    Instant leaves = day.start().plus(Duration.ofMinutes(60 + n));
                    return new Flight(
                            "F" + n,
                            n % 3 == 0 ? "AA" : "UA",
                            "",
                            "DEN",
                            n % 2 == 0 ? "ORD" : "SFO",
                            leaves,
                            leaves.plus(Duration.ofHours(2)),
                            200,
                            30,
                            null);
                })
                .toList();
        return new Scenario(
                day.about(),
                day.start(),
                day.settings(),
                flights,
                IntStream.range(0, 16)
                        .mapToObj(n -> new Itinerary(10 + 12 * n, "F" + n, null))
                        .toList(),
                Stream.of("ORD", "SFO")
                        .map(code -> new Envelope(code, Envelope.FAIR, List.of(new Envelope.Corner(4, 4))))
                        .toList(),
                List.of(),
                List.of());
    }

    @Test
    void aSuggestedProgramIsFlownWithTheOtherSuggestedOnes() throws NoFeasiblePlanException {
        Scenario scenario = crowded();
        assertThat(ScenarioSlots.of(scenario)).hasSize(2).allSatisfy(slots -> assertThat(slots.totalDelayMinutes())
                .isPositive());
        AssignedSlots second = AssignedSlots.of(
                scenario, ScenarioSlots.of(scenario).get(1), AssignmentRule.OWN_SLOTS, Levers.USUAL.rho());
        assertThat(second.rationed().figures()).isEqualTo(flown(scenario, PolicyName.RBS));
        assertThat(second.flown().figures()).isEqualTo(flown(scenario, PolicyName.OWN_SLOTS));
    }

    @Test
    void everyProgramsEditsComeAfterTheArrangement() throws NoFeasiblePlanException {
        List<Program> programs = ScenarioSlots.programs(crowded());
        Scenario other = crowded()
                .withPrograms(programs)
                .withHistoryKept(
                        ProgramHistory.of(programs.get(0), List.of()).withEdits(List.of(SlotEdit.parse("cancel F14"))));
        List<SlotEdit> edits = List.of(SlotEdit.parse("cancel F13"));
        Scenario both = other.withHistoryKept(
                ProgramHistory.of(programs.get(1), List.of()).withEdits(edits));
        assertThat(AssignedSlots.of(other, ScenarioSlots.of(other).get(1), AssignmentRule.OWN_SLOTS, Levers.USUAL.rho())
                        .edited(edits)
                        .flown()
                        .figures())
                .isEqualTo(flown(both, PolicyName.OWN_SLOTS));
    }

    @Test
    @Slow
    void anySlotEndsNoHigherThanOwnSlots() {
        Scenario fog = ScenarioReader.read(Path.of("sample-scenarios/san-francisco-fog"))
                .require();
        SlotAllocation slots =
                ProgramSteps.issue(fog, OfferedProgram.at(fog, "SFO").withRates(List.of(18), null));
        assertThat(AssignedSlots.of(fog, slots, AssignmentRule.ANY_SLOT, 0.01)
                        .flown()
                        .figures()
                        .passengers()
                        .minutes())
                .isLessThanOrEqualTo(AssignedSlots.of(fog, slots, AssignmentRule.OWN_SLOTS, 0.01)
                        .flown()
                        .figures()
                        .passengers()
                        .minutes());
    }
}
