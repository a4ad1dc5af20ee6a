package org.gatehold.studies.rerouting.method;

import org.jspecify.annotations.Nullable;

/**
 * How some passengers get there in one outcome.
 *
 * @param trip null for those who find no seat
 * @param rebooked whether they missed a connection on the way
 * @param delay in minutes, each
 */
public record Journey(PassengerGroup party, int passengers, @Nullable Trip trip, boolean rebooked, int delay) {}
