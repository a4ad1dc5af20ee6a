package org.gatehold.flying;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Timetable;

/**
 * Prices the passengers of any times. Disrupted parties are served in the order in which they are disrupted, and each
 * takes the free seats that land it soonest, much as in the passenger delay calculator of Barnhart, Fearing and Vaze.
 */
public final class RebookingInTurn {
    /** The longest that a party waits if it is disrupted by day. */
    public static final int DAY_LIMIT_MINUTES = 480;

    public static final int NIGHT_LIMIT_MINUTES = 960;

    private static final int DAY_BEGINS = 5;
    private static final int NIGHT_BEGINS = 17;
    private static final int NONE = Timetable.NONE;
    private static final int NEVER_LEFT = Integer.MIN_VALUE;

    /**
     * Some passengers of a disrupted party.
     *
     * @param itinerary the party's row
     * @param lost the flight that it missed, or that was cancelled
     * @param first the flight it takes instead, or {@link Timetable#NONE} if it is unseated
     * @param second the flight it then changes to, or {@link Timetable#NONE}
     * @param minutes the delay that each passenger bears
     */
    public record Reseating(int itinerary, int passengers, int lost, int first, int second, int minutes) {}

    private final World world;

    private final Manifest parties;

    private final int connect;
    // By flight. One that is cancelled has left long ago.
    final int[] leaves;
    final int[] lands;

    /** By flight, the seats that are free so far. */
    final int[] free;

    private final List<Reseating> reseatings = new ArrayList<>();

