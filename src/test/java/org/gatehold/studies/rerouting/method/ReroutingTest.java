package org.gatehold.studies.rerouting.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.files.scenario.Samples;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Bounds;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.rerouting.ReroutingFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReroutingTest {
    private static ReroutingResult run(
            Scenario scenario, String flight, String delays, String weights, ReroutingResult.Approach approach) {
        return new ReroutingStudy(
                        Day.of(scenario),
                        new LateFlight(flight, ReroutingFiles.delays(delays), ReroutingFiles.weights(weights), 0))
                .run(approach, 1, new StopSignal(), Progress.NONE);
    }

    private static Cases papersExample() {
        return new Cases()
                .flight("A", "", "EWR", "DTW", "12:00", "14:10", 9)
                .flight("B", "", "DTW", "LAX", "15:40", "18:25", 9)
                .flight("C", "", "EWR", "CMH", "12:30", "14:30", 1)
                .flight("D", "", "CMH", "LAX", "17:30", "20:00", 9)
                .flight("E", "", "DTW", "LAX", "19:10", "21:55", 9)
                .book(1, "A", "B");
    }

    @ParameterizedTest
    @EnumSource
    void thePapersPassengerSwitchesAtEvenOddsAndStaysWhenTheShortDelayIsLikely(ReroutingResult.Approach approach) {
        ReroutingResult even = run(papersExample().build(), "A", "45:0.5,180:0.5", "", approach);
        assertThat(even.names(even.given().get(0).trip().legs())).isEqualTo("C > D");
        assertThat(even.expected(even.preemptive()).delay()).isEqualTo(95);
        assertThat(even.expected(even.reactive()).delay()).isCloseTo(105, within(1e-9));
        ReroutingResult likely = run(papersExample().build(), "A", "45:0.9,180:0.1", "", approach);
        assertThat(likely.moved()).isZero();
        assertThat(likely.expected(likely.preemptive()).delay()).isCloseTo(21, within(1e-9));
    }

    @Test
    void theLastSeatGoesToThePassengerWhoWeighsMore() {
        Scenario day = papersExample()
                .flight("F", "", "CMH", "DTW", "15:00", "15:30", 9)
                .book(1, "A", null)
                .build();
        assertThat(run(day, "A", "45:0.5,180:0.5", "", ReroutingResult.Approach.BENDERS)
                        .given()
                        .get(0)
                        .party()
                        .destination())
                .isEqualTo("DTW");
        assertThat(run(day, "A", "45:0.5,180:0.5", "LAX=4", ReroutingResult.Approach.BENDERS)
                        .given()
                        .get(0)
                        .party()
                        .destination())
                .isEqualTo("LAX");
    }

    /** Three passengers on A to H, and a dozen flights with a seat or two among four airports. */
    private static Scenario tiny(long seed) {
        Random random = new Random(seed);
        List<String> airports = List.of("A", "H", "X", "Y");
        Cases day =
                new Cases().flight("late", "", "A", "H", "08:00", "09:00", 3).book(1, "late", null);
        for (String end : List.of("X", "Y")) {
            day.flight("to" + end, "", "H", end, "10:" + (10 + random.nextInt(40)), "11:50", 1)
                    .book(1, "late", "to" + end);
        }
        for (int i = 0; i < 12; i++) {
            int from = random.nextInt(4);
            LocalTime leaves = LocalTime.of(8, 0).plusMinutes(random.nextInt(from == 0 ? 120 : 420));
            day.flight(
                    "f" + i,
                    "",
                    airports.get(from),
                    airports.get((from + 1 + random.nextInt(3)) % 4),
                    leaves.toString(),
                    leaves.plusMinutes(50).toString(),
                    1);
        }
        return day.build();
    }

    private static void trips(
            Scenario day, List<Flight> legs, String at, Instant ready, String to, int most, List<List<Flight>> found) {
        for (Flight flight : day.flights()) {
            if (most > 0 && flight.origin().equals(at) && !flight.departure().isBefore(ready)) {
                List<Flight> longer =
                        Stream.concat(legs.stream(), Stream.of(flight)).toList();
                if (flight.destination().equals(to)) {
                    found.add(longer);
                } else {
                    trips(day, longer, flight.destination(), flight.arrival().plusSeconds(1800), to, most - 1, found);
                }
            }
        }
    }

    private static boolean fits(List<List<Flight>> trips) {
        return trips.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(flight -> flight, Collectors.counting()))
                .entrySet()
                .stream()
                .allMatch(seats -> seats.getValue() <= seats.getKey().seats());
    }

    /** The least delay of the passengers from one on, once the flight's delay is known. */
    private static double after(Scenario day, List<List<Flight>> given, List<List<Flight>> flown, int minutes) {
        if (flown.size() == 3) {
            return fits(flown) ? 0 : 1e9;
        }
        Flight late = day.flights().get(0);
        Flight booked = day.flights().get(flown.size());
        List<Flight> own = given.get(flown.size());
        Instant ready = late.arrival().plusSeconds(60L * (minutes + 30));
        List<List<Flight>> ways = new ArrayList<>();
        if (own.size() > 1 && own.get(0).equals(late) && own.get(1).departure().isBefore(ready)) {
            ways.add(List.of());
            trips(day, List.of(), "H", ready, booked.destination(), 2, ways);
        } else {
            ways.add(own);
        }
        return ways.stream()
                .mapToDouble(way -> (way.isEmpty()
                                ? 1440
                                : way.equals(List.of(late))
                                        ? minutes
                                        : Math.max(
                                                0,
                                                Duration.between(
                                                                booked.arrival(),
                                                                way.get(way.size() - 1)
                                                                        .arrival())
                                                        .toMinutes()))
                        + after(
                                day,
                                given,
                                Stream.concat(flown.stream(), Stream.of(way)).toList(),
                                minutes))
                .min()
                .orElseThrow();
    }

    private static double before(Scenario day, List<List<Flight>> given) {
        if (given.size() == 3) {
            return fits(given)
                    ? 0.5 * after(day, given, List.of(), 20)
                            + 0.3 * after(day, given, List.of(), 70)
                            + 0.2 * after(day, given, List.of(), 200)
                    : 1e9;
        }
        List<List<Flight>> ways = new ArrayList<>();
        trips(
                day,
                List.of(),
                "A",
                Cases.at("08:00"),
                day.flights().get(given.size()).destination(),
                3,
                ways);
        return ways.stream()
                .mapToDouble(way -> before(
                        day, Stream.concat(given.stream(), Stream.of(way)).toList()))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void tinyCasesMatchBruteForce(ReroutingResult.Approach approach) {
        for (long seed = 0; seed < 40; seed++) {
            ReroutingResult found = run(tiny(seed), "late", "20:0.5,70:0.3,200:0.2", "", approach);
            assertThat(3 * found.expected(found.preemptive()).delay())
                    .as("seed " + seed)
                    .isCloseTo(before(tiny(seed), List.of()), within(1e-2));
            assertThat(found.provenOptimal()).isTrue();
        }
    }

    @Test
    void bendersEqualsTheSingleProgramOnAWholeDay() {
        Scenario scenario = Samples.read(Samples.FOG);
        Day day = Day.of(scenario);
        day.bookings().connections().stream()
                .map(Bookings.Connection::first)
                .distinct()
                .limit(12)
                .forEach(f -> {
                    ReroutingResult benders = run(
                            scenario, day.flight(f).id(), "30,90,150,210,300", "", ReroutingResult.Approach.BENDERS);
                    ReroutingResult single =
                            run(scenario, day.flight(f).id(), "30,90,150,210,300", "", ReroutingResult.Approach.SINGLE);
                    assertThat(benders.provenOptimal() && single.provenOptimal())
                            .isTrue();
                    assertThat(benders.last().best())
                            .isCloseTo(single.last().best(), within(1e-3))
                            .isLessThan(benders.expected(benders.reactive()).delay() + 1e-3);
                    assertThat(benders.steps()).extracting(Bounds::bound).isSorted();
                });
    }
}
