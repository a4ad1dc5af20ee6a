package org.gatehold.workbench.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.Findings;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.state.Lane;
import org.jspecify.annotations.Nullable;

/** Keeps a study's findings up to date with what is asked of it. */
final class StudyModel {
    @FunctionalInterface
    interface Work {
        Findings run(StopSignal stop, Progress progress, Consumer<Findings> partial) throws NoFeasiblePlanException;
    }

    /**
     * Work to do.
     *
     * @param inputs all that it depends on, so that it is not done twice
     */
    record Request(List<?> inputs, Work work) {}

    final ObjectProperty<Optional<Findings>> findings = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty running = new SimpleBooleanProperty();
    final DoubleProperty done = new SimpleDoubleProperty();
    final StringProperty status = new SimpleStringProperty("");
    /** Why there are no findings; blank otherwise. */
    final StringProperty failure = new SimpleStringProperty("");

    private final Lane lane;
    private @Nullable Request last;

    StudyModel(Executor ui) {
        lane = new Lane(ui);
    }

    void ask(Request request) {
        if (last == null || !last.inputs.equals(request.inputs)) {
            last = request;
            again();
        }
    }

    void again() {
        Request request = last;
        if (request == null) {
            return;
        }
        long started = System.nanoTime();
        findings.set(Optional.empty());
        failure.set("");
        running.set(true);
        show(0, "Starting");
        lane.start(
                job -> {
                    Optional<Findings> whole = attempt(request, job);
                    job.post(() -> {
                        findings.set(whole);
                        running.set(false);
                        done.set(job.signal().stopped() ? done.get() : 1);
                        status.set(String.format(
                                Locale.US,
                                "%s · %.1f s",
                                job.signal().stopped() ? "Stopped" : "Done",
                                (System.nanoTime() - started) / 1e9));
                    });
                },
                this::fail);
    }

    /** Empty when it was stopped with nothing to keep. */
    private Optional<Findings> attempt(Request request, Lane.Job job) throws NoFeasiblePlanException {
        try {
            return Optional.of(request.work.run(
                    job.signal(),
                    (share, doing) -> job.post(() -> show(share, doing)),
                    partial -> job.post(() -> findings.set(Optional.of(partial)))));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private void show(double share, String doing) {
        done.set(share);
        status.set(doing + "…");
    }

    /** Drops the work in hand, since what is asked now makes no sense. */
    void refuse(String reason) {
        lane.cancel();
        last = null;
        fail(reason);
    }

    private void fail(String reason) {
        findings.set(Optional.empty());
        running.set(false);
        done.set(0);
        status.set("");
        failure.set(reason.replaceAll("(?m)^error: ", ""));
    }

    void stop() {
        lane.stop();
    }
}
