package org.gatehold.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimedProcessTest {
    @Test
    void aProcessThatFailsGivesItsReasonInPlaceOfATime(@TempDir Path folder) {
        String java = TimedProcess.thisProgram().get(0);
        Path errors = folder.resolve("errors.txt");
        assertThat(TimedProcess.run(List.of(java, "-version"), errors, new StopSignal())
                        .failure())
                .isEmpty();
        assertThat(TimedProcess.run(List.of(java, "NoSuchClass"), errors, new StopSignal())
                        .failure())
                .contains("NoSuchClass");
        assertThat(TimedProcess.run(List.of(folder.resolve("missing").toString()), errors, new StopSignal())
                        .failure())
                .contains("missing");
    }
}
