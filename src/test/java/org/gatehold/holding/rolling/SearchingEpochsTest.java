package org.gatehold.holding.rolling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.holding.Epoch;
import org.junit.jupiter.api.Test;

class SearchingEpochsTest {
    /** Ten epochs of four periods. One flight leaves in the first two, and the rest evenly after them. */
    private static List<Integer> searching(int flights, int hoursAhead) {
        List<Epoch> epochs = IntStream.range(0, 10)
                .mapToObj(hour -> new Epoch(hour + 1, 4 * hour, 4 * (hour + hoursAhead)))
                .toList();
        int[] departures =
                IntStream.range(0, flights).map(f -> f == 0 ? 0 : 8 + f % 32).toArray();
        return SearchingEpochs.among(epochs, departures).stream()
                .map(Epoch::number)
                .toList();
    }

    @Test
    void aLargeDayWaitsForTrafficAndThenSearchesMoreOftenTheLessItSees() {
        assertThat(searching(10_000, 12)).containsExactly(3, 6, 9, 10);
        assertThat(searching(10_000, 4)).containsExactly(3, 5, 7, 9, 10);
        assertThat(searching(10_000, 1)).containsExactly(3, 4, 5, 6, 7, 8, 9, 10);
    }

    @Test
    void aSmallDaySearchesInEveryEpoch() {
        assertThat(searching(1_000, 5)).hasSize(10);
    }
}
