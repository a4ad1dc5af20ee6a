package org.gatehold.flying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/**
 * Orders that are settled before the day: those that are given then, and any that wait for a later minute. They are a
 * policy's intent. What was really given is in the {@link OrderLog}.
 */
public final class Orders {
    private static final int CANCELLED = Integer.MAX_VALUE;

    private final World world;

    /** By flight, in minutes; its schedule where there is no order. */
    private final int[] notBefore;

    private final OrderKind[] kinds;
    private final List<Order> timed = new ArrayList<>();
    private final List<EarlyRebooking> rebookings = new ArrayList<>();

    /** Begins with no flight held, and none cancelled but those of the day itself. */
    public Orders(World world) {
        this.world = world;
        notBefore = new int[world.size()];
        Arrays.setAll(notBefore, f -> world.cancelled(f) ? CANCELLED : world.departure(f));
        kinds = new OrderKind[world.size()];
        Arrays.fill(kinds, OrderKind.EDCT);
    }

    /** The same cancellations, and the holds of the allowed kinds. Each but a stop or a pin is cut by the pressure. */
    public Orders eased(int pressureMinutes, Set<OrderKind> allowed) {
        Orders eased = new Orders(world);
        for (int f = 0; f < notBefore.length; f++) {
            if (cancelled(f)) {
                eased.cancel(f);
            } else if (kinds[f].allowedBy(allowed)) {
                eased.hold(f, notBefore[f] - (kinds[f] == OrderKind.STOP ? 0 : pressureMinutes), kinds[f]);
            }
        }
        timed.stream()
                .filter(order -> order.kind().allowedBy(allowed))
                .map(order -> order.kind() == OrderKind.EDCT
                        ? new Order(
                                order.minute(),
                                order.flight(),
                                order.kind(),
                                order.departure() - pressureMinutes,
                                order.reason())
                        : order)
                .forEach(eased::later);
        return eased;
    }

    /** Replaces the flight's hold from before the day. */
    public void hold(int flight, int minute, OrderKind kind) {
        kinds[flight] = kind;
        notBefore[flight] = Math.max(minute, world.departure(flight));
    }

    public void cancel(int flight) {
        notBefore[flight] = CANCELLED;
    }

    /** Adds an order that is given at its own minute. Those of one minute keep their order. */
    public void later(Order order) {
        timed.add(order);
    }

    public void later(EarlyRebooking move) {
        rebookings.add(move);
    }

    List<EarlyRebooking> rebookings() {
        return rebookings;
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

    /** The minute of the flight's hold from before the day, or of its schedule if it has none or is cancelled. */
    public int notBefore(int flight) {
        return cancelled(flight) ? world.departure(flight) : notBefore[flight];
    }

    /** Whether that is later than its schedule. */
    public boolean held(int flight) {
        return notBefore(flight) > world.departure(flight);
    }

    /** Who gives that hold, if there is one. */
    public OrderKind kind(int flight) {
        return kinds[flight];
    }

    public World world() {
        return world;
    }

    /** All of them, in order of time. */
    public List<Order> inOrder() {
        List<Order> all = new ArrayList<>();
        for (int f = 0; f < notBefore.length; f++) {
            if (cancelled(f) ? !world.cancelled(f) : held(f)) {
                OrderKind kind = cancelled(f) ? OrderKind.CANCEL : kinds[f];
                all.add(new Order(world.dawn(), f, kind, notBefore(f), reason(kind)));
            }
        }
        all.addAll(timed);
        all.sort(Comparator.comparingInt(Order::minute));
        return all;
    }

    private static String reason(OrderKind kind) {
        return switch (kind) {
            case EDCT -> "It waits on the ground for its turn to land.";
            case STOP -> "A ground stop holds the flights to its destination.";
            case METERING -> "Other flights are planned for the runway first.";
            case AIRLINE -> "It waits for connecting passengers who are likely to be late.";
            case SWAP, REBOOK, CANCEL -> "It was planned before the day.";
        };
    }
}
