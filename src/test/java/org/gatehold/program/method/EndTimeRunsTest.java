package org.gatehold.program.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gatehold.Cases;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.inputs.ClearingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.program.method.EndTimeTable.Measure;
import org.gatehold.program.powerrun.EndTimeInputs;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.recommendation.ProgramCost;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class EndTimeRunsTest {
    private static final Program PROGRAM =
            Program.of("HUB", Cases.at("09:00"), Cases.at("11:00"), List.of(4)).withRates(List.of(4), 12);

    /** A flight of an hour is due every ten minutes from 09:00, at a hub that lands 4 an hour in fog and 12 otherwise. */
    private static Cases arrivals() {
        Cases cases = new Cases().envelope("HUB", "VMC", 12, 0).envelope("HUB", "IMC", 4, 0);
        for (int f = 0; f < 30; f++) {
            LocalTime leaves = LocalTime.of(8, 0).plusMinutes(10L * f);
            cases.flight(
                            "ZA",
                            "f" + f,
                            "AAA",
                            "HUB",
                            leaves.toString(),
                            leaves.plusHours(1).toString())
                    .book(60, "f" + f, null);
        }
        return cases;
    }

    private static Scenario fogUntil(String time) {
        return arrivals().spell("HUB", "09:00", time, "IMC").build();
    }

    private static final Scenario FOG = fogUntil("11:00").withPrograms(List.of(PROGRAM));
    private static final Values TYPED = Values.NONE.with(ClearingInputs.CLEARS, "10:00Z=25,11:00Z=25,13:00Z=50");

    private static EndTimeTable table(Scenario day, Values values) {
        EndTimeRuns runs = EndTimeInputs.runs(values, day, PROGRAM);
        return new EndTimeTable(runs, runs.run(day, Sampling.UNDISTURBED, new StopSignal(), Progress.NONE), 0.01);
    }

    @Test
    void aProgramLeftAsIssuedCostsWhatItDoesWhenFlownAloneInThatWeather() {
        EndTimeTable table = table(FOG, TYPED.with(EndTimeInputs.WHEN_WRONG, EndTimeRuns.WhenWrong.KEEP));
        List<String> clearings = List.of("10:00", "11:00", "13:00");
        List<Double> costs = new ArrayList<>();
        for (int end = 0; end < table.ends(); end++) {
            List<FlownDay> days = new ArrayList<>();
            for (String clears : clearings) {
                Scenario day = fogUntil(clears);
                World world = World.of(day);
                FlownDay alone = world.fly(
                        ScenarioSlots.orders(world, List.of(ProgramSteps.issue(day, PROGRAM.until(table.end(end))))));
                assertThat(table.at(end, days.size(), Measure.PASSENGERS))
                        .isEqualTo(alone.figures().passengerHours());
                assertThat(table.at(end, days.size(), Measure.HOLDING))
                        .isEqualTo(alone.figures().circlingHours());
                days.add(alone);
            }
            double[] cost = days.stream().mapToDouble(new ProgramCost(0.01)::of).toArray();
            costs.add(0.25 * cost[0] + 0.25 * cost[1] + 0.5 * cost[2]);
            assertThat(table.expected(end, Measure.COST)).isCloseTo(costs.get(end), within(1e-9));
            assertThat(table.worst(end, Measure.COST))
                    .isEqualTo(Arrays.stream(cost).max().orElseThrow());
        }
        assertThat(table.ends()).isEqualTo(9);
        assertThat(table.best()).isEqualTo(costs.indexOf(Collections.min(costs)));
    }

    @Test
    void aRevisionRecoversSomeOfAWrongEndAndUsesNoHindsight() {
        Values ends = TYPED.with(EndTimeInputs.ENDS, List.of(Cases.at("10:00"), Cases.at("13:00")));
        EndTimeTable revised = table(FOG, ends);
        EndTimeTable kept = table(FOG, ends.with(EndTimeInputs.WHEN_WRONG, EndTimeRuns.WhenWrong.KEEP));
        assertThat(revised.at(0, 2, Measure.HOLDING)).isPositive().isLessThan(kept.at(0, 2, Measure.HOLDING));
        assertThat(revised.at(1, 0, Measure.PASSENGERS))
                .isLessThan(kept.at(1, 0, Measure.PASSENGERS))
                .isGreaterThan(revised.at(0, 0, Measure.PASSENGERS));
        // Flight f waits 5f minutes from 08:00 + 10f. By 10:00, f0 to f8 have served it all, and f9 to f11 have served
        // 30, 20 and 10.
        assertThat(revised.at(1, 0, Measure.UNRECOVERABLE)).isEqualTo(180 + 60);
        assertThat(revised.at(1, 2, Measure.UNRECOVERABLE)).isZero();
        assertThat(revised.runs().revisions(revised.flown().settings().get(2)))
                .containsExactly(
                        new ProgramAction.Extension(Cases.at("11:00"), Cases.at("10:00")),
                        new ProgramAction.Extension(Cases.at("13:00"), Cases.at("11:00")));
    }

    @Test
    void adoptingAnEndLeavesTheSuggestedOutcomesAsTheyWere() {
        for (Program program : List.of(PROGRAM, PROGRAM.until(Cases.at("12:30")))) {
            assertThat(EndTimeInputs.runs(Values.NONE, FOG.withPrograms(List.of(program)), program)
                            .outcomes())
                    .extracting(Clearings.Outcome::time)
                    .containsExactly(Cases.at("10:00"), Cases.at("11:00"), Cases.at("12:00"));
        }
    }

    @Test
    void ratesThatWereCalledInTheSpellEndWhenItDoes() {
        Scenario called = arrivals()
                .build()
                .withCapacity(List.of(
                        CalledRates.arrivals("HUB", Cases.at("09:00"), Cases.at("11:00"), 4, CalledRates.Weather.ANY)));
        EndTimeTable table = table(called, TYPED);
        EndTimeTable inFog = table(FOG, TYPED);
        for (int outcome = 0; outcome < 3; outcome++) {
            assertThat(table.at(0, outcome, Measure.HOLDING)).isEqualTo(inFog.at(0, outcome, Measure.HOLDING));
        }
    }

    @Test
    void aProgramWhoseLastHourIsFairIsDrawnOutAtItsLowRate() {
        Program recovering = Program.of("HUB", Cases.at("09:00"), Cases.at("12:00"), List.of(4, 4, 12));
        assertThat(EndTimeInputs.runs(TYPED, FOG, recovering).programs())
                .contains(PROGRAM.until(Cases.at("13:00")).withRates(List.of(4, 4), 12));
    }

    @Test
    void aStopKeepsWholeRows() {
        EndTimeRuns runs = EndTimeInputs.runs(TYPED, FOG, PROGRAM);
        StopSignal stop = new StopSignal();
        assertThat(runs.run(FOG, Sampling.UNDISTURBED, stop, (share, doing) -> stop.stop())
                        .runs())
                .hasSize(3);
    }

    @Test
    void whatCannotBeTriedIsRefusedWithARemedy() {
        assertThatThrownBy(() -> table(arrivals().build(), Values.NONE))
                .hasMessageContainingAll("clears", "no forecast");
        assertThatThrownBy(() -> table(FOG, TYPED.with(EndTimeInputs.ENDS, List.of(Cases.at("09:00")))))
                .hasMessageContainingAll("ends", "not after the program's start");
    }
}
