package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void aSampleDividesByOneLessThanAPopulation() {
        double[] values = {2, 4, 4, 4, 5, 5, 7, 9};
        assertThat(Statistics.mean(values)).isEqualTo(5);
        assertThat(Statistics.populationDeviation(values)).isEqualTo(2);
        assertThat(Statistics.sampleDeviation(values)).isCloseTo(Math.sqrt(32.0 / 7), within(1e-12));
    }

    @Test
    void tooFewValuesGiveZero() {
        assertThat(new double[] {
                    Statistics.mean(),
                    Statistics.populationDeviation(),
                    Statistics.sampleDeviation(),
                    Statistics.sampleDeviation(3),
                    Statistics.upperMedian()
                })
                .containsOnly(0);
    }

    @Test
    void theMedianIsTheUpperMiddleValue() {
        for (int count = 1; count < 40; count++) {
            double[] values = new Random(count).doubles(count, -5, 5).toArray();
            double median = Statistics.upperMedian(values);
            Arrays.sort(values);
            assertThat(median).isEqualTo(values[count / 2]);
        }
    }
}
