package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatehold.Cases.at;

import java.util.List;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StopsAndPinsTest {
    private static final Program STOP =
            Program.of("ORD", at("13:00"), at("15:00"), List.of(40)).withGroundStop(true);

    private static final Scenario DAY = new Cases()
            .envelope("ORD", "VMC", 40, 40)
            .flight("ZA", "due", "DEN", "ORD", "13:15", "15:15")
            .flight("ZA", "before", "MSP", "ORD", "12:40", "14:00")
            .book(100, "due", null)
            .build(Settings.OPERATIONAL);

    private static FlownDay fly(Scenario day, PolicyName name) throws NoFeasiblePlanException {
        SampledDays days =
                new SampledDays(day, day.history().isEmpty() ? Sampling.UNDISTURBED : Sampling.usualFor(day));
        Levers pressed = Levers.USUAL.withOrdering(Ordering.USUAL.withPressureMinutes(30));
        return days.fly(
                0,
                new Policies(days.world(), pressed, new StopSignal())
                        .prepare(name, Progress.NONE)
                        .get());
    }

    @ParameterizedTest
    @EnumSource(
            names = {"NO_QUEUES", "NONE"},
            mode = EnumSource.Mode.EXCLUDE)
    void aStopHoldsAFlightThatIsDueInItOrDelayedIntoIt(PolicyName name) throws NoFeasiblePlanException {
        ProgramHistory inside = ProgramHistory.of(
                Program.of("ORD", at("13:00"), at("19:00"), List.of(60)),
                List.of(new ProgramAction.Stop(STOP, STOP.from())));
        for (Scenario day : List.of(DAY.withPrograms(List.of(STOP)), DAY.withProgram(null, inside))) {
            FlownDay flown = fly(day, name);
            assertThat(flown.times().leaves(0)).isEqualTo(at("15:00"));
            assertThat(flown.times().leaves(1)).isEqualTo(at("12:40"));
            assertThat(flown.log().of(0)).extracting(Order::kind).contains(OrderKind.STOP);

            Scenario late =
                    day.withHistory(List.of(new FlightOutcome("before", FlightOutcome.Status.FLOWN, 40, 40, 0)));
            assertThat(fly(late, name).times().leaves(1)).isBetween(at("15:00"), at("15:05"));
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {"NO_QUEUES", "NONE"},
            mode = EnumSource.Mode.EXCLUDE)
    void aPinnedFlightLeavesAtItsPin(PolicyName name) throws NoFeasiblePlanException {
        Scenario pinned = DAY.withFlights(DAY.flights().stream()
                .map(flight -> flight.id().equals("due") ? flight.withPinnedDelayMinutes(60) : flight)
                .toList());
        assertThat(fly(pinned, name).times().leaves(0)).isEqualTo(at("14:15"));
    }

    @ParameterizedTest
    @EnumSource(
            names = {"NO_QUEUES", "NONE"},
            mode = EnumSource.Mode.EXCLUDE)
    void aProgramAfterTheLastFlightHoldsNobody(PolicyName name) throws NoFeasiblePlanException {
        Scenario day = DAY.withPrograms(List.of(Program.of("ORD", at("17:00"), at("19:00"), List.of(20))));
        assertThat(fly(day, name).figures().groundHours()).isZero();
    }
}
