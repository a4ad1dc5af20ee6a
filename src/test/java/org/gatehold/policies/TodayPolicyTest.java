package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class TodayPolicyTest {
    /** Three flights are due at once under a program with a slot every fifteen minutes. The last is much the fullest. */
    private static int[] holds(String lastCarrier) throws NoFeasiblePlanException {
        Scenario day = new Cases()
                .flight("ZA", "a", "AAA", "HUB", "08:00", "09:00")
                .flight("ZB", "b", "AAA", "HUB", "08:00", "09:00")
                .flight(lastCarrier, "c", "AAA", "HUB", "08:00", "09:00")
                .flight("ZD", "dawn", "AAA", "BBB", "05:00", "06:00")
                .book(10, "a", null)
                .book(10, "b", null)
                .book(100, "c", null)
                .build()
                .withPrograms(List.of(Program.of("HUB", Cases.at("09:00"), Cases.at("11:00"), List.of(4))));
        SampledDays days = new SampledDays(day, Sampling.UNDISTURBED);
        Levers levers = Levers.USUAL.withOrdering(Ordering.USUAL.withPressureMinutes(0));
        Plan times = days.fly(
                        0,
                        new Policies(days.world(), levers, new StopSignal())
                                .prepare(PolicyName.TODAY, Progress.NONE)
                                .get())
                .times();
        return IntStream.range(0, 3).map(times::departureDelay).toArray();
    }

    @Test
    void slotsGoInOrderOfSchedule() throws Exception {
        assertThat(holds("ZC")).containsExactly(0, 15, 30);
    }

    @Test
    void anAirlinePutsItsFullestFlightInItsFirstSlot() throws Exception {
        assertThat(holds("ZA")).containsExactly(30, 15, 0);
    }
}
