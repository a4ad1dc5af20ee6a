package org.gatehold.studies.prediction.method;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.common.tree.DecisionTreeTrainer;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.ensemble.EnsembleCombiner;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.regression.rtree.IndependentRegressionTreeModel;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/** Grows Tribuo's regression and classification trees, alone or as a random forest. */
final class Trees {
    private static final int LEAST_SPLIT = 40;
    private static final float FEATURES_A_SPLIT = 0.35f;

    /** Trees try every distinct value as a split, so features are first rounded to this many quantiles. */
    private static final int LEVELS = 32;

    private static final String YES = "yes";

    private final Observations data;
    private final int depth;
    private final boolean forest;
    private final double[][] cuts;

    Trees(Observations data, int depth, boolean forest) {
        this.data = data;
        this.depth = depth;
        this.forest = forest;
        cuts = IntStream.range(0, data.rows[0].length)
                .mapToObj(j -> quantiles(Learner.column(data, j)))
                .toArray(double[][]::new);
    }

    FittedModel regress(int count, long seed, StopSignal stop) {
        MutableDataset<Regressor> dataset =
                Learner.dataset(data, new RegressionFactory(), this::levels, Learner::regressor);
        return averaged(count, stop, member -> {
            CARTRegressionTrainer cart = new CARTRegressionTrainer(
                    depth, LEAST_SPLIT, 0, forest ? FEATURES_A_SPLIT : 1, new MeanSquaredError(), seed * 1000 + member);
            Model<Regressor> model = grown(cart, new AveragingCombiner(), dataset, seed * 1000 + 500 + member);
            return new FlatTree(
                    ((IndependentRegressionTreeModel) model)
                            .getRoots()
                            .values()
                            .iterator()
                            .next(),
                    cuts,
                    leaf -> leaf.getOutput().getValues()[0]);
        });
    }

    /** The model answers with the probability of a value above zero. */
    FittedModel classify(int count, long seed, StopSignal stop) {
        MutableDataset<Label> dataset =
                Learner.dataset(data, new LabelFactory(), this::levels, value -> new Label(value > 0 ? YES : "no"));
        return averaged(count, stop, member -> {
            CARTClassificationTrainer cart = new CARTClassificationTrainer(
                    depth, LEAST_SPLIT, 0, forest ? FEATURES_A_SPLIT : 1, new GiniIndex(), seed * 1000 + member);
            Model<Label> model = grown(cart, new VotingCombiner(), dataset, seed * 1000 + 500 + member);
            return new FlatTree(((TreeModel<Label>) model).getRoot(), cuts, leaf -> leaf.getDistribution()
                    .getOrDefault(YES, new Label(YES, 0))
                    .getScore());
        });
    }

    /** A forest's member learns from a bootstrap sample, and a lone tree from every row. */
    private <T extends Output<T>> Model<T> grown(
            DecisionTreeTrainer<T> cart, EnsembleCombiner<T> combiner, MutableDataset<T> dataset, long seed) {
        return forest
                ? new RandomForestTrainer<>(cart, combiner, 1, seed)
                        .train(dataset)
                        .getModels()
                        .get(0)
                : cart.train(dataset);
    }

    /** One member at a time, so that they grow side by side and a stop is soon heard. */
    private FittedModel averaged(int count, StopSignal stop, IntFunction<FlatTree> grow) {
        FlatTree[] grown = IntStream.range(0, forest ? count : 1)
                .parallel()
                .mapToObj(member -> {
                    stop.throwIfStopped();
                    return grow.apply(member);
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

    private double[] levels(float[] row) {
        return IntStream.range(0, row.length)
                .mapToDouble(j -> {
                    int found = Arrays.binarySearch(cuts[j], row[j]);
                    return found < 0 ? -found : found + 1;
                })
                .toArray();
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

        <T extends Output<T>> FlatTree(Node<T> root, double[][] cuts, ToDoubleFunction<LeafNode<T>> answer) {
            int count = count(root);
            feature = new int[count];
            upper = new int[count];
            value = new float[count];
            add(root, cuts, answer);
        }

        private static int count(Node<?> node) {
            return node instanceof SplitNode<?> split
                    ? 1 + count(split.getLessThanOrEqual()) + count(split.getGreaterThan())
                    : 1;
        }

        private <T extends Output<T>> void add(Node<T> node, double[][] cuts, ToDoubleFunction<LeafNode<T>> answer) {
            int at = size++;
            if (node instanceof SplitNode<T> split) {
                feature[at] = split.getFeatureID();
                value[at] = (float) cuts[feature[at]][(int) split.splitValue() - 1];
                add(split.getLessThanOrEqual(), cuts, answer);
                upper[at] = size;
                add(split.getGreaterThan(), cuts, answer);
            } else {
                value[at] = (float) answer.applyAsDouble((LeafNode<T>) node);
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
