package org.gatehold.studies.routing.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.solver.Statistics;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Made-up days whose delays differ from the training days' in a known way, as in section 2.4.3 of Yan's thesis. Each flight's
 * delays are drawn from a family of distributions, and ordered so that flights keep the rank correlation that they had.
 */
public final class ShiftedDays {
    private static final int DAYS = 500;
    private static final List<Double> FACTORS = List.of(0.5, 1.5, 2.0);

    public enum Family {
        TRUNCATED_NORMAL,
        GAMMA,
        LOG_NORMAL
    }

    /**
     * One shift, with each routing's mean propagated minutes.
     *
     * @param mean of the primary delays, as a multiple of the training days', and so is the deviation
     * @param halfInterval of the robust routes' saving over the expected ones, with 95% confidence
     */
    public record Shift(
            Family family,
            double mean,
            double deviation,
            boolean correlated,
            double expected,
            double robust,
            double halfInterval) {}

    private final DelayDays training;
    private final RandomDataGenerator random;

    /** By flight: the days in order of its delay. */
    private final int[][] order;

    ShiftedDays(DelayDays training, long seed) {
        this.training = training;
        random = new RandomDataGenerator(seed);
        int count = training.days().size();
        RealMatrix shocks = MatrixUtils.createRealMatrix(Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(count).toArray())
                .limit(DAYS)
                .toArray(double[][]::new));
        NormalDistribution normal = new NormalDistribution();
        order = new int[training.days().get(0).length][];
        for (int f = 0; f < order.length; f++) {
            double[] scores = Arrays.stream(new NaturalRanking().rank(training.of(f)))
                    .map(rank -> normal.inverseCumulativeProbability(rank / (count + 1)))
                    .toArray();
            double[] latent = shocks.operate(scores);
            order[f] = IntStream.range(0, DAYS)
                    .boxed()
                    .sorted(Comparator.comparingDouble(day -> latent[day]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
    }

    static List<Shift> compare(
            RoutingNetwork rotations,
            DelayDays training,
            List<List<Integer>> expected,
            List<List<Integer>> robust,
            long seed) {
        ShiftedDays shifted = new ShiftedDays(training, seed);
        List<double[]> factors = new ArrayList<>(List.of(new double[] {1, 1}, new double[] {1, 1}));
        FACTORS.forEach(factor -> factors.add(new double[] {factor, 1}));
        FACTORS.forEach(factor -> factors.add(new double[] {1, factor}));
        List<Shift> shifts = new ArrayList<>();
        for (Family family : Family.values()) {
            for (int i = 0; i < factors.size(); i++) {
                boolean correlated = i != 1;
                List<double[]> days = List.of(shifted.draw(family, factors.get(i)[0], factors.get(i)[1], correlated));
                double[] usual = rotations.totals(expected, days);
                double[] guarded = rotations.totals(robust, days);
                shifts.add(new Shift(
                        family,
                        factors.get(i)[0],
                        factors.get(i)[1],
                        correlated,
                        Statistics.mean(usual),
                        Statistics.mean(guarded),
                        Statistics.halfInterval(Statistics.differences(usual, guarded))));
            }
        }
        return shifts;
    }

    double[][] draw(Family family, double meanFactor, double deviationFactor, boolean correlated) {
        double[][] days = new double[DAYS][order.length];
        for (int f = 0; f < order.length; f++) {
            double mean = meanFactor * training.mean(f);
            double deviation = deviationFactor * training.deviation(f);
            double[] drawn = new double[DAYS];
            Arrays.setAll(drawn, i -> mean <= 0 || deviation <= 1e-9 ? mean : one(family, mean, deviation));
            if (correlated) {
                Arrays.sort(drawn);
            }
            for (int i = 0; i < DAYS; i++) {
                days[order[f][i]][f] = drawn[i];
            }
        }
        return days;
    }

    /** The normal has this mean and deviation before it is cut at zero. */
    private double one(Family family, double mean, double deviation) {
        double spread = Math.log1p(deviation * deviation / (mean * mean));
        return switch (family) {
            case TRUNCATED_NORMAL -> {
                double delay = random.nextNormal(mean, deviation);
                yield delay >= 0 ? delay : one(family, mean, deviation);
            }
            case GAMMA -> random.nextGamma(mean * mean / (deviation * deviation), deviation * deviation / mean);
            case LOG_NORMAL -> Math.exp(random.nextNormal(Math.log(mean) - spread / 2, Math.sqrt(spread)));
        };
    }
}
