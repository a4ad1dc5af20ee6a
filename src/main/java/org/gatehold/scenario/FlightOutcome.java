package org.gatehold.scenario;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What really became of a flight. It is kept as history, and no plan depends on it. Delays are null where unknown. */
public record FlightOutcome(
        String flight, Status status, @Nullable Integer departureDelayMinutes, @Nullable Integer arrivalDelayMinutes) {

    public enum Status {
        FLOWN,
        CANCELLED,
        DIVERTED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
