package org.gatehold.studies.prediction.method;

import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.slm.ElasticNetCDTrainer;

/**
 * A family of models, with one setting.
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
        return switch (family) {
            case TREE -> new Trees(data, (int) setting).tree();
            case FOREST -> new Trees(data, (int) setting).forest(trees, seed, stop);
            case LOGISTIC -> LogisticRegression.fit(data, setting, stop);
            case LINEAR, RIDGE, LASSO -> line(data, seed);
        };
    }

    record Scale(double mean, double deviation) {
        static Scale of(double[] values) {
            double deviation = Statistics.populationDeviation(values);
            return new Scale(Statistics.mean(values), deviation < 1e-9 ? 1 : deviation);
        }

        static List<Scale> ofFeatures(Observations data) {
            return IntStream.range(0, data.rows[0].length)
                    .mapToObj(j -> of(data.column(j)))
                    .toList();
        }

        double standard(double value) {
            return (value - mean) / deviation;
        }
    }

    /**
     * Tribuo's elastic net. Tribuo looks each feature up by name as it predicts, which is too slow for a day's pairs of flights,
     * so the coefficients are copied out.
     */
    private FittedModel line(Observations data, long seed) {
        List<Scale> scales = Scale.ofFeatures(data);
        Scale value = Scale.of(data.values);
        int count = scales.size();
        // In the order of the alphabet, which is how Tribuo numbers features.
        String[] names =
                IntStream.range(100, 100 + count).mapToObj(String::valueOf).toArray(String[]::new);
        RegressionFactory factory = new RegressionFactory();
        MutableDataset<Regressor> dataset =
                new MutableDataset<>(new SimpleDataSourceProvenance("flights", factory), factory);
        for (int i = 0; i < data.size(); i++) {
            float[] row = data.rows[i];
            double[] standard = new double[count];
            Arrays.setAll(standard, j -> scales.get(j).standard(row[j]));
            dataset.add(new ArrayExample<>(new Regressor("value", value.standard(data.values[i])), names, standard));
        }
        Model<Regressor> model = new ElasticNetCDTrainer(
                        setting, family == ModelFamily.LASSO ? 1 : 1e-6, 1e-3, 60, false, seed)
                .train(dataset);
        // The model is linear, so its answers at the origin and one step along each feature are all there is to it.
        double[] answers = IntStream.rangeClosed(0, count)
                .mapToDouble(probe -> {
                    Example<Regressor> step = new ArrayExample<>(
                            RegressionFactory.UNKNOWN_REGRESSOR,
                            names,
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
