package org.gatehold.studies.prediction.method;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/**
 * Grows Breiman's CART trees, alone or as a random forest. Each split lowers the squared error most. For values of 0 and 1
 * that is the Gini split, and a leaf's mean is a probability, so the same trees classify.
 *
 * <p>Features are rounded to a few quantiles, so a split is found by counting rows into a histogram. Tribuo's trees sort and
 * copy the rows at every split, and took nine tenths of the whole study's time.
 */
final class Trees {

    private static final int LEAST_SPLIT = 40;
    private static final double FEATURES_A_SPLIT = 0.35;
    private static final int LEVELS = 32;

    /** A split must beat the best so far by this share, so that rounding splits no rows that are all alike. */
    private static final double ROUNDING = 1e-12;

    private final double[] values;
    private final int depth;

    /** By feature. Level n is all that lies above cut n − 1 and up to cut n. */
    private final double[][] cuts;

    /** By feature, then row. */
    private final byte[][] levels;

    Trees(Observations data, int depth) {
        this.depth = depth;
        values = data.values;
        cuts = new double[data.rows[0].length][];
        levels = new byte[cuts.length][data.size()];
        IntStream.range(0, cuts.length).parallel().forEach(feature -> {
            double[] column = data.column(feature);
            cuts[feature] = quantiles(column.clone());
            for (int row = 0; row < column.length; row++) {
                int found = Arrays.binarySearch(cuts[feature], column[row]);
                levels[feature][row] = (byte) (found < 0 ? -found - 1 : found);
            }
        });
    }

    private static double[] quantiles(double[] values) {
        Arrays.sort(values);
        return IntStream.rangeClosed(1, LEVELS)
                .mapToDouble(level -> values[(int) ((values.length - 1L) * level / LEVELS)])
                .distinct()
                .toArray();
    }

    /** It learns from every row and every feature. */
    FittedModel tree() {
        return new Grower(cuts.length, new SplittableRandom(0))
                .grow(IntStream.range(0, values.length).toArray());
    }

    /** Each member learns from a bootstrap sample. They grow side by side, each with a seed of its own. */
    FittedModel forest(int count, long seed, StopSignal stop) {
        int tried = (int) Math.round(FEATURES_A_SPLIT * cuts.length);
        Tree[] members = IntStream.range(0, count)
                .parallel()
                .mapToObj(member -> {
                    stop.throwIfStopped();
                    SplittableRandom random = new SplittableRandom(seed * 1000 + member);
                    int[] sample = random.ints(values.length, 0, values.length).toArray();
                    // In rising order, the rows are read straight through memory.
                    Arrays.sort(sample);
                    return new Grower(tried, random).grow(sample);
                })
                .toArray(Tree[]::new);
        return row -> {
            double sum = 0;
            for (Tree member : members) {
                sum += member.predict(row);
            }
            return sum / count;
        };
    }

    /**
     * A tree in arrays, by node. A split's lower branch follows it.
     *
     * @param upper a split's upper branch; zero for a leaf
     * @param value a split's threshold, or a leaf's answer
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Tree(int[] feature, int[] upper, float[] value) implements FittedModel {

        @Override
        public double predict(float[] row) {
            int at = 0;
            while (upper[at] != 0) {
                at = row[feature[at]] > value[at] ? upper[at] : at + 1;
            }
            return value[at];
        }
    }

    /**
     * The rows of a feature up to a level go one way, and the rest the other.
     *
     * @param score each side's squared sum over its count, added up; the higher it is, the less error is left
     */
    private record Split(int feature, int level, double score) {}

    private final class Grower {
        private final int[] features = IntStream.range(0, cuts.length).toArray();
        private final int tried;
        private final SplittableRandom random;
        private final Tree tree;
        private int nodes;

        Grower(int tried, SplittableRandom random) {
            this.tried = tried;
            this.random = random;
            int most = Math.min(2 * values.length, 2 << depth);
            tree = new Tree(new int[most], new int[most], new float[most]);
        }

        Tree grow(int[] sample) {
            add(sample, depth);
            return new Tree(
                    Arrays.copyOf(tree.feature, nodes),
                    Arrays.copyOf(tree.upper, nodes),
                    Arrays.copyOf(tree.value, nodes));
        }

        private void add(int[] rows, int depthLeft) {
            int at = nodes++;
            double sum = 0;
            for (int row : rows) {
                sum += values[row];
            }
            Split best = new Split(-1, 0, sum * sum / rows.length);
            for (int i = 0; i < tried && depthLeft > 0 && rows.length >= LEAST_SPLIT; i++) {
                int drawn = random.nextInt(i, features.length);
                int feature = features[drawn];
                features[drawn] = features[i];
                features[i] = feature;
                best = better(best, feature, rows, sum);
            }
            if (best.feature < 0) {
                tree.value[at] = (float) (sum / rows.length);
                return;
            }
            int[] lower = new int[rows.length];
            int[] upper = new int[rows.length];
            int below = 0;
            int above = 0;
            for (int row : rows) {
                if (levels[best.feature][row] <= best.level) {
                    lower[below++] = row;
                } else {
                    upper[above++] = row;
                }
            }
            tree.feature[at] = best.feature;
            tree.value[at] = (float) cuts[best.feature][best.level];
            add(Arrays.copyOf(lower, below), depthLeft - 1);
            tree.upper[at] = nodes;
            add(Arrays.copyOf(upper, above), depthLeft - 1);
        }

        /** The feature's best split, if that beats a known one. It lies halfway across any levels that no row has. */
        private Split better(Split known, int feature, int[] rows, double sum) {
            byte[] own = levels[feature];
            int[] counts = new int[LEVELS];
            double[] sums = new double[LEVELS];
            for (int row : rows) {
                counts[own[row]]++;
                sums[own[row]] += values[row];
            }
            Split best = known;
            int below = 0;
            double sumBelow = 0;
            for (int level = 0, last = 0; below < rows.length; level++) {
                if (counts[level] > 0 && below > 0) {
                    double score =
                            sumBelow * sumBelow / below + (sum - sumBelow) * (sum - sumBelow) / (rows.length - below);
                    best = score > best.score * (1 + ROUNDING) ? new Split(feature, (last + level) / 2, score) : best;
                }
                last = counts[level] > 0 ? level : last;
                below += counts[level];
                sumBelow += sums[level];
            }
            return best;
        }
    }
}
