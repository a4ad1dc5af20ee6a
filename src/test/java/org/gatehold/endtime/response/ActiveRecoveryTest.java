package org.gatehold.endtime.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gatehold.Cases.at;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.Tamper;
import org.gatehold.scenario.Day;
import org.gatehold.solver.CostAudit;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class ActiveRecoveryTest {

    /** Two aircraft that each fly in and out again, with slots that come late. */
    private static Airline tiny(long seed) {
        Random random = new Random(seed * 7919);
        Cases day = new Cases();
        Map<String, Airline.Slot> slots = new HashMap<>();
        for (int i = 0; i < 2; i++) {
            int lands = 720 + random.nextInt(60);
            int leaves = lands + 35 + random.nextInt(120);
            day.flight("in" + i, "T" + i, "S" + i, "HUB", clock(lands - 60), clock(lands), 100)
                    .flight("out" + i, "T" + i, "HUB", "S" + i, clock(leaves), clock(leaves + 60), 100)
                    .book(1 + random.nextInt(seed % 3 == 0 ? 3 : 70), "in" + i, null)
                    .book(1 + random.nextInt(seed % 3 == 0 ? 3 : 70), "out" + i, null);
            if (random.nextBoolean()) {
                day.book(1 + random.nextInt(25), "in" + i, "out" + i);
            }
            slots.put("in" + i, new Airline.Slot(Airline.minute(at(clock(lands + random.nextInt(150)))), false));
        }
        return new Airline(Day.of(day.build()), "ZA", "HUB", at("12:00"), slots, DelayCosts.USUAL);
    }

    private static String clock(int minute) {
        return LocalTime.ofSecondOfDay(60L * minute).toString();
    }

    /** Every time or cancellation for each flight, with every aircraft that could be at its origin. */
    private static double bruteForce(
            Airline airline, List<List<FlightCopies.Copy>> copies, int place, int[] departure, int[] aircraft) {
        if (place == departure.length) {
            AirlineOperation operation = new AirlineOperation(airline, departure, aircraft);
            return operation.sound() ? operation.cost() : Double.POSITIVE_INFINITY;
        }
        departure[place] = AirlineOperation.CANCELLED;
        double best = bruteForce(airline, copies, place + 1, departure, aircraft);
        List<Integer> sources =
                new ArrayList<>(airline.legs.get(place).inbound() == Airline.NONE ? List.of(-1 - place) : List.of());
        for (int other = 0; other < departure.length; other++) {
            if (airline.flight(other).destination().equals(airline.flight(place).origin())) {
                sources.add(other);
            }
        }
        for (FlightCopies.Copy copy : copies.get(place)) {
            for (int source : sources) {
                departure[place] = copy.departure();
                aircraft[place] = source;
                best = Math.min(best, bruteForce(airline, copies, place + 1, departure, aircraft));
            }
        }
        return best;
    }

    @Test
    void itMatchesBruteForceAndNeverCostsMoreThanDoingNothing() {
        int swaps = 0;
        int matched = 0;
        int cancellations = 0;
        for (long seed = 0; seed < 60; seed++) {
            Airline airline = tiny(seed);
            double best = bruteForce(airline, FlightCopies.of(airline), 0, new int[4], new int[4]);
            ActiveRecovery.Outcome outcome = ActiveRecovery.solve(airline, new StopSignal());
            assertThat(outcome.bound()).as("seed %d", seed).isCloseTo(best, within(0.1));
            assertThat(outcome.operation().sound()).isTrue();
            assertThat(outcome.operation().cost())
                    .isLessThanOrEqualTo(best + 0.1)
                    .isLessThanOrEqualTo(AirlineOperation.doingNothing(airline).cost());
            AirlineOperation annealed =
                    Annealing.search(AirlineOperation.doingNothing(airline), new SplittableRandom(1), new StopSignal());
            assertThat(annealed.sound()).as("seed %d", seed).isTrue();
            matched += annealed.cost() <= 1.01 * best ? 1 : 0;
            swaps += outcome.operation().swaps();
            cancellations += outcome.operation().cancellations();
        }
        assertThat(matched).isGreaterThan(50);
        assertThat(swaps).isPositive();
        assertThat(cancellations).isPositive();
    }

    @Test
    void aFullFlightTakesTheEarlySlotOfAnEmptyOne() {
        Day day = Day.of(new Cases()
                .flight("empty", "T1", "AAA", "HUB", "11:00", "12:00", 100)
                .flight("full", "T2", "BBB", "HUB", "11:00", "12:00", 100)
                .book(10, "empty", null)
                .book(100, "full", null)
                .build());
        int noon = Airline.minute(at("12:00"));
        Airline airline = new Airline(
                day,
                "ZA",
                "HUB",
                at("12:00"),
                Map.of("empty", new Airline.Slot(noon, false), "full", new Airline.Slot(noon + 30, false)),
                DelayCosts.USUAL);
        assertThat(ActiveRecovery.solve(airline, new StopSignal()).operation().cost())
                .isCloseTo(30 * (100 * 0.25 + 10 * 37.6 / 60), within(1e-6));
    }

    /** Forty shuttles fly in and back twice. Every fourth is nearly empty, and the hub lands half as many as are due. */
    @Test
    void atAHubCancellingEmptyFlightsPaysAndTheAircraftEndInPlace() {
        Cases day = new Cases();
        Map<String, Airline.Slot> slots = new HashMap<>();
        for (int i = 0; i < 80; i++) {
            int lands = 600 + 3 * (i % 40) + 240 * (i / 40);
            String spoke = "S" + i % 40;
            day.flight("in" + i, "T" + i % 40, spoke, "HUB", clock(lands - 60), clock(lands), 100)
                    .flight("out" + i, "T" + i % 40, "HUB", spoke, clock(lands + 50), clock(lands + 110), 100)
                    .book(i % 4 == 0 ? 2 : 90, "in" + i, null)
                    .book(i % 4 == 0 ? 2 : 90, "out" + i, null);
            slots.put("in" + i, new Airline.Slot(Airline.minute(at("10:00")) + 6 * i, false));
        }
        Airline airline = new Airline(Day.of(day.build()), "ZA", "HUB", at("10:00"), slots, DelayCosts.USUAL);
        ActiveRecovery.Outcome outcome = ActiveRecovery.solve(airline, new StopSignal());
        AirlineOperation plan = outcome.operation();
        assertThat(plan.sound()).isTrue();
        assertThat(plan.cancellations()).isGreaterThanOrEqualTo(20).isEven();
        assertThat(IntStream.range(0, 160).filter(place -> !plan.flies(place)).mapToObj(place -> airline.flight(place)
                        .id()))
                .allMatch(id -> Integer.parseInt(id.replaceAll("\\D", "")) % 4 == 0);
        assertThat(outcome.bound()).isGreaterThan(0.95 * plan.cost());
    }

    @Test
    void rebookingCountsSeatsAndNoAircraftIsLeftAway() {
        Day day = Day.of(new Cases()
                .flight("in", "T1", "AAA", "HUB", "11:00", "12:00", 100)
                .flight("back", "T1", "HUB", "AAA", "13:00", "14:00", 100)
                .flight("next", "T2", "AAA", "HUB", "12:00", "13:00", 100)
                .book(30, "in", null)
                .book(90, "next", null)
                .build());
        Airline airline = new Airline(day, "ZA", "HUB", at("12:00"), Map.of(), DelayCosts.USUAL);
        int gone = AirlineOperation.CANCELLED;
        int noon = Airline.minute(at("12:00"));
        AirlineOperation roundTrip = new AirlineOperation(airline, new int[] {gone, gone, noon}, new int[] {-1, 0, -3});
        assertThat(roundTrip.sound()).isTrue();
        assertThat(roundTrip.cost())
                .isCloseTo(37.6 / 60 * (10 * 60 + 20 * day.settings().strandedMinutes()), within(1e-6));
        assertThat(new AirlineOperation(airline, new int[] {noon - 60, gone, noon}, new int[] {-1, 0, -3}).sound())
                .isFalse();
    }

    @Test
    void everyIncrementOfTheAnnealingIsRight() {
        try (CostAudit audit = CostAudit.start()) {
            for (long seed = 0; seed < 30; seed++) {
                Annealing.search(
                        AirlineOperation.doingNothing(tiny(seed)), new SplittableRandom(seed), new StopSignal());
            }
            assertThat(audit.checks().get("cost of a change of routes and slots"))
                    .isGreaterThan(1000);
        }
    }

    @Test
    void theAuditCatchesAMoveThatWasNotCosted() throws ReflectiveOperationException {
        try (CostAudit audit = CostAudit.start()) {
            RoutesAndSlots routing = new RoutesAndSlots(AirlineOperation.doingNothing(tiny(1)));
            assertThat(routing.extraCost()).isZero();
            Tamper.field(routing, "departure", int[].class)[0]++;
            assertThatThrownBy(routing::extraCost).isInstanceOf(AssertionError.class);
            assertThat(audit.checks()).containsEntry("cost of a change of routes and slots", 2L);
        }
    }
}
