package org.gatehold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.solver.Progress;
import org.junit.jupiter.api.Test;

class ProgressLinesTest {
    @Test
    void aLongStepIsToldAgainAndAShortOneOnce() {
        List<String> lines = new ArrayList<>();
        double[] clock = {0};
        Progress progress = new ProgressLines(lines::add, () -> clock[0]);

        progress.at(0, "Flying: No program (0%)");
        progress.at(0.1, "Flying: No program (100%)");
        for (int percent = 0; percent <= 100; percent += 20) {
            progress.at(0.5 + percent / 200.0, "Flying: Live plan (" + percent + "%)");
            clock[0]++;
        }

        assertThat(lines)
                .containsExactly(
                        "   0.0 s   0%  Flying: No program (0%)",
                        "   0.0 s  50%  Flying: Live plan (0%)", "   3.0 s  80%  Flying: Live plan (60%)");
    }
}
