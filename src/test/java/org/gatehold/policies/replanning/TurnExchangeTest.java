package org.gatehold.policies.replanning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class TurnExchangeTest {
    @Test
    void noExchangeThatPaysIsLeft() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] turns = random.ints(2 + random.nextInt(12), 0, 60).sorted().toArray();
            List<IntToDoubleFunction> costs = new ArrayList<>();
            for (int own : turns) {
                int soonest = own - random.nextInt(40);
                double[] byMinute = random.doubles(60, 0, 10).toArray();
                costs.add(minute -> minute < soonest ? Double.POSITIVE_INFINITY : byMinute[minute]);
            }
            int[] turnOf = TurnExchange.improve(turns, costs);
            assertThat(turnOf).doesNotHaveDuplicates();
            for (int one = 0; one < turns.length; one++) {
                for (int other = 0; other < one; other++) {
                    double kept = costs.get(one).applyAsDouble(turns[turnOf[one]])
                            + costs.get(other).applyAsDouble(turns[turnOf[other]]);
                    double exchanged = costs.get(one).applyAsDouble(turns[turnOf[other]])
                            + costs.get(other).applyAsDouble(turns[turnOf[one]]);
                    assertThat(kept).as("seed %d", seed).isFinite().isLessThanOrEqualTo(exchanged + 1e-6);
                }
            }
        }
    }
}
