package org.gatehold.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.holding.Planner;
import org.gatehold.holding.WeatherTree;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.program.ProgramInputs;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.ClearingForecast;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scenario's programs are the ones that every feature uses. */
class OneProgramTest {
    private static final Scenario FOG = ScenarioReader.read(Path.of("sample-scenarios/san-francisco-fog"))
            .require()
            .withPrograms(List.of())
            .withForecast(List.of());
    private static final Program GDP = Program.of("SFO", at("13:00"), at("18:00"), List.of(14, 16));

    @TempDir
    Path folder;

    private static Instant at(String time) {
        return Instant.parse("2025-06-12T" + time + ":00Z");
    }

    @Test
    @Slow
    void thePlanObeysAnInnerStopAndACancellationAndLeavesRoomForAddedTraffic() throws Exception {
        Program stop =
                GDP.withRates(List.of(24)).between(at("15:00"), at("15:45")).withGroundStop(true);
        String lost = FOG.flights().stream()
                .filter(GDP::covers)
                .findFirst()
                .orElseThrow()
                .id();
        Scenario scenario = FOG.withProgram(
                        null,
                        new ProgramHistory(
                                GDP.withRates(List.of(24)),
                                List.of(
                                        new ProgramAction.Compress(Set.of(lost), null),
                                        new ProgramAction.Stop(stop, stop.from())),
                                RationingRule.SCHEDULE,
                                PopUpRule.USUAL))
                .withTraffic("SFO", new AddedTraffic(2, 0, 0, 1))
                .withCancelledFlights(Set.of(lost));
        Plan plan = new Planner(scenario)
                .plan(Levers.usualFor(scenario).withRho(0), new StopSignal(), soFar -> {})
                .plan()
                .plan();

        assertThat(plan.flown(plan.day().timetable().find(lost))).isFalse();
        int[] inbound = IntStream.range(0, plan.day().size())
                .filter(f -> plan.flown(f) && plan.day().flight(f).destination().equals("SFO"))
                .toArray();
        assertThat(IntStream.of(inbound).mapToObj(plan::leaves))
                .noneMatch(time -> !time.isBefore(stop.from()) && time.isBefore(stop.until()));
        assertThat(IntStream.of(inbound)
                        .filter(f -> (plan.day().timetable().arrival(f) + plan.arrivalDelay(f)) / 4
                                == plan.day().grid().period(at("14:00")) / 4)
                        .count())
                .isBetween(1L, 22L);
    }

    @Test
    void everyColumnIsWrittenAndReadBack() {
        Scenario scenario = FOG.withPrograms(List.of(
                GDP.withRates(List.of(14), 40)
                        .withScope(Scope.parse("300 1stTier"))
                        .withIssued(at("11:00"))
                        .withExemptMinutes(45)
                        .withCarriers(Set.of("UA"))
                        .withExemptions(Set.of("LAX", "SEA")),
                GDP.withGroundStop(true)));
        ScenarioWriter.write(scenario, folder);
        assertThat(ScenarioReader.read(folder).require().programs()).isEqualTo(scenario.programs());
    }

    @Test
    void aBadScopeIsNamedWithItsLine() throws Exception {
        ScenarioWriter.write(FOG, folder);
        assertThat(folder.resolve(Program.FILE)).content().hasLineCount(1);
        Files.writeString(
                folder.resolve(Program.FILE),
                "airport,from,until,rates,scope\nSFO,2025-06-12T13:00Z,2025-06-12T18:00Z,20,ZOX\n");
        assertThatThrownBy(() -> ScenarioReader.read(folder).require())
                .hasMessageContainingAll("programs.csv", "2", "scope", "ZOX", "1stTier");
    }

    @Test
    void theLeverMovesTheLastEndAndCutsTheRest() {
        Program early = Program.of("LAX", at("13:00"), at("15:00"), List.of(20));
        Scenario scenario = FOG.withPrograms(List.of(GDP, early));
        assertThat(new WeatherEnd(at("19:00")).applyTo(scenario).programs())
                .containsExactly(GDP.until(at("19:00")), early);
        assertThat(new WeatherOverride("IMC", List.of(), null, at("14:00"))
                        .applyTo(scenario)
                        .programs())
                .containsExactly(GDP.until(at("14:00")), early.until(at("14:00")));
        assertThat(WeatherOverride.allDay("VMC").applyTo(scenario).programs()).containsExactly(GDP, early);
    }

    @Test
    void flagsChangeTheScenariosProgram() {
        Scenario scenario = FOG.withPrograms(List.of(GDP.withScope(Scope.parse("ZLA"))));
        assertThat(ProgramInputs.program(Values.NONE, scenario))
                .isEqualTo(scenario.programs().get(0));
        assertThat(ProgramInputs.program(Values.NONE.with(ProgramInputs.RATE, List.of(9)), scenario))
                .isEqualTo(scenario.programs().get(0).withRates(List.of(9), null));
        assertThat(ProgramInputs.program(Values.NONE, FOG))
                .isEqualTo(OfferedProgram.at(FOG, "SFO"))
                .extracting(Program::from, Program::until)
                .containsExactly(at("13:00"), at("18:00"));
        Scenario two = FOG.withPrograms(List.of(GDP, Program.of("LAX", at("13:00"), at("15:00"), List.of(20))));
        assertThatThrownBy(() -> ProgramInputs.program(Values.NONE, two))
                .hasMessageContainingAll("--airport", "LAX, SFO");
        assertThat(ProgramInputs.program(Values.NONE.with(ProgramInputs.AIRPORT, "SFO"), two))
                .isEqualTo(GDP);
    }

    @Test
    void inWeatherAllDayTheForecastClearsAroundTheOfferedEnd() {
        Scenario allDay = WeatherOverride.allDay("IMC").applyTo(FOG);
        Program offered = OfferedProgram.at(allDay, "SFO");
        assertThat(allDay.flights()).anyMatch(offered::covers).anyMatch(flight -> flight.arrival()
                .isAfter(offered.until()));
        assertThat(new ClearingForecast(allDay, "SFO").suggestion())
                .contains(LocalTime.ofInstant(offered.until(), ZoneId.of("America/Los_Angeles")) + "=40");
    }

    @Slow
    @Test
    void eachOutcomeKeepsTheProgramsRateUntilItClears() throws Exception {
        Scenario bare = FOG.withEnvelopes(List.of())
                .withWeather(List.of())
                .withPrograms(List.of(GDP.withScope(Scope.parse("ALL"))));
        Scenario scenario = bare.withForecast(
                new ClearingForecast(bare, "SFO").at(List.of(Map.entry("16:00Z", 0.5), Map.entry("19:00Z", 0.5))));
        WeatherTree tree = WeatherTree.of(scenario, Day.of(scenario).rules());
        assertThat(tree.outcomes())
                .extracting(
                        outcome -> outcome.day().scenario().programs().get(0).until())
                .containsExactly(at("16:00"), at("19:00"));
        ScenarioWriter.write(scenario, folder.resolve("day"));
        Invocation run = Invocation.of(
                "forecast", folder.resolve("day"), "--compare", "policies", "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void aProgramThatCannotBeFlownIsNamed() {
        Day day = Day.of(FOG.withEnvelopes(List.of()).withPrograms(List.of(GDP.withRates(List.of(1), null))));
        assertThat(new NoFeasiblePlanException(Plan.asScheduled(day), List.of()))
                .hasMessageContaining("SFO overflows its program's rate of 1 an hour from");
    }
}
