package org.gatehold.flying;

import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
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

    /** The same cancellations, and each hold of an allowed kind cut by the pressure. */
    public Orders eased(int pressureMinutes, Set<OrderKind> allowed) {
        Orders eased = new Orders(world);
        for (int f = 0; f < notBefore.length; f++) {
            if (cancelled(f)) {
                eased.cancel(f);
            } else if (allowed.contains(kinds[f])) {
                eased.hold(f, notBefore[f] - pressureMinutes, kinds[f]);
            }
        }
        return eased;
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

    /** Whether the flight has a time later than its schedule. */
    public boolean held(int flight) {
        return notBefore(flight) > world.departure(flight);
    }

    /** The listed flights that an order of this kind holds. */
    public IntStream heldBy(OrderKind kind) {
        return IntStream.range(0, world.day().size()).filter(f -> held(f) && kinds[f] == kind);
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
            } else if (held(f)) {
                tower.hold(f, notBefore[f], kinds[f]);
            }
        }
    }
}
