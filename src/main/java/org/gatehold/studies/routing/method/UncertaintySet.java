package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.scenario.Flight;
import org.gatehold.solver.LinearProgram;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.correlation.Covariance;

/**
 * The primary delays to be guarded against: each within Gamma deviations of its mean, and all together the mean plus the
 * covariance's square root times shocks whose sizes add up to at most Gamma times the root of the number of flights.
 */
final class UncertaintySet {
    /** Past this many flights, only those that land at one airport near in time are taken to be correlated. */
    private static final int MOST_IN_ONE_GROUP = 120;

    private static final int SMALL_GROUP = 40;

    final double[] mean;
    private final double gamma;
    private final double[] deviation;
    private final List<List<Integer>> groups = new ArrayList<>();
    private final List<RealMatrix> roots;

    /** Correlations are drawn towards zero by a share, the shrinkage. With fewer days than flights, the covariance is singular without it. */
    UncertaintySet(List<Flight> flights, DelayDays training, double gamma, double shrinkage) {
        this.gamma = gamma;
        mean = IntStream.range(0, flights.size()).mapToDouble(training::mean).toArray();
        deviation =
                IntStream.range(0, mean.length).mapToDouble(training::deviation).toArray();
        List<Integer> varying = IntStream.range(0, mean.length)
                .filter(f -> deviation[f] > 1e-9)
                .boxed()
                .sorted(Comparator.comparing(
                        flights::get, Comparator.comparing(Flight::destination).thenComparing(Flight::arrival)))
                .toList();
        int size = varying.size() <= MOST_IN_ONE_GROUP ? MOST_IN_ONE_GROUP : SMALL_GROUP;
        for (int from = 0; from < varying.size(); from += size) {
            groups.add(varying.subList(from, Math.min(varying.size(), from + size)));
        }

        roots = groups.stream().map(group -> root(group, training, shrinkage)).toList();
    }

    private static RealMatrix root(List<Integer> group, DelayDays training, double shrinkage) {
        RealMatrix byFlight =
                MatrixUtils.createRealMatrix(group.stream().map(training::of).toArray(double[][]::new));
        RealMatrix sample = new Covariance(byFlight.transpose()).getCovarianceMatrix();
        RealMatrix shrunk = sample.scalarMultiply(1 - shrinkage);
        IntStream.range(0, group.size()).forEach(i -> shrunk.setEntry(i, i, sample.getEntry(i, i)));
        return new EigenDecompositionSymmetric(shrunk).getSquareRoot();
    }

    double least(int flight) {
        return Math.max(0, mean[flight] - gamma * deviation[flight]);
    }

    double most(int flight) {
        return mean[flight] + gamma * deviation[flight];
    }

    /** Writes the set into an empty program, whose first columns are then the flights' delays. */
    void writeInto(LinearProgram program) {
        IntStream.range(0, mean.length).forEach(f -> program.column(least(f), most(f), 0));
        int budget = program.row(0, gamma * Math.sqrt(mean.length));
        for (int g = 0; g < groups.size(); g++) {
            List<Integer> group = groups.get(g);
            int[] rows =
                    group.stream().mapToInt(f -> program.row(mean[f], mean[f])).toArray();
            for (int shock = 0; shock < rows.length; shock++) {
                program.set(rows[shock], group.get(shock), 1);
                for (int sign : new int[] {1, -1}) {
                    int column = program.column(0, LinearProgram.NO_LIMIT, 0);
                    program.set(budget, column, 1);
                    for (int i = 0; i < rows.length; i++) {
                        program.set(rows[i], column, sign * roots.get(g).getEntry(i, shock));
                    }
                }
            }
        }
    }
}
