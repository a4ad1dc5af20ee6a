package org.gatehold.flying;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;

class PlanOrdersTest {
    private static final Set<OrderKind> ALL = Set.copyOf(OrderKind.OPTIONAL);
    private static final Scenario SCENARIO = new Cases()
            .flight("IN", "N1", "AAA", "HUB", "01:00", "02:00", 100)
            .flight("ON", "N1", "HUB", "BBB", "02:30", "03:30", 100)
            .flight("OUT", "N2", "HUB", "CCC", "05:00", "06:00", 100)
            .flight("FEED", "N3", "DDD", "EEE", "01:00", "02:00", 100)
            .flight("WAIT", "N4", "EEE", "FFF", "02:45", "03:45", 100)
            .book(50, "FEED", "WAIT")
            .envelope("HUB", "VMC", 0, 4, 4, 4, 4, 0)
            .build();
    private static final World WORLD = World.of(SCENARIO);

    /** ON is late only because IN brings its aircraft, and WAIT waits for the passengers of FEED. */
    private static Orders orders(double rho, int pressure, Set<OrderKind> allowed) {
        int[] periods = {2, 2, 1, 3, 3};
        return Levers.USUAL
                .withRho(rho)
                .withOrdering(Ordering.USUAL.withPressureMinutes(pressure).withKinds(allowed))
                .orders(WORLD, new Plan(Day.of(SCENARIO), periods, periods));
    }

    private static int[] holds(Orders orders) {
        return IntStream.range(0, WORLD.size())
                .map(f -> orders.notBefore(f) - WORLD.departure(f))
                .toArray();
    }

    @Test
    void withoutPressureEveryPlannedTimeIsAnOrderOfSomeKind() {
        Orders orders = orders(0.01, 0, ALL);
        assertThat(holds(orders)).containsExactly(30, 30, 15, 45, 45);
        assertThat(heldBy(orders, OrderKind.EDCT)).containsExactly(0);
        assertThat(heldBy(orders, OrderKind.METERING)).containsExactly(1, 2);
        assertThat(holds(orders(0.01, 0, Set.of(OrderKind.EDCT)))).containsExactly(30, 0, 0, 0, 0);
    }

    @Test
    void pressureCutsRealHoldsAndDropsTheRest() {
        assertThat(holds(orders(0, 10, ALL))).containsExactly(20, 0, 5, 0, 0);
        assertThat(holds(orders(0, 0, ALL).eased(20, Set.of(OrderKind.METERING))))
                .containsExactly(0, 10, 0, 0, 0);
    }

    @Test
    void aFlightWaitsForPassengersOnlyWhereAirlinesMayHold() {
        assertThat(heldBy(orders(1, 10, ALL), OrderKind.AIRLINE)).containsExactly(4);
        assertThat(orders(1, 10, Set.of(OrderKind.EDCT, OrderKind.METERING)).held(4))
                .isFalse();
    }

    private static List<Integer> heldBy(Orders orders, OrderKind kind) {
        return orders.inOrder().stream()
                .filter(order -> order.kind() == kind)
                .map(Order::flight)
                .toList();
    }
}
