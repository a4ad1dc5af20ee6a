package org.gatehold.flying;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gatehold.Cases;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class OrderRulesTest {
    private static final int DUE = 480;

    /** The first flight only makes the day begin early. */
    private static final Scenario DAY = new Cases()
            .flight("a", "", "AAA", "HUB", "08:00", "09:00", 100)
            .flight("early", "", "AAA", "HUB", "02:00", "03:00", 100)
            .build();

    private static Order order(int minute, OrderKind kind, int departure) {
        return new Order(minute, 0, kind, departure, "A test.");
    }

    private static FlownDay fly(Scenario day, int miss, Order... given) {
        World world = World.of(day);
        Orders orders = new Orders(world);
        Arrays.stream(given).forEach(orders::later);
        Disturbances disturbances = Disturbances.none(world.size());
        disturbances.miss[0] = miss;
        return new Simulation(world, disturbances).fly(Policy.issuing(orders));
    }

    private static int leaves(int miss, Order... given) {
        return fly(DAY, miss, given).released(0);
    }

    @Test
    void anEdctNeedsItsNotice() {
        assertThat(leaves(0, order(DUE - 45, OrderKind.EDCT, 600))).isEqualTo(600);
        assertThat(leaves(0, order(DUE - 44, OrderKind.EDCT, 600))).isEqualTo(DUE);
        Scenario lesson = DAY.withSettings(DAY.settings().withNoticeMinutes(0));
        assertThat(fly(lesson, 0, order(DUE, OrderKind.EDCT, 600)).released(0)).isEqualTo(600);
    }

    @Test
    void theEdctBeforeStandsUntilThenWhetherTheNewOneIsLaterOrSooner() {
        Order first = order(400, OrderKind.EDCT, 600);
        assertThat(leaves(0, first, order(500, OrderKind.EDCT, 510))).isEqualTo(545);
        assertThat(leaves(0, first, order(560, OrderKind.EDCT, 700))).isEqualTo(600);
        FlownDay changed = fly(DAY, 0, first, order(550, OrderKind.EDCT, 700));
        assertThat(changed.released(0)).isEqualTo(700);
        assertThat(changed.log().changes(0)).isEqualTo(1);
        assertThat(changed.hold(0).departure()).isEqualTo(700);
    }

    @Test
    void aStopBeginsAndEndsAtOnceAndIsNeverLeftEarly() {
        Order stop = order(DUE, OrderKind.STOP, 600);
        assertThat(leaves(-5, stop)).isEqualTo(600);
        assertThat(leaves(3, stop)).isEqualTo(603);
        assertThat(leaves(0, stop, order(520, OrderKind.STOP, DUE))).isEqualTo(520);
    }

    @Test
    void aFlightWaitsForEveryKindAndMissesOnlyATimeThatItWaitsFor() {
        assertThat(leaves(-4, order(400, OrderKind.EDCT, 500), order(410, OrderKind.AIRLINE, 530)))
                .isEqualTo(526);
        assertThat(leaves(-4, order(400, OrderKind.EDCT, 482))).isEqualTo(DUE);
        assertThat(leaves(4, order(400, OrderKind.EDCT, DUE))).isEqualTo(DUE);
    }

    @Test
    void towersAndAirlinesTogetherHoldForHalfAnHourWithoutNotice() {
        assertThat(leaves(0, order(DUE, OrderKind.AIRLINE, 500), order(499, OrderKind.METERING, 600)))
                .isEqualTo(510);
        assertThat(leaves(0, order(DUE - 45, OrderKind.AIRLINE, 600))).isEqualTo(600);
        // This one has had its notice by the time that the flight has waited 25 minutes.
        assertThat(leaves(0, order(DUE - 20, OrderKind.AIRLINE, 600))).isEqualTo(600);
    }

    /** Judges each minute of the wait from the log alone. */
    @Property(tries = 2000, seed = "1")
    void anyOrdersAreKeptAndExplainTheWait(@ForAll long seed) {
        Random random = new Random(seed);
        Order[] given = new Order[1 + random.nextInt(10)];
        Arrays.setAll(given, i -> {
            int minute = 420 + random.nextInt(150);
            return order(minute, OrderKind.HOLDS.get(random.nextInt(4)), minute - 20 + random.nextInt(80));
        });
        FlownDay flown = fly(DAY, random.nextInt(11) - 5, given);
        List<Order> log = flown.log().of(0);
        int released = flown.released(0);
        for (OrderKind kind : OrderKind.HOLDS) {
            assertThat(released)
                    .isGreaterThanOrEqualTo(last(log, kind, released - (kind == OrderKind.EDCT ? 45 : 0))
                            - (kind == OrderKind.STOP ? 0 : 5));
        }
        long unexplained = IntStream.range(DUE, released)
                .filter(minute -> OrderKind.HOLDS.stream()
                        .allMatch(kind -> last(log, kind, minute - (kind == OrderKind.STOP ? 0 : 45)) + 5 <= minute))
                .count();
        boolean local =
                log.stream().anyMatch(order -> order.kind() == OrderKind.METERING || order.kind() == OrderKind.AIRLINE);
        assertThat(unexplained).isLessThanOrEqualTo(local ? 35 : 0);
    }

    private static int last(List<Order> log, OrderKind kind, int minute) {
        return log.stream()
                .filter(order -> order.kind() == kind && order.minute() <= minute)
                .mapToInt(Order::departure)
                .reduce(0, (earlier, later) -> later);
    }
}
