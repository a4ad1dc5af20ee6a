package org.gatehold.studies.prediction.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.ensemble.EnsembleModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.regression.rtree.IndependentRegressionTreeModel;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;
import org.tribuo.regression.slm.ElasticNetCDTrainer;

/**
 * Trains Tribuo's models. Tribuo looks each feature up by name as it predicts, which is too slow for a day's pairs of
 * flights, so its coefficients and trees are copied out.
 *
 * @param setting a penalty on standardised coefficients, or a tree's depth
 */
record Learner(ModelFamily family, double setting) {
    static final List<Learner> CANDIDATES = List.of(
            new Learner(ModelFamily.LINEAR, 1e-9),
            new Learner(ModelFamily.RIDGE, 0.01),
            new Learner(ModelFamily.RIDGE, 0.1),
            new Learner(ModelFamily.LASSO, 0.002),
            new Learner(ModelFamily.LASSO, 0.02),
            new Learner(ModelFamily.TREE, 5),
            new Learner(ModelFamily.TREE, 9),
            new Learner(ModelFamily.FOREST, 16));

    /** Held, since a logger that nobody holds forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.tribuo");

    private static final String VALUE = "value";
    private static final int LEAST_SPLIT = 40;
    private static final float FEATURES_A_SPLIT = 0.35f;
    /** Trees try every distinct value as a split, so features are first rounded to this many quantiles. */
    private static final int LEVELS = 32;

    static {
        LOG.setLevel(Level.OFF);
    }

    /** A stop is thrown as a {@link CancellationException}. */
    FittedModel train(Observations data, int trees, long seed, StopSignal stop) {
        stop.throwIfStopped();
        if (DoubleStream.of(data.values).distinct().limit(2).count() < 2) {
            double only = data.size() == 0 ? 0 : data.values[0];
            return row -> only;
        }
        return family == ModelFamily.TREE || family == ModelFamily.FOREST
                ? trees(data, trees, seed, stop)
                : line(data, seed);
    }

    private static MutableDataset<Regressor> dataset(
            Observations data, Function<float[], double[]> features, DoubleUnaryOperator value) {
        RegressionFactory factory = new RegressionFactory();
        MutableDataset<Regressor> dataset =
                new MutableDataset<>(new SimpleDataSourceProvenance("flights", factory), factory);
        String[] names = names(data.rows[0].length);
        for (int i = 0; i < data.size(); i++) {
            dataset.add(new ArrayExample<>(
                    new Regressor(VALUE, value.applyAsDouble(data.values[i])), names, features.apply(data.rows[i])));
        }
        return dataset;
    }

    /** In the order of the alphabet, which is how Tribuo numbers features. */
    private static String[] names(int count) {
        return IntStream.range(100, 100 + count).mapToObj(String::valueOf).toArray(String[]::new);
    }

    private record Scale(double mean, double deviation) {
        static Scale of(double[] values) {
            double deviation = Statistics.populationDeviation(values);
            return new Scale(Statistics.mean(values), deviation < 1e-9 ? 1 : deviation);
        }

        double standard(double value) {
            return (value - mean) / deviation;
        }
    }

    private static double[] column(Observations data, int feature) {
        return Stream.of(data.rows).mapToDouble(row -> row[feature]).toArray();
    }

    private FittedModel line(Observations data, long seed) {
        int count = data.rows[0].length;
        List<Scale> scales = IntStream.range(0, count)
                .mapToObj(j -> Scale.of(column(data, j)))
                .toList();
        Scale value = Scale.of(data.values);
        Model<Regressor> model = new ElasticNetCDTrainer(
                        setting, family == ModelFamily.LASSO ? 1 : 1e-6, 1e-3, 60, false, seed)
                .train(dataset(
                        data,
                        row -> IntStream.range(0, count)
                                .mapToDouble(j -> scales.get(j).standard(row[j]))
                                .toArray(),
                        value::standard));
        // The model is linear, so its answers at the origin and one step along each feature are all there is to it.
        double[] answers = IntStream.rangeClosed(0, count)
                .mapToDouble(probe -> {
                    Example<Regressor> step = new ArrayExample<>(
                            RegressionFactory.UNKNOWN_REGRESSOR,
                            names(count),
                            IntStream.range(0, count)
                                    .mapToDouble(j -> j == probe ? 1 : 0)
                                    .toArray());
                    return model.predict(step).getOutput().getValues()[0];
                })
                .toArray();
        double[] slopes = IntStream.range(0, count)
                .mapToDouble(j -> (answers[j] - answers[count]) * value.deviation / scales.get(j).deviation)
                .toArray();
        double intercept = value.mean
                + value.deviation * answers[count]
                - IntStream.range(0, count)
                        .mapToDouble(j -> slopes[j] * scales.get(j).mean)
                        .sum();
        return row -> {
            double sum = intercept;
            for (int j = 0; j < count; j++) {
                sum += slopes[j] * row[j];
            }
            return sum;
        };
    }

