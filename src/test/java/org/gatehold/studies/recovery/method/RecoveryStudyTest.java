package org.gatehold.studies.recovery.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.files.scenario.Samples;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.ModelledDelays;
import org.junit.jupiter.api.Test;

class RecoveryStudyTest {
    private static final int MIDNIGHT = (int) (Cases.START.getEpochSecond() / 60);
    private static final RecoveryCosts CHARGES =
            new RecoveryCosts(10, 300, 3, 21, 2000, List.of(new CruiseSpeed("", 1.2, 1.1)));
    private static final int LONGEST_HOLD = 20;

    /** Each aircraft flies out of the hub in the first hour, and back later. */
    private static EpochProblem tiny(long seed, int aircraft) {
        Random random = new Random(seed);
        Cases day = new Cases();
        for (int a = 0; a < aircraft; a++) {
            LocalTime leaves = LocalTime.of(8, random.nextInt(60));
            String spoke = "S" + random.nextInt(2);
            day.flight(
                            "out" + a,
                            "T" + a,
                            "HUB",
                            spoke,
                            leaves.toString(),
                            leaves.plusMinutes(90).toString(),
                            100)
                    .flight(
                            "back" + a,
                            "T" + a,
                            spoke,
                            "HUB",
                            leaves.plusMinutes(125 + random.nextInt(20)).toString(),
                            leaves.plusMinutes(240).toString(),
                            100);
        }
        Subfleet fleet = Subfleet.of(Day.of(day.build()), "ZA", CHARGES).get(0);
        int[][] delays = new int[2][fleet.legs.size()];
        for (Leg leg : fleet.legs) {
            delays[0][leg.id] = random.nextInt(3) == 0 ? random.nextInt(70) : 0;
            delays[1][leg.id] = leg.id % 2 == 0 ? delays[0][leg.id] : random.nextInt(50);
        }
        List<GroundStay> starts = fleet.rotations.stream()
                .map(rotation -> GroundStay.at(rotation.get(0).origin, MIDNIGHT + 400 + random.nextInt(110)))
                .toList();
        return new EpochProblem(
                fleet,
                CHARGES,
                starts,
                new int[] {MIDNIGHT + 480, MIDNIGHT + 540, Integer.MAX_VALUE},
                delays,
                LONGEST_HOLD);
    }

    /** Tries each leg in turn cancelled, and on every copy with every aircraft. An aircraft can fly one leg of a stage. */
    private static double bruteForce(EpochProblem horizon, List<Leg> left, int scenario, int[] airport, int[] lands) {
        if (left.isEmpty()) {
            return scenario < 0
                    ? IntStream.range(0, 2)
                            .mapToDouble(q -> bruteForce(horizon, horizon.later, q, airport, lands))
                            .average()
                            .orElseThrow()
                    : IntStream.of(airport)
                                    .filter(end -> end != horizon.starts.get(0).airport())
                                    .count()
                            * CHARGES.outOfPlace();
        }
        Leg leg = left.get(0);
        List<Leg> rest = left.subList(1, left.size());
        double least = leg.cancelling + bruteForce(horizon, rest, scenario, airport, lands);
        for (int a = 0; a < airport.length; a++) {
            for (int hold = 0; hold <= LONGEST_HOLD; hold += 10) {
                int leaves = horizon.earliest(leg, Math.max(0, scenario)) + hold;
                for (int speed = 0; speed < 2 && airport[a] == leg.origin && lands[a] + 30 <= leaves; speed++) {
                    int[] nextAirport = airport.clone();
                    int[] nextLands = lands.clone();
                    nextAirport[a] = leg.destination;
                    nextLands[a] = leaves + leg.block[speed];
                    least = Math.min(
                            least,
                            10 * Math.max(0, nextLands[a] - leg.arrival)
                                    + leg.fuel[speed]
                                    + (a == leg.owner ? 0 : 300)
                                    + bruteForce(horizon, rest, scenario, nextAirport, nextLands));
                }
            }
        }
        return least;
    }

