package org.gatehold.policies.replanning;

import java.util.Arrays;

/** The steps of a day's {@link FluidQueue}s. What is asked of each minute is kept, since dividing is slow in the innermost loops. */
final class QueueSteps {
    final int minutes;

    /** One more step stands for all later time. */
    final int count;

    private final int firstMinute;

    // By minute from the first.
    private final int[] stepOf;
    private final double[] shareOf;

    QueueSteps(int firstMinute, int minutes, int count) {
        this.firstMinute = firstMinute;
        this.minutes = minutes;
        this.count = count;
        stepOf = new int[count * minutes + 1];
        shareOf = new double[stepOf.length];
        Arrays.setAll(stepOf, minute -> minute / minutes);
        Arrays.setAll(shareOf, minute -> minute % minutes * (1.0 / minutes));
    }

    int of(int minute) {
        return stepOf[place(minute)];
    }

    /** How much of its step has passed at a minute. */
    double share(int minute) {
        return shareOf[place(minute)];
    }

    private int place(int minute) {
        return Math.max(0, Math.min(stepOf.length - 1, minute - firstMinute));
    }
}
