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

    private final Schedule schedule;
    private final ExpectedTimes times;
    private final World world;
    private final ConnectionValues values;
    private final int connect;

    EarlyRoutes(Schedule schedule, ExpectedTimes times, ConnectionValues values) {
        this.schedule = schedule;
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
        int own = values.first(party);
        int last = values.last(party);
        int due = values.parties.due(party);
        // A party whose flight is cancelled would be given any later flight in its turn, with hindsight.
        int latest =
                times.phase[own] == ExpectedTimes.Phase.CANCELLED ? world.departure(own) + connect : Integer.MAX_VALUE;

        Routes.Spokes into = world.flightsInto(own, last);
        int end = world.destination(last);

        Departures departures = schedule.departures[own];
        Route best = null;
        double bar = toBeat;
        for (int i = departures.firstFrom(world.departure(own));
                into != null
                        && i < departures.flights.length
                        && departures.minutes[i] < latest
                        && departures.minutes[i] < due + bar;
                i++) {
            int first = departures.flights[i];
            int via = departures.destinations[i];
            if ((via == end || into.has(via))
                    && world.arrival(first) + (via == end ? 0 : connect) - due < bar
                    && first != own
                    && times.atGate(first)
                    && times.leaves[first] < latest
                    && seats(first, party) > 0
                    && surelyUntil(first) >= times.now + connect) {
                Route route = via == end
                        ? new Route(first, NONE, seats(first, party), Math.max(0, times.lands[first] - due))
                        : onward(party, first, into.with(via), bar);
                if (route != null && route.minutes < bar) {
                    best = route;
                    bar = route.minutes;
                }
            }
        }
        return best;
    }

    /** A new connection may fail too, and more often the less slack it has. */
    private @Nullable Route onward(int party, int first, int[] seconds, double toBeat) {
        int due = values.parties.due(party);
        Route best = null;
        for (int second : seconds) {
            if (world.departure(second) - due >= (best == null ? toBeat : best.minutes)) {
                break;
            }
            int slack = times.leaves[second] - times.lands[first] - connect;
            if (slack >= 0 && times.atGate(second) && seats(second, party) > 0) {
                double risk = ReplanTuning.NEW_CONNECTION_MINUTES
                        * ReplanTuning.SAFE_SLACK_MINUTES
                        / (ReplanTuning.SAFE_SLACK_MINUTES + slack);
                double minutes = Math.max(0, times.lands[second] - due) + risk;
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
