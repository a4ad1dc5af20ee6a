package org.gatehold.program.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gatehold.Cases;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.Sampling;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class ProgramRunsTest {
    private static final int FLIGHTS = 10;

    /** Ten flights of two hours, all due at noon, with one passenger each. */
    private static Scenario bank() {
        Cases day = new Cases();
        for (int i = 0; i < FLIGHTS; i++) {
            day.flight(i < 5 ? "ZA" : "ZB", "f" + i, "JFK", "SFO", "10:00", "12:00")
                    .book(1, "f" + i, null);
        }
        return day.build();
    }

    private static Program at(int rate) {
        return Program.of("SFO", Cases.at("12:00"), Cases.at("15:00"), List.of(rate));
    }

    private static List<PowerRun.Run<SlotAllocation>> run(
            int capacity, StopSignal stop, Progress progress, Program... programs) {
        return new ProgramRuns(ProgramRuns.Parameter.RATE, List.of(programs), at(capacity), Cases.at("10:20"))
                .run(bank(), Sampling.UNDISTURBED, stop, progress)
                .runs();
    }

    @Test
    void aRateAboveCapacityOnlyMovesDelayIntoTheAir() {
        List<PowerRun.Run<SlotAllocation>> runs = run(
                4,
                new StopSignal(),
                Progress.NONE,
                at(4),
                at(12),
                at(4).withScope(Scope.within(500)),
                at(4).withIssued(Cases.at("11:00")));
        // The flights wait 0, 1, ... 9 gaps between landings: 45 gaps in all.
        assertThat(runs).extracting(run -> run.made().totalDelayMinutes()).containsExactly(675L, 225L, 0L, 0L);
        assertThat(runs)
                .extracting(run -> run.flown().first().figures().circlingMinutes())
                .containsExactly(0L, 450L, 675L, 675L);
        assertThat(runs)
                .extracting(run -> run.mean(FlownFigure.PASSENGER_DELAY))
                .containsOnly(11.25);
        assertThat(runs)
                .extracting(run -> run.made().unrecoverableMinutes(Cases.at("10:20")))
                .containsExactly(175L, 150L, 0L, 0L);
        assertThat(ProgramRuns.worstOff(runs.get(0).made()).orElseThrow().equity())
                .isCloseTo(70.0 / 45, within(1e-9));
    }

    @Test
    void aTriedProgramLeavesTheWorldAlone() {
        Scenario limited = bank().withPrograms(List.of(at(2))).withCapacity(CalledRates.during(List.of(at(4))));
        assertThat(new ProgramRuns(ProgramRuns.Parameter.RATE, List.of(at(4), at(12)), null, Cases.at("10:20"))
                        .run(limited, Sampling.UNDISTURBED, new StopSignal(), Progress.NONE)
                        .runs())
                .extracting(run -> run.mean(FlownFigure.CIRCLING))
                .containsExactly(0.0, 7.5);
    }

    @Test
    void aStopKeepsTheFinishedRuns() {
        StopSignal stop = new StopSignal();
        assertThat(run(6, stop, (share, doing) -> stop.stop(), at(4), at(6))).hasSize(1);
    }
}
