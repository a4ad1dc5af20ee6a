package org.gatehold.studies.prediction.method;

import java.util.List;
import java.util.function.DoubleFunction;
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
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.slm.ElasticNetCDTrainer;

/**
 * Trains Tribuo's models. Tribuo looks each feature up by name as it predicts, which is too slow for a day's pairs of
 * flights, so its coefficients and trees are copied out.
 *
 * @param setting a penalty on standardised coefficients, or a tree's depth
 */
record Learner(ModelFamily family, double setting) {
    static final List<Learner> CLASSIFIERS = List.of(
            new Learner(ModelFamily.LOGISTIC, 1e-5),
            new Learner(ModelFamily.LOGISTIC, 1e-2),
            new Learner(ModelFamily.TREE, 5),
            new Learner(ModelFamily.TREE, 9),
            new Learner(ModelFamily.FOREST, 16));

    static final List<Learner> REGRESSIONS = List.of(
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

    static {
        LOG.setLevel(Level.OFF);
    }

    /** A stop is thrown as a {@link CancellationException}. */
    FittedModel train(PredictionTask task, Observations data, int trees, long seed, StopSignal stop) {
        stop.throwIfStopped();
        if (DoubleStream.of(data.values).distinct().limit(2).count() < 2) {
            double only = data.size() == 0 ? 0 : data.values[0];
            return row -> only;
        }
        if (family == ModelFamily.TREE || family == ModelFamily.FOREST) {
            Trees grower = new Trees(data, (int) setting, family == ModelFamily.FOREST);
            return task == PredictionTask.ANY ? grower.classify(trees, seed, stop) : grower.regress(trees, seed, stop);
        }
        return family == ModelFamily.LOGISTIC ? LogisticRegression.fit(data, setting, stop) : line(data, seed);
    }

    static Regressor regressor(double value) {
        return new Regressor(VALUE, value);
    }

    static <T extends Output<T>> MutableDataset<T> dataset(
            Observations data,
            OutputFactory<T> factory,
            Function<float[], double[]> features,
            DoubleFunction<T> output) {
        MutableDataset<T> dataset = new MutableDataset<>(new SimpleDataSourceProvenance("flights", factory), factory);
        String[] names = names(data.rows[0].length);
        for (int i = 0; i < data.size(); i++) {
            dataset.add(new ArrayExample<>(output.apply(data.values[i]), names, features.apply(data.rows[i])));
        }
        return dataset;
    }

    /** In the order of the alphabet, which is how Tribuo numbers features. */
    private static String[] names(int count) {
        return IntStream.range(100, 100 + count).mapToObj(String::valueOf).toArray(String[]::new);
    }

    record Scale(double mean, double deviation) {
        static Scale of(double[] values) {
            double deviation = Statistics.populationDeviation(values);
            return new Scale(Statistics.mean(values), deviation < 1e-9 ? 1 : deviation);
        }

        double standard(double value) {
            return (value - mean) / deviation;
        }
    }

    static double[] column(Observations data, int feature) {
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
                        new RegressionFactory(),
                        row -> IntStream.range(0, count)
                                .mapToDouble(j -> scales.get(j).standard(row[j]))
                                .toArray(),
                        amount -> regressor(value.standard(amount))));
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
}
