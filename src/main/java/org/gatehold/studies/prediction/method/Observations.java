package org.gatehold.studies.prediction.method;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of features, each with the value to be predicted from it. */
final class Observations {
    final float[][] rows;
    final double[] values;

    /** Fills a row with the features of a flight or a pair of flights. */
    @FunctionalInterface
    interface Source {
        void describe(int item, float[] row);
    }

    private Observations(float[][] rows, double[] values) {
        this.rows = rows;
        this.values = values;
    }

    /** A random sample of some items, in random order, so that any first part of it is a sample too. */
    static Observations sample(
            int[] items, int most, int features, Source source, IntToDoubleFunction value, long seed) {
        int[] order = items.clone();
        SplittableRandom random = new SplittableRandom(seed);
        float[][] rows = new float[Math.min(most, order.length)][features];
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int other = random.nextInt(i, order.length);
            source.describe(order[other], rows[i]);
            values[i] = value.applyAsDouble(order[other]);
            order[other] = order[i];
        }
        return new Observations(rows, values);
    }

    int size() {
        return rows.length;
    }

    double[] column(int feature) {
        return Stream.of(rows).mapToDouble(row -> row[feature]).toArray();
    }

    Observations where(IntPredicate kept) {
        int[] places = IntStream.range(0, size()).filter(kept).toArray();
        return new Observations(
                IntStream.of(places).mapToObj(i -> rows[i]).toArray(float[][]::new),
                IntStream.of(places).mapToDouble(i -> values[i]).toArray());
    }

    double[] predicted(FittedModel fit) {
        return Stream.of(rows).parallel().mapToDouble(fit::predict).toArray();
    }
}
