package org.gatehold.operations.method;

import org.gatehold.flying.DelaySource;

/**
 * How to replay.
 *
 * @param samples the number of days, when delays are modelled
 * @param observed whether a replay of the history also plans for the capacity seen that day
 */
public record ReplayParameters(DelaySource delays, int samples, long seed, boolean observed) {
    public static final int USUAL_SAMPLES = 50;
}
