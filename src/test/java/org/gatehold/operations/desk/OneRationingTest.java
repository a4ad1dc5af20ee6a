package org.gatehold.operations.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatehold.Cases.at;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.desk.Decision;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

/** The same cases through Program, the revised program and the desk. Each answer is the flights' delays in minutes. */
class OneRationingTest {
    private static final Program FOUR = Program.of("SFO", at("15:00"), at("18:00"), List.of(4));
    private static final int CANCELLED = -1;

    private static final Scenario RUSH = new Cases()
            .envelope("SFO", "VMC", 600, 600)
            .flight("ZX", "x1", "LAX", "SFO", "14:00", "15:00")
            .flight("ZA", "a1", "LAX", "SFO", "14:01", "15:01")
            .flight("ZB", "b1", "LAX", "SFO", "14:02", "15:02")
            .flight("ZC", "c1", "LAX", "SFO", "14:03", "15:03")
            .flight("ZD", "d1", "LAX", "SFO", "14:04", "15:04")
            .flight("ZA", "a2", "LAX", "SFO", "14:05", "15:05")
            .flight("ZX", "dawn", "LAX", "PHX", "06:00", "07:00")
            .build();

    private static int[] program(Scenario day, ProgramHistory history) {
        int[] delays = new int[day.flights().size()];
        List<String> ids = day.flights().stream().map(flight -> flight.id()).toList();
        var slots = ProgramSteps.allocate(history, day);
        for (SlotAssignment one : slots.assignments()) {
            delays[ids.indexOf(one.flight().id())] = (int) one.delayMinutes();
        }
        slots.cancelled().forEach(flight -> delays[ids.indexOf(flight.id())] = CANCELLED);
        return delays;
    }

    private static SampledDays days(Scenario day) {
        return new SampledDays(day, day.history().isEmpty() ? Sampling.UNDISTURBED : Sampling.usualFor(day));
    }

    private static Policies policies(SampledDays days) {
        return new Policies(
                days.world(),
                Levers.USUAL.withOrdering(Ordering.USUAL.withPressureMinutes(0).withKinds(Set.of(OrderKind.EDCT))),
                new StopSignal());
    }

    private static FlownDay policy(Scenario day, ProgramHistory history, PolicyName name)
            throws NoFeasiblePlanException {
        SampledDays days = days(day.withProgram(null, history));
        return days.fly(0, policies(days).prepare(name, Progress.NONE).get());
    }

    private static FlownDay desk(Scenario day, List<Decision> decisions) {
        SampledDays days = days(day);
        return new Desk(days, policies(days)).fly(decisions, new StopSignal());
    }

    private static int[] flown(FlownDay day) {
        return IntStream.range(0, day.world().size())
                .map(f -> day.times().flown(f) ? day.released(f) - day.world().departure(f) : CANCELLED)
                .toArray();
    }

    /** On a day with a history flights miss their times by minutes, so this reads the orders. */
    private static int[] ordered(FlownDay day) {
        return IntStream.range(0, day.world().size())
                .map(f -> day.times().flown(f)
                        ? day.log().lastGiven(f, OrderKind.EDCT) - day.world().departure(f)
                        : CANCELLED)
                .toArray();
    }

    private static void allGive(Scenario day, int... delays) throws NoFeasiblePlanException {
        ProgramHistory plain = ProgramHistory.of(FOUR, List.of());
        assertThat(program(day, plain)).containsExactly(delays);
        assertThat(flown(policy(day, plain, PolicyName.TODAY))).containsExactly(delays);
        assertThat(flown(desk(day, List.of(Decision.issue(at("10:00"), FOUR))))).containsExactly(delays);
    }

    @Test
    void slotsGoInOrderOfSchedule() throws Exception {
        allGive(RUSH, 0, 14, 28, 42, 56, 70, 0);
    }

    @Test
    void aLateFlightsSlotStaysWithItsAirline() throws Exception {
        Scenario late = RUSH.withFlights(RUSH.flights().stream()
                .map(flight -> flight.id().equals("a1") ? flight.withImposedDelayMinutes(90) : flight)
                .toList());
        allGive(late, 0, 104, 28, 42, 56, 10, 0);
    }

