package org.gatehold.program.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gatehold.Cases.at;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gatehold.Cases;
import org.gatehold.scenario.Day;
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
                    .flight("out" + i, "T" + i, "HUB", "E" + i, clock(leaves), clock(leaves + 60), 100)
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
            AirlineOperation annealed = Annealing.search(airline, new StopSignal());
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
}
