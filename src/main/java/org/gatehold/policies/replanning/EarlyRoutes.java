package org.gatehold.policies.replanning;

import org.gatehold.flying.Routes;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/** Finds other flights for a party that has not set out, in seats that no disrupted party is expected to need. */
final class EarlyRoutes {
    private static final int NONE = Timetable.NONE;

    /** One or two flights, their seats, and the delay that is expected on them. */
    record Route(int first, int second, int seats, double minutes) {}

    private final ExpectedTimes times;
    private final World world;
    private final ConnectionValues values;
    private final int connect;

    EarlyRoutes(ExpectedTimes times, ConnectionValues values) {
        this.times = times;
        this.values = values;
        world = times.world;
        connect = world.scenario().settings().minConnectMinutes();
    }

    /** The minute before which a flight cannot leave, whatever happens. */
    int surelyUntil(int flight) {
        if (times.readyAt[flight] != Situation.UNKNOWN) {
            return times.readyAt[flight];
        }
        if (!times.hasInbound(flight)) {
            return world.due(flight);
        }
        int inbound = times.previous(flight);
        int lands =
                switch (times.phase[inbound]) {
                    case LANDED -> times.lands[inbound];
                    case AIRBORNE -> Math.max(times.now, times.leaves[inbound] + world.block(inbound) / 2);
                    default -> times.now + world.block(inbound) / 2;
                };
        return Math.max(world.due(flight), lands + times.turn(flight));
    }

    /** The route with least delay, if that is below some minutes. */
    @Nullable
    Route best(int party, double toBeat) {
        Route best = null;
        for (Routes.Way way : world.ways(values.first(party), values.last(party))) {
            Route route = best(party, way, best == null ? toBeat : best.minutes);
            best = route == null ? best : route;
        }
        return best;
    }

    private @Nullable Route best(int party, Routes.Way way, double toBeat) {
        int own = values.first(party);
        int soonest = world.departure(own);
        int due = values.parties.due(party);

        // A party whose flight is cancelled would be given any later flight in its turn, with hindsight.
        int latest = times.phase[own] == ExpectedTimes.Phase.CANCELLED ? soonest + connect : Integer.MAX_VALUE;
        int onward = way.nonstop() ? 0 : connect + times.flightMinutes(way.second[0]);
        Route best = null;
        for (int first : way.first) {
            double bar = best == null ? toBeat : best.minutes;
            if (world.arrival(first) + onward - due >= bar) {
                break;
            } else if (world.departure(first) >= soonest
                    && first != own
                    && times.atGate(first)
                    && times.leaves[first] < latest
                    && seats(first, party) > 0
                    && surelyUntil(first) >= times.now + connect) {
                Route route = way.nonstop()
                        ? new Route(first, NONE, seats(first, party), Math.max(0, times.lands[first] - due))
                        : onward(party, first, way.second);
                best = route != null && route.minutes < bar ? route : best;
            }
        }
        return best;
    }

    /** A new connection may fail too, and more often the less slack it has. */
    private @Nullable Route onward(int party, int first, int[] seconds) {
        Route best = null;
        for (int second : seconds) {
            int slack = times.leaves[second] - times.lands[first] - connect;
            if (slack >= 0 && times.atGate(second) && seats(second, party) > 0) {
                double risk = ReplanTuning.NEW_CONNECTION_MINUTES
                        * ReplanTuning.SAFE_SLACK_MINUTES
                        / (ReplanTuning.SAFE_SLACK_MINUTES + slack);
                double minutes = Math.max(0, times.lands[second] - values.parties.due(party)) + risk;
                if (best == null || minutes < best.minutes) {
                    best = new Route(first, second, Math.min(seats(first, party), seats(second, party)), minutes);
                }
            }
        }
        return best;
    }

    private int seats(int flight, int party) {
        return flight == values.second(party)
                ? values.passengers(party)
                : Math.min(values.parties.freeSeats(flight), values.seats.seatsLeft(flight));
    }
}
