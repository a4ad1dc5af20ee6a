package org.gatehold.studies.prediction.method;

import java.util.Arrays;
import java.util.List;
import org.gatehold.solver.StopSignal;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/** Logistic regression by Newton's method, with a ridge penalty on standardised coefficients. */
final class LogisticRegression {
    private static final int MOST_STEPS = 25;
    private static final double SETTLED = 1e-4;

    private LogisticRegression() {}

    /** The model answers with the probability of a value above zero. */
    static FittedModel fit(Observations data, double penalty, StopSignal stop) {
        List<Learner.Scale> scales = Learner.Scale.ofFeatures(data);
        int count = scales.size();
        double[] weights = new double[count + 1];
        FittedModel model = row -> {
            double logit = weights[count];
            for (int j = 0; j < count; j++) {
                logit += weights[j] * scales.get(j).standard(row[j]);
            }
            return 1 / (1 + Math.exp(-logit));
        };
        double[] point = new double[count + 1];
        point[count] = 1;
        double moved = 1;
        for (int step = 0; step < MOST_STEPS && moved > SETTLED; step++) {
            stop.throwIfStopped();
            double[] slope = new double[count + 1];
            double[][] curvature = new double[count + 1][count + 1];
            for (int j = 0; j <= count; j++) {
                curvature[j][j] = penalty * data.size();
                slope[j] = j == count ? 0 : -curvature[j][j] * weights[j];
            }
            for (int i = 0; i < data.size(); i++) {
                double chance = model.predict(data.rows[i]);
                for (int j = 0; j < count; j++) {
                    point[j] = scales.get(j).standard(data.rows[i][j]);
                }
                for (int j = 0; j <= count; j++) {
                    slope[j] += (Math.signum(data.values[i]) - chance) * point[j];
                    for (int other = 0; other <= count; other++) {
                        curvature[j][other] += chance * (1 - chance) * (point[j] * point[other]);
                    }
                }
            }
            RealVector change = new CholeskyDecomposition(MatrixUtils.createRealMatrix(curvature))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(slope));
            Arrays.setAll(weights, j -> weights[j] + change.getEntry(j));
            moved = change.getLInfNorm();
        }
        return model;
    }
}
