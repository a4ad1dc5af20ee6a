package org.gatehold.rationing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatehold.Cases.at;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.files.scenario.Samples;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.RationingRule;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Scope;
import org.gatehold.scenario.Settings;
import org.junit.jupiter.api.Test;

class ProgramHistoryTest {
    private static final Program FOUR = Program.of("SFO", at("12:00"), at("13:00"), List.of(4));
    private static final Scenario DAY = new Cases()
            .flight("ZA", "a", "LAX", "SFO", "11:00", "12:00")
            .flight("ZB", "b", "LAX", "SFO", "11:01", "12:01")
            .flight("ZB", "c", "LAX", "SFO", "11:02", "12:02")
            .flight("ZA", "far", "JFK", "SFO", "06:03", "12:03")
            .flight("ZB", "d", "LAX", "SFO", "11:40", "12:40")
            .flight("ZA", "e", "LAX", "SFO", "12:05", "13:05")
            .build(Settings.DEFAULTS.withNoticeMinutes(0));

    private static String arrivals(SlotAllocation slots) {
        return slots.assignments().stream()
                .map(one -> one.flight().id() + " " + one.cta().toString().substring(11, 16))
                .collect(Collectors.joining(", "));
    }

    private static SlotAllocation with(AddedTraffic traffic, PopUpRule rule) {
        return ProgramSteps.allocate(
                new ProgramHistory(FOUR, List.of(), RationingRule.SCHEDULE, rule), DAY.withTraffic("SFO", traffic));
    }

    @Test
    void aRevisionRationsFromItsOwnStartAndLeavesTheAirborneAlone() {
        Program revised =
                Program.of("SFO", at("12:30"), at("13:30"), List.of(2)).withIssued(at("11:20"));
        ProgramHistory history = ProgramHistory.of(FOUR, List.of(new ProgramAction.Issue(revised)));
        ProgramState state = ProgramSteps.states(history, DAY).get(1);
        assertThat(arrivals(state.slots())).isEqualTo("a 12:00, b 12:15, c 12:30, far 12:45, d 13:30, e 14:00");
        assertThat(state.changes()).extracting(ProgramState.Change::minutes).containsExactly(30L, 55L);
        assertThat(state.unrecoverableMinutes()).isEqualTo(14 + 18 + 42);
        assertThat(history.inForce()).isEqualTo(Program.of("SFO", at("12:00"), at("13:30"), List.of(3, 2)));
    }

    @Test
    void aRevisionKeepsTheOrderOfSlotsAndNotOfTheSchedule() {
        ProgramHistory history = new ProgramHistory(
                FOUR,
                List.of(new ProgramAction.Issue(FOUR.withRates(List.of(2), null))),
                RationingRule.DISTANCE,
                PopUpRule.USUAL);
        assertThat(ProgramSteps.states(history, DAY))
                .extracting(state -> arrivals(state.slots()))
                .containsExactly(
                        "a 12:00, far 12:15, b 12:30, c 12:45, d 13:00",
                        "a 12:00, far 12:30, b 13:00, c 13:30, d 14:00");
    }

    @Test
    void aGroundStopInsideAProgramHoldsUntilItIsLifted() {
        Program stop = FOUR.between(at("11:20"), at("12:10")).withGroundStop(true);
        assertThat(ProgramSteps.states(
                        ProgramHistory.of(
                                FOUR,
                                List.of(
                                        new ProgramAction.Stop(stop, at("11:20")),
                                        new ProgramAction.StopLifted(at("11:50")))),
                        DAY))
                .extracting(state -> arrivals(state.slots()))
                .containsExactly(
                        "a 12:00, b 12:15, c 12:30, far 12:45, d 13:00",
                        "a 12:00, b 12:15, far 12:45, c 13:15, d 13:30, e 13:45",
                        "a 12:00, b 12:15, far 12:45, c 13:00, d 13:15");
    }

