package org.gatehold.policies.replanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FluidQueueTest {
    @Test
    void aQueueThatIsKeptUpPieceByPieceEqualsOneWorkedOutAfresh() {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] chances = {0.4, 0.6};
            double[][] limits = {
                random.ints(40, 3, 8).asDoubleStream().toArray(),
                random.ints(40, 0, 8).asDoubleStream().toArray()
            };
            FluidQueue kept = new FluidQueue(new QueueSteps(0, 15, 40));
            FluidQueue fresh = new FluidQueue(new QueueSteps(0, 15, 40));
            kept.limit(chances, limits);
            List<Integer> coming = new ArrayList<>();
            for (int now = 0; now < 300; now++) {
                boolean gone = !coming.isEmpty() && random.nextInt(3) == 0;
                int minute = gone ? coming.remove(random.nextInt(coming.size())) : random.nextInt(now, 600);
                if (!gone) {
                    coming.add(minute);
                }
                for (FluidQueue queue : List.of(kept, fresh)) {
                    queue.advance(now);
                    queue.add(minute, gone ? -1 : 1);
                    if (gone && minute <= now) {
                        queue.serve(now);
                    }
                }
                kept.refresh();
                fresh.limit(chances, limits);
                fresh.refresh();
                int at = random.nextInt(now, 600);
                assertThat(new double[] {kept.waitAt(at), kept.marginalWaitAt(at)})
                        .as("seed %d, minute %d", seed, now)
                        .containsExactly(new double[] {fresh.waitAt(at), fresh.marginalWaitAt(at)}, within(1e-6));
            }
        }
    }
}
