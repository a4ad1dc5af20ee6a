package org.gatehold.endtime.response;

import org.gatehold.plan.Objective;

/**
 * What delay costs an airline, in dollars.
 *
 * @param seatMinute operating cost for each seat and minute on the ground
 * @param passengerHour the value of a passenger's time
 */
public record DelayCosts(double seatMinute, double passengerHour) {
    /** The seats' figure is modelled. */
    public static final DelayCosts USUAL = new DelayCosts(0.25, Objective.USUAL_PASSENGER_HOUR);

    /** A minute in the air costs this many on the ground. */
    static final int AIRBORNE = 3;
}