    /** Takes times on the world's own day. */
    RebookingInTurn(World world, Plan times, Manifest parties) {
        this(world, times, parties, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Leaves out the parties whose first flight is due before a minute, or at the horizon or later, though their seats stay taken. */
    RebookingInTurn(World world, Plan times, Manifest parties, int from, int horizon) {
        this.world = world;

        this.parties = parties;

        connect = world.scenario().settings().minConnectMinutes();
        free = new int[world.day().size()];
        leaves = new int[free.length];
        lands = new int[free.length];
        for (int f = 0; f < free.length; f++) {
            free[f] = parties.freeSeats(f);
            leaves[f] = times.flown(f) ? times.departure(f) : NEVER_LEFT;
            lands[f] = times.arrival(f);
        }
        List<Disruption> disrupted = new ArrayList<>();
        for (int party = 0; party < parties.size(); party++) {
            int first = parties.first(party);
            int due = world.departure(first);
            if (due < horizon && due >= from && !fliesAsBooked(party) && parties.passengers(party) > 0) {
                disrupted.add(new Disruption(flown(first) ? lands[first] : due, parties.row(party), party));
            }
        }
        disrupted.sort((one, other) ->
                one.minute == other.minute ? one.row - other.row : Integer.compare(one.minute, other.minute));
        disrupted.forEach(one -> serve(one.party, one.minute));
    }

    private record Disruption(int minute, int row, int party) {}

    private long minutesAsBooked(int party) {
        return (long) parties.passengers(party) * Math.max(0, lands[parties.last(party)] - parties.due(party));
    }

    /** Each row's delay in passenger-minutes. They add up to the whole. */
    long[] minutesByRow() {
        long[] minutes = new long[parties.rows()];
        for (int party = 0; party < parties.size(); party++) {
            minutes[parties.row(party)] += fliesAsBooked(party) ? minutesAsBooked(party) : 0;
        }
        reseatings.forEach(one -> minutes[one.itinerary] += (long) one.passengers * one.minutes);
        return minutes;
    }

    /** Of all the parties, so none may have been left out. */
    public PassengerDelay delay() {
        long everyone = 0;
        long late = 0;
        for (int party = 0; party < parties.size(); party++) {
            everyone += parties.passengers(party);
            late += fliesAsBooked(party) ? minutesAsBooked(party) : 0;
        }
        return total(everyone, late);
    }

    private boolean flown(int flight) {
        return leaves[flight] != NEVER_LEFT;
    }

    /** In the order in which the parties were served. */
    public List<Reseating> reseatings() {
        return List.copyOf(reseatings);
    }

    /** The longest that a party waits if it is disrupted at this airport and minute. */
    public static int limitMinutes(World world, int airport, int minute) {
        int hour = world.routes().clocks[airport].hour(minute);
        return hour >= DAY_BEGINS && hour < NIGHT_BEGINS ? DAY_LIMIT_MINUTES : NIGHT_LIMIT_MINUTES;
    }

    private boolean fliesAsBooked(int party) {
        int first = parties.first(party);
        int second = parties.second(party);
        return flown(first)
                && (second == NONE
                        || (flown(second)
                                && (leaves[second] >= lands[first] + connect
                                        || leaves[second] >= lands[first] + parties.connectMinutes(party))));
    }

    private void serve(int party, int now) {
        int row = parties.row(party);
        int waiting = parties.passengers(party);
        int last = parties.last(party);
        int lost = flown(parties.first(party)) ? last : parties.first(party);
        free[lost] += waiting;
        free[last] += last == lost ? 0 : waiting;
        int limit = limitMinutes(world, world.origin(lost), now);
        int due = parties.due(party);
        List<Routes.Way> ways = world.ways(lost, last);
        while (waiting > 0) {
            Choice best = soonest(ways, now, due + limit);
            if (best.first == NONE) {
                reseatings.add(new Reseating(row, waiting, lost, NONE, NONE, limit));
                return;
            }
            int taken = Math.min(waiting, free[best.first]);
            if (best.second != NONE) {
                taken = Math.min(taken, free[best.second]);
                free[best.second] -= taken;
            }
            free[best.first] -= taken;
            waiting -= taken;
            reseatings.add(new Reseating(row, taken, lost, best.first, best.second, Math.max(0, best.lands - due)));
        }
    }

    private Choice soonest(List<Routes.Way> ways, int now, int latest) {
        Choice best = new Choice(latest);
        for (Routes.Way way : ways) {
            for (int first : way.first) {
                if (!boardable(first, now) || lands[first] + (way.nonstop() ? 0 : connect) > best.lands) {
                    continue;
                } else if (way.nonstop()) {
                    best.consider(first, NONE, lands[first]);
                }
                for (int second : way.second) {
                    if (boardable(second, lands[first])) {
                        best.consider(first, second, lands[second]);
                    }
                }
            }
        }
        return best;
    }

    private boolean boardable(int flight, int there) {
        return leaves[flight] >= there + connect && free[flight] > 0;
    }

    /** The best route so far. Ties go to fewer flights, and then to the flights' names. */
    private final class Choice {
        int first = NONE;
        int second = NONE;
        int lands;

        Choice(int latest) {
            lands = latest;
        }

        void consider(int otherFirst, int otherSecond, int otherLands) {
            if (otherLands < lands || (otherLands == lands && (first == NONE || winsTie(otherFirst, otherSecond)))) {
                first = otherFirst;
                second = otherSecond;
                lands = otherLands;
            }
        }

        private boolean winsTie(int otherFirst, int otherSecond) {
            if ((otherSecond == NONE) != (second == NONE)) {
                return otherSecond == NONE;
            }
            return otherFirst == first ? namedBefore(otherSecond, second) : namedBefore(otherFirst, first);
        }

        private boolean namedBefore(int flight, int other) {
            return world.flight(flight).id().compareTo(world.flight(other).id()) < 0;
        }
    }

    private PassengerDelay total(long everyone, long late) {
        long missedMinutes = 0;
        long cancelledMinutes = 0;
        int missed = 0;
        int cancelled = 0;
        int unseated = 0;
        for (Reseating one : reseatings) {
            if (flown(one.lost)) {
                missedMinutes += (long) one.passengers * one.minutes;
                missed += one.passengers;
            } else {
                cancelledMinutes += (long) one.passengers * one.minutes;
                cancelled += one.passengers;
            }
            unseated += one.first == NONE ? one.passengers : 0;
        }
        return new PassengerDelay(everyone, late, missedMinutes, cancelledMinutes, missed, cancelled, unseated);
    }
}