    private static RouteNeighbourhoodSearch solve(EpochProblem horizon) {
        return new RouteNeighbourhoodSearch(
                horizon, horizon.fleet.legs.stream().mapToInt(leg -> leg.owner).toArray(), new StopSignal());
    }

    @Test
    void tinyCasesMatchBruteForce() {
        int swapping = 0;
        for (long seed = 0; seed < 40; seed++) {
            EpochProblem horizon = tiny(seed, seed < 32 ? 2 : 3);
            RouteNeighbourhoodSearch found = solve(horizon);
            assertThat(expectedCost(found))
                    .as("seed " + seed)
                    .isCloseTo(
                            bruteForce(
                                    horizon,
                                    horizon.first,
                                    -1,
                                    horizon.starts.stream()
                                            .mapToInt(GroundStay::airport)
                                            .toArray(),
                                    horizon.starts.stream()
                                            .mapToInt(GroundStay::lands)
                                            .toArray()),
                            within(1e-4));
            swapping += horizon.first.stream()
                            .anyMatch(
                                    leg -> found.first.flownBy[leg.id] >= 0 && found.first.flownBy[leg.id] != leg.owner)
                    ? 1
                    : 0;
        }
        assertThat(swapping).isPositive();
    }

    @Test
    void pairsOfAircraftComeNearTheBestOfAWholeFleet() {
        double byPairs = 0;
        double whole = 0;
        for (long seed = 0; seed < 30; seed++) {
            RouteNeighbourhoodSearch found = solve(tiny(seed, 5));
            byPairs += expectedCost(found);
            found.throughBothStages(List.of(0, 1, 2, 3, 4), true);
            whole += expectedCost(found);
        }
        assertThat(byPairs).isBetween(whole, 1.03 * whole);
    }

    private static Scenario shuttle() {
        return new Cases()
                .flight("a", "T", "X", "HUB", "08:00", "10:00", 100)
                .flight("b", "T", "HUB", "X", "10:40", "12:40", 100)
                .flight("c", "T", "X", "HUB", "13:20", "15:20", 100)
                .build();
    }

    private static FlightOutcome late(String flight, int minutes) {
        return new FlightOutcome(flight, FlightOutcome.Status.FLOWN, minutes, minutes);
    }

    private static RecoveryResult run(Scenario day, String carrier) {
        return new RecoveryStudy(Day.of(day), RecoveryParameters.usual(carrier))
                .run(new StopSignal(), Progress.NONE, partial -> {});
    }

    @Test
    void realDelaysLoseTheirPropagatedPartAndTheWindowWidensRatherThanCancel() {
        RecoveryResult found = new RecoveryStudy(
                        Day.of(shuttle().withHistory(List.of(late("a", 150), late("b", 155), late("c", 130)))),
                        new RecoveryParameters(
                                "ZA", List.of(), 30, 240, 60, WeatherChain.USUAL, RecoveryCosts.USUAL, 1))
                .run(new StopSignal(), Progress.NONE, partial -> {});
        assertThat(found.stochastic().flownLegs())
                .extracting(FlownLeg::primaryDelay)
                .containsExactly(150, 15, 0);
        assertThat(found.stochastic().flownLegs()).allMatch(FlownLeg::flown);
        assertThat(found.epochs().get(0).holdMinutes()).isEqualTo(180);
    }

    @Test
    void aFlightThatCannotLeaveIsCancelledWithItsReturn() {
        Scenario day = shuttle().withSettings(Settings.DEFAULTS.withCancellationCost(30.0));
        RecoveryResult found = run(
                day.withFlights(day.flights().stream()
                        .map(flight -> flight.id().equals("b") ? flight.withImposedDelayMinutes(1440) : flight)
                        .toList()),
                "ZA");
        assertThat(found.source()).isEqualTo(RecoveryResult.Source.IMPOSED);
        assertThat(found.myopic().flownLegs()).extracting(FlownLeg::flown).containsExactly(true, false, false);
    }

