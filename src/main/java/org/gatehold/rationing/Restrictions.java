package org.gatehold.rationing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;

/** A scenario's ground stops and pins, which bind every policy that gives orders, at any pressure. */
public final class Restrictions {
    private final World world;
    private final List<Order> orders;

    /** Only those of the allowed kinds of order. */
    public Restrictions(World world, Set<OrderKind> allowed) {
        this.world = world;
        Scenario scenario = world.scenario();
        List<List<Order>> stops = new ArrayList<>();
        for (Program program : scenario.programs()) {
            ProgramHistory history = scenario.historyOf(program);
            if (history.first().groundStop()
                    || history.steps().stream().anyMatch(ProgramAction.Stop.class::isInstance)) {
                stops.add(new StepOrders(world, world::find).ofHistory(ScenarioSlots.of(scenario, program), true));
            }
        }
        List<Order> all = pins(world);
        all.addAll(ScenarioSlots.latestOf(stops));
        orders = all.stream().filter(order -> order.kind().allowedBy(allowed)).toList();
    }

    static List<Order> pins(World world) {
        List<Order> pins = new ArrayList<>();
        for (int f = 0; f < world.day().size(); f++) {
            Integer pin = world.flight(f).pinnedDelayMinutes();
            if (pin != null && pin > 0) {
                pins.add(new Order(
                        world.dawn(), f, OrderKind.AIRLINE, world.departure(f) + pin, "It is pinned to this time."));
            }
        }
        return pins;
    }

    /** Adds them to orders that are issued once. */
    public Orders addTo(Orders issued) {
        orders.forEach(issued::later);
        return issued;
    }

    /** Gives them beside the orders of a policy that follows the day, which can lift none of them. */
    public Supplier<Policy> binding(Supplier<Policy> policies) {
        if (orders.isEmpty()) {
            return policies;
        }
        Policy restricting = Policy.issuing(addTo(new Orders(world)));
        List<List<Order>> byFlight = new ArrayList<>();
        for (int f = 0; f < world.size(); f++) {
            byFlight.add(new ArrayList<>(0));
        }
        orders.forEach(order -> byFlight.get(order.flight()).add(order));
        return () -> {
            Policy policy = policies.get();
            return restricting.and((known, tower) -> policy.decide(known, new Bound(byFlight, known, tower)));
        };
    }

    private record Bound(List<List<Order>> byFlight, Situation known, Policy.Tower tower) implements Policy.Tower {
        @Override
        public void hold(int flight, int notBefore, OrderKind kind, String reason) {
            Order floor = null;
            for (Order order : byFlight.get(flight)) {
                floor = order.kind() == kind && order.minute() <= known.now() ? order : floor;
            }
            if (floor == null || floor.departure() < notBefore) {
                tower.hold(flight, notBefore, kind, reason);
            } else {
                tower.hold(flight, floor.departure(), kind, floor.reason());
            }
        }

        @Override
        public void cancel(int flight, String reason) {
            tower.cancel(flight, reason);
        }

        @Override
        public boolean swap(int flight, int other, String reason) {
            return tower.swap(flight, other, reason);
        }

        @Override
        public boolean rebook(int itinerary, int passengers, int first, int second) {
            return tower.rebook(itinerary, passengers, first, second);
        }
    }
}
