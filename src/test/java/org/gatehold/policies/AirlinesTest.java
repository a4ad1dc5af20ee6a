package org.gatehold.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Swaps and early rebookings on small days, against every choice that the rules allow. */
class AirlinesTest {
    private static final double RHO = 0.01;

    private static FlownDay fly(Scenario day, PolicyName name, OrderKind kind) throws NoFeasiblePlanException {
        SampledDays days = new SampledDays(day, Sampling.UNDISTURBED);
        Levers levers = Levers.USUAL.withOrdering(Ordering.USUAL.withKinds(Set.of(kind)));
        return days.fly(
                0,
                new Policies(days.world(), levers, new StopSignal())
                        .prepare(name, Progress.NONE)
                        .get());
    }

    private static String clock(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
    }

    private static Scenario delayed(Scenario day, String id, int minutes) {
        return day.withFlights(day.flights().stream()
                .map(flight -> flight.id().equals(id) ? flight.withImposedDelayMinutes(minutes) : flight)
                .toList());
    }

    /** Three like aircraft turn at a hub, and the first is late. */
    private static Scenario threeAircraft(long seed) {
        Random random = new Random(seed * 7919);
        Cases cases = new Cases();
        for (int a = 0; a < 3; a++) {
            int lands = 540 + random.nextInt(30);
            int leaves = lands + 35 + random.nextInt(a == 0 ? 15 : 120);
            cases.flight("in" + a, "N" + a, "S" + a, "HUB", clock(lands - 90), clock(lands), 150)
                    .flight("out" + a, "N" + a, "HUB", "E" + a, clock(leaves), clock(leaves + 60), 150)
                    .book(20 + random.nextInt(130), "out" + a, null);
        }
        return delayed(cases.build(Settings.OPERATIONAL), "in0", 20 + random.nextInt(100));
    }

    private static double cost(FlownDay day) {
        return day.figures().cost().total(RHO) + 4 * day.figures().orders().swaps();
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void swapsComeWithinTheCostOfOneOfTheBestThereAre(PolicyName name) throws Exception {
        int swapped = 0;
        int best = 0;
        for (long seed = 0; seed < 60; seed++) {
            Scenario day = threeAircraft(seed);
            World world = World.of(day);
            // Two swaps reach every way of giving out three aircraft.
            int[][] pairs = {{}, {1, 3}, {1, 5}, {3, 5}};
            double least = Double.MAX_VALUE;
            for (int[] first : pairs) {
                for (int[] second : pairs) {
                    Orders orders = new Orders(world);
                    Stream.of(first, second)
                            .filter(pair -> pair.length > 0)
                            .forEach(pair -> orders.later(new Order(480, pair[0], OrderKind.SWAP, 0, pair[1], "")));
                    least = Math.min(least, cost(world.fly(orders)));
                }
            }
            FlownDay flown = fly(day, name, OrderKind.SWAP);
            assertThat(cost(flown)).as("seed " + seed).isBetween(least - 1e-9, least + 4);
            swapped += flown.figures().orders().swaps();
            best += cost(flown) < least + 1e-9 ? 1 : 0;
        }
        assertThat(swapped).isGreaterThan(25);
        assertThat(best).isGreaterThanOrEqualTo(48);
    }

    /** Ten passengers' first leg is late. Other flights go non-stop, or by another hub, with few seats. */
    private static Scenario lateFirstLeg(long seed) {
        Random random = new Random(seed * 7919);
        Cases cases = new Cases()
                .flight("a", "", "AAA", "HUB", "08:00", "09:00", 10)
                .flight("b", "", "HUB", "END", "10:00", "11:00", 10)
                .flight("later", "", "HUB", "END", "18:00", "19:00", 10)
                .book(10, "a", "b");
        for (int n = 0; n < 2; n++) {
            int leaves = 450 + random.nextInt(240);
            cases.flight("nonstop" + n, "", "AAA", "END", clock(leaves), clock(leaves + 150), 1 + random.nextInt(9));
        }
        return delayed(cases.build(Settings.OPERATIONAL), "a", random.nextBoolean() ? 0 : 90 + random.nextInt(60));
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "TODAY"})
    void movesAreTheBestThereAre(PolicyName name) throws Exception {
        int moved = 0;
        for (long seed = 0; seed < 40; seed++) {
            Scenario day = lateFirstLeg(seed);
            World world = World.of(day);
            long least = Long.MAX_VALUE;
            for (int one = 0; one <= 10; one++) {
                for (int other = 0; one + other <= 10; other++) {
                    Orders orders = new Orders(world);
                    orders.later(new EarlyRebooking(world.dawn(), 0, one, 3, Timetable.NONE));
                    orders.later(new EarlyRebooking(world.dawn(), 0, other, 4, Timetable.NONE));
                    least = Math.min(
                            least, world.fly(orders).figures().passengers().minutes());
                }
            }
            FlownDay flown = fly(day, name, OrderKind.REBOOK);
            // A move that would spare a passenger only a little is not made.
            assertThat(flown.figures().passengers().minutes())
                    .as("seed " + seed)
                    .isBetween(least, least + (day.flights().get(0).imposedDelayMinutes() == 0 ? 10 * 45 : 0));
            moved += flown.figures().orders().rebookedEarly();
        }
        assertThat(moved).isGreaterThan(100);
    }

    @Test
    void theSimulationRefusesWhatTheRulesDoNot() {
        Scenario day = new Cases()
                .flight("in0", "N0", "AAA", "HUB", "08:00", "09:00", 100)
                .flight("out0", "N0", "HUB", "BBB", "09:40", "10:40", 100)
                .flight("in1", "N1", "AAA", "HUB", "07:50", "08:50", 100)
                .flight("out1", "N1", "HUB", "BBB", "10:40", "11:40", 100)
                .flight("in2", "N2", "AAA", "HUB", "08:10", "09:10", 50)
                .flight("out2", "N2", "HUB", "BBB", "10:00", "11:00", 50)
                .flight("no tail", "", "HUB", "BBB", "10:00", "11:00", 100)
                .flight("early", "", "CCC", "DDD", "03:00", "04:00", 100)
                .book(60, "in0", null)
                .build();
        Map<String, Boolean> taken = new LinkedHashMap<>();
        FlownDay flown = new SampledDays(day, Sampling.UNDISTURBED).fly(0, (known, tower) -> {
            if (known.now() == 300) {
                taken.put("too far ahead", tower.swap(1, 3, ""));
                taken.put("an earlier flight", tower.rebook(0, 10, 2, Timetable.NONE));
                taken.put("too many for the seats", tower.rebook(0, 51, 4, Timetable.NONE));
                taken.put("another destination", tower.rebook(0, 10, 4, 5));
                taken.put("a move", tower.rebook(0, 50, 4, Timetable.NONE));
            } else if (known.now() == 560) {
                taken.put("other seats", tower.swap(1, 5, ""));
                taken.put("no aircraft", tower.swap(1, 6, ""));
                taken.put("a swap", tower.swap(1, 3, ""));
            }
            return known.now() + 1;
        });
        assertThat(taken.keySet().stream().filter(taken::get)).containsExactly("a move", "a swap");
        assertThat(flown.released(1)).as("a swap has its notice").isEqualTo(560 + 45);
        assertThat(flown.rotations().previous(1)).isEqualTo(2);
        assertThat(flown.figures().passengers().minutes()).isEqualTo(50 * 10);
    }
}
