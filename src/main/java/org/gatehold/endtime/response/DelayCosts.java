package org.gatehold.endtime.response;

/**
 * What delay costs an airline, in dollars.
 *
 * @param seatMinute operating cost for each seat and minute on the ground
 * @param passengerHour the value of a passenger's time
 */
public record DelayCosts(double seatMinute, double passengerHour) {
    /** The passengers' figure is the one Yan takes from Ball and others; the seats' is modelled. */
    public static final DelayCosts USUAL = new DelayCosts(0.25, 37.6);

    /** A minute in the air costs this many on the ground. */
    static final int AIRBORNE = 3;
}
