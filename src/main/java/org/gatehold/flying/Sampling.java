package org.gatehold.flying;

import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Which days to fly.
 *
 * @param samples how many, when delays are modelled
 * @param outcome the forecast's outcome on every day; null to leave it to the draw
 */
public record Sampling(DelaySource delays, int samples, long seed, @Nullable String outcome) {
    public static final int USUAL_SAMPLES = 50;
    public static final Sampling UNDISTURBED = new Sampling(DelaySource.NONE, 1, 1);

    public Sampling(DelaySource delays, int samples, long seed) {
        this(delays, samples, seed, null);
    }

    /** The scenario's own delays if it has them, and otherwise sampled days. */
    public static Sampling usualFor(Scenario scenario) {
        return new Sampling(DelaySource.usualFor(scenario), USUAL_SAMPLES, 1);
    }

    public Sampling withSamples(int count) {
        return new Sampling(delays, count, seed, outcome);
    }

    public int days() {
        return delays == DelaySource.MODELLED ? samples : 1;
    }
}
