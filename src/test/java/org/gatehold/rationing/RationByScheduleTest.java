package org.gatehold.rationing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gatehold.Cases.at;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.Cases;
import org.gatehold.files.scenario.Samples;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class RationByScheduleTest {
    private static final Program FOUR_AN_HOUR = Program.of("SFO", at("12:00"), at("13:00"), List.of(4));

    private static Scenario day() {
        return new Cases()
                .flight("ZA", "a1", "LAX", "SFO", "11:00", "12:00")
                .flight("ZB", "b1", "LAX", "SFO", "11:01", "12:01")
                .flight("ZB", "b2", "LAX", "SFO", "11:02", "12:02")
                .flight("ZA", "a2", "JFK", "SFO", "06:03", "12:03")
                .flight("ZB", "b3", "LAX", "SFO", "11:40", "12:40")
                .flight("ZA", "a3", "LAX", "SFO", "12:05", "13:05")
                .build();
    }

    private static SlotAllocation after(Scenario day, Program program, ProgramAction step) {
        return ProgramSteps.allocate(ProgramHistory.of(program, List.of(step)), day);
    }

    private static SlotAllocation after(ProgramAction step) {
        return after(day().withSettings(day().settings().withNoticeMinutes(0)), FOUR_AN_HOUR, step);
    }

    private static String arrivals(SlotAllocation slots) {
        return slots.assignments().stream()
                .map(one -> one.flight().id() + " " + one.cta().toString().substring(11, 16))
                .collect(Collectors.joining(", "));
    }

    @Test
    void eachFlightTakesTheEarliestFreeSlotInOrderOfSchedule() {
        SlotAllocation slots = ProgramSteps.issue(day(), FOUR_AN_HOUR);
        assertThat(arrivals(slots)).isEqualTo("a1 12:00, b1 12:15, b2 12:30, a2 12:45, b3 13:00");
        assertThat(slots.totalDelayMinutes()).isEqualTo(14 + 28 + 42 + 20);
        assertThat(slots.maximumDelayMinutes()).isEqualTo(42);
        assertThat(slots.stack()).isEqualTo(1);
        assertThat(slots.assignments().get(1).edct()).isEqualTo(at("11:15"));
    }

    @Test
    void farFlightsAirborneFlightsAndNamedOnesAreExemptAlike() {
        for (Program program : List.of(
                new Program("SFO", at("12:00"), at("13:00"), List.of(4), null, 1000, null, Set.of(), false),
                new Program("SFO", at("12:00"), at("13:00"), List.of(4), null, null, at("10:00"), Set.of(), false),
                new Program("SFO", at("12:00"), at("13:00"), List.of(4), null, null, null, Set.of("JFK"), false))) {
            SlotAllocation slots = ProgramSteps.issue(day(), program);
            assertThat(arrivals(slots)).isEqualTo("a1 12:00, a2 12:03, b1 12:30, b2 12:45, b3 13:00");
            assertThat(slots.controlled()).isEqualTo(4);
        }
    }

    @Test
    void compressionPrefersTheOwnerAndHandsItTheSlotLeft() {
        SlotAllocation after = after(new ProgramAction.Compress(Set.of("b1"), null));
        assertThat(arrivals(after)).isEqualTo("a1 12:00, b2 12:15, a2 12:30, b3 12:45");
        assertThat(after.open()).extracting(SlotAllocation.OpenSlot::owner).containsExactly("ZB");
        assertThat(arrivals(after(new ProgramAction.Compress(Set.of("b2"), at("11:00")))))
                .isEqualTo("a1 12:00, b1 12:15, a2 12:45, b3 13:00");
    }

    @Test
    void nobodyMovesLaterOrSharesASlotOnAWholeDay() {
        Scenario fog = Samples.read(Samples.FOG);
        Flight middle = fog.flights().stream()
                .filter(flight -> flight.destination().equals("SFO"))
                .skip(40)
                .findFirst()
                .orElseThrow();
        SlotAllocation before = ProgramSteps.issue(
                fog, Program.of("SFO", middle.arrival(), middle.arrival().plusSeconds(6 * 3600), List.of(13, 17)));
        Map<String, SlotAssignment> old = before.assignments().stream()
                .collect(Collectors.toMap(one -> one.flight().id(), one -> one));
        Set<String> cancelled = before.assignments().stream()
                .filter(one -> one.slot() % 7 == 3)
                .map(one -> one.flight().id())
                .collect(Collectors.toSet());
        SlotAllocation after = after(fog, before.program(), new ProgramAction.Compress(cancelled, null));
        assertThat(cancelled).hasSizeGreaterThan(3);
        assertThat(after.assignments())
                .hasSize(old.size() - cancelled.size())
                .extracting(SlotAssignment::slot)
                .doesNotHaveDuplicates();
        assertThat(after.assignments()).allSatisfy(one -> assertThat(one.cta())
                .isBetween(one.flight().arrival(), old.get(one.flight().id()).cta()));
    }

    @Test
    void anExtensionKeepsSlotsAndAnEarlyEndReleasesWhoeverIsOnTheGround() {
        SlotAllocation before = ProgramSteps.issue(day(), FOUR_AN_HOUR);
        assertThat(arrivals(after(new ProgramAction.Extension(at("14:00"), null))))
                .isEqualTo(arrivals(before) + ", a3 13:15");
        assertThat(arrivals(after(new ProgramAction.End(at("11:20")))))
                .isEqualTo("a1 12:00, b1 12:15, b2 12:20, b3 12:40, a2 12:45");
    }

    @Test
    void noStepMovesAFlightThatLeavesItsGateWithinTheNoticeOrMovesOneIntoIt() {
        Scenario day = day().withAirports(List.of(new Airport("LAX", null, null, 15, 0)));
        assertThat(arrivals(after(day, FOUR_AN_HOUR, new ProgramAction.End(at("10:35")))))
                .isEqualTo("a1 12:00, b1 12:15, b2 12:20, b3 12:40, a2 12:45");
        assertThat(arrivals(after(day, FOUR_AN_HOUR, new ProgramAction.Compress(Set.of("b1"), at("10:31")))))
                .isEqualTo("a1 12:00, b2 12:30, a2 12:45, b3 13:00");
        assertThat(arrivals(ProgramSteps.issue(day, FOUR_AN_HOUR.withIssued(at("10:17")))))
                .isEqualTo("a1 12:00, b1 12:01, a2 12:03, b2 12:45, b3 13:00");
    }

    @Test
    void aGroundStopHoldsDeparturesUntilItEnds() {
        Program stop = new Program("SFO", at("11:01"), at("11:30"), List.of(60), null, null, null, Set.of(), true);
        assertThat(arrivals(ProgramSteps.issue(day(), stop))).isEqualTo("b1 12:30, b2 12:31");
    }

    @Test
    void aProgramOnAnotherDayIsRefused() {
        assertThatThrownBy(() -> ProgramSteps.issue(day(), Program.of("SFO", at("22:00"), at("23:00"), List.of(4))))
                .hasMessageContaining("outside the scenario");
    }

    @Test
    void aProgramThatCouldNeverClearIsRefused() {
        assertThatThrownBy(() -> Program.of("SFO", at("12:00"), at("13:00"), List.of(0)))
                .hasMessageContaining("rate");
    }
}
