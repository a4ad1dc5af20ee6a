package org.gatehold.scenario;

import java.time.Instant;

/** Times as whole minutes since 1970, for the studies that work to the minute rather than in periods. */
public final class EpochMinutes {
    private EpochMinutes() {}

    public static long of(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), 60);
    }

    public static Instant instant(long minute) {
        return Instant.ofEpochSecond(60 * minute);
    }
}
