package org.gatehold.flying;

import java.time.Instant;
import java.util.Arrays;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/** For each flight of a world, the time before which it may not leave, or its cancellation. */
public final class Orders implements Policy.Tower {
    private static final int CANCELLED = Integer.MAX_VALUE;

    private final World world;
    /** By flight, in minutes; its schedule where there is no order. */
    private final int[] notBefore;

    private final OrderKind[] kinds;

    /** Begins with no flight held, and none cancelled but by the scenario's programs. */
    public Orders(World world) {
        this.world = world;
        notBefore = new int[world.size()];
        Arrays.setAll(notBefore, f -> world.cancelled(f) ? CANCELLED : world.departure(f));
        kinds = new OrderKind[world.size()];
        Arrays.fill(kinds, OrderKind.EDCT);
    }

    /** Orders every planned time. The plan may have any periods, and a flight that it lacks is left alone. */
    public static Orders of(World world, Plan plan) {
        Orders orders = new Orders(world);
        for (int f = 0; f < plan.day().size(); f++) {
            if (plan.flown(f)) {
                orders.add(plan.day().flight(f), plan.leaves(f));
            } else {
                orders.addCancellation(plan.day().flight(f));
            }
        }
        return orders;
    }

    @Override
    public void hold(int flight, int minute, OrderKind kind) {
        kinds[flight] = kind;
        notBefore[flight] = Math.max(minute, world.departure(flight));
    }

    @Override
    public void cancel(int flight) {
        notBefore[flight] = CANCELLED;
    }

    /** Of this time and any that the flight has, the later holds. A flight that the world lacks is passed over. */
    public void add(Flight flight, Instant time) {
        int f = world.find(flight);
        if (f != Timetable.NONE) {
            notBefore[f] = Math.max(notBefore[f], world.day().grid().period(time));
        }
    }

    /** The same, for a time so many minutes after the flight's schedule. */
    public void addDelay(Flight flight, int minutes) {
        int f = world.find(flight);
        if (f != Timetable.NONE) {
            notBefore[f] = Math.max(notBefore[f], world.departure(f) + minutes);
        }
    }

    public void addCancellation(Flight flight) {
        int f = world.find(flight);
        if (f != Timetable.NONE) {
            cancel(f);
        }
    }

    public boolean cancelled(int flight) {
        return notBefore[flight] == CANCELLED;
    }

    /** The minute of the flight's order, or of its schedule if it has none or is cancelled. */
    public int notBefore(int flight) {
        return cancelled(flight) ? world.departure(flight) : notBefore[flight];
    }

    /** Who gave the flight's order, if it has one. */
    public OrderKind kind(int flight) {
        return kinds[flight];
    }

    public World world() {
        return world;
    }

    public void giveTo(Policy.Tower tower) {
        for (int f = 0; f < notBefore.length; f++) {
            if (cancelled(f)) {
                tower.cancel(f);
            } else if (notBefore[f] > world.departure(f)) {
                tower.hold(f, notBefore[f], kinds[f]);
            }
        }
    }
}
