package org.gatehold.teaching.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.teaching.method.HoldOrGo.Inbound;
import org.gatehold.teaching.method.HoldOrGo.Outbound;
import org.junit.jupiter.api.Test;

/** Jacquillat's Propositions 1 to 3 against the solved Bellman equation, under his assumptions on the rates. */
class HoldOrGoTest {
    private final Random random = new Random(2);
    private final Set<Integer> seen = new HashSet<>();

    private int solve(double beta, double mu, List<Inbound> inbound, List<Outbound> outbound) {
        int decision = new HoldOrGo(beta, mu, inbound, outbound).solve().serve();
        seen.add(decision);
        return decision;
    }

    @Test
    void proposition1OneDepartureGoesPastAThreshold() {
        for (int trial = 0; trial < 2000; trial++) {
            double beta = random.nextDouble(0.01, 1);
            double lambda = random.nextDouble(0.1, 2);
            double mu = lambda + random.nextDouble(0.1, 10);
            double gamma = random.nextDouble(30);
            Outbound waiting = new Outbound(random.nextDouble(100), 1 / mu + random.nextDouble(5));
            double threshold = lambda * gamma * (waiting.missCost() * (beta + mu) - 1) / (beta + mu + lambda);
            assertThat(solve(beta, mu, List.of(new Inbound(lambda, List.of(gamma))), List.of(waiting)))
                    .isEqualTo(waiting.onBoard() >= threshold ? 0 : HoldOrGo.HOLD);
            assertThat(solve(beta, mu, List.of(), List.of(waiting))).isZero();
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void proposition2TheGreaterSurplusGoesAndMayGoAtADeficit() {
        int atADeficit = 0;
        for (int trial = 0; trial < 5000; trial++) {
            double beta = random.nextDouble(0.01, 1);
            double lambda = random.nextDouble(0.1, 2);
            double mu = lambda + random.nextDouble(0.1, 10);
            List<Double> gamma = List.of(random.nextDouble(40), random.nextDouble(40));
            List<Outbound> two = IntStream.range(0, 2)
                    .mapToObj(j -> new Outbound(random.nextDouble(100), 1 / mu + random.nextDouble(5)))
                    .toList();
            double[] surplus = IntStream.range(0, 2)
                    .mapToDouble(j -> two.get(j).onBoard()
                            - lambda * gamma.get(j) * (two.get(j).missCost() * (beta + mu) - 1) / (beta + mu + lambda))
                    .toArray();
            double queueing = lambda
                    * mu
                    * Math.min(two.get(0).onBoard() + gamma.get(0), two.get(1).onBoard() + gamma.get(1))
                    / ((beta + mu) * (beta + mu + lambda));
            int first = surplus[0] >= surplus[1] ? 0 : 1;
            int decision = solve(beta, mu, List.of(new Inbound(lambda, gamma)), two);
            assertThat(decision).isEqualTo(surplus[first] + queueing >= 0 ? first : HoldOrGo.HOLD);
            atADeficit += decision != HoldOrGo.HOLD && surplus[first] < 0 ? 1 : 0;
            assertThat(solve(beta, mu, List.of(), two))
                    .as("once the inbound is in, the fuller goes")
                    .isEqualTo(two.get(0).onBoard() >= two.get(1).onBoard() ? 0 : 1);
        }
        assertThat(seen).hasSize(3);
        assertThat(atADeficit).isPositive();
    }

    @Test
    void proposition3WithInstantServiceEachDepartureWeighsItsOwnMisconnections() {
        for (int trial = 0; trial < 500; trial++) {
            List<Outbound> outbound = IntStream.range(0, 3)
                    .mapToObj(j -> new Outbound(random.nextDouble(100), random.nextDouble(0.5, 4)))
                    .toList();
            List<Inbound> inbound = IntStream.range(0, 3)
                    .mapToObj(i -> new Inbound(
                            random.nextDouble(0.1, 2),
                            random.doubles(3, 0, 20).boxed().toList()))
                    .toList();
            List<Integer> ready = new ArrayList<>();
            for (int j = 0; j < 3; j++) {
                int departure = j;
                double risk = inbound.stream()
                        .mapToDouble(one -> one.rate()
                                * one.connecting().get(departure)
                                * outbound.get(departure).missCost())
                        .sum();
                if (outbound.get(j).onBoard() >= risk) {
                    ready.add(j);
                }
            }
            assertThat(solve(0.2, 1e7, inbound, outbound)).isIn(ready.isEmpty() ? List.of(HoldOrGo.HOLD) : ready);
        }
        assertThat(seen).hasSize(4);
    }
}
