package org.gatehold.rationing.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Index;
import org.assertj.core.data.Offset;
import org.gatehold.Cases;
import org.gatehold.Shared;
import org.gatehold.Slow;
import org.gatehold.Tamper;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.flying.World;
import org.gatehold.rationing.Compression;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.About;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.solver.CostAudit;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;

class AssignedSlotsTest {
    private static final List<AssignmentRule> SEARCHES =
            List.of(AssignmentRule.OWN_SLOTS, AssignmentRule.NO_LOSS, AssignmentRule.ANY_SLOT);

    /** Three shuttles of two airlines, each twice into the hub, with few free seats and connections both ways. */
    private static Scenario shuttles(Random random) {
        List<Flight> flights = new ArrayList<>();
        for (int tail = 0; tail < 3; tail++) {
            Instant leaves = Cases.at("02:00").plusSeconds(60L * random.nextInt(50));
            String spoke = "S" + random.nextInt(2);
            for (int leg = 0; leg < 4; leg++) {
                Instant lands = leaves.plusSeconds(60L * (25 + random.nextInt(20)));
                flights.add(new Flight(
                                "F" + tail + leg,
                                tail == 2 ? "ZB" : "ZA",
                                "T" + tail,
                                leg % 2 == 0 ? spoke : "HUB",
                                leg % 2 == 0 ? "HUB" : spoke,
                                leaves,
                                lands,
                                0,
                                20,
                                null)
                        .withImposedDelayMinutes(random.nextInt(12) == 0 ? 15 : 0));
                leaves = lands.plusSeconds(60L * (15 + random.nextInt(25)));
            }
        }
        List<Itinerary> trips = new ArrayList<>();
        Map<String, Integer> booked = new HashMap<>();
        for (Flight first : flights) {
            trips.add(new Itinerary(1 + random.nextInt(60), first.id(), null));
            flights.stream()
                    .filter(second -> second.origin().equals(first.destination())
                            && !second.departure().isBefore(first.arrival())
                            && random.nextInt(3) == 0)
                    .forEach(second -> trips.add(new Itinerary(1 + random.nextInt(25), first.id(), second.id())));
        }
        trips.forEach(trip -> Stream.of(trip.leg1(), trip.leg2())
                .filter(Objects::nonNull)
                .forEach(leg -> booked.merge(leg, trip.passengers(), Integer::sum)));
        flights.replaceAll(flight -> flight.withSeats(booked.get(flight.id()) + random.nextInt(30)));
        return new Scenario(
                new About("shuttles", "", List.of()),
                Cases.START,
                Settings.DEFAULTS,
                flights,
                trips,
                List.of(),
                List.of(),
                List.of());
    }

    /** Every allowed way of giving the slots from this place on, flown. */
    private static Stream<FlownProgram> bruteForce(
            World world, SlotAllocation given, List<SlotAssignment> taken, AssignmentRule rule) {
        if (taken.size() == given.assignments().size()) {
            return Stream.of(FlownProgram.of(world, new ProgramSlots(List.of(given.with(taken)), 0)));
        }
        SlotAssignment slot = given.assignments().get(taken.size());
        List<FlownProgram> all = new ArrayList<>();
        for (SlotAssignment one : given.assignments()) {
            if (taken.stream().noneMatch(other -> other.flight().equals(one.flight())) && mayTake(one, slot, rule)) {
                List<SlotAssignment> more = new ArrayList<>(taken);
                more.add(one.equals(slot) ? one : one.inSlotOf(slot));
                bruteForce(world, given, more, rule).forEach(all::add);
            }
        }
        return all.stream();
    }

    private static double cost(FlownProgram flown, double rho) {
        return flown.flightCost() + rho * flown.figures().passengers().minutes() / Settings.DEFAULTS.periodMinutes();
    }

