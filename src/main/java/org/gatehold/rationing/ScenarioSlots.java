package org.gatehold.rationing;

import java.util.List;
import org.gatehold.flying.Orders;
import org.gatehold.flying.World;
import org.gatehold.scenario.Scenario;

/** The slots of all a scenario's programs, and the orders that they give. */
public final class ScenarioSlots {
    private ScenarioSlots() {}

    /** Rationed by schedule. */
    public static List<SlotAllocation> of(Scenario scenario) {
        return scenario.programs().stream()
                .map(program -> RationBySchedule.bySchedule(scenario, program))
                .toList();
    }

    /** A flight with two EDCTs keeps the later. */
    public static Orders orders(World world, List<SlotAllocation> programs) {
        Orders orders = new Orders(world);
        for (SlotAllocation slots : programs) {
            slots.assignments().forEach(one -> orders.add(one.flight(), one.edct()));
            slots.cancelled().forEach(orders::addCancellation);
        }
        return orders;
    }
}
