package org.gatehold.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalTime;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;

class QueueTest {
    private static double[] empty(int aircraft) {
        double[] stages = new double[3 * aircraft + 1];
        stages[0] = 1;
        return stages;
    }

    @Test
    void probabilityIsConservedWhateverTheRates() {
        for (double[] rates : new double[][] {{0, 0}, {5, 0}, {0, 5}, {9, 7.5}, {400, 100}}) {
            double[] stages = empty(20);
            for (int period = 0; period < 12; period++) {
                stages = ErlangQueue.advance(stages, rates[0], rates[1]);
                assertThat(DoubleStream.of(stages).sum()).isCloseTo(1, within(1e-9));
                assertThat(DoubleStream.of(stages).min().orElseThrow()).isNotNegative();
            }
        }
    }

    @Test
    void theEquationsAndTheSamplesReachThePollaczekKhinchineMean() {
        double load = 0.8;
        double mean = load + load * load * (1 + 1.0 / 3) / (2 * (1 - load));
        double[] stages = empty(100);
        for (int period = 0; period < 300; period++) {
            stages = ErlangQueue.advance(stages, 10 * load, 10);
        }
        double[] steady = stages;
        assertThat(IntStream.range(0, steady.length)
                        .mapToDouble(i -> steady[i] * ErlangQueue.aircraft(i))
                        .sum())
                .isCloseTo(mean, within(1e-4));
        SplittableRandom random = new SplittableRandom(1);
        assertThat(IntStream.iterate(0, left -> ErlangQueue.sample(left, 100, 10 * load, 10, random))
                        .limit(100_000)
                        .map(ErlangQueue::aircraft)
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, withinPercentage(3));
    }

    private static Scenario arrivalsOnly() {
        Cases day = new Cases().envelope("HUB", "VMC", 8, 48, 48, 8).envelope("HUB", "IMC", 4, 24, 24, 4);
        IntStream.range(0, 80)
                .forEach(i -> day.flight(
                        "f" + i,
                        "",
                        "A",
                        "HUB",
                        "01:00",
                        LocalTime.of(3, 0).plusSeconds(90L * i).toString(),
                        9));
        return day.build();
    }

    @Test
    void theRunwaysGoToTheFlowThatNeedsThem() {
        RatePolicy policy = new RatePolicy(new Hub(arrivalsOnly(), "HUB"), WeatherChain.USUAL, new StopSignal());
        assertThat(policy.rates(1, 0, 5, 0)).isEqualTo(new Hub.Rates(12, 2));
        assertThat(policy.rates(1, 1, 5, 0)).isEqualTo(new Hub.Rates(6, 1));
        assertThat(policy.rates(12, 0, 0, 40)).isEqualTo(new Hub.Rates(2, 12));
    }

    @Test
    void weatherThatTurnsLengthensTheWait() {
        ToDoubleFunction<WeatherChain> wait =
                weather -> new QueueForecast(arrivalsOnly(), "HUB", weather, 1, new StopSignal())
                        .fan(QueueForecast.Measure.ARRIVAL_MINUTES)
                        .get(7)
                        .mean();
        assertThat(wait.applyAsDouble(new WeatherChain(0, 0))).isBetween(1.0, 6.0);
        // From the second period, 10 come and 6 land in each: 26 wait in the middle of the eighth, for 65 minutes.
        assertThat(wait.applyAsDouble(new WeatherChain(1, 0))).isBetween(62.0, 78.0);
    }
}