    @Test
    void addedFlightsTakeSlotsAndAreMarked() {
        SlotAllocation slots = with(new AddedTraffic(1, 1, 0, 1), PopUpRule.USUAL);
        assertThat(arrivals(slots))
                .isEqualTo(
                        "a 12:00, Foreign-1512-1 12:15, b 12:30, c 12:45, far 13:00, d 13:15, Unlisted-1512-1 13:30");
        assertThat(slots.assignments())
                .filteredOn(SlotAssignment::added)
                .extracting(SlotAssignment::exempt)
                .containsExactly(true, false);
    }

    @Test
    void underDasAPopUpGetsTheAverageDelayOfItsQuarterHour() {
        List<Long> averages = List.of((14 + 28 + 42) / 4L, 0L, 20L, 0L);
        SlotAllocation slots = with(new AddedTraffic(0, 0, 12, 3), PopUpRule.USUAL);
        assertThat(slots.assignments())
                .filteredOn(SlotAssignment::added)
                .hasSize(12)
                .allSatisfy(one -> assertThat(one.delayMinutes())
                        .isEqualTo(averages.get((int) (one.flight().arrivalMinute() % 60 / 15))));
        assertThat(slots).isEqualTo(with(new AddedTraffic(0, 0, 12, 3), PopUpRule.USUAL));
    }

    @Test
    void underGaapASlotIsKeptBackAndThePopUpsDelayIsLimited() {
        for (long seed = 0; seed < 20; seed++) {
            SlotAllocation slots = with(new AddedTraffic(0, 0, 1, seed), new PopUpRule(PopUpRule.Mode.GAAP, 35, null));
            assertThat(slots.assignments())
                    .filteredOn(one -> !one.added())
                    .extracting(SlotAssignment::cta)
                    .containsExactly(at("12:00"), at("12:15"), at("12:45"), at("13:00"), at("13:15"));
            assertThat(slots.assignments())
                    .filteredOn(SlotAssignment::added)
                    .singleElement()
                    .satisfies(one -> assertThat(one.cta())
                            .isEqualTo(Collections.min(List.of(
                                    at(one.flight().arrival().isAfter(at("12:30")) ? "13:30" : "12:30"),
                                    one.flight().arrival().plusSeconds(35 * 60)))));
        }
    }

    @Test
    void underUdpAPopUpWaitsTheAverageDelayAndThenForAKeptSlot() {

        PopUpRule udp = new PopUpRule(PopUpRule.Mode.UDP, 180, 2);
        Cases rush = new Cases();
        for (int k = 0; k < 12; k++) {
            rush.flight("ZA", "f" + k, "LAX", "SFO", "11:0" + k / 2, "12:0" + k / 2);
        }
        Scenario day = rush.build();
        Program program = Program.of("SFO", at("12:00"), at("18:00"), List.of(4));
        long seed = 0;
        while (new AddedTraffic(0, 0, 1, seed)
                .popUpsIn(day, "SFO").stream()
                        .noneMatch(flight -> program.until(at("12:15")).covers(flight))) {
            seed++;
        }
        AddedTraffic early = new AddedTraffic(0, 0, 1, seed);
        // The twelve land on the hours and half hours to 17:30, an average of 163 minutes late.
        List<SlotAssignment> popUps = Stream.of(udp, udp.withMode(PopUpRule.Mode.GAAP), udp.withLimitMinutes(60))
                .map(rule -> ProgramSteps.allocate(
                        ProgramHistory.of(program, List.of()).withPopUps(rule), day.withTraffic("SFO", early)))
                .flatMap(slots -> slots.assignments().stream().filter(SlotAssignment::added))
                .toList();
        Instant due = popUps.get(0).flight().arrival();
        Instant kept = at(due.isAfter(at("12:02")) ? "15:15" : "14:45");
        assertThat(popUps)
                .extracting(SlotAssignment::cta)
                .containsExactly(
                        Collections.min(List.of(kept, due.plusSeconds(180 * 60))), at("12:15"), due.plusSeconds(3600));
    }

