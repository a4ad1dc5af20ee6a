package org.gatehold.rationing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.gatehold.files.plan.OrderLists;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.files.scenario.Sheets;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.rationing.assignment.FlownProgram;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Taxiing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunwayTimesTest {
    private static final Scenario FOG =
            ScenarioReader.read(Path.of("sample-scenarios/san-francisco-fog")).require();
    private static final Flight FLIGHT =
            new Flight("F1", "UA", "", "LAX", "SFO", at("14:00"), at("15:30"), 100, 30, null);
    private static final Scenario DAY = new Scenario(
            FOG.about(),
            at("12:00"),
            FOG.settings(),
            List.of(FLIGHT),
            List.of(),
            List.of(),
            List.of(),
            List.of(new Airport("LAX", null, null, 12, 9), new Airport("SFO", null, null, 20, 5)));
    private static final Program GDP = Program.of("SFO", at("15:00"), at("16:00"), List.of(4));

    private static Instant at(String time) {
        return Instant.parse("2025-06-12T" + time + ":00Z");
    }

    @Test
    void aSlotIsATouchdownAndAnOrderIsTheEdctLessTheTaxiOut() {
        SlotAllocation slots = ScenarioSlots.of(DAY, GDP);
        assertThat(slots).isEqualTo(ProgramSteps.issue(DAY, GDP));
        assertThat(slots.assignments())
                .extracting(SlotAssignment::edct, SlotAssignment::cta, SlotAssignment::delayMinutes)
                .containsExactly(tuple(at("14:17"), at("15:30"), 5L));
        FlownProgram flown =
                AssignedSlots.of(DAY, slots, AssignmentRule.OWN_SLOTS, 0.01).flown();
        assertThat(flown.times().leaves(0)).isEqualTo(at("14:05"));
        assertThat(flown.times().lands(0)).isEqualTo(at("15:35"));
        assertThat(flown.unmet()).isEmpty();
        assertThat(OrderLists.of(flown.day()).edcts().rows().get(0).subList(1, 4))
                .isEqualTo(List.of(at("14:17"), at("15:30"), "SFO.121530A"));
    }

    @Test
    void aGroundStopHoldsTakeOffs() {
        Program stop = Program.of("SFO", at("14:10"), at("14:40"), List.of(60)).withGroundStop(true);
        assertThat(ScenarioSlots.of(DAY, stop).assignments())
                .extracting(SlotAssignment::edct)
                .containsExactly(at("14:40"));
        assertThat(new ProgramHolds(Day.of(DAY.withPrograms(List.of(stop)))).stopped(0))
                .isEqualTo(2);
    }

    @Test
    void taxiingIsNoSlackForALateAircraft() {
        Flight inbound = new Flight("F0", "UA", "N1", "SFO", "LAX", at("12:00"), at("13:30"), 100, 30, null)
                .withImposedDelayMinutes(20);
        Scenario late = DAY.withFlights(List.of(inbound, FLIGHT.withTail("N1")));
        assertThat(ScenarioSlots.of(late, GDP.withRates(List.of(60))).assignments())
                .extracting(SlotAssignment::delayMinutes)
                .containsExactly(20L);
    }

    @Test
    void aShortBlockKeepsAMinuteInTheAir() {
        Scenario hop = DAY.withFlights(List.of(FLIGHT.withArrival(at("14:10"))));
        assertThat(Taxiing.takenOut(hop).flights().get(0).block()).hasMinutes(1);
    }

    @Test
    void aProjectKeepsTaxiTimesAndAProgramsHistory(@TempDir Path folder) {
        Scenario scenario =
                DAY.withProgram(null, ProgramHistory.of(GDP, List.of(new ProgramAction.Compress(Set.of("F1"), null))));
        Path file = folder.resolve("day.gatehold");
        ProjectFile.write(Project.of(scenario), file);
        Scenario back = ProjectFile.open(file).scenario();
        assertThat(back.airports()).isEqualTo(DAY.airports());
        assertThat(back.programHistories()).hasSize(1).isEqualTo(scenario.programHistories());
    }

    @Test
    void taxiTimesAreEditedSavedAndReadBack(@TempDir Path folder) {
        Scenario edited = Sheets.AIRPORTS.withRow(DAY, 0, List.of("LAX", "", "", "", "14", ""));
        ScenarioWriter.write(edited, folder);
        assertThat(ScenarioReader.read(folder).require().airports()).contains(new Airport("LAX", null, null, 14, 0));
    }
}
