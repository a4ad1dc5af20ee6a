package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * What the airlines could spare a flight that is delayed: another aircraft for its next flight, and other flights for its
 * passengers. The live plan counts on a share of it, so such a flight is cheaper to hold. Each is looked for when first asked.
 */
final class Spares {
    static final int NONE = Integer.MIN_VALUE;

    private static final int UNASKED = Integer.MAX_VALUE;

    private final Schedule schedule;
    private final ExpectedTimes times;
    private final ConnectionValues values;
    private final @Nullable EarlyRoutes routes;
    private final Remaining alike;
    private final boolean swapping;

    // By flight.
    private final int[] aircraftUntil;
    private final int[] seats;
    private final int[] seatMinutes;

    /** With no routes, no passenger can be spared. */
    Spares(
            Schedule schedule,
            ExpectedTimes times,
            ConnectionValues values,
            @Nullable EarlyRoutes routes,
            boolean swapping) {
        this.schedule = schedule;
        this.times = times;
        this.values = values;
        this.routes = routes;
        this.swapping = swapping;
        alike = new Remaining(schedule.alike, times);
        aircraftUntil = new int[times.world.size()];
        seats = new int[aircraftUntil.length];
        seatMinutes = new int[aircraftUntil.length];

        forgetAircraft();
        forgetSeats();
    }

    void forgetAircraft() {
        Arrays.fill(aircraftUntil, UNASKED);
    }

    void forgetSeats() {
        Arrays.fill(seats, UNASKED);
    }

    /** Until when a like aircraft that is ready in time for this flight is not needed; {@link #NONE} if there is none. */
    int aircraftUntil(int flight) {
        return aircraftUntil[flight] == UNASKED ? findAircraft(flight) : aircraftUntil[flight];
    }

    private int findAircraft(int flight) {
        int until = NONE;
        int due = times.world.due(flight);
        int kind = times.world.kind(flight);
        for (int i = alike.first(kind); swapping && i < schedule.alike[kind].length; i++) {
            int other = schedule.alike[kind][i];
            int inbound = times.previous(other);
            if (times.world.departure(other) > due + ReplanTuning.SPARE_MINUTES) {
                break;
            } else if (other != flight
                    && times.atGate(other)
                    && times.hasInbound(other)
                    && times.lands[inbound] + times.turn(other) <= due) {
                until = Math.max(until, times.leaves[other]);
            }
        }
        aircraftUntil[flight] = until;
        return until;
    }

    /** The seats on another flight that the live plan counts on, for those who fly only this one. */
    double seats(int flight) {
        if (routes == null || times.world.departure(flight) >= values.horizon) {
            return 0;
        } else if (seats[flight] == UNASKED) {
            seats[flight] = 0;
            for (int party : values.starting[flight]) {
                EarlyRoutes.Route route =
                        values.second(party) == Timetable.NONE ? routes.best(party, ReplanTuning.SPARE_MINUTES) : null;
                if (route != null) {
                    seats[flight] = Math.min(route.seats(), values.passengers(party));
                    seatMinutes[flight] = (int) (route.minutes() + ReplanTuning.SEAT_MINUTES);
                }
            }
        }
        return ReplanTuning.SPARE_SEAT_SHARE * seats[flight];
    }

    /** How late they would be in those seats, once {@link #seats} has been asked. */
    int seatMinutes(int flight) {
        return seatMinutes[flight];
    }
}