    /** The theorem of Ball, Hoffman and Mukherjee. */
    @Test
    void rationByDistanceGivesTheSameDelayAndNeverWastesMoreOfIt() {
        Scenario sample = Samples.read(Samples.FOG);
        Scenario fog = sample.withSettings(sample.settings().withNoticeMinutes(0));
        Program program =
                Program.of("SFO", fog.start().plusSeconds(7 * 3600), fog.start().plusSeconds(12 * 3600), List.of(15));
        SlotAllocation schedule = ProgramSteps.issue(fog, program);
        SlotAllocation distance = ProgramSteps.allocate(
                new ProgramHistory(program, List.of(), RationingRule.DISTANCE, PopUpRule.USUAL), fog);
        assertThat(distance.totalDelayMinutes()).isEqualTo(schedule.totalDelayMinutes());
        assertThat(distance.unrecoverableMinutes(program.from()))
                .isLessThan(schedule.unrecoverableMinutes(program.from()));
        for (Instant time = fog.start(); time.isBefore(program.until()); time = time.plusSeconds(900)) {
            assertThat(distance.unrecoverableMinutes(time))
                    .isLessThanOrEqualTo(schedule.unrecoverableMinutes(time))
                    .isEqualTo(ProgramSteps.allocate(
                                    ProgramHistory.of(program, List.of(new ProgramAction.End(time)))
                                            .withRule(RationingRule.DISTANCE),
                                    fog)
                            .totalDelayMinutes());
        }
    }

    @Test
    void noLifeSharesASlotRewritesThePastOrBreaksAStop() {
        Scenario fog = Samples.read(Samples.FOG);
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Instant now = fog.start().plusSeconds(5 * 3600);
            Instant until = now.plusSeconds(8 * 3600);
            Program first = Program.of("SFO", now.plusSeconds(2 * 3600), until, List.of(12 + random.nextInt(15)))
                    .withIssued(now);
            first = first.withRates(first.rates(), random.nextBoolean() ? 40 : null);
            List<ProgramAction> steps = new ArrayList<>();
            for (int k = 0; k < 4; k++) {
                now = now.plusSeconds(60L * random.nextInt(80));
                steps.add(
                        switch (random.nextInt(4)) {
                            case 0 ->
                                new ProgramAction.Stop(
                                        first.between(now, now.plusSeconds(3600))
                                                .withGroundStop(true),
                                        now);
                            case 1 -> new ProgramAction.StopLifted(now);
                            default ->
                                new ProgramAction.Issue(first.between(now.plusSeconds(60L * random.nextInt(120)), until)
                                        .withIssued(now)
                                        .withRates(List.of(8 + random.nextInt(25)), null)
                                        .withScope(Scope.within(500 + random.nextInt(2500))));
                        });
            }
            steps.add(new ProgramAction.End(now.plusSeconds(1800)));
            AddedTraffic traffic = new AddedTraffic(random.nextInt(2), random.nextInt(2), random.nextInt(3), seed);
            PopUpRule popUps =
                    PopUpRule.USUAL.withMode(List.of(PopUpRule.Mode.values()).get(seed % 3));
            for (ProgramState state : ProgramSteps.states(
                    new ProgramHistory(
                            first, steps, seed % 4 < 2 ? RationingRule.SCHEDULE : RationingRule.DISTANCE, popUps),
                    fog.withTraffic("SFO", traffic))) {
                List<SlotAssignment> all = state.slots().assignments();
                String where = "seed " + seed + ", " + state.step();
                assertThat(all.stream().map(SlotAssignment::slot).filter(slot -> slot >= 0))
                        .as(where)
                        .doesNotHaveDuplicates();
                assertThat(all).as(where).noneMatch(one -> one.delayMinutes() < 0);
                assertThat(state.changes())
                        .as(where)
                        .noneMatch(change -> change.before().isBefore(state.time())
                                || change.after().isBefore(state.time()));
                if (state.step() instanceof ProgramAction.Stop stop) {
                    assertThat(all)
                            .as(where)
                            .noneMatch(one -> !one.added()
                                    && !one.edct().isBefore(stop.time())
                                    && one.edct().isBefore(stop.stop().until()));
                }
            }
        }
    }
}
