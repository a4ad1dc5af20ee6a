package org.gatehold.operations.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.plan.Plan;
import org.gatehold.policies.Policies;
import org.gatehold.policies.desk.Decision;
import org.gatehold.policies.desk.SpecialistPolicy;
import org.gatehold.rationing.SlotExchange;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class DeskTest {
    private static final StopSignal STOP = new StopSignal();

    /** Four flights due at once at an airport that lands one in a period. The last has trouble at its gate. */
    private static Desk desk(int trouble) {
        Cases cases = new Cases().envelope("HUB", "VMC", 4, 0);
        for (int f = 0; f < 4; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00").book(50, "f" + f, null);
        }
        Scenario day = cases.flight("ZA", "later", "AAA", "HUB", "11:00", "12:00")
                .build()
                .withAirports(List.of(
                        new Airport("HUB", null, new Airport.Position(40, -90)),
                        new Airport("AAA", null, new Airport.Position(40, -95))))
                .withHistory(List.of(new FlightOutcome("later", FlightOutcome.Status.FLOWN, trouble, trouble, 0)));
        SampledDays days = new SampledDays(day, trouble == 0 ? Sampling.UNDISTURBED : Sampling.usualFor(day));
        return new Desk(days, new Policies(days.world(), Levers.USUAL, STOP));
    }

    private static final Program PROGRAM = Program.of("HUB", Cases.at("09:00"), Cases.at("11:00"), List.of(4));
    private static final Decision ISSUE = Decision.issue(Cases.at("07:00"), PROGRAM);

    private static int[] holds(Decision... decisions) {
        Plan times = desk(0).fly(List.of(decisions), STOP).times();
        return IntStream.range(0, 4).map(times::departureDelay).toArray();
    }

    @Test
    void aProgramMovesTheWaitToTheGroundUntilItIsCancelled() {
        assertThat(desk(0).fly(List.of(), STOP).figures().circlingMinutes()).isEqualTo(90);
        assertThat(holds(ISSUE)).containsExactly(0, 15, 30, 45);
        assertThat(holds(ISSUE, Decision.cancel(Cases.at("07:35"), "HUB"))).containsExactly(0, 15, 20, 20);
    }

    @Test
    void anAirlineExchangesTwoSlotsOnlyWithNotice() {
        Decision swap = Decision.substitute(Cases.at("07:25"), "HUB", "f3", "f1");
        assertThat(holds(ISSUE, swap)).containsExactly(0, 45, 30, 15);
        assertThat(holds(ISSUE, Decision.substitute(Cases.at("07:35"), "HUB", "f3", "f1")))
                .containsExactly(0, 15, 30, 45);

        Desk.Moment moment = desk(0).at(7 * 60 + 25, List.of(ISSUE, swap), STOP);
        SlotExchange slots = Objects.requireNonNull(moment.slots().get("HUB"));
        assertThat(slots.partners(slots.slotOf("f1").orElseThrow()))
                .extracting(one -> one.flight().id())
                .containsExactly("f3", "f2");
        assertThat(DeskFlight.at(moment, "HUB"))
                .filteredOn(one -> one.matches("HELD aaa"))
                .extracting(one -> one.flight().id() + " " + one.edct() + " " + one.slot())
                .containsExactly(
                        "f3 " + Cases.at("08:15") + " HUB.150915A",
                        "f2 " + Cases.at("08:30") + " HUB.150930A",
                        "f1 " + Cases.at("08:45") + " HUB.150945A");
    }

    /** ZB's b, and ZA's a0 to a3, have slots a quarter of an hour apart from 09:00, in the order a0, a1, b, a2, a3. */
    private static Desk twoAirlines(FlightOutcome trouble) {
        Scenario day = new Cases()
                .flight("ZA", "a0", "AAA", "HUB", "08:00", "08:56")
                .flight("a1", "T", "AAA", "HUB", "08:00", "08:57", 100)
                .flight("ZB", "b", "AAA", "HUB", "08:00", "08:58")
                .flight("ZA", "a2", "AAA", "HUB", "08:00", "08:59")
                .flight("ZA", "a3", "AAA", "HUB", "08:00", "09:00")
                .flight("inbound", "T", "BBB", "AAA", "05:00", "07:00", 100)
                .build()
                .withHistory(List.of(trouble));
        SampledDays days = new SampledDays(day, Sampling.usualFor(day));
        return new Desk(days, new Policies(days.world(), Levers.USUAL, STOP));
    }

    private static List<String> order(Desk desk, Decision decision) {
        Decision issue = Decision.issue(Cases.at("04:00"), PROGRAM.between(Cases.at("08:45"), Cases.at("11:00")));
        return Objects.requireNonNull(
                        desk.at(7 * 60, List.of(issue, decision), STOP).slots().get("HUB"))
                .slots()
                .assignments()
                .stream()
                .map(one -> one.flight().id())
                .toList();
    }

    @Test
    void theSlotsOfCancelledAndLateFlightsGoToTheirOwnAirlineFirst() {
        Decision compress = Decision.compress(Cases.at("07:00"), "HUB");
        Desk cancelled = twoAirlines(new FlightOutcome("a1", FlightOutcome.Status.CANCELLED, 0, 0, 0));
        assertThat(order(cancelled, compress)).containsExactly("a0", "a2", "b", "a3");
        assertThat(order(cancelled, Decision.substitute(Cases.at("07:00"), "HUB", "a3", "a1")))
                .containsExactly("a0", "a3", "b", "a2", "a1");
        assertThat(order(cancelled, Decision.substitute(Cases.at("07:00"), "HUB", "b", "a1")))
                .containsExactly("a0", "a1", "b", "a2", "a3");
        assertThatThrownBy(() -> DecisionCheck.require(
                        "a.day",
                        List.of(Decision.substitute(Cases.at("07:00"), "HUB", "b", "a1")),
                        cancelled.days().world()))
                .hasMessageContainingAll("a.day", "one airline");

        // The aircraft of a1 is so late that it cannot land before 09:47.
        Desk late = twoAirlines(new FlightOutcome("inbound", FlightOutcome.Status.FLOWN, 80, 80, 0));
        assertThat(order(late, compress)).containsExactly("a0", "a2", "b", "a1", "a3");
    }

    @Test
    void aStopAHoldAndAReleaseEachChangeWhatTheyName() {
        Decision stop = Decision.groundStop(Cases.at("07:59"), "HUB", Cases.at("08:40"), Scope.within(null));
        assertThat(holds(
                        stop,
                        new Decision.Release(Cases.at("08:10"), "f1"),
                        new Decision.Hold(Cases.at("08:10"), "f2", Cases.at("09:00"))))
                .containsExactly(40, 10, 60, 40);
    }

    @Test
    void adviceCutsTheCirclingAndLeavesAHoldAlone() {
        List<Decision> decisions = List.of(
                new Decision.Hold(Cases.at("07:00"), "f0", Cases.at("09:30")),
                new Decision.Advice(Cases.at("07:00"), null));
        FlownDay flown = desk(0).fly(decisions, STOP);
        assertThat(flown.times().departureDelay(0)).isEqualTo(90);
        assertThat(flown.figures().circlingMinutes()).isLessThan(45);
        assertThat(desk(0).at(8 * 60, decisions, STOP).expected().log().all())
                .anyMatch(order -> order.kind() == OrderKind.EDCT
                        && SpecialistPolicy.advice(order).isPresent());
    }

    @Test
    void aProgramHoldsNoFlightThatIsDueWithinTheNotice() {
        assertThat(holds(Decision.issue(Cases.at("07:16"), PROGRAM))).containsExactly(0, 0, 0, 0);
    }

    @Test
    void adviceWorksRoundAProgram() {
        Decision slow = Decision.issue(Cases.at("07:10"), PROGRAM.withRates(List.of(2), null));
        assertThat(holds(new Decision.Advice(Cases.at("06:30"), null), slow)).containsExactly(holds(slow));
        assertThat(holds(slow)).containsExactly(0, 30, 60, 90);
    }

    @Test
    void aStopLeavesTheFlightsOutsideItsScopeAsTheyWere() {
        Decision advice = new Decision.Advice(Cases.at("06:30"), Cases.at("07:30"));
        Decision stop = Decision.groundStop(Cases.at("07:40"), "HUB", Cases.at("10:00"), Scope.within(100));
        assertThat(holds(advice)).isNotEqualTo(new int[4]);
        assertThat(holds(advice, stop)).containsExactly(holds(advice));
        assertThat(holds(ISSUE, stop)).containsExactly(holds(ISSUE));
    }

    @Test
    void aSurpriseIsNotExpectedBeforeItIsTold() {
        Cases cases = new Cases().envelope("HUB", "VMC", 16, 0);
        for (int f = 0; f < 4; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00");
        }
        Surprise closure = new Surprise.Closure(Cases.at("08:30"), "A runway closes.", "HUB", 0.25, Cases.at("11:00"));
        SampledDays days =
                new Exercise("", "", cases.build(), Levers.USUAL, Sampling.UNDISTURBED, List.of(closure)).days();
        Desk desk = new Desk(days, new Policies(days.world(), Levers.USUAL, STOP));
        assertThat(desk.at(8 * 60 + 29, List.of(), STOP).expected().figures().circlingMinutes())
                .isZero();
        assertThat(desk.at(8 * 60 + 30, List.of(), STOP).expected().figures().circlingMinutes())
                .isEqualTo(90);
        assertThat(desk.fly(List.of(), STOP).figures().circlingMinutes()).isEqualTo(90);
    }

    @Test
    void whatIsExpectedGivesNothingAwayAndComesTrueIfNothingGoesWrong() {
        for (int minute : new int[] {7 * 60, 8 * 60 + 20, 9 * 60 + 5, 10 * 60 + 59}) {
            Plan expected = desk(0).at(minute, List.of(ISSUE), STOP).expected().times();
            assertThat(IntStream.range(0, 5).map(expected::arrivalDelay).toArray())
                    .containsExactly(0, 15, 30, 45, 0);
            assertThat(desk(25).at(minute, List.of(ISSUE), STOP)
                            .expected()
                            .times()
                            .arrivalDelay(4))
                    .isZero();
        }
        assertThat(desk(25).at(11 * 60, List.of(ISSUE), STOP).expected().times().arrivalDelay(4))
                .isEqualTo(25);
        Plan circling = desk(0).at(9 * 60 + 20, List.of(), STOP).expected().times();
        assertThat(IntStream.range(0, 4).map(circling::arrivalDelay).toArray()).containsExactly(0, 15, 30, 45);
    }

    @Test
    void steppingThroughTheDayShowsWhatFlyingFromDawnDoes() {
        Scenario day = Samples.read(Samples.TEACHING);
        Supplier<Desk> fresh = () -> {
            SampledDays days = new SampledDays(day, new Sampling(DelaySource.MODELLED, 1, 3));
            return new Desk(days, new Policies(days.world(), Levers.USUAL, new StopSignal()));
        };
        Desk stepped = fresh.get();
        World world = stepped.days().world();
        int first = world.firstMinute();
        TimeGrid grid = world.day().grid();
        List<Decision> decisions = List.of(
                new Decision.Advice(grid.startOf(first + 30), null),
                new Decision.Hold(
                        grid.startOf(first + 70), world.flight(world.size() - 1).id(), grid.startOf(first + 600)));
        for (int after : new int[] {0, 30, 60, 90, 180, 60, 240}) {
            FlownDay expected =
                    stepped.at(first + after, decisions, new StopSignal()).expected();
            FlownDay fromDawn =
                    fresh.get().at(first + after, decisions, new StopSignal()).expected();
            assertThat(expected.log().all()).isEqualTo(fromDawn.log().all());
            assertThat(expected.figures()).isEqualTo(fromDawn.figures());
        }
        assertThat(stepped.at(first + 240, decisions, new StopSignal())
                        .known()
                        .log()
                        .all())
                .isNotEmpty();
    }
}
