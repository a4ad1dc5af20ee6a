package org.gatehold.plan;

import java.util.List;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Timetable;

/**
 * Why a flight leaves late, in periods that add up to its departure delay.
 *
 * @param inboundAircraft with any delay imposed from outside the plan
 * @param heldFor the connections that hold only thanks to the deliberate hold
 */
public record DelayCauses(
        int inboundAircraft, int originQueue, int destinationQueue, int deliberate, List<Connection> heldFor) {

    public static DelayCauses of(Attribution attribution, int flight) {
        Plan plan = attribution.plan();
        Timetable timetable = plan.day().timetable();
        int ready = plan.earliestDeparture(flight) - timetable.departure(flight);
        int deliberate = attribution.deliberateHold(flight);
        int queued = plan.effectiveDelay(flight) - deliberate;
        SpareCapacity room = new SpareCapacity(attribution.released());
        int atOrigin = 0;
        for (int delay = ready; delay < ready + queued; delay++) {
            atOrigin += room.toLeave(flight, delay) ? 0 : 1;
        }
        List<Connection> heldFor = plan.day().bookings().connections().stream()
                .filter(connection -> connection.second() == flight
                        && Rebooking.holds(plan, connection)
                        && plan.departure(flight) - deliberate
                                < plan.arrival(connection.first()) + connection.minimum())
                .toList();
        return new DelayCauses(ready, atOrigin, queued - atOrigin, deliberate, heldFor);
    }
}
