package org.gatehold.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.gatehold.files.Failure;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.solver.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LatestTaskRunnerTest {
    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    private final LatestTaskRunner tasks = new LatestTaskRunner(new TaskExecutor(ui::add, Threads.BACKGROUND));
    private final List<String> shown = new ArrayList<>();

    private final List<Failure> failures = new ArrayList<>();

    private void postWhenStopped(LatestTaskRunner.Job job) {
        while (!job.signal().stopped()) {
            Thread.onSpinWait();
        }
        job.post(() -> shown.add("older"));
    }

    @Test
    void aNewerJobStopsTheOlderAndDropsItsResults() throws Exception {
        tasks.start(this::postWhenStopped, failures::add);
        tasks.start(job -> job.post(() -> shown.add("newer")), failures::add);
        ui.take().run();
        ui.take().run();
        assertThat(shown).containsExactly("newer");
    }

    @Test
    void stopKeepsTheResult() throws Exception {
        tasks.start(this::postWhenStopped, failures::add);
        tasks.stop();
        ui.take().run();
        assertThat(shown).containsExactly("older");
    }

    @Test
    void aFailureArrivesWithItsProblems() throws Exception {
        tasks.start(
                job -> {
                    throw new BadInputException("a.csv", "it is empty", "Fill it");
                },
                failures::add);
        ui.take().run();
        assertThat(failures.get(0).problems())
                .containsExactly(InputProblem.error("a.csv", 0, "", "it is empty", "Fill it"));
    }

    @Test
    void abandonedWorkStopsAndIsDoneAfreshButAFinishedOutcomeIsKept() throws Exception {
        BackgroundResult<String> result = new BackgroundResult<>(new TaskExecutor(ui::add, Threads.BACKGROUND));
        result.ask(new BackgroundResult.Request<>(List.of(1), (stop, progress, partial) -> {
            while (!stop.stopped()) {
                Thread.onSpinWait();
            }
            return "cut short";
        }));
        result.abandon();
        ui.take().run();
        assertThat(result.running.get()).isFalse();
        assertThat(result.outcome.get()).isEmpty();

        result.ask(new BackgroundResult.Request<>(List.of(1), (stop, progress, partial) -> "whole"));
        ui.take().run();
        result.abandon();
        assertThat(result.outcome.get()).contains("whole");
    }
}
