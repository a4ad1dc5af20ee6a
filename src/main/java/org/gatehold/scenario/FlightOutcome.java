package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What really became of a flight. It is kept as history, and no plan depends on it. Delays are null where unknown.
 *
 * @param nasDelayMinutes the part of the arrival delay put down to the National Airspace System
 */
@RecordBuilder
public record FlightOutcome(
        String flight,
        Status status,
        @Nullable Integer departureDelayMinutes,
        @Nullable Integer arrivalDelayMinutes,
        @Nullable Integer nasDelayMinutes)
        implements FlightOutcomeBuilder.With {
    public FlightOutcome(
            String flight,
            Status status,
            @Nullable Integer departureDelayMinutes,
            @Nullable Integer arrivalDelayMinutes) {
        this(flight, status, departureDelayMinutes, arrivalDelayMinutes, null);
    }

    /** Whether it never reached its destination. */
    public boolean lost() {
        return status == Status.CANCELLED || (status == Status.DIVERTED && arrivalDelayMinutes == null);
    }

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
