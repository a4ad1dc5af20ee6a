package org.gatehold.flying;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** One day as it was flown: each flight's times and waits, the orders, and what became of the passengers. */
public final class FlownDay {
    private final World world;
    private final Plan times;
    private final OrderLog log;
    private final Rotations rotations;

    // By flight, in minutes.
    private final int[] ready;
    private final int[] queuedMinutes;
    private final int[] circlingMinutes;

    private final RebookingInTurn rebooking;
    private final DayFigures figures;

    FlownDay(
            World world,
            Plan times,
            OrderLog log,
            int[] ready,
            int[] queuedMinutes,
            int[] circlingMinutes,
            BitSet diverted) {
        List<EarlyRebooking> rebooked = log.rebookings();
        rotations = Rotations.after(world, log);
        this.world = world;
        this.times = times;
        this.log = log;
        this.ready = ready;
        this.queuedMinutes = queuedMinutes;
        this.circlingMinutes = circlingMinutes;
        rebooking = new RebookingInTurn(world, times, new Manifest(world, rebooked));
        figures =
                DayFigures.of(world, times, rebooking.delay(), queuedMinutes, circlingMinutes, countOrders(), diverted);
    }

    /** Prices times that were not flown here, such as a real day's. Nothing is known of their queues. */
    public static FlownDay priced(World world, Plan times) {
        return priced(world, times, List.of());
    }

    /** The same, with some passengers rebooked early. */
    public static FlownDay priced(World world, Plan times, List<EarlyRebooking> rebooked) {
        return priced(world, times, rebooked, new BitSet());
    }

    static FlownDay priced(World world, Plan times, List<EarlyRebooking> rebooked, BitSet diverted) {
        OrderLog log = new OrderLog(world);
        rebooked.forEach(log::add);
        int[] none = new int[world.size()];
        int[] left =
                IntStream.range(0, times.day().size()).map(times::departure).toArray();
        return new FlownDay(world, times, log, left, none, none, diverted);
    }

    private OrderCounts countOrders() {
        int edcts = 0;
        int metered = 0;
        int airlineHolds = 0;
        int changes = 0;
        int mostChanges = 0;
        for (int f = 0; f < ready.length; f++) {
            Order hold = hold(f);
            OrderKind kind = hold == null ? null : hold.kind();
            edcts += kind == OrderKind.EDCT || kind == OrderKind.STOP ? 1 : 0;
            metered += kind == OrderKind.METERING ? 1 : 0;
            airlineHolds += kind == OrderKind.AIRLINE ? 1 : 0;
            changes += log.changes(f);
            mostChanges = Math.max(mostChanges, log.changes(f));
        }
        return new OrderCounts(
                edcts,
                metered,
                airlineHolds,
                changes,
                mostChanges,
                (int) log.all().stream()
                        .filter(order -> order.kind() == OrderKind.SWAP)
                        .count(),
                log.rebookings().stream().mapToInt(EarlyRebooking::passengers).sum());
    }

    public World world() {
        return world;
    }

    /** On the world's day, so in minutes. */
    public Plan times() {
        return times;
    }

    public OrderLog log() {
        return log;
    }

    /** The hold that ended last, of those in force when the flight left its gate; null if it had none, or did not fly. */
    public @Nullable Order hold(int flight) {
        return times.flown(flight) ? log.binding(flight, released(flight)) : null;
    }

    /** The minute at which the flight could have left its gate but for orders. */
    public int ready(int flight) {
        return ready[flight];
    }

    /** The minute at which it did. */
    public int released(int flight) {
        return times.departure(flight) - queuedMinutes[flight];
    }

    /** How long orders kept the flight at its gate. */
    public int heldMinutes(int flight) {
        return released(flight) - ready[flight];
    }

    /** The flight's wait for the runway, once it had left its gate. */
    public int queuedMinutes(int flight) {
        return queuedMinutes[flight];
    }

    /** The flight's wait to land. */
    public int circlingMinutes(int flight) {
        return circlingMinutes[flight];
    }

    /** How many flights left although the flight that should have brought their aircraft did not fly. */
    public long leftWithoutAircraft() {
        return IntStream.range(0, ready.length)
                .filter(f -> times.flown(f)
                        && rotations.previous(f) != Timetable.NONE
                        && !times.flown(rotations.previous(f)))
                .count();
    }

    public List<RebookingInTurn.Reseating> reseatings() {
        return rebooking.reseatings();
    }

    /** Each row of the itineraries' delay in passenger-minutes. They add up to the day's. */
    public long[] minutesByItinerary() {
        return rebooking.minutesByRow();
    }

    /** As they were flown, after any swaps. */
    public Rotations rotations() {
        return rotations;
    }

    public DayFigures figures() {
        return figures;
    }
}
