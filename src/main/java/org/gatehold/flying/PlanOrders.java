package org.gatehold.flying;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Turns a network plan into orders that are issued once. Without pressure, every planned time is an order. With it, only
 * a real hold is: one for a runway is cut by the pressure, and those for passengers are timed in a {@link HoldRehearsal}.
 */
public final class PlanOrders {
    public static final int USUAL_PRESSURE_MINUTES = 15;

    private final World world;
    private final Plan plan;

    /** The plan's landings and departures, by airport and period. */
    private final Map<Cell, int[]> traffic = new HashMap<>();

    /** By flight, the minute at which the last passenger whom the plan connects to it is aboard. */
    private final int[] boarded;

    private record Cell(int airport, int period) {}

    private PlanOrders(World world, Plan plan) {
        this.world = world;
        this.plan = plan;
        for (int f = 0; f < world.size(); f++) {
            boolean listed = f < plan.day().size();
            if (!listed || plan.flown(f)) {
                traffic(world.destination(f), listed ? plan.arrival(f) : world.arrival(f))[0]++;
                traffic(world.origin(f), listed ? plan.departure(f) : world.departure(f))[1]++;
            }
        }
        boarded = new int[plan.day().size()];
        Arrays.fill(boarded, Integer.MIN_VALUE);
        for (Bookings.Connection one : world.day().bookings().connections()) {
            if (Rebooking.holds(plan, one)) {
                boarded[one.second()] = Math.max(boarded[one.second()], plan.arrival(one.first()) + one.minimum());
            }
        }
    }

    /** Orders every planned time. The plan may have any periods, and a flight that it lacks is left alone. */
    public static Orders toTheLetter(World world, Plan plan) {
        return of(world, plan, 0, Set.copyOf(OrderKind.OPTIONAL));
    }

    /**
     * Gives only the allowed kinds of order, and every cancellation.
     *
     * @param world as the plan expected it
     *
     */
    public static Orders of(World world, Plan plan, int pressureMinutes, Set<OrderKind> allowed) {
        return new PlanOrders(world, inMinutes(world, plan)).orders(pressureMinutes, allowed);
    }

    private static Plan inMinutes(World world, Plan plan) {
        int period = plan.day().grid().periodMinutes();
        int[] departure = new int[world.day().size()];
        int[] arrival = new int[departure.length];
        for (int f = 0; f < plan.day().size(); f++) {
            int place = world.find(plan.day().flight(f).id());
            if (place != Timetable.NONE) {
                departure[place] = plan.flown(f) ? plan.departureDelay(f) * period : Plan.CANCELLED;
                arrival[place] = plan.arrivalDelay(f) * period;
            }
        }
        return new Plan(world.day(), departure, arrival);
    }

    private Orders orders(int pressure, Set<OrderKind> allowed) {
        Orders orders = new Orders(world);
        for (int f = 0; f < plan.day().size(); f++) {
            if (!plan.flown(f)) {
                orders.cancel(f);
            } else if (plan.departureDelay(f) > 0 && !orders.cancelled(f)) {
                OrderKind kind = world.flight(f).pinnedDelayMinutes() == null ? kind(f) : OrderKind.AIRLINE;
                if (!allowed.contains(kind)) {
                    continue;
                }
                if (pressure == 0 || world.flight(f).pinnedDelayMinutes() != null) {
                    orders.hold(f, plan.departure(f), kind);
                } else if (kind != OrderKind.AIRLINE && plan.effectiveDelay(f) > pressure) {
                    orders.hold(f, plan.departure(f) - pressure, kind);
                }
            }
        }

        return orders;
    }

    /** Names what keeps the flight from going a period sooner, or else the end of its trip that has a limit. */
    private OrderKind kind(int flight) {
        int period = world.periodMinutes();
        if (full(world.destination(flight), plan.arrival(flight) - period, 1, 0)) {
            return OrderKind.EDCT;
        } else if (full(world.origin(flight), plan.departure(flight) - period, 0, 1)) {
            return OrderKind.METERING;
        } else if (plan.effectiveDelay(flight) > 0 && boarded[flight] > plan.departure(flight) - period) {
            return OrderKind.AIRLINE;
        } else if (envelope(world.destination(flight), plan.arrival(flight)) != null) {
            return OrderKind.EDCT;
        }
        return envelope(world.origin(flight), plan.departure(flight)) != null ? OrderKind.METERING : OrderKind.AIRLINE;
    }

    private boolean full(int airport, int minute, int landings, int departures) {
        PeriodEnvelope envelope = envelope(airport, minute);
        int[] used = traffic(airport, minute);
        return envelope != null && !envelope.admits(used[0] + landings, used[1] + departures);
    }

    private @Nullable PeriodEnvelope envelope(int airport, int minute) {
        return world.target(airport, Math.floorDiv(minute, world.periodMinutes()));
    }

    private int[] traffic(int airport, int minute) {
        return traffic.computeIfAbsent(
                new Cell(airport, Math.floorDiv(minute, world.periodMinutes())), unseen -> new int[2]);
    }
}
