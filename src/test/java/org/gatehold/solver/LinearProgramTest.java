package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gatehold.solver.LinearProgram.NO_LIMIT;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    private static final Offset<Double> CLOSE = within(1e-6);
    private final StopSignal stop = new StopSignal();

    /** The Wyndor Glass problem of Hillier and Lieberman's Introduction to Operations Research, as a minimum. */
    private static LinearProgram wyndor(LinearProgram program) {
        List<Integer> both = List.of(program.column(0, NO_LIMIT, -3), program.column(0, NO_LIMIT, -5));
        program.atMost(both, List.of(1.0, 0.0), 4);
        program.atMost(both, List.of(0.0, 2.0), 12);
        program.atMost(both, List.of(3.0, 2.0), 18);
        return program;
    }

    @Test
    void findsTheKnownOptimumAndItsDuals() {
        try (LinearProgram program = wyndor(LinearProgram.continuous())) {
            assertThat(program.solve(stop) && program.optimal()).isTrue();
            assertThat(new double[] {program.objective(), program.bound(), program.value(0), program.value(1)})
                    .containsExactly(new double[] {-36, -36, 2, 6}, CLOSE);
            assertThat(IntStream.range(0, 3).mapToDouble(program::dual).toArray())
                    .containsExactly(new double[] {0, -1.5, -1}, CLOSE);
        }
    }

    @Test
    void anAnswerOutlivesChangesUntilTheNextSolve() {
        try (LinearProgram program = wyndor(LinearProgram.tightening())) {
            program.solve(stop);
            program.limitRow(1, -NO_LIMIT, 10);
            assertThat(program.value(program.column(0, 1, 1))).isZero();
            assertThat(program.dual(program.row(0, 1))).isZero();
            assertThat(program.objective()).isCloseTo(-36, CLOSE);
            program.solve(stop);
            assertThat(program.objective()).isCloseTo(-36 + 2 * 1.5, CLOSE);
        }
    }

    @Test
    void aStopIsNoProofThatThereIsNoAnswer() {
        try (LinearProgram program = wyndor(LinearProgram.tightening())) {
            program.limitColumn(0, 5, 6);
            assertThat(program.solve(stop)).isFalse();
            assertThat(program.infeasible()).isTrue();
            assertThatThrownBy(() -> program.minimise(List.of(0), 1)).isInstanceOf(IllegalStateException.class);
            stop.stop();
            assertThat(program.generate(stop, () -> 0)).isFalse();
            assertThat(program.infeasible() || program.optimal()).isFalse();
        }
    }

    @Test
    void columnGenerationReachesTheOptimumOverAllColumns() {
        double[] costs = {9, 7, 8, 3, 5};
        try (LinearProgram program = LinearProgram.growing()) {
            int demand = program.row(2, NO_LIMIT);
            program.set(demand, program.column(0, NO_LIMIT, 100), 1);
            boolean whole = program.generate(stop, () -> {
                for (double cost : costs) {
                    if (cost < program.dual(demand) - 1e-9) {
                        program.set(demand, program.column(0, NO_LIMIT, cost), 1);
                        return 1;
                    }
                }
                return 0;
            });
            assertThat(whole).isTrue();
            assertThat(program.objective()).isCloseTo(6, CLOSE);
            assertThat(program.columns())
                    .as("the first, then those costing 9, 7 and 3")
                    .isEqualTo(4);
        }
    }

    @Test
    void knapsacksMatchBruteForce() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            int[] worth = random.ints(9, 1, 30).toArray();
            int[] weight = random.ints(9, 1, 20).toArray();
            int best = IntStream.range(0, 1 << 9)
                    .filter(set -> sum(weight, set) <= 35)
                    .map(set -> sum(worth, set))
                    .max()
                    .orElseThrow();
            try (LinearProgram program = LinearProgram.integer()) {
                int room = program.row(0, 35);
                for (int item = 0; item < worth.length; item++) {
                    program.set(room, program.whole(1, -worth[item]), weight[item]);
                }
                program.hint(Map.of(0, 0.0));
                assertThat(program.solve(stop) && program.optimal()).isTrue();
                assertThat(program.objective()).isCloseTo(-best, CLOSE);
                assertThat(program.bound()).isCloseTo(-best, CLOSE);
            }
        }
    }

    private static int sum(int[] values, int set) {
        return IntStream.range(0, values.length)
                .map(item -> (set >> item & 1) * values[item])
                .sum();
    }
}
