package org.gatehold.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FirstOrderProgramTest {
    private static void write(LinearModel program, long seed) {
        Random random = new Random(seed);
        IntStream.range(0, 12).forEach(j -> program.column(0, 3, random.nextInt(20) - 8));
        for (int i = 0; i < 8; i++) {
            int row = program.row(i % 2 == 0 ? -LinearProgram.NO_LIMIT : 0, 2 + random.nextInt(5));
            IntStream.range(0, 12).forEach(j -> program.set(row, j, random.nextInt(4) - 1));
        }
    }

    @Test
    void itsBoundNeverPassesTheSimplexOptimumAndComesToIt() {
        for (long seed = 0; seed < 20; seed++) {
            try (LinearProgram exact = LinearProgram.continuous()) {
                FirstOrderProgram rough = new FirstOrderProgram();
                write(exact, seed);
                write(rough, seed);
                exact.solve(new StopSignal());
                for (int round = 0; round < 40; round++) {
                    rough.improve(10 * round);
                    assertThat(rough.bound()).isLessThanOrEqualTo(exact.objective() + 1e-7);
                }
                assertThat(rough.bound()).isCloseTo(exact.objective(), within(0.01));
            }
        }
    }
}
