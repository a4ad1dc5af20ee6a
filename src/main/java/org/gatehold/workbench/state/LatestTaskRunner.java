package org.gatehold.workbench.state;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gatehold.files.Failure;
import org.gatehold.files.Failures;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Background work of which only the newest matters. Starting a job stops the one before, and nothing that one posts
 * afterwards is delivered. Call it on the UI thread only.
 */
public final class LatestTaskRunner {

    @FunctionalInterface
    public interface Work {
        void run(Job job) throws NoFeasiblePlanException;
    }

    /** A piece of work's link to its lane. */
    public final class Job {
        private final StopSignal signal = new StopSignal();

        public StopSignal signal() {
            return signal;
        }

        /** Runs an update on the UI thread, unless a newer job has started by then. */
        public void post(Runnable update) {
            executor.ui().execute(() -> {
                if (this.equals(current)) {
                    update.run();
                }
            });
        }
    }

    private final TaskExecutor executor;
    private @Nullable Job current;

    public LatestTaskRunner(TaskExecutor executor) {
        this.executor = executor;
    }

    /** A failure is handed over on the UI thread. */
    public void start(Work work, Consumer<Failure> onFailure) {
        cancel();
        Job job = new Job();
        current = job;
        executor.background().execute(() -> {
            try {
                work.run(job);
            } catch (NoFeasiblePlanException | RuntimeException | Error failure) {
                boolean obeyed = failure instanceof CancellationException && job.signal.stopped();
                job.signal.stop();
                // Made here, so that the log has the fault even if a newer job has taken over.
                Failure reason = obeyed ? new Failure.Stopped() : Failures.of(failure);
                job.post(() -> onFailure.accept(reason));
            }
        });
    }

    /** For work with one answer, which is handed over on the UI thread too. */
    public <T> void fetch(Supplier<T> work, Consumer<T> then, Consumer<Failure> onFailure) {
        start(
                job -> {
                    T answer = work.get();
                    job.post(() -> then.accept(answer));
                },
                onFailure);
    }

    /** Asks the job to finish with what it has; its results are still delivered. */
    public void stop() {
        if (current != null) {
            current.signal.stop();
        }
    }

    /** Stops the job and drops its results. */
    public void cancel() {
        stop();
        current = null;
    }
}
