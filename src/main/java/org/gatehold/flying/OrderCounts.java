package org.gatehold.flying;

/**
 * How many flights were held on one day, by the kind of their last order.
 *
 * @param changes how often a flight's order changed after its first, over all flights
 * @param mostChanges the most for one flight
 */
public record OrderCounts(int edcts, int metered, int airlineHolds, int changes, int mostChanges) {}
