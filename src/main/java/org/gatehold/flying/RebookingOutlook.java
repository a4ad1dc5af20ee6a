package org.gatehold.flying;

import java.util.Arrays;
import java.util.List;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;

/** What a lost flight is likely to cost its passengers under {@link RebookingInTurn}, judged from some times and free seats. */
public final class RebookingOutlook {
    /** What a miss really costs, as a multiple of what the schedule shows, since other flights are late and seats are taken. */
    public static final double MISS_FACTOR = 1.5;

    private final World world;

    private final int connect;

    // By flight. One that is cancelled has left long ago.
    private final int[] free;
    private final int[] leaves;
    private final int[] lands;

    private RebookingOutlook(World world, RebookingInTurn served) {
        this.world = world;
        free = served.free;
        leaves = served.leaves;
        lands = served.lands;
        connect = world.scenario().settings().minConnectMinutes();
    }

    /** As if every flight ran on time, and nobody else wanted the free seats. */
    public static RebookingOutlook asScheduled(World world) {
        return after(world, Plan.asScheduled(world.day()), new Manifest(world, List.of()), 0, 0);
    }

    /** With the seats that are left once these times have disrupted the parties who are due to set out from a minute until a horizon. */
    public static RebookingOutlook after(World world, Plan times, Manifest parties, int from, int horizon) {
        return new RebookingOutlook(world, new RebookingInTurn(world, times, parties, from, horizon));
    }

    /** The mean delay of so many passengers who lose their last flight, and stand at its origin from some minute on. */
    public double minutes(int lost, int there, int passengers) {
        return minutes(lost, lost, there, passengers);
    }

    /** The same, for passengers who were to go on to the end of a last flight. */
    public double minutes(int lost, int booked, int there, int passengers) {
        int limit = RebookingInTurn.limitMinutes(world, world.origin(lost), there);
        int due = world.arrival(booked);
        Soonest found = new Soonest(passengers, limit);
        for (Routes.Way way : world.ways(lost, booked)) {
            int change = way.nonstop() ? 0 : connect;
            for (int first : way.first) {
                if (!boardable(first, there) || first == lost) {
                    continue;
                } else if (lands[first] + change - due > found.enough) {
                    if (world.departure(first) + change - due > found.enough) {
                        break;
                    }
                    continue;
                }
                int last = way.nonstop() ? first : onward(way, lands[first]);
                if (last != Timetable.NONE && lands[last] - due <= found.enough) {
                    found.add(Math.max(0, lands[last] - due), Math.min(free[first], free[last]));
                }
            }
        }
        return found.meanDelay();
    }

    /** The routes that land soonest, as many as seat everybody. */
    private static final class Soonest {
        private final int passengers;
        private final int limit;

        /** In order. A route's delay is in the upper half of each, and its seats in the lower. */
        private long[] routes = new long[8];

        private int count;
        private int seats;

        /** No route with more delay than this is wanted. */
        int enough;

        Soonest(int passengers, int limit) {
            this.passengers = passengers;
            this.limit = limit;
            enough = limit;
        }

        void add(int delay, int free) {
            routes = count == routes.length ? Arrays.copyOf(routes, 2 * count) : routes;
            long route = (long) delay << 32 | free;
            int place = count++;
            for (; place > 0 && routes[place - 1] > route; place--) {
                routes[place] = routes[place - 1];
            }
            routes[place] = route;
            seats += free;
            while (count > 1 && seats - (int) routes[count - 1] >= passengers) {
                seats -= (int) routes[--count];
            }
            enough = seats >= passengers ? (int) (routes[count - 1] >> 32) : enough;
        }

        double meanDelay() {
            double total = 0;
            int waiting = passengers;
            for (int i = 0; i < count; i++) {
                int taken = Math.min(waiting, (int) routes[i]);
                total += taken * (double) (routes[i] >> 32);
                waiting -= taken;
            }
            return (total + (double) waiting * limit) / passengers;
        }
    }

    /** The flight's seats that no disrupted party is expected to want. */
    public int seatsLeft(int flight) {
        return free[flight];
    }

    /** Counts seats that have been given away since. */
    public void take(int flight, int seats) {
        free[flight] -= seats;
    }

    private boolean boardable(int flight, int there) {
        return leaves[flight] >= there + connect && free[flight] > 0;
    }

    private int onward(Routes.Way way, int there) {
        for (int second : way.second) {
            if (boardable(second, there)) {
                return second;
            }
        }
        return Timetable.NONE;
    }
}
