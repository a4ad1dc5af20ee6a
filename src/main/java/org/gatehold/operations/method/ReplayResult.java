package org.gatehold.operations.method;

import java.util.List;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Baseline;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * All that a review finds.
 *
 * @param real null unless the day's own delays were flown
 */
public record ReplayResult(
        Scenario scenario,
        SampledDays days,
        String baselineName,
        Replay replay,
        @Nullable RealDay real,
        List<String> notes,
        double seconds,
        boolean stopped) {
    public Sampling sampling() {
        return days.sampling();
    }

    /**
     * What really happened, priced with the same passengers.
     *
     * @param unheld the model's day under the capacity observed, with no flight held
     * @param observed a plan for that capacity, beside today's practice; null if none was made
     * @param practice what stands for today's practice
     */
    public record RealDay(FlownDay day, FlownDay unheld, @Nullable Replay observed, Baseline practice) {}
}