    private static boolean nobodyLoses(FlownProgram flown, FlownProgram rationed, double rho) {
        double[] before = AirlineCosts.of(rationed.day(), rho);
        double[] after = AirlineCosts.of(flown.day(), rho);
        assertThat(Arrays.stream(after).sum()).isCloseTo(cost(flown, rho), Offset.offset(1e-6));
        return IntStream.range(0, before.length).allMatch(airline -> after[airline] <= before[airline] + 1e-9);
    }

    private static boolean mayTake(SlotAssignment one, SlotAssignment slot, AssignmentRule rule) {
        Flight flight = one.flight();
        return one.equals(slot)
                || (!one.exempt()
                        && !slot.exempt()
                        && !slot.cta().isBefore(flight.arrival().plusSeconds(60L * flight.imposedDelayMinutes()))
                        && (rule != AssignmentRule.OWN_SLOTS
                                || flight.carrier().equals(slot.flight().carrier())));
    }

    @Test
    @Slow
    void theSearchMostlyFindsWhatBruteForceDoesAndTheBoundIsNoHigher() {
        int improved = 0;
        int optimal = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            Scenario scenario = shuttles(random);
            Program program = Program.of(
                            "HUB",
                            Cases.at("02:30").plusSeconds(60L * random.nextInt(20)),
                            Cases.at("09:00"),
                            List.of(random.nextInt(2), 1 + random.nextInt(2), 1 + random.nextInt(4)))
                    .withExemptions(seed % 5 == 0 ? Set.of("F10") : Set.of());
            scenario = seed % 2 == 0 ? scenario : scenario.withPrograms(List.of(program));
            SlotAllocation rationed = ProgramSteps.issue(scenario, program);
            SlotAllocation given =
                    Compression.cancel(rationed, seed % 4 == 0 ? Set.of("F02") : Set.of(), Flight::carrier);
            double rho = List.of(0.0, 0.01, 1.0).get(seed % 3);
            for (AssignmentRule rule : SEARCHES) {
                AssignedSlots found = AssignedSlots.of(scenario, given, rule, rho);
                List<FlownProgram> all =
                        bruteForce(World.of(scenario), given, List.of(), rule).toList();
                long asRationed = found.rationed().figures().passengers().minutes();
                assertThat(found.flown().figures().passengers().minutes()).isLessThanOrEqualTo(asRationed);
                assertThat(all)
                        .as("seed %d, %s", seed, rule)
                        .allMatch(one -> found.lowerBound() <= one.objective(rho) + 1e-6);
                optimal += all.stream()
                                .noneMatch(one -> one.figures().passengers().minutes() <= asRationed
                                        && (rule != AssignmentRule.NO_LOSS || nobodyLoses(one, found.rationed(), rho))
                                        && cost(one, rho) < cost(found.flown(), rho) - 1e-6)
                        ? 1
                        : 0;
                assertAllowed(given, found, rule);
                assertThat(rule != AssignmentRule.NO_LOSS || nobodyLoses(found.flown(), found.rationed(), rho))
                        .as("seed %d", seed)
                        .isTrue();
                improved += found.substitutions().isEmpty() ? 0 : 1;
            }
        }
        assertThat(improved).isGreaterThan(60);
        assertThat(optimal).as("of 180").isGreaterThanOrEqualTo(171);
    }

    private static void assertAllowed(SlotAllocation given, AssignedSlots found, AssignmentRule rule) {
        Map<Flight, SlotAssignment> before =
                given.assignments().stream().collect(Collectors.toMap(SlotAssignment::flight, one -> one));
        assertThat(found.slots().assignments())
                .extracting(SlotAssignment::flight)
                .containsExactlyInAnyOrderElementsOf(before.keySet());
        assertThat(found.slots().assignments()).zipSatisfy(given.assignments(), (taken, slot) -> {
            assertThat(taken.slotName()).isEqualTo(slot.slotName());
            assertThat(taken.cta()).isEqualTo(slot.cta());
            assertThat(mayTake(before.get(taken.flight()), slot, rule)).isTrue();
        });
    }

    private static final Scenario QUEUE = new Cases()
            .flight("ZA", "A1", "AAA", "HUB", "01:00", "02:00")
            .flight("ZB", "B1", "BBB", "HUB", "01:01", "02:01")
            .flight("ZA", "A2", "CCC", "HUB", "01:02", "02:02")
            .flight("ZA", "A3", "DDD", "HUB", "01:03", "02:03")
            .book(10, "A1", null)
            .book(5, "B1", null)
            .book(20, "A2", null)
            .book(100, "A3", null)
            .build();
    private static final Program HALF_HOURLY = Program.of("HUB", Cases.at("02:00"), Cases.at("04:00"), List.of(2));

    private static AssignedSlots edited(AssignmentRule rule, String... edits) {
        return AssignedSlots.of(QUEUE, ProgramSteps.issue(QUEUE, HALF_HOURLY), rule, 1)
                .edited(Stream.of(edits).map(SlotEdit::parse).toList());
    }

    private static List<String> order(AssignedSlots slots) {
        return slots.slots().assignments().stream()
                .map(one -> one.flight().id())
                .toList();
    }

    @Test
    void fullFlightsGoFirstAndThatIsProvenWhenNothingInteracts() {
        assertThat(edited(AssignmentRule.SCHEDULE)
                        .flown()
                        .figures()
                        .passengers()
                        .minutes())
                .isEqualTo(5 * 29 + 20 * 58 + 100 * 87);
        assertThat(order(edited(AssignmentRule.OWN_SLOTS))).containsExactly("A1", "B1", "A3", "A2");
        assertThat(order(edited(AssignmentRule.ANY_SLOT))).containsExactly("A1", "A3", "A2", "B1");
        assertThat(edited(AssignmentRule.ANY_SLOT).gap()).isZero();
    }

    @Test
    void anAirlineGivesUpASlotOnlyForOneThatRepaysIt() {
        // ZB's one flight has nothing to gain from a later slot, so it keeps its own.
        assertThat(order(edited(AssignmentRule.NO_LOSS))).containsExactly("A1", "B1", "A3", "A2");
        assertThat(edited(AssignmentRule.ANY_SLOT).airlineCosts())
                .filteredOn(AssignedSlots.AirlineCost::loses)
                .extracting(AssignedSlots.AirlineCost::airline)
                .containsExactly("ZB");

        // Each airline has a full flight that cannot reach its own earlier slot, but can reach the other's.
        Scenario day = new Cases()
                .flight("ZA", "A1", "AAA", "HUB", "01:00", "02:00")
                .flight("ZB", "B1", "BBB", "HUB", "01:01", "02:01")
                .flight("ZA", "A2", "CCC", "HUB", "01:02", "02:02")
                .flight("ZA", "A3", "DDD", "HUB", "01:50", "02:50")
                .flight("ZB", "B2", "EEE", "HUB", "02:20", "03:20")
                .book(10, "A1", null)
                .book(5, "B1", null)
                .book(100, "A2", null)
                .book(5, "A3", null)
                .book(100, "B2", null)
                .build();
        AssignedSlots traded = AssignedSlots.of(
                day, ProgramSteps.issue(day, HALF_HOURLY.until(Cases.at("05:00"))), AssignmentRule.NO_LOSS, 1);
        assertThat(order(traded)).startsWith("A1", "A2").contains("B2", Index.atIndex(3));
        assertThat(traded.airlineCosts()).hasSize(2).allMatch(one -> one.flown() < one.asRationed());
    }

    @Test
    @Slow
    void onTheFogSampleOwnSlotsSaveAnEighthAndNoLossKeepsNineTenthsOfTheGain() {
        Scenario fog = Samples.read(Samples.FOG);
        assertGains(fog, ScenarioSlots.of(fog).get(0), 0.125);
    }

    @Test
    void onARealDayOwnSlotsSaveAQuarterAndNoLossKeepsNineTenthsOfTheGain() {
        Scenario day = ScenarioReader.read(Shared.path("scenarios/sfo")).scenario();
        Instant from = Instant.parse("2008-04-17T12:00:00Z");
        assertGains(
                day,
                ProgramSteps.issue(day, Program.of("SFO", from, from.plus(Duration.ofHours(5)), List.of(18))),
                0.25);
    }

    private static void assertGains(Scenario day, SlotAllocation given, double ownSaving) {
        AssignedSlots own = AssignedSlots.of(day, given, AssignmentRule.OWN_SLOTS, 0.01);
        AssignedSlots noLoss = AssignedSlots.of(day, given, AssignmentRule.NO_LOSS, 0.01);
        AssignedSlots any = AssignedSlots.of(day, given, AssignmentRule.ANY_SLOT, 0.01);
        assertThat(own.flown().figures().passengerHours())
                .isLessThan((1 - ownSaving) * own.rationed().figures().passengerHours());
        assertThat(nobodyLoses(noLoss.flown(), noLoss.rationed(), 0.01)).isTrue();
        double rationed = cost(own.rationed(), 0.01);
        assertThat((rationed - cost(noLoss.flown(), 0.01)) / (rationed - cost(any.flown(), 0.01)))
                .isBetween(0.9, 1.0);
    }

    @Test
    void noFlightIsMovedOnceItHasLeftOrIntoAGroundStop() {
        Program stop = HALF_HOURLY.between(Cases.at("01:20"), Cases.at("01:50")).withGroundStop(true);
        Scenario day = QUEUE.withSettings(QUEUE.settings().withNoticeMinutes(0));
        SlotAllocation given = ProgramSteps.allocate(
                ProgramHistory.of(HALF_HOURLY, List.of(new ProgramAction.Stop(stop, stop.from()))), day);
        SlotAllocation taken =
                AssignedSlots.of(day, given, AssignmentRule.ANY_SLOT, 1).slots();
        assertThat(taken).isNotEqualTo(given);
        assertThat(taken.assignments())
                .filteredOn(one -> one.edct().isBefore(stop.until()))
                .isNotEmpty()
                .allMatch(one ->
                        one.edct().isBefore(stop.from()) && given.assignments().contains(one));
    }

    @Test
    void aStoppedSearchStillGivesAnAllowedAnswer() {
        StopSignal stop = new StopSignal();
        stop.stop();
        SlotAllocation given = ProgramSteps.issue(QUEUE, HALF_HOURLY);
        AssignedSlots found = AssignedSlots.of(
                QUEUE, given, AssignmentParameters.of(AssignmentRule.OWN_SLOTS, 1), stop, Progress.NONE);
        assertThat(found.stopped()).isTrue();
        assertAllowed(given, found, AssignmentRule.OWN_SLOTS);
    }

    @Test
    void aCancelledFlightsSlotStaysOpenUntilItIsTakenOrCompressed() {
        AssignedSlots cancelled = edited(AssignmentRule.SCHEDULE, "cancel A2");
        assertThat(cancelled.slots().open())
                .containsExactly(new SlotAllocation.OpenSlot(Cases.at("03:00"), "HUB.150300A", "ZA"));
        assertThat(cancelled.flown().figures().passengers().unseated()).isEqualTo(20);
        for (String fill : List.of("compress", "swap A3 with HUB.150300A")) {
            AssignedSlots filled = edited(AssignmentRule.SCHEDULE, "cancel A2", fill);
            assertThat(filled.slots().assignments().get(2).cta()).isEqualTo(Cases.at("03:00"));
            assertThat(filled.slots().open())
                    .extracting(SlotAllocation.OpenSlot::name)
                    .containsExactly("HUB.150330A");
            assertThat(filled.substitutions()).hasSize(2);
        }
    }

    @Test
    void aRefusedEditSaysWhy() {
        assertThat(order(edited(AssignmentRule.SCHEDULE, "swap A2 with A3"))).containsExactly("A1", "B1", "A3", "A2");
        assertThat(order(edited(AssignmentRule.ANY_SLOT, "swap A2 with B1"))).containsExactly("A1", "A3", "B1", "A2");
        Map.of(
                        "swap A1 with A2",
                        "A2 cannot land before 02:02Z",
                        "swap B1 with A2",
                        "different airlines",
                        "swap A2 with A2",
                        "no flight would move",
                        "cancel X",
                        "not in this program",
                        "compress",
                        "Cancel a flight first")
                .forEach((edit, why) -> assertThatThrownBy(() -> edited(AssignmentRule.SCHEDULE, edit))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(why));
    }

    @Test
    void aGeneratedDayIsPricedAsFlownAndTheSearchRepeatsItself() {
        // These settings have no partners, so each carrier is an airline.
        Scenario day = Generator.generate(GeneratorSettings.of(120, 1)).withSettings(Settings.OPERATIONAL);
        Instant from = day.start().plus(Duration.ofHours(4));
        SlotAllocation given = ProgramSteps.issue(
                day,
                Program.of(day.limitedAirports().get(0), from, from.plus(Duration.ofHours(5)), List.of(2))
                        .withRates(List.of(2), 12));
        AssignedSlots own = AssignedSlots.of(day, given, AssignmentRule.OWN_SLOTS, 0.01);
        assertThat(own.flown().figures().passengers().missedConnections()).isPositive();
        assertThat(own.objective()).isCloseTo(cost(own.flown(), 0.01), Offset.offset(1e-6));
        assertThat(own.lowerBound()).isLessThanOrEqualTo(own.objective());
        assertThat(own.flown().figures().passengerHours())
                .isLessThan(0.99 * own.rationed().figures().passengerHours());
        assertAllowed(given, own, AssignmentRule.OWN_SLOTS);
        assertThat(AssignedSlots.of(day, given, AssignmentRule.OWN_SLOTS, 0.01).slots())
                .isEqualTo(own.slots());
    }

    private static SlotProblem shuttleProblem(int seed) {
        Scenario scenario = shuttles(new Random(seed * 7919L));
        SlotAllocation rationed =
                ProgramSteps.issue(scenario, Program.of("HUB", Cases.at("02:30"), Cases.at("09:00"), List.of(1, 2, 2)));
        SlotAllocation given = Compression.cancel(rationed, seed % 2 == 1 ? Set.of("F02") : Set.of(), Flight::carrier);
        World world = World.of(scenario.withPrograms(List.of(given.program().withRates(List.of(1), null))));
        return new SlotProblem(
                world,
                List.of(given),
                AssignmentParameters.of(AssignmentRule.ANY_SLOT, 0.1),
                world.fly(ScenarioSlots.orders(world, List.of(given))));
    }

    @Test
    void everyIncrementOfTheAnnealingIsRight() {
        try (CostAudit audit = CostAudit.start()) {
            for (int seed = 0; seed < 8; seed++) {
                SlotProblem problem = shuttleProblem(seed);
                new SlotAnnealing(problem, problem.asRationed(), new LossPenalty(), seed)
                        .run(0, new StopSignal(), Progress.NONE);
            }
            assertThat(audit.checks().get("cost of a change of slots")).isGreaterThan(1000);
        }
    }

    @Test
    void theAuditCatchesAMarketRepricedFromAWrongCost() throws ReflectiveOperationException {
        try (CostAudit audit = CostAudit.start()) {
            SlotProblem problem = shuttleProblem(0);
            SlotTrial trial = new SlotTrial(problem, problem.asRationed(), new LossPenalty());
            long[] minutes = Tamper.field(trial, "marketMinutes", long[].class);
            Arrays.setAll(minutes, market -> minutes[market] + 1);
            trial.move(0, problem.last[0]);
            assertThatThrownBy(trial::change).isInstanceOf(AssertionError.class);
            assertThat(audit.checks()).containsOnlyKeys("cost of a change of slots");
        }
    }
}
