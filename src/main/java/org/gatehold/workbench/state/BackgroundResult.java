package org.gatehold.workbench.state;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Keeps the outcome of some long work up to date with what is asked of it, and says how far it has come. */
public final class BackgroundResult<T> {
    @FunctionalInterface
    public interface Work<T> {
        /** A stop either returns what there is, or is thrown as a {@link CancellationException}. */
        T run(StopSignal stop, Progress progress, Consumer<T> partial) throws NoFeasiblePlanException;
    }

    /**
     * Work to do.
     *
     * @param inputs all that it depends on, so that it is not done twice
     */
    public record Request<T>(List<?> inputs, Work<T> work) {}

    public final ObjectProperty<Optional<T>> outcome = new SimpleObjectProperty<>(Optional.empty());
    public final BooleanProperty running = new SimpleBooleanProperty();
    public final DoubleProperty done = new SimpleDoubleProperty();
    public final StringProperty status = new SimpleStringProperty("");
    /** Why there is no outcome; blank otherwise. */
    public final StringProperty failure = new SimpleStringProperty("");

    /** What must happen before the work can start; blank otherwise. */
    public final StringProperty waiting = new SimpleStringProperty("");

    /** Whether Stop ended the work, so that there is more to be had from it. */
    public final BooleanProperty stopped = new SimpleBooleanProperty();

    private final LatestTaskRunner tasks;
    private @Nullable Request<T> last;

    public BackgroundResult(TaskExecutor executor) {
        tasks = new LatestTaskRunner(executor);
    }

    /** Whether the work in hand, or done, is for these inputs. */
    public boolean serves(List<?> inputs) {
        return last != null && last.inputs.equals(inputs);
    }

    public void ask(Request<T> request) {
        if (!serves(request.inputs)) {
            last = request;
            again();
        }
    }

    public void again() {
        Request<T> request = last;
        if (request == null) {
            return;
        }
        long started = System.nanoTime();
        outcome.set(Optional.empty());
        failure.set("");
        waiting.set("");
        running.set(true);
        stopped.set(false);
        show(0, "Starting");
        tasks.start(
                job -> {
                    Optional<T> whole = attempt(request, job);
                    job.post(() -> {
                        outcome.set(whole);
                        stopped.set(job.signal().stopped());
                        running.set(false);
                        done.set(job.signal().stopped() ? done.get() : 1);
                        status.set(String.format(
                                Locale.US,
                                "%s · %.1f s",
                                job.signal().stopped() ? "Stopped" : "Done",
                                (System.nanoTime() - started) / 1e9));
                    });
                },
                why -> fail(why.words()));
    }

    private Optional<T> attempt(Request<T> request, LatestTaskRunner.Job job) throws NoFeasiblePlanException {
        try {
            return Optional.of(request.work.run(
                    job.signal(),
                    (share, doing) -> job.post(() -> show(share, doing)),
                    partial -> job.post(() -> outcome.set(Optional.of(partial)))));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private void show(double share, String doing) {
        done.set(share);
        status.set(doing + "…");
    }

    /** Gives up the work in hand and its outcome, for a reason that the user can read. */
    public void drop(String reason) {
        tasks.cancel();
        last = null;
        fail(reason);
    }

    /** Gives up the work in hand and its outcome until something is asked again, and says what it waits for. */
    public void waitFor(String words) {
        drop("");
        waiting.set(words);
    }

    private void fail(String reason) {
        outcome.set(Optional.empty());
        waiting.set("");
        stopped.set(false);
        running.set(false);
        done.set(0);
        status.set("");
        failure.set(reason);
    }

    /** Gives up unfinished work, so that asking for it again starts it afresh. A finished outcome is kept. */
    public void abandon() {
        if (running.get()) {
            drop("");
        }
    }

    public void stop() {
        tasks.stop();
    }
}
