package org.gatehold.policies;

import java.util.Arrays;
import org.gatehold.solver.Statistics;

/**
 * How many sampled days a comparison flies when it is not told. They double from the least until the verdict is settled
 * or the most is reached, so the number depends on the days alone and never on the clock.
 */
public record EnoughDays(int least, int most) {
    /** The interval must be within this share of the saving. */
    private static final double SHARE_OF_SAVING = 0.5;
    /** Or within this share of the whole delay, where there is next to no saving. */
    private static final double SHARE_OF_DELAY = 0.005;

    private static final int USUAL_LEAST = 8;
    private static final int USUAL_MOST = 64;
    private static final int MOST_FLIGHTS_FLOWN = 100_000;

    public static EnoughDays exactly(int days) {
        return new EnoughDays(days, days);
    }

    /** A large scenario gets few days, but always the two that an interval needs. */
    public static EnoughDays forFlights(int flights) {
        int most = Math.max(2, Math.min(USUAL_MOST, Integer.highestOneBit(MOST_FLIGHTS_FLOWN / Math.max(1, flights))));
        return new EnoughDays(Math.min(USUAL_LEAST, most), most);
    }

    /**
     * How many days to have flown before the verdict is next judged, which is no more than have been once it is reached.
     * Takes each day's passenger delay so far under two policies.
     */
    public int wanted(double[] own, double[] other) {
        int count = least;
        while (count < most
                && count <= own.length
                && !settled(Arrays.copyOf(own, count), Arrays.copyOf(other, count))) {
            count = after(count);
        }
        return count;
    }

    int after(int count) {
        return Math.min(2 * count, most);
    }

    /** Whether the 95% interval of the day-by-day differences is narrow enough. Takes each day's passenger delay under two policies. */
    public static boolean settled(double[] own, double[] other) {
        double[] savings = Statistics.differences(other, own);
        return Statistics.halfInterval(savings)
                <= Math.max(
                        SHARE_OF_SAVING * Math.abs(Statistics.mean(savings)), SHARE_OF_DELAY * Statistics.mean(other));
    }
}
