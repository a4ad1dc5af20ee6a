package org.gatehold.scenario;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Departures from the usual rules, for plans that must live with weather they did not expect.
 *
 * @param circling whether the usual limit on holding in the air is lifted, up to the delay limit
 * @param spareAirports where a spare aircraft takes over from a cancelled flight; null for everywhere
 * @param guaranteedFrom a connection of at least this many passengers must be waited for; zero for none
 */
public record ContingencyRules(boolean circling, @Nullable Set<String> spareAirports, int guaranteedFrom) {
    public static final ContingencyRules USUAL = new ContingencyRules(false, null, 0);

    public boolean hasSpare(String airport) {
        return spareAirports == null || spareAirports.contains(airport);
    }

    public boolean guarantees(Bookings.Connection connection) {
        return guaranteedFrom > 0 && connection.passengers() >= guaranteedFrom;
    }
}
