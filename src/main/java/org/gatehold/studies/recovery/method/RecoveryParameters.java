package org.gatehold.studies.recovery.method;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.gatehold.queueing.WeatherChain;

/**
 * How a carrier recovers.
 *
 * @param hubs where queues are forecast; empty for its busiest airports that have envelopes
 * @param lookAheadMinutes how far past the hour in hand the queues are heeded
 * @param holdMinutes the longest hold, before the window is widened
 */
@RecordBuilder
public record RecoveryParameters(
        String carrier,
        List<String> hubs,
        int scenarios,
        int lookAheadMinutes,
        int holdMinutes,
        WeatherChain weather,
        RecoveryCosts charges,
        long seed)
        implements RecoveryParametersBuilder.With {
    public static final int USUAL_SCENARIOS = 30;
    public static final int MOST_SCENARIOS = 200;
    public static final int USUAL_LOOK_AHEAD_MINUTES = 240;
    public static final int USUAL_HOLD_MINUTES = 180;
    public static final int MOST_HUBS = 6;

    public static RecoveryParameters usual(String carrier) {
        return new RecoveryParameters(
                carrier,
                List.of(),
                USUAL_SCENARIOS,
                USUAL_LOOK_AHEAD_MINUTES,
                USUAL_HOLD_MINUTES,
                WeatherChain.USUAL,
                RecoveryCosts.USUAL,
                1);
    }
}
