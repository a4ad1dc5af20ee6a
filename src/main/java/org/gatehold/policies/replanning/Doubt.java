package org.gatehold.policies.replanning;

import java.util.Arrays;

/** How far a flight's landing may be from what is expected. It is taken to be spread evenly over some minutes either side. */
final class Doubt {
    static final Doubt ON_THE_GROUND = new Doubt(ReplanTuning.DOUBT_ON_THE_GROUND);
    static final Doubt WHEN_READY = new Doubt(ReplanTuning.DOUBT_WHEN_READY);
    static final Doubt IN_THE_AIR = new Doubt(ReplanTuning.DOUBT_IN_THE_AIR);
    static final Doubt NONE = new Doubt(0);

    final int minutes;

    // By minutes late, from the earliest that is in doubt. Dividing is slow in the innermost loops.
    private final double[] chance;
    private final double[] excess;

    private Doubt(int minutes) {
        this.minutes = minutes;
        chance = new double[2 * minutes];
        excess = new double[2 * minutes];
        Arrays.setAll(chance, place -> 0.5 + (place - minutes) / (2.0 * minutes));
        Arrays.setAll(excess, place -> place * place / (4.0 * minutes));
    }

    /** The chance of being late at all, for a flight that is expected to be so late. It must have some chance. */
    double chance(int late) {
        return late >= minutes ? 1 : chance[late + minutes];
    }

    /** The minutes by which such a flight is late on average, with an early landing counted as none. */
    double excess(int late) {
        return late >= minutes ? late : excess[late + minutes];
    }
}
