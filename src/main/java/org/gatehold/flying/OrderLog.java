package org.gatehold.flying;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Every order of one day, in the order given. All else about orders is read from here. Only the simulation writes to it,
 * and it leaves out an order that comes too late or changes nothing.
 */
public final class OrderLog {
    /** The orders of one flight are chained from the last to the first. */
    private record Entry(Order order, @Nullable Entry earlier) {}

    private final World world;
    private final List<Order> orders;
    private final List<EarlyRebooking> rebookings;

    /** By flight. */
    private final @Nullable Entry[] latest;

    OrderLog(World world) {
        this.world = world;
        orders = new ArrayList<>();
        rebookings = new ArrayList<>();
        latest = new Entry[world.size()];
    }

    OrderLog(OrderLog same) {
        world = same.world;
        orders = new ArrayList<>(same.orders);
        rebookings = new ArrayList<>(same.rebookings);
        latest = same.latest.clone();
    }

    void add(Order order) {
        orders.add(order);
        latest[order.flight()] = new Entry(order, latest[order.flight()]);
        if (order.other() != Timetable.NONE) {
            latest[order.other()] = new Entry(order, latest[order.other()]);
        }
    }

    void add(EarlyRebooking move) {
        rebookings.add(move);
    }

    /** In the order made. */
    public List<EarlyRebooking> rebookings() {
        return Collections.unmodifiableList(rebookings);
    }

    public List<Order> all() {
        return Collections.unmodifiableList(orders);
    }

    /** One flight's orders, in the order given. It may be either flight of a swap. */
    public List<Order> of(int flight) {
        List<Order> own = new ArrayList<>();
        for (Entry entry = latest[flight]; entry != null; entry = entry.earlier) {
            own.add(entry.order);
        }
        Collections.reverse(own);
        return own;
    }

    /** The flight's last order of a kind that was given by some minute. */
    public @Nullable Order givenBy(int flight, OrderKind kind, int minute) {
        for (Entry entry = latest[flight]; entry != null; entry = entry.earlier) {
            if (entry.order.kind() == kind && entry.order.minute() <= minute) {
                return entry.order;
            }
        }
        return null;
    }

    /** The time of the flight's last hold of a kind, though it may not be in force yet; its schedule if it has none. */
    public int lastGiven(int flight, OrderKind kind) {
        return timeOf(givenBy(flight, kind, Integer.MAX_VALUE), flight);
    }

    /** An EDCT comes into force once the scenario's notice has passed, and any other order at once. */
    public @Nullable Order inForce(int flight, OrderKind kind, int minute) {
        return givenBy(flight, kind, kind == OrderKind.EDCT ? minute - world.noticeMinutes() : minute);
    }

    /** Of the holds in force at a minute, the one that ends last; null if none is later than the schedule. */
    public @Nullable Order binding(int flight, int minute) {
        Order binding = null;
        for (int k = 0; k < OrderKind.HOLDS.size() && latest[flight] != null; k++) {
            Order hold = inForce(flight, OrderKind.HOLDS.get(k), minute);
            binding = timeOf(hold, flight) > timeOf(binding, flight) ? hold : binding;
        }
        return binding;
    }

    /** The gate time that a hold names, or the flight's schedule if there is no hold. */
    public int timeOf(@Nullable Order hold, int flight) {
        return hold == null ? world.departure(flight) : hold.departure();
    }

    /** The first minute after this one at which one of the flight's orders will have had its notice, or never. */
    int nextNotice(int flight, int minute) {
        int next = Policy.NEVER;
        for (Entry entry = latest[flight];
                entry != null && entry.order.minute() + world.noticeMinutes() > minute;
                entry = entry.earlier) {
            next = entry.order.minute() + world.noticeMinutes();
        }
        return next;
    }

    public boolean hasOrders(int flight) {
        return latest[flight] != null;
    }

    public boolean cancelled(int flight) {
        return givenBy(flight, OrderKind.CANCEL, Integer.MAX_VALUE) != null;
    }

    /** How many orders of a kind the flight has had. */
    public int count(int flight, OrderKind kind) {
        int count = 0;
        for (Entry entry = latest[flight]; entry != null; entry = entry.earlier) {
            count += entry.order.kind() == kind ? 1 : 0;
        }
        return count;
    }

    /** How many of the flight's holds replaced an earlier one of their kind. */
    public int changes(int flight) {
        int changes = 0;
        for (int k = 0; k < OrderKind.HOLDS.size() && latest[flight] != null; k++) {
            changes += Math.max(0, count(flight, OrderKind.HOLDS.get(k)) - 1);
        }
        return changes;
    }
}
