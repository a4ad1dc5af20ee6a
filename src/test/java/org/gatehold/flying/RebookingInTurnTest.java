package org.gatehold.flying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.gatehold.Cases;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class RebookingInTurnTest {
    private static PassengerDelay price(Scenario scenario, int... delays) {
        World world = World.of(scenario);
        int[] all = Arrays.copyOf(delays, world.size());
        return new RebookingInTurn(world, new Plan(world.day(), all, all), new Manifest(world, List.of())).delay();
    }

    /** A connection with seven minutes to spare. */
    private static Cases connection() {
        return new Cases()
                .flight("a", "", "AAA", "HUB", "08:00", "09:00", 100)
                .flight("b", "", "HUB", "BBB", "09:37", "10:37", 100);
    }

    @Test
    void aConnectionIsLostByOneMinute() {
        Scenario scenario = connection()
                .flight("c", "", "HUB", "BBB", "11:37", "12:37", 100)
                .book(10, "a", "b")
                .build();
        assertThat(price(scenario, 7).minutes()).isZero();
        assertThat(price(scenario, 8)).isEqualTo(new PassengerDelay(10, 0, 10 * 120, 0, 10, 0, 0));
    }

    @Test
    void aPartySplitsOverTheSoonestSeatsAndTheRestBearTheDaysLimit() {
        Scenario scenario = connection()
                .flight("direct", "", "HUB", "BBB", "13:37", "14:37", 3)
                .flight("out", "", "HUB", "VIA", "10:00", "11:00", 9)
                .flight("on", "", "VIA", "BBB", "11:30", "12:37", 2)
                .flight("too-late", "", "HUB", "BBB", "17:38", "18:38", 100)
                .book(10, "a", "b")
                .build();
        assertThat(price(scenario, 8)).isEqualTo(new PassengerDelay(10, 0, 2 * 120 + 3 * 240 + 5 * 480, 0, 10, 0, 5));
    }

    @Test
    void delayIsPutDownToItsCause() {
        Scenario scenario = connection()
                .flight("later", "", "HUB", "BBB", "12:00", "13:00", 100)
                .flight("spare", "", "HUB", "BBB", "19:00", "20:00", 4)
                .book(4, "later", null)
                .book(4, "a", "b")
                .build();
        // The connecting party cannot use the last flight, which lands past its limit. The cancelled one can.
        assertThat(price(scenario, 8, 0, Plan.CANCELLED))
                .isEqualTo(new PassengerDelay(8, 0, 4 * 480, 4 * 420, 4, 4, 4));
    }

    @Test
    void aPartyDisruptedAtNightWaitsLonger() {
        Scenario scenario = new Cases()
                .flight("day", "", "AAA", "HUB", "16:59", "18:00", 100)
                .flight("night", "", "AAA", "HUB", "17:00", "18:00", 100)
                .book(1, "day", null)
                .book(2, "night", null)
                .build();
        assertThat(price(scenario, Plan.CANCELLED, Plan.CANCELLED).cancellationMinutes())
                .isEqualTo(480 + 2 * 960);
    }

    @Test
    void theOutlookForNonStopSeatsIsWhatRebookingGives() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int passengers = 1 + random.nextInt(20);
            Cases cases = new Cases()
                    .flight("lost", "", "HUB", "BBB", "08:00", "09:00", passengers)
                    .book(passengers, "lost", null);
            int[] delays = new int[13];
            delays[0] = Plan.CANCELLED;
            for (int f = 1; f < delays.length; f++) {
                LocalTime leaves = LocalTime.of(7, 0).plusMinutes(random.nextInt(720));
                cases.flight(
                        "f" + f,
                        "",
                        "HUB",
                        "BBB",
                        leaves.toString(),
                        leaves.plusMinutes(30 + random.nextInt(90)).toString(),
                        1 + random.nextInt(6));
                delays[f] = random.nextInt(120);
            }
            World world = World.of(cases.build());
            RebookingOutlook outlook = RebookingOutlook.after(
                    world, new Plan(world.day(), delays, delays), new Manifest(world, List.of()), 0, 0);
            assertThat(passengers * outlook.minutes(0, world.departure(0), passengers))
                    .as("seed %d", seed)
                    .isCloseTo((double) price(world.scenario(), delays).minutes(), within(1e-6));
        }
    }
}
