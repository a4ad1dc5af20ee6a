package org.gatehold.studies.prediction.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.scenario.Bookings;
import org.jspecify.annotations.Nullable;

/** How one task's models did: in cross-validation on the training day, and on the target if it has bookings. */
public record Accuracy(
        PredictionTask task, ModelFamily chosen, List<Model> models, Map<String, Double> importance, List<Case> cases) {
    private static final int TEST_ROWS = 100_000;
    private static final int MOST_CASES = 1500;

    /** Scores are not numbers where there is nothing to score on. */
    public record Model(
            ModelFamily family,
            double validated,
            double onTarget,
            double meanError,
            double rootMeanSquareError,
            List<Scores.Rates> curve,
            List<Scores.Calibration> calibration) {}

    /** One of a sample of the target's flights or pairs. */
    public record Case(double actual, double predicted) {}

    static Accuracy of(
            PredictionTask task, ModelSelection selection, Predictor.Supply target, @Nullable Bookings actual) {
        Observations test = actual == null
                ? Observations.sample(new int[0], 0, 0, (item, row) -> {}, item -> 0, 1)
                : target.observe(task, actual, TEST_ROWS, 1);
        List<Model> models = new ArrayList<>();
        selection.trials.forEach((family, trial) -> {
            double[] predicted = test.predicted(trial.fit());
            models.add(new Model(
                    family,
                    trial.score(),
                    task.score(predicted, test.values),
                    Scores.meanError(predicted, test.values, 1),
                    Math.sqrt(Scores.meanError(predicted, test.values, 2)),
                    task == PredictionTask.ANY ? Scores.thinCurve(predicted, test.values) : List.of(),
                    task == PredictionTask.ANY ? Scores.calibration(predicted, test.values) : List.of()));
        });
        Map<String, Double> importance = new LinkedHashMap<>();
        IntStream.range(0, selection.importance.size())
                .boxed()
                .sorted(Comparator.comparing(selection.importance::get).reversed())
                .forEach(feature ->
                        importance.put(target.of(task).get(feature).name(), selection.importance.get(feature)));
        return new Accuracy(
                task,
                selection.chosen.learner().family(),
                models,
                importance,
                IntStream.range(0, Math.min(MOST_CASES, test.size()))
                        .mapToObj(i -> new Case(
                                test.values[i],
                                Math.max(0, selection.chosen.fit().predict(test.rows[i]))))
                        .toList());
    }

    public Model best() {
        return models.stream().filter(model -> model.family == chosen).findAny().orElseThrow();
    }
}
