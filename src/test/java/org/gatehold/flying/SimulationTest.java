package org.gatehold.flying;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.plan.MinutePlans;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class SimulationTest {
    /** One aircraft, with ten minutes to spare between its flights. */
    private static final Scenario ROTATION = new Cases()
            .flight("a", "N1", "AAA", "HUB", "08:00", "09:00", 100)
            .flight("b", "N1", "HUB", "BBB", "09:40", "10:40", 100)
            .build();

    private static FlownDay fly(Scenario scenario, int[] holds, int... atGate) {
        World world = World.of(scenario);
        Orders orders = new Orders(world);
        IntStream.range(0, holds.length).forEach(f -> orders.hold(f, world.departure(f) + holds[f], OrderKind.EDCT));
        return new Simulation(world, new Disturbances(atGate, new int[world.size()])).fly(Policy.issuing(orders));
    }

    private static int[] late(FlownDay flown) {
        return IntStream.range(0, flown.world().size())
                .map(flown.times()::arrivalDelay)
                .toArray();
    }

    @Test
    void aDelayPassesToTheNextFlightLessItsSlack() {
        assertThat(late(fly(ROTATION, new int[2], 25, 0))).containsExactly(25, 15);
        assertThat(late(fly(ROTATION, new int[2], 25, 4))).containsExactly(25, 19);
    }

    @Test
    void aHoldAbsorbsADelay() {
        assertThat(late(fly(ROTATION, new int[] {0, 30}, 0, 20))).containsExactly(0, 30);
        assertThat(late(fly(ROTATION, new int[] {0, 30}, 0, 31))).containsExactly(0, 31);
    }

    @Test
    void flightsCircleOnlyOnceTheirPeriodIsFullAndNobodyJumpsTheStack() {
        Cases cases = new Cases().envelope("HUB", "VMC", 12, 0);
        for (int f = 0; f < 5; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:0" + f);
        }
        cases.flight("ZA", "latecomer", "AAA", "HUB", "08:00", "09:16");
        // Three land in a period: at 09:00, 09:01 and 09:02, and then at 09:15, 09:20 and 09:20.
        FlownDay flown = fly(cases.build(), new int[6], new int[6]);
        assertThat(late(flown)).containsExactly(0, 0, 0, 12, 16, 4);
        assertThat(flown.figures())
                .extracting(
                        DayFigures::circlingMinutes,
                        DayFigures::longestCirclingMinutes,
                        DayFigures::largestStack,
                        DayFigures::groundMinutes)
                .containsExactly(32L, 16, 2, 0L);
        World free = flown.world().withoutQueues();
        assertThat(free.fly(new Orders(free)).figures().flightMinutes()).isZero();
    }

    @Test
    void aFlightThatCirclesPastTheLimitIsADiversionButLands() {
        Cases cases = new Cases().envelope("HUB", "VMC", 4, 0);
        for (int f = 0; f < 6; f++) {
            cases.flight("ZA", "f" + f, "AAA", "HUB", "08:00", "09:00");
        }
        FlownDay flown = fly(cases.build(), new int[6], new int[6]);
        assertThat(late(flown)).containsExactly(0, 15, 30, 45, 60, 75);
        assertThat(flown.figures().diversions()).isEqualTo(1);
    }

    @Test
    void aCancelledFlightBreaksItsRotation() {
        World world = World.of(ROTATION);
        Orders orders = new Orders(world);
        orders.cancel(0);
        FlownDay flown =
                new Simulation(world, new Disturbances(new int[] {90, 0}, new int[2])).fly(Policy.issuing(orders));
        assertThat(flown.times().flown(0)).isFalse();
        assertThat(flown.times().departureDelay(1)).isZero();
    }

    @Test
    void aPolicyLearnsEachThingWhenItHappensAndNoSooner() {
        Scenario scenario = new Cases()
                .flight("a", "N1", "AAA", "HUB", "08:00", "09:00", 100)
                .flight("b", "N1", "HUB", "BBB", "09:40", "10:40", 100)
                .flight("c", "N2", "HUB", "BBB", "11:00", "12:00", 100)
                .build();
        Disturbances day = new Disturbances(new int[] {20, 5, 0}, new int[] {7, 0, 0});
        day.cancelled.set(2);
        Map<String, Integer> learnt = new HashMap<>();
        new Simulation(World.of(scenario), day).fly((known, tower) -> {
            Map.of(
                            "a's trouble", known.readyAt(0) == 500,
                            "a left", known.left(0) == 500,
                            "a landed", known.landed(0) == 567,
                            "b's trouble", known.readyAt(1) == 602,
                            "c is cancelled", known.cancelled(2))
                    .forEach((fact, seen) -> {
                        if (seen) {
                            learnt.putIfAbsent(fact, known.now());
                        }
                    });
            return known.now() + 1;
        });
        assertThat(learnt)
                .isEqualTo(Map.of(
                        "a's trouble", 480, "a left", 501, "a landed", 567, "b's trouble", 597, "c is cancelled", 540));
    }

    @Test
    void historyLosesItsPropagatedDelayAndTheAirspaceDelayIntoALimitedAirport() {
        Scenario real = ROTATION.withHistory(List.of(
                new FlightOutcome("a", FlightOutcome.Status.FLOWN, 40, 50, 35),
                new FlightOutcome("b", FlightOutcome.Status.FLOWN, 46, 41, 0)));
        Disturbances own = historyWithALimitAt(real.flights().get(0).destination(), real);
        assertThat(own.atGate).containsExactly(15, 6);
        assertThat(own.enRoute).containsExactly(0, -5);
        own = historyWithALimitAt(real.flights().get(0).origin(), real);
        assertThat(own.atGate).containsExactly(40, 6);
        assertThat(own.enRoute).containsExactly(10, -5);
    }

    private static Disturbances historyWithALimitAt(String airport, Scenario real) {
        return Disturbances.fromHistory(MinutePlans.dayOf(real.withEnvelopes(
                List.of(new Envelope(airport, Envelope.FAIR, List.of(new Envelope.Corner(40, 40)))))));
    }

    @Test
    void arrivalsGoFirstUpToTheAcceptanceRateAndDeparturesTakeTheRest() {
        Cases cases = new Cases().envelope("HUB", "VMC", 16, 0, 0, 16);
        for (int f = 0; f < 8; f++) {
            String minute = String.format(Locale.ROOT, "%02d", 5 + f * 15 / 2);
            cases.flight("ZA", "in" + f, "AAA", "HUB", "08:" + minute, "09:" + minute);
        }
        for (int f = 0; f < 24; f++) {
            cases.flight("ZA", "out" + f, "HUB", "BBB", "09:00", "10:00");
        }
        FlownDay flown = fly(cases.build(), new int[32], new int[32]);
        assertThat(flown.figures().circlingMinutes()).isZero();
        // Two leave in each period of the first hour, and then four.
        assertThat(IntStream.range(8, 32).map(f -> flown.times().departureDelay(f) / 15))
                .containsExactly(0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7);
    }

    @Test
    void theAcceptanceRateIsTheMostThatLandBesideTheBalancedDepartures() {
        assertThat(Stream.of(new double[] {16, 0, 0, 16}, new double[] {40, 20}, new double[] {12, 0}, new double[] {
                            50, 20, 20, 50
                        })
                        .map(rates -> new Cases()
                                .flight("ZA", "a", "AAA", "HUB", "08:00", "09:00")
                                .envelope("HUB", "VMC", rates)
                                .build()
                                .envelopes()
                                .get(0)
                                .acceptanceRate()))
                .containsExactly(8, 40, 12, 35);
    }
}
