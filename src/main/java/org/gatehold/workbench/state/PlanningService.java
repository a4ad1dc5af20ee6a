package org.gatehold.workbench.state;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.charts.comparison.DayRange;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.files.Failure;
import org.gatehold.files.project.Project;
import org.gatehold.holding.Result;
import org.gatehold.inputs.RunChoice;
import org.gatehold.plan.NoFeasiblePlanException;
import org.jspecify.annotations.Nullable;

/** Makes the run on show in the background, and streams its epochs to the UI thread. The range over other days follows. */
public final class PlanningService {
    /** Drawing more often than this would take the cores from the policy. */
    private static final long LEAST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** What is asked for. */
    public record Request(RunSetUp setUp, RunChoice beside) {
        public static Request of(Project project) {
            return new Request(RunSetUp.of(project), RunChoice.beside(project));
        }
    }

    private final RunMaker maker;
    private final LatestTaskRunner tasks;
    private final BiConsumer<Request, RunPair> viewer;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper stopped = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper doing = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
    private final ObjectProperty<Optional<DayRange>> range = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable Request last;
    private boolean shown;

    PlanningService(TaskExecutor executor, RunMaker maker, BiConsumer<Request, RunPair> viewer) {
        tasks = new LatestTaskRunner(executor);
        this.maker = maker;
        this.viewer = viewer;
    }

    /** Whether the run on show is still being made. The range may come after this. */
    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Whether the user cut the last request short. */
    public ReadOnlyBooleanProperty stopped() {
        return stopped.getReadOnlyProperty();
    }

    /** What is being worked on, like "Flying: Live plan". */
    public ReadOnlyStringProperty doing() {
        return doing.getReadOnlyProperty();
    }

    /** Why the last request gave no run; blank otherwise. */
    public ReadOnlyStringProperty failure() {
        return failure.getReadOnlyProperty();
    }

    /** Empty until a second sampled day has been flown. */
    public ObservableValue<Optional<DayRange>> range() {
        return range;
    }

    /** Cancels the request before, whose results will never appear. */
    void start(Request request) {
        last = request;
        shown = false;
        range.set(Optional.empty());
        stopped.set(false);
        doing.set("Starting");
        running.set(true);
        failure.set("");
        tasks.start(job -> run(request, job), this::fail);
    }

    /** Makes the last request again, as after a stop. */
    public void again() {
        Optional.ofNullable(last).ifPresent(this::start);
    }

    private void run(Request request, LatestTaskRunner.Job job) throws NoFeasiblePlanException {
        RunSetUp setUp = request.setUp;
        RunPair runs = maker.pair(
                setUp,
                request.beside,
                job.signal(),
                (share, what) -> job.post(() -> doing.set(what)),
                new Pacer(request, job));
        job.post(() -> {
            show(request, runs);
            stopped.set(runs.run().paper().map(Result::stopped).orElse(false));
            running.set(false);
        });
        maker.range(setUp, request.beside, job.signal(), soFar -> job.post(() -> range.set(Optional.of(soFar))));
    }

    private void show(Request request, RunPair runs) {
        shown = true;
        viewer.accept(request, runs);
    }

    /** Ends the request. A day that was stopped part of the way stays on show, and anything else says why there is none. */
    void fail(Failure reason) {
        tasks.cancel();
        boolean obeyed = reason instanceof Failure.Stopped;
        stopped.set(stopped.get() || (obeyed && running.get()));
        failure.set(obeyed && shown ? "" : reason.words());
        running.set(false);
    }

    /** Ends the request early, and keeps the best plan or the epochs flown so far. */
    public void stop() {
        tasks.stop();
    }

    /** Ends the request and drops what it has not yet shown. */
    public void cancel() {
        tasks.cancel();
        running.set(false);
        failure.set("");
    }

    /** Skips the epochs that would never be drawn, so that pictures take at most a quarter of the time. */
    private final class Pacer implements RunMaker.Watcher<RunPair> {
        private final Request request;
        private final LatestTaskRunner.Job job;
        private long due = System.nanoTime();

        Pacer(Request request, LatestTaskRunner.Job job) {
            this.request = request;
            this.job = job;
        }

        @Override
        public synchronized void epoch(Supplier<RunPair> picture) {
            long started = System.nanoTime();
            if (started - due >= 0 && !job.signal().stopped()) {
                RunPair soFar = picture.get();
                due = started + Math.max(LEAST_PAUSE_NANOS, 4 * (System.nanoTime() - started));
                job.post(() -> {
                    if (running.get()) {
                        show(request, soFar);
                    }
                });
            }
        }
    }
}
