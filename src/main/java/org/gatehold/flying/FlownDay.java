package org.gatehold.flying;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.plan.Plan;

/** One day as it was flown: each flight's times and waits, the orders it had, and what became of the passengers. */
public final class FlownDay {
    private final World world;
    private final Plan times;
    private final Orders orders;
    // By flight.
    private final int[] queuedMinutes;
    private final int[] circlingMinutes;
    private final int[] ordersGiven;

    private final RebookingInTurn rebooking;
    private final DayFigures figures;

    FlownDay(World world, Plan times, Orders orders, int[] queuedMinutes, int[] circlingMinutes, int[] ordersGiven) {
        this.world = world;
        this.times = times;
        this.orders = orders;
        this.queuedMinutes = queuedMinutes;
        this.circlingMinutes = circlingMinutes;
        this.ordersGiven = ordersGiven;
        rebooking = new RebookingInTurn(world, times);
        OrderCounts counts = new OrderCounts(
                (int) orders.heldBy(OrderKind.EDCT).count(),
                (int) orders.heldBy(OrderKind.METERING).count(),
                (int) orders.heldBy(OrderKind.AIRLINE).count(),
                IntStream.range(0, world.day().size()).map(this::orderChanges).sum(),
                IntStream.range(0, world.day().size())
                        .map(this::orderChanges)
                        .max()
                        .orElse(0));
        figures = DayFigures.of(world, times, rebooking.delay(), queuedMinutes, circlingMinutes, counts);
    }

    /** Prices times that were not flown here, such as a real day's. Nothing is known of their queues. */
    public static FlownDay priced(World world, Plan times) {
        int[] none = new int[world.size()];
        return new FlownDay(world, times, new Orders(world), none, none, none);
    }

    public World world() {
        return world;
    }

    /** On the world's day, so in minutes. */
    public Plan times() {
        return times;
    }

    /** The last that each flight was given. */
    public Orders orders() {
        return orders;
    }

    /** The flight's wait for the runway, once it had been let go. */
    public int queuedMinutes(int flight) {
        return queuedMinutes[flight];
    }

    /** The flight's wait to land. */
    public int circlingMinutes(int flight) {
        return circlingMinutes[flight];
    }

    /** How many times the flight's order changed after the first. */
    public int orderChanges(int flight) {
        return Math.max(0, ordersGiven[flight] - 1);
    }

    public List<RebookingInTurn.Reseating> reseatings() {
        return rebooking.reseatings();
    }

    public DayFigures figures() {
        return figures;
    }
}
