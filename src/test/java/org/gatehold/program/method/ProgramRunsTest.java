package org.gatehold.program.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gatehold.Cases;
import org.gatehold.rationing.RationBySchedule;
import org.gatehold.rationing.SlotAllocation;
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

    private static List<ProgramRuns.Trial> run(int capacity, StopSignal stop, Progress progress, Program... programs) {
        return new ProgramRuns(ProgramRuns.Parameter.RATE, List.of(programs), List.of(capacity), 60, Cases.at("10:20"))
                .run(bank(), stop, progress);
    }

    @Test
    void aRateAboveCapacityOnlyMovesDelayIntoTheAir() {
        List<ProgramRuns.Trial> trials = run(
                6,
                new StopSignal(),
                Progress.NONE,
                at(4),
                at(6),
                at(12),
                at(6).withScope(Scope.within(500)),
                at(6).withIssued(Cases.at("11:00")));
        // The flights wait 0, 1, ... 9 gaps between landings: 45 gaps in all.
        assertThat(trials)
                .extracting(trial -> trial.slots().totalDelayMinutes())
                .containsExactly(675L, 450L, 225L, 0L, 0L);
        assertThat(trials).extracting(ProgramRuns.Trial::holdingMinutes).containsExactly(0L, 0L, 225L, 450L, 450L);
        assertThat(trials).extracting(ProgramRuns.Trial::passengerHours).containsExactly(11.25, 7.5, 7.5, 7.5, 7.5);
        assertThat(trials)
                .extracting(ProgramRuns.Trial::unrecoverableMinutes)
                .containsExactly(175L, 170L, 150L, 0L, 0L);
        assertThat(trials.get(1).worstOff().orElseThrow().equity()).isCloseTo(70.0 / 45, within(1e-9));
    }

    @Test
    void noFlightHoldsAtAnyRateThatTheAirportCanLand() {
        Scenario day = bank();
        for (int rate = 4; rate <= 130; rate++) {
            SlotAllocation slots = RationBySchedule.bySchedule(day, at(rate));
            assertThat(AirborneHolding.of(day, slots, List.of(rate), rate))
                    .as("at %d", rate)
                    .isEmpty();
        }
    }

    @Test
    void aClosedAirportIsWaitedOutAndTheQueueClearsAtTheRateAfter() {
        assertThat(run(0, new StopSignal(), Progress.NONE, at(60)).get(0).holds())
                .hasSize(FLIGHTS)
                .allMatch(hold -> hold.minutes() == 180);
    }

    @Test
    void bunchingAfterTheProgramIsNotLaidToIt() {
        Program earlier = at(6).between(Cases.at("09:00"), Cases.at("11:00"));
        assertThat(run(6, new StopSignal(), Progress.NONE, earlier).get(0).holds())
                .isEmpty();
    }

    @Test
    void aStopKeepsTheFinishedRuns() {
        StopSignal stop = new StopSignal();
        assertThat(run(6, stop, (share, doing) -> stop.stop(), at(4), at(6))).hasSize(1);
    }
}