    private FittedModel trees(Observations data, int count, long seed, StopSignal stop) {
        double[][] cuts = IntStream.range(0, data.rows[0].length)
                .mapToObj(j -> quantiles(column(data, j)))
                .toArray(double[][]::new);
        MutableDataset<Regressor> dataset = dataset(
                data,
                row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> {
                            int found = Arrays.binarySearch(cuts[j], row[j]);
                            return found < 0 ? -found : found + 1;
                        })
                        .toArray(),
                value -> value);
        boolean forest = family == ModelFamily.FOREST;
        FlatTree[] grown = IntStream.range(0, forest ? count : 1)
                .parallel()
                .mapToObj(member -> {
                    stop.throwIfStopped();
                    CARTRegressionTrainer cart = new CARTRegressionTrainer(
                            (int) setting,
                            LEAST_SPLIT,
                            0,
                            forest ? FEATURES_A_SPLIT : 1,
                            new MeanSquaredError(),
                            seed * 1000 + member);
                    // One member at a time, so that they grow side by side and a stop is soon heard.
                    Model<Regressor> model = forest
                            ? member(new RandomForestTrainer<>(
                                            cart, new AveragingCombiner(), 1, seed * 1000 + 500 + member)
                                    .train(dataset))
                            : cart.train(dataset);
                    return new FlatTree(
                            ((IndependentRegressionTreeModel) model)
                                    .getRoots()
                                    .values()
                                    .iterator()
                                    .next(),
                            cuts);
                })
                .toArray(FlatTree[]::new);
        return row -> {
            double sum = 0;
            for (FlatTree tree : grown) {
                sum += tree.predict(row);
            }
            return sum / grown.length;
        };
    }

    private static Model<Regressor> member(EnsembleModel<Regressor> forest) {
        return forest.getModels().get(0);
    }

    /** Level n of a feature is all that lies above cut n − 1 and up to cut n, counted from 1. */
    private static double[] quantiles(double[] values) {
        Arrays.sort(values);
        return IntStream.rangeClosed(1, LEVELS)
                .mapToDouble(level -> values[(int) ((values.length - 1L) * level / LEVELS)])
                .distinct()
                .toArray();
    }

    /** A tree in arrays. A split's lower branch follows it. */
    private static final class FlatTree {
        private final int[] feature;
        private final int[] upper;
        private final float[] value;
        private int size;

        FlatTree(Node<Regressor> root, double[][] cuts) {
            int count = count(root);
            feature = new int[count];
            upper = new int[count];
            value = new float[count];
            add(root, cuts);
        }

        private static int count(Node<Regressor> node) {
            return node instanceof SplitNode<Regressor> split
                    ? 1 + count(split.getLessThanOrEqual()) + count(split.getGreaterThan())
                    : 1;
        }

        private void add(Node<Regressor> node, double[][] cuts) {
            int at = size++;
            if (node instanceof SplitNode<Regressor> split) {
                feature[at] = split.getFeatureID();
                value[at] = (float) cuts[feature[at]][(int) split.splitValue() - 1];
                add(split.getLessThanOrEqual(), cuts);
                upper[at] = size;
                add(split.getGreaterThan(), cuts);
            } else {
                value[at] = (float) ((LeafNode<Regressor>) node).getOutput().getValues()[0];
            }
        }

        double predict(float[] row) {
            int at = 0;
            while (upper[at] != 0) {
                at = row[feature[at]] > value[at] ? upper[at] : at + 1;
            }
            return value[at];
        }
    }
}
