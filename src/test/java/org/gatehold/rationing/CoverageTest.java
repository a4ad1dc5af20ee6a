package org.gatehold.rationing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.gatehold.Cases;
import org.gatehold.plan.ProgramHolds;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.junit.jupiter.api.Test;

/** Who takes a slot, and whom the planner may hold. */
class CoverageTest {
    private static final Program GDP = Program.of("SFO", Cases.at("15:00"), Cases.at("17:00"), List.of(4));

    private static Scenario late(Scenario day, String id, int minutes) {
        return day.withFlights(day.flights().stream()
                .map(flight -> flight.id().equals(id) ? flight.withImposedDelayMinutes(minutes) : flight)
                .toList());
    }

    private static List<String> slots(Scenario day, Program program) {
        return ProgramSteps.issue(day, program).assignments().stream()
                .map(one -> one.flight().id() + " "
                        + (one.exempt() ? "exempt" : one.cta().toString().substring(11, 16)))
                .toList();
    }

    private static ProgramHolds holds(Scenario day, Program program) {
        return new ProgramHolds(Day.of(day.withPrograms(List.of(program))));
    }

    @Test
    void aProgramCoversTheArrivalsEstimatedForItsHours() {
        Scenario day = new Cases()
                .flight("ZA", "into", "LAX", "SFO", "13:40", "14:40")
                .flight("ZA", "due", "LAX", "SFO", "14:25", "15:25")
                .flight("ZA", "past", "LAX", "SFO", "15:00", "16:00")
                .flight("ZA", "last", "LAX", "SFO", "15:45", "16:45")
                .build();
        day = late(late(day, "into", 50), "past", 90);

        assertThat(slots(day, GDP)).containsExactly("into 15:30", "due 15:45", "last 16:45");
        assertThat(slots(day, GDP.withIssued(Cases.at("13:41")))).contains("into 15:45", "due exempt");
    }

    @Test
    void aLateAircraftBringsItsNextFlightIntoAProgramOrAStop() {
        Scenario day = late(
                new Cases()
                        .flight("first", "N1", "PHX", "LAX", "11:00", "12:00", 100)
                        .flight("next", "N1", "LAX", "SFO", "13:00", "14:00", 100)
                        .build(),
                "first",
                100);
        Program stop = GDP.between(Cases.at("14:00"), Cases.at("15:00")).withGroundStop(true);

        assertThat(slots(day, GDP)).containsExactly("next 15:15");
        assertThat(holds(day, GDP.withExemptions(Set.of("LAX"))).exempt(1)).isTrue();
        assertThat(slots(day, stop)).containsExactly("next 16:00");
        assertThat(holds(day, stop).stopped(1)).isEqualTo(day.settings().periodsCovering(120));
    }

    @Test
    void aProgramReachesBeyondTheContiguousStatesAndCanadaOnlyIfItsScopeSaysSo() {
        Scenario day = new Cases()
                .flight("ZA", "tokyo", "NRT", "SFO", "06:00", "15:00")
                .flight("ZA", "canada", "YVR", "SFO", "13:00", "15:01")
                .flight("ZA", "island", "HNL", "SFO", "08:00", "15:02")
                .flight("ZA", "abroad", "NRT", "CDG", "03:00", "15:00")
                .build();

        assertThat(slots(day, GDP)).containsExactly("tokyo exempt", "island exempt", "canada 15:30");
        assertThat(slots(day, GDP.withScope(Scope.parse("ALL HNL")))).contains("island 15:30");
        assertThat(holds(day, GDP).exempt(0)).isTrue();
        assertThat(slots(day, GDP.withScope(Scope.parse("1000")))).contains("tokyo exempt", "canada 15:30");
        assertThat(slots(day, GDP.withScope(Scope.parse("6000 NRT")))).contains("tokyo 15:00");
        assertThat(slots(day, GDP.withAirport("CDG"))).containsExactly("abroad 15:00");
    }
}