    @Slow
    @Test
    void noEpochSeesTheRealDelaysOfALaterOne() {
        Scenario fog = Samples.read(Samples.FOG);
        String carrier = fog.carriers().get(2);
        Instant noon = fog.start().plus(Duration.ofHours(9));
        int[] delays = ModelledDelays.of(fog, 4);
        IntFunction<RecoveryResult> with = extra -> run(
                fog.withHistory(IntStream.range(0, delays.length)
                        .mapToObj(f -> new FlightOutcome(
                                fog.flights().get(f).id(),
                                FlightOutcome.Status.FLOWN,
                                delays[f] + (fog.flights().get(f).departure().isBefore(noon) ? 0 : extra * (f % 3)),
                                0))
                        .toList()),
                carrier);
        Function<RecoveryResult, List<FlownLeg>> morning = found -> found.stochastic().flownLegs().stream()
                .filter(one -> fog.flights().get(one.flight()).departure().isBefore(noon))
                .toList();
        RecoveryResult calm = with.apply(0);
        RecoveryResult rough = with.apply(60);
        assertThat(morning.apply(rough)).isNotEmpty().isEqualTo(morning.apply(calm));
        assertThat(rough.bound())
                .isPositive()
                .isLessThan(Math.min(rough.perfect().total(), rough.myopic().total()));
        assertThat(rough.stochastic().total()).isGreaterThan(calm.stochastic().total());
        assertThat(calm.stochastic().flownLegs()).hasSize((int) fog.flights().stream()
                .filter(flight -> flight.carrier().equals(carrier))
                .count());
    }

    @Test
    void theLedgerRefusesAFlightWhoseAircraftIsElsewhere() {
        FlownLeg second = new FlownLeg(1, 0, 0, 0, 0, MIDNIGHT + 640, MIDNIGHT + 760, CruiseSpeed.SCHEDULED);
        assertThatThrownBy(() -> CheckedRecovery.of(Day.of(shuttle()), CHARGES, List.of(second), true))
                .hasMessageContaining("has no aircraft");
    }

    /** A late aircraft could speed up to protect three more flights, but the next will queue for hours whatever it does. */
    private static Scenario doomedConnection(boolean onward) {
        Cases day =
                new Cases().flight("a", "T", "X", "HUB", "08:00", "12:00", 50).envelope("HUB", "VMC", 40, 4);
        for (int i = 0; i < 24; i++) {
            day.flight("ZB", "other" + i, "HUB", "Y", "11:30", "13:00");
        }
        if (onward) {
            day.flight("b", "T", "HUB", "X", "12:30", "13:00", 50)
                    .flight("c", "T", "X", "Z", "13:30", "14:00", 50)
                    .flight("d", "T", "Z", "X", "14:30", "15:00", 50)
                    .flight("e", "T", "X", "Z", "15:30", "16:00", 50);
        }
        return day.build().withHistory(onward ? List.of(late("a", 30), late("b", 200)) : List.of(late("a", 30)));
    }

    @Test
    void foresightPaysWhereItSparesAUselessSprint() {
        RecoveryResult found = run(doomedConnection(true), "ZA");
        assertThat(found.myopic().flownLegs().get(0).speed().speed())
                .isGreaterThan(found.stochastic().flownLegs().get(0).speed().speed());
        assertThat(found.saving()).isPositive();
        assertThat(found.perfect().total())
                .isBetween(found.bound(), found.stochastic().total());
    }

    @Test
    void foresightCannotPayWhereNothingFollows() {
        RecoveryDays days = RecoveryDays.run(
                List.of(doomedConnection(false), doomedConnection(false)),
                1,
                RecoveryParameters.usual("ZA"),
                new StopSignal(),
                Progress.NONE,
                partial -> {});
        assertThat(days.days()).hasSize(2).allSatisfy(found -> {
            assertThat(found.saving()).isZero();
            assertThat(found.myopic().total()).isPositive().isCloseTo(found.bound(), within(1e-6));
        });
        assertThat(days.toldApart()).isFalse();
    }

    private static double expectedCost(RouteNeighbourhoodSearch found) {
        return found.first.cost()
                + found.later.stream().mapToDouble(StageRoutes::cost).average().orElse(0);
    }
}
