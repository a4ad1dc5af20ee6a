package org.gatehold.studies.prediction.method;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gatehold.solver.StopSignal;

/** One task's models: the best setting of each family by cross-validation, and the best of those trained in full. */
final class ModelSelection {
    private static final int FOLDS = 3;
    private static final int VALIDATION_ROWS = 15_000;
    private static final int VALIDATION_TREES = 8;
    private static final int TREES = 32;

    /**
     * A family's best setting.
     *
     * @param fit for any but the chosen family, trained on one fold's rows only
     */
    record Trial(Learner learner, double score, FittedModel fit) {}

    final Map<ModelFamily, Trial> trials = new EnumMap<>(ModelFamily.class);
    final Trial chosen;

    /** By feature: how much the forest's error grows, on rows it never saw, when that feature is shuffled. */
    final List<Double> importance;

    ModelSelection(PredictionTask task, Observations data, int features, long seed, StopSignal stop) {
        Observations some = data.where(row -> row < VALIDATION_ROWS);
        (task == PredictionTask.ANY ? Learner.CLASSIFIERS : Learner.REGRESSIONS)
                .parallelStream()
                        .map(learner -> validate(task, learner, some, seed, stop))
                        .forEachOrdered(trial -> trials.merge(trial.learner.family(), trial, ModelSelection::better));
        Trial best = trials.values().stream().reduce(ModelSelection::better).orElseThrow();
        importance = importance(
                Objects.requireNonNull(trials.get(ModelFamily.FOREST)).fit,
                some.where(row -> row % FOLDS == FOLDS - 1),
                features);
        chosen = new Trial(best.learner, best.score, best.learner.train(data, TREES, seed, stop));
        trials.put(best.learner.family(), chosen);
    }

    private static Trial better(Trial one, Trial other) {
        return other.score > one.score ? other : one;
    }

    private static Trial validate(PredictionTask task, Learner learner, Observations data, long seed, StopSignal stop) {
        double[] predicted = new double[data.size()];
        FittedModel fit = row -> 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            int unseen = fold;
            fit = learner.train(data.where(row -> row % FOLDS != unseen), VALIDATION_TREES, seed + fold, stop);
            for (int row = fold; row < predicted.length; row += FOLDS) {
                predicted[row] = fit.predict(data.rows[row]);
            }
        }
        return new Trial(learner, task.score(predicted, data.values), fit);
    }

    private static List<Double> importance(FittedModel fit, Observations unseen, int features) {
        double error = Scores.meanError(unseen.predicted(fit), unseen.values, 2);
        return IntStream.range(0, features)
                .mapToObj(feature -> {
                    double[] shuffled = new double[unseen.size()];
                    for (int i = 0; i < shuffled.length; i++) {
                        float[] row = unseen.rows[i].clone();
                        // The rows are in random order, so the next one's value is as good as any.
                        row[feature] = unseen.rows[(i + 1) % shuffled.length][feature];
                        shuffled[i] = fit.predict(row);
                    }
                    return error > 0 ? Math.max(0, Scores.meanError(shuffled, unseen.values, 2) / error - 1) : 0;
                })
                .toList();
    }
}
