package org.gatehold.rationing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.World;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Turns the steps of a program into orders. An order is a gate time, and so the EDCT less the taxi-out.
 *
 * @param places each flight's place in the world, or {@link Timetable#NONE}
 */
record StepOrders(World world, ToIntFunction<Flight> places) {

    /** Those of every step that led to these slots, in order of time. */
    List<Order> ofHistory(SlotAllocation slots, boolean stopsOnly) {
        SlotAllocation before = slots.step().before();
        List<Order> orders = before == null ? new ArrayList<>() : ofHistory(before, stopsOnly);
        if (slots.step().stopOrders() != null) {
            int now = minute(slots.step().time());
            orders.removeIf(waiting -> waiting.minute() > now);
        }
        orders.addAll(stopsOnly ? ofStop(slots.step(), Set.of()) : of(slots));
        return orders;
    }

    /** Those of the last step. Some of a ground stop's wait until it begins. */
    List<Order> of(SlotAllocation slots) {
        Step step = slots.step();
        OrderKind kind = kind(slots);
        List<Order> given = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        Set<String> ordered = new HashSet<>();
        String reason = step.reason();
        for (SlotAssignment one : slots.assignments()) {
            listed.add(one.flight().id());
            if (one.ordered()) {
                ordered.add(one.flight().id());
                add(given, step.time(), one.flight(), kind, (int) one.delayMinutes(), because(reason, one));
            }
        }
        List<Order> orders = ofStop(step, kind == OrderKind.STOP ? ordered : Set.of());
        SlotAllocation before = step.before();
        if (before != null) {
            for (SlotAssignment one : before.assignments()) {
                if (kind(before) != kind || !listed.contains(one.flight().id())) {
                    add(orders, step.time(), one.flight(), kind(before), 0, reason + ", and it has no slot.");
                }
            }
        }
        orders.addAll(given);
        return orders;
    }

    private static String because(String reason, SlotAssignment one) {
        return reason + (one.slot() == SlotAssignment.NO_SLOT ? "." : ", and its slot is " + one.slotName() + ".");
    }

    /** A ground stop with no program lets its flights go at its rate, and those orders are the stop's own. */
    private static OrderKind kind(SlotAllocation slots) {
        return slots.step().parameters().latest().groundStop() ? OrderKind.STOP : OrderKind.EDCT;
    }

    private List<Order> ofStop(Step step, Set<String> leftOut) {
        List<Order> orders = new ArrayList<>();
        String airport = step.parameters().latest().airport();
        for (Step.StopOrder one : Objects.requireNonNullElse(step.stopOrders(), List.<Step.StopOrder>of())) {
            if (!leftOut.contains(one.flight().id())) {
                add(
                        orders,
                        one.time(),
                        one.flight(),
                        OrderKind.STOP,
                        one.delayMinutes(),
                        "The ground stop at " + airport + (one.delayMinutes() > 0 ? " holds it." : " is lifted."));
            }
        }
        return orders;
    }

    private void add(
            List<Order> orders, @Nullable Instant time, Flight flight, OrderKind kind, int delay, String reason) {
        int f = places.applyAsInt(flight);
        if (f != Timetable.NONE) {
            orders.add(new Order(minute(time), f, kind, world.departure(f) + delay, reason));
        }
    }

    private int minute(@Nullable Instant time) {
        return time == null
                ? world.dawn()
                : Math.max(world.dawn(), world.day().grid().period(time));
    }
}
