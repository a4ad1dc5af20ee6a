package org.gatehold.flying;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.gatehold.scenario.PeriodEnvelope;

/** One airport's runways on one day: first come, first served, within each period's envelope. */
final class Runways {
    /** The answer when there is no room for a whole day. */
    static final int NEVER = Integer.MIN_VALUE;

    private final IntFunction<Optional<PeriodEnvelope>> envelopes;
    private final int periodMinutes;
    private final Map<Integer, Use> used = new HashMap<>();

    private static final class Use {
        int arrivals;
        int departures;
    }

    Runways(IntFunction<Optional<PeriodEnvelope>> envelopes, int periodMinutes) {
        this.envelopes = envelopes;
        this.periodMinutes = periodMinutes;
    }

    /** The minute at which a flight is served. It waits only if its period is full, and then follows the queue ahead of it at the runways' pace. Ask in order of time. */
    int serve(int minute, boolean landing) {
        int first = Math.floorDiv(minute, periodMinutes);
        for (int period = first; period <= first + 24 * 60 / periodMinutes; period++) {
            Optional<PeriodEnvelope> envelope = envelopes.apply(period);
            if (envelope.isEmpty()) {
                return Math.max(minute, period * periodMinutes);
            }
            Use use = used.computeIfAbsent(period, unused -> new Use());
            int arrivals = use.arrivals + (landing ? 1 : 0);
            int departures = use.departures + (landing ? 0 : 1);
            if (envelope.get().admits(arrivals, departures)) {
                int ahead = use.arrivals + use.departures;
                use.arrivals = arrivals;
                use.departures = departures;
                return period == first
                        ? minute
                        : period * periodMinutes
                                + ahead * periodMinutes / envelope.get().maxOperations();
            }
        }
        return NEVER;
    }
}
