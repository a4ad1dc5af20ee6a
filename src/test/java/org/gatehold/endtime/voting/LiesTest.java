package org.gatehold.endtime.voting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LiesTest {
    @Test
    void theBestLieIsTheBestOfEveryGrading() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            int voters = 1 + random.nextInt(7);
            int from = random.nextInt(3);
            List<List<Double>> grades = Stream.generate(
                            () -> random.ints(3, 0, 4).asDoubleStream().boxed().toList())
                    .limit(voters)
                    .toList();
            List<Double> weights = IntStream.range(0, voters)
                    .mapToObj(voter -> (double) random.nextInt(4) + (voter == 0 ? 1 : 0))
                    .toList();
            Lies lies = new Lies(grades, weights);
            int honest = Ballot.winner(Ballot.merits(grades, weights));
            for (int voter = 0; voter < voters; voter++) {
                List<Double> truth = grades.get(voter);
                double best = 0;
                for (int code = 0; code < 64; code++) {
                    List<Double> lie = new ArrayList<>(truth);
                    for (int design = from; design < 3; design++) {
                        lie.set(design, (double) ((code >> (2 * design)) & 3));
                    }
                    List<List<Double>> told = new ArrayList<>(grades);
                    told.set(voter, lie);
                    best = Math.max(best, truth.get(Ballot.winner(Ballot.merits(told, weights))));
                }
                assertThat(truth.get(lies.best(voter, from, 3).orElse(honest)))
                        .as("trial %d", trial)
                        .isEqualTo(best);
            }
        }
    }
}
