package org.gatehold.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.gatehold.scenario.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LatestTaskRunnerTest {
    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    private final LatestTaskRunner tasks = new LatestTaskRunner(ui::add);
    private final List<String> shown = new ArrayList<>();

    private void postWhenStopped(LatestTaskRunner.Job job) {
        while (!job.signal().stopped()) {
            Thread.onSpinWait();
        }
        job.post(() -> shown.add("older"));
    }

    @Test
    void aNewerJobStopsTheOlderAndDropsItsResults() throws Exception {
        tasks.start(this::postWhenStopped, shown::add);
        tasks.start(job -> job.post(() -> shown.add("newer")), shown::add);
        ui.take().run();
        ui.take().run();
        assertThat(shown).containsExactly("newer");
    }

    @Test
    void stopKeepsTheResult() throws Exception {
        tasks.start(this::postWhenStopped, shown::add);
        tasks.stop();
        ui.take().run();
        assertThat(shown).containsExactly("older");
    }

    @Test
    void aFailureArrivesInWords() throws Exception {
        tasks.start(
                job -> {
                    throw new BadInputException("a.csv", "it is empty", "Fill it");
                },
                shown::add);
        ui.take().run();
        assertThat(shown).containsExactly("error: a.csv: it is empty. Fill it.");
    }
}
