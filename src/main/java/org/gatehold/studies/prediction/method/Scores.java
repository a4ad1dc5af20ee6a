package org.gatehold.studies.prediction.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.solver.Statistics;
import org.tribuo.classification.evaluation.LabelEvaluationUtil;

/** Measures of how well values were predicted. Each is not a number where it has no meaning. */
public final class Scores {
    private static final int CURVE_POINTS = 200;

    /** A point of the ROC curve. */
    public record Rates(double falsePositive, double truePositive) {}

    private Scores() {}

    static double rSquared(double[] predicted, double[] actual) {
        double spread = Statistics.populationVariance(actual);
        return spread == 0 ? Double.NaN : 1 - meanError(predicted, actual, 2) / spread;
    }

    static double meanError(double[] predicted, double[] actual, int power) {
        return IntStream.range(0, actual.length)
                .mapToDouble(i -> Math.pow(Math.abs(predicted[i] - actual[i]), power))
                .average()
                .orElse(Double.NaN);
    }

    /** The chance that a positive outranks a negative, with a tie as half. */
    static double areaUnderCurve(double[] predicted, double[] actual) {
        return positives(actual)
                .map(positive -> LabelEvaluationUtil.binaryAUCROC(positive, predicted))
                .orElse(Double.NaN);
    }

    /** With few enough points to draw. */
    static List<Rates> thinCurve(double[] predicted, double[] actual) {
        List<Rates> thin = new ArrayList<>();
        LabelEvaluationUtil.ROC roc = positives(actual)
                .map(positive -> LabelEvaluationUtil.generateROCCurve(positive, predicted))
                .orElse(null);
        for (int i = 0; roc != null && i < roc.fpr.length; i++) {
            Rates point = new Rates(roc.fpr[i], roc.tpr[i]);
            Rates last = thin.isEmpty() ? new Rates(-1, -1) : thin.get(thin.size() - 1);
            double moved = point.falsePositive + point.truePositive - last.falsePositive - last.truePositive;
            if (moved > 2.0 / CURVE_POINTS || point.falsePositive + point.truePositive == 2) {
                thin.add(point);
            }
        }
        return thin;
    }

    /** Empty when all are alike, since there is then no curve. */
    private static Optional<boolean[]> positives(double[] actual) {
        boolean[] positive = new boolean[actual.length];
        IntStream.range(0, actual.length).forEach(i -> positive[i] = actual[i] > 0);
        return IntStream.range(0, actual.length).allMatch(i -> positive[i] == positive[0])
                ? Optional.empty()
                : Optional.of(positive);
    }

    /** Pairs given about the same probability, and the share of them that had passengers. */
    public record Calibration(double predicted, double observed, int pairs) {}

    /** By tenths of probability, leaving out those with no pair. */
    static List<Calibration> calibration(double[] predicted, double[] actual) {
        return IntStream.range(0, actual.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> Math.min(9, (int) (10 * predicted[i])), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(bin -> new Calibration(
                        bin.stream().mapToDouble(i -> predicted[i]).sum() / bin.size(),
                        bin.stream().mapToDouble(i -> actual[i]).sum() / bin.size(),
                        bin.size()))
                .toList();
    }
}
