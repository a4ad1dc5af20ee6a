package org.gatehold.operations.desk;

import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Situation;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;

/**
 * One airport at one minute.
 *
 * @param arrivals all that are still expected to land there in the day, with those that have
 * @param stack the aircraft that are due overhead and have not landed
 * @param departureQueue the flights that have been let go and wait for the runway
 */
public record AirportStanding(int landed, int arrivals, int stack, int departureQueue) {
    public static AirportStanding of(Desk.Moment moment, String airport) {
        Situation known = moment.known();
        Plan times = moment.expected().times();
        int landed = 0;
        int arrivals = 0;
        int stack = 0;
        int queue = 0;
        for (int f = 0; f < times.day().size(); f++) {
            Flight flight = times.day().flight(f);
            if (times.flown(f) && flight.destination().equals(airport)) {
                arrivals++;
                if (known.landed(f) != Situation.UNKNOWN) {
                    landed++;
                } else if (times.arrival(f) > known.now() && overhead(moment.expected(), f) <= known.now()) {
                    stack++;
                }
            }
            if (times.flown(f)
                    && flight.origin().equals(airport)
                    && known.released(f)
                    && known.left(f) == Situation.UNKNOWN) {
                queue++;
            }
        }
        return new AirportStanding(landed, arrivals, stack, queue);
    }

    /** The minute at which a flight asks to land. */
    public static int overhead(FlownDay day, int flight) {
        return day.times().arrival(flight) - day.circlingMinutes(flight);
    }
}
