package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.Gates;
import org.gatehold.flying.Policy;
import org.gatehold.flying.World;

/**
 * The airlines' moves of passengers who have not set out. A party is moved if other flights are expected to land it well
 * before its own would, counting the chance that it makes its connection after all. It takes only seats that no disrupted
 * party is expected to need, and only at the last moment, when most is known.
 */
final class EarlyRebookings {

    private final ExpectedTimes times;
    private final World world;
    private final ConnectionValues values;
    private final ConnectionCosts connections;
    private final int connect;

    /** The cancelled flights whose passengers are still at home. */
    private final Flights cancelled;

    private final EarlyRoutes routes;

    // By row of the itineraries: the delay that was expected when routes were last sought, and when to seek them again.
    private final float[] lookedAt;
    private final int[] nextLook;

    // By flight: when it was expected to land as its parties were last looked at, and the first of their next looks.
    private final int[] landsWhenSeen;
    private final int[] firstLook;

    EarlyRebookings(ExpectedTimes times, ConnectionValues values, ConnectionCosts connections, EarlyRoutes routes) {
        this.routes = routes;
        this.times = times;
        this.values = values;
        this.connections = connections;
        world = times.world;
        connect = world.scenario().settings().minConnectMinutes();
        cancelled = times.cancelled;
        lookedAt = new float[values.parties.rows()];
        landsWhenSeen = new int[world.size()];
        firstLook = new int[world.size()];
        Arrays.fill(firstLook, Integer.MIN_VALUE);
        nextLook = new int[lookedAt.length];
        Arrays.fill(nextLook, Integer.MIN_VALUE);
    }

    /** Call it every step. */
    void decide(Policy.Tower tower) {
        cancelled.retain(f -> world.departure(f) >= times.now);
        cancelled.forEach(f -> consider(f, world.departure(f), tower));
        times.dueSoon.forEach(f -> {
            // No flight that is due sooner can be taken, so until now there is time.
            if (world.departure(f) < times.now + connect + ReplanTuning.STEP) {
                consider(f, times.leaves[f] - Gates.COMPLIANCE_MINUTES, tower);
            }
        });
    }

    private void consider(int flight, int lastChance, Policy.Tower tower) {
        if (flight >= world.day().size()
                || world.departure(flight) >= Math.min(values.horizon, times.now + connect + ReplanTuning.STEP)) {
            return;
        }
        boolean last = lastChance < times.now + ReplanTuning.STEP;
        if (!last
                && times.now < firstLook[flight]
                && times.lands[flight] < landsWhenSeen[flight] + ReplanTuning.NEWS_MINUTES) {
            return;
        }
        landsWhenSeen[flight] = times.lands[flight];
        firstLook[flight] = Integer.MAX_VALUE;
        for (int party : values.starting[flight]) {
            double asBooked = values.passengers(party) == 0 ? 0 : delayAsBooked(party);
            if (last || times.now >= nextLook[party] || asBooked >= lookedAt[party] + ReplanTuning.NEWS_MINUTES) {
                lookedAt[party] = (float) asBooked;
                seekRoutes(party, asBooked, lastChance, tower);
            }
            if (nextLook[party] > times.now) {
                firstLook[flight] = Math.min(firstLook[flight], nextLook[party]);
            }
        }
    }

    private void seekRoutes(int party, double asBooked, int lastChance, Policy.Tower tower) {
        while (asBooked > ReplanTuning.LEAST_MOVE_MINUTES && values.passengers(party) > 0) {
            EarlyRoutes.Route best = routes.best(party, asBooked - ReplanTuning.SEAT_MINUTES);
            int decideBy =
                    best == null ? Integer.MAX_VALUE : Math.min(lastChance, routes.surelyUntil(best.first()) - connect);
            if (best == null || decideBy >= times.now + ReplanTuning.STEP) {
                nextLook[party] =
                        Math.min(times.now + ReplanTuning.SECOND_LOOK_MINUTES, decideBy - ReplanTuning.STEP + 1);
                return;
            }
            int moved = Math.min(best.seats(), values.passengers(party));
            if (!tower.rebook(party, moved, best.first(), best.second())) {
                return;
            }
            values.move(new EarlyRebooking(times.now, party, moved, best.first(), best.second()));
        }
    }

    /** What each of the party's passengers is expected to bear if nothing is done. */
    private double delayAsBooked(int party) {
        int first = values.first(party);
        int last = values.last(party);
        if (times.phase[first] == ExpectedTimes.Phase.CANCELLED) {
            return values.seats.minutes(first, last, world.departure(first), values.passengers(party));
        }
        double missing = last == first ? 0 : connections.chanceOfMissing(party);
        double late = missing == 1 ? 0 : Math.max(0, times.lands[last] - world.arrival(last));
        return missing == 0
                ? late
                : (1 - missing) * late
                        + missing
                                * Math.max(
                                        late, ReplanTuning.STAY_FACTOR * values.missMinutes(party, times.lands[first]));
    }
}
