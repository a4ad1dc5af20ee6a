package org.gatehold.flying;

import java.util.stream.LongStream;
import org.gatehold.scenario.Timetable;

/** What a missed connection is likely to cost under {@link RebookingInTurn}, judged from the schedule and its free seats. */
public final class RebookingOutlook {
    /** What a miss really costs, as a multiple of {@link #minutes}, since other flights are late and other parties want the seats. */
    public static final double MISS_FACTOR = 1.5;

    private RebookingOutlook() {}

    /**
     * The mean delay of so many passengers who lose their last flight, and stand at its origin from some minute on. It is
     * as if every other flight ran on time, and nobody else wanted the free seats.
     */
    public static double minutes(World world, int lost, int there, int passengers) {
        Routes routes = world.routes();
        int connect = world.scenario().settings().minConnectMinutes();
        int limit = RebookingInTurn.limitMinutes(world, world.origin(lost), there);
        int due = world.arrival(lost);
        // A route's delay is in the upper half, and its seats in the lower.
        LongStream.Builder options = LongStream.builder();
        for (Routes.Way way : routes.ways(world.airline(lost), world.origin(lost), world.destination(lost))) {
            for (int first : way.first) {
                if (first == lost || world.departure(first) < there + connect || world.arrival(first) > due + limit) {
                    continue;
                }
                int last = way.second.length == 0 ? first : onward(world, way, world.arrival(first) + connect);
                if (last != Timetable.NONE) {
                    options.add((long) Math.max(0, world.arrival(last) - due) << 32
                            | Math.max(0, Math.min(routes.freeSeats[first], routes.freeSeats[last])));
                }
            }
        }
        double total = 0;
        int waiting = passengers;
        for (long option : options.build().sorted().toArray()) {
            int taken = Math.min(waiting, (int) option);
            total += taken * Math.min(limit, (double) (option >> 32));
            waiting -= taken;
        }
        return (total + (double) waiting * limit) / passengers;
    }

    private static int onward(World world, Routes.Way way, int ready) {
        for (int second : way.second) {
            if (world.departure(second) >= ready && world.routes().freeSeats[second] > 0) {
                return second;
            }
        }
        return Timetable.NONE;
    }
}
