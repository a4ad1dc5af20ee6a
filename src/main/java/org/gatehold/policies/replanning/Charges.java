package org.gatehold.policies.replanning;

/** What a policy adds to the cost of a flight's times, and the limits that it sets on them. */
interface Charges {
    /** In points, for leaving at a minute. */
    double ofDeparture(int flight, int minute);

    double ofArrival(int flight, int minute);

    /** The minute before which the flight may not leave. */
    int floor(int flight);
}
