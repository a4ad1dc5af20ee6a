package org.gatehold.flying;

/**
 * How many flights were held on one day, by the kind of hold that each waited for. A stop counts as an EDCT.
 *
 * @param changes how often a hold replaced an earlier one of its kind, over all flights
 * @param mostChanges the most for one flight
 * @param rebookedEarly in passengers
 */
public record OrderCounts(
        int edcts, int metered, int airlineHolds, int changes, int mostChanges, int swaps, int rebookedEarly) {}
