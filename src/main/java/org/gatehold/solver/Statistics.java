package org.gatehold.solver;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Summaries of some values. Each is zero when there are none. */
public final class Statistics {
    private Statistics() {}

    public static double mean(double... values) {
        return values.length == 0 ? 0 : StatUtils.mean(values);
    }

    /** Divides by the count, for values that are all there are. */
    public static double populationVariance(double... values) {
        return values.length == 0 ? 0 : StatUtils.populationVariance(values);
    }

    public static double populationDeviation(double... values) {
        return Math.sqrt(populationVariance(values));
    }

    /** Divides by one less than the count, for values that stand for others. */
    public static double sampleDeviation(double... values) {
        return values.length == 0 ? 0 : Math.sqrt(StatUtils.variance(values));
    }

    /** Always one of the values: of two in the middle, the greater. */
    public static double upperMedian(double... values) {
        // R_1 takes the lesser of the two, so it is given the values negated.
        return values.length == 0
                ? 0
                : -new Percentile(50)
                        .withEstimationType(Percentile.EstimationType.R_1)
                        .evaluate(DoubleStream.of(values).map(value -> -value).toArray());
    }

    /** The value nearest to this share of the way from the least to the greatest. */
    public static double quantile(double[] values, double share) {
        return values.length == 0
                ? 0
                : DoubleStream.of(values).sorted().toArray()[(int) Math.round(share * (values.length - 1))];
    }

    /** Half the width of the 95% interval for the mean that these values stand for, by Student's t; endless for fewer than two. */
    public static double halfInterval(double... values) {
        return values.length < 2
                ? Double.POSITIVE_INFINITY
                : new TDistribution(values.length - 1).inverseCumulativeProbability(0.975)
                        * sampleDeviation(values)
                        / Math.sqrt(values.length);
    }

    /** Each of the first values less its pair. */
    public static double[] differences(double[] values, double[] less) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - less[i])
                .toArray();
    }
}
