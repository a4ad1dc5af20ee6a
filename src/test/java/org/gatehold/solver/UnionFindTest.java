package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnionFindTest {
    @Test
    void groupsMatchRelabellingByHand() {
        Random random = new Random(1);
        UnionFind groups = new UnionFind(30);
        int[] labels = IntStream.range(0, 30).toArray();
        for (int step = 0; step < 40; step++) {
            int one = random.nextInt(30);
            int other = random.nextInt(30);
            groups.join(one, other);
            int from = labels[one];
            int to = labels[other];
            labels = IntStream.of(labels)
                    .map(label -> label == from ? to : label)
                    .toArray();
            for (int a = 0; a < 30; a++) {
                for (int b = 0; b < a; b++) {
                    assertThat(groups.root(a) == groups.root(b)).isEqualTo(labels[a] == labels[b]);
                }
            }
        }
    }
}