    @Test
    void aCancelledFlightsSlotStaysWithItsAirline() throws Exception {
        int[] delays = {0, CANCELLED, 28, 42, 56, 10, 0};
        Scenario lost = RUSH.withHistory(List.of(new FlightOutcome("a1", FlightOutcome.Status.CANCELLED, null, null)));

        assertThat(program(RUSH, ProgramHistory.of(FOUR, List.of(new ProgramAction.Compress(Set.of("a1"), null)))))
                .containsExactly(delays);
        assertThat(ordered(policy(lost, ProgramHistory.of(FOUR, List.of()), PolicyName.TODAY)))
                .containsExactly(delays);
        assertThat(ordered(desk(lost, List.of(Decision.issue(at("10:00"), FOUR), Decision.issue(at("12:30"), FOUR)))))
                .containsExactly(delays);
        assertThat(ordered(desk(lost, List.of(Decision.issue(at("12:30"), FOUR)))))
                .containsExactly(delays);
    }

    @Test
    void anyLifeOfAProgramIsFlownAsItIsRationedAndAsTheDeskWouldGiveIt() throws Exception {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Scenario day = rush(random);
            Instant now = at("12:00").plusSeconds(60L * random.nextInt(120));
            Program latest = FOUR.withRates(List.of(4 + random.nextInt(4)), random.nextBoolean() ? 12 : null)
                    .withIssued(now);
            Program first = latest;
            List<Decision.OnProgram> decisions = new ArrayList<>(List.of(Decision.issue(now, first)));
            for (int k = random.nextInt(4); k > 0; k--) {
                now = now.plusSeconds(60L * (1 + random.nextInt(70)));
                switch (random.nextInt(3)) {
                    case 0 -> {
                        latest = latest.withIssued(now)
                                .withRates(List.of(2 + random.nextInt(10)), latest.rateAfter())
                                .withScope(Scope.within(random.nextBoolean() ? 1000 : null));
                        decisions.add(Decision.issue(now, latest));
                    }
                    case 1 -> {
                        latest = latest.until(latest.until().plusSeconds(3600));
                        decisions.add(Decision.extend(now, "SFO", latest.until()));
                    }
                    default ->
                        decisions.add(Decision.groundStop(
                                now,
                                "SFO",
                                now.plusSeconds(60L * (10 + random.nextInt(100))),
                                Scope.within(random.nextBoolean() ? 1000 : null)));
                }
            }
            if (random.nextBoolean()) {
                decisions.add(Decision.cancel(now.plusSeconds(60L * (1 + random.nextInt(70))), "SFO"));
            }
            ProgramHistory history = ProgramHistory.of(
                    first,
                    decisions.stream().skip(1).map(Decision.OnProgram::action).toList());

            int[] rationed = program(day, history);

            assertThat(flown(policy(day, history, PolicyName.RBS)))
                    .as("flown, seed %d: %s", seed, decisions)
                    .containsExactly(rationed);
            assertThat(flown(desk(day, List.copyOf(decisions))))
                    .as("desk, seed %d: %s", seed, decisions)
                    .containsExactly(rationed);
        }
    }

    /** Sixteen flights of three airlines from near and far, which taxi for some minutes. */
    private static Scenario rush(Random random) {
        Cases cases = new Cases().envelope("SFO", "VMC", 600, 600).flight("ZX", "dawn", "LAX", "PHX", "06:00", "07:00");
        for (int f = 0; f < 16; f++) {
            boolean far = random.nextInt(4) == 0;
            Instant lands = at("14:40").plusSeconds(60L * random.nextInt(240));
            cases.flight(
                    "Z" + "ABC".charAt(random.nextInt(3)),
                    "f" + f,
                    far ? "DFW" : "LAX",
                    "SFO",
                    clock(lands.minusSeconds(far ? 3 * 3600 : 3600)),
                    clock(lands));
        }
        return cases.build()
                .withAirports(List.of(new Airport("LAX", null, null, 12, 0), new Airport("SFO", null, null, 0, 5)));
    }

    private static String clock(Instant time) {
        return time.toString().substring(11, 16);
    }
}
