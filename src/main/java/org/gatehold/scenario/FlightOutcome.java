package org.gatehold.scenario;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What really became of a flight. It is kept as history, and no plan depends on it. Delays are null where unknown.
 *
 * @param delayByCause the minutes of the arrival delay put down to each cause that was reported
 * @param cancellationCause null unless it was cancelled and the cause was reported
 */
@RecordBuilder
public record FlightOutcome(
        String flight,
        Status status,
        @Nullable Integer departureDelayMinutes,
        @Nullable Integer arrivalDelayMinutes,
        Map<DelayCause, Integer> delayByCause,
        @Nullable DelayCause cancellationCause)
        implements FlightOutcomeBuilder.With {
    public FlightOutcome {
        delayByCause = Map.copyOf(delayByCause);
    }

    public FlightOutcome(
            String flight,
            Status status,
            @Nullable Integer departureDelayMinutes,
            @Nullable Integer arrivalDelayMinutes) {
        this(flight, status, departureDelayMinutes, arrivalDelayMinutes, Map.of(), null);
    }

    /** With the airspace system as the only cause reported. */
    public FlightOutcome(
            String flight,
            Status status,
            @Nullable Integer departureDelayMinutes,
            @Nullable Integer arrivalDelayMinutes,
            int nasDelayMinutes) {
        this(flight, status, departureDelayMinutes, arrivalDelayMinutes, Map.of(DelayCause.NAS, nasDelayMinutes), null);
    }

    public @Nullable Integer nasDelayMinutes() {
        return delayByCause.get(DelayCause.NAS);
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
