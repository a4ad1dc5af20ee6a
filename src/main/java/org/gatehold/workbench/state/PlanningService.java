package org.gatehold.workbench.state;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.files.Failure;
import org.gatehold.files.Log;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** Plans in the background, with the baseline alongside, and streams each epoch to the UI thread as a comparison. */
public final class PlanningService {
    /** Drawing more often than this would take the cores from the solver. */
    private static final long LEAST_PAUSE_MILLIS = 200;

    private record Known(Planner planner, Result result) {}

    private final LatestTaskRunner tasks;
    private final Consumer<Comparison> viewer;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
    private @Nullable Planner planner;
    private boolean showsMadeRun;
    private volatile @Nullable Known finishedBaseline;

    public PlanningService(Executor ui, Consumer<Comparison> viewer) {
        tasks = new LatestTaskRunner(ui);
        this.viewer = viewer;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Whether a plan is being searched for, so that the latest one shown is not final. */
    boolean solving() {
        return running.get() && !showsMadeRun;
    }

    /** Why the last request gave no plan; blank otherwise. */
    public ReadOnlyStringProperty failure() {
        return failure.getReadOnlyProperty();
    }

    /** Cancels the request before, whose results will never appear. */
    public void plan(Scenario scenario, Levers levers) {
        start(scenario, levers, null);
    }

    /** Shows a run that has already been made, as soon as its baseline is at hand. */
    public void show(Scenario scenario, Result made) {
        start(scenario, made.levers(), made);
    }

    private void start(Scenario scenario, Levers levers, @Nullable Result made) {
        showsMadeRun = made != null;
        running.set(true);
        failure.set("");
        tasks.start(job -> new Request(job, plannerFor(scenario), levers).run(made), this::fail);
    }

    /** Ends the request, and says why there is no plan to show. */
    void fail(Failure reason) {
        tasks.cancel();
        running.set(false);
        failure.set(reason.words());
    }

    /** Ends the request early and keeps its best plan. */
    public void stop() {
        tasks.stop();
    }

    /** Ends the request and drops what it has not yet shown. */
    public void cancel() {
        tasks.cancel();
        running.set(false);
        failure.set("");
    }

    private synchronized Planner plannerFor(Scenario scenario) {
        if (planner == null || !planner.scenario().equals(scenario)) {
            planner = new Planner(scenario);
        }
        return planner;
    }

    private final class Request {
        private final LatestTaskRunner.Job job;
        private final Planner planner;
        private final Levers levers;
        private final Coalescer presenter = new Coalescer(this::whenDue);
        private volatile @Nullable Result plan;
        private volatile @Nullable Result baseline;
        private volatile long pauseMillis;

        /** Touched on the UI thread only. */
        private boolean finished;

        Request(LatestTaskRunner.Job job, Planner planner, Levers levers) {
            this.job = job;
            this.planner = planner;
            this.levers = levers;
        }

        void run(@Nullable Result made) throws NoFeasiblePlanException {
            plan = made;
            Known known = finishedBaseline;
            if (known != null
                    && known.planner.equals(planner)
                    && known.result.levers().plansLike(levers.baseline())) {
                baseline = known.result.ordered(levers.baseline().ordering());
            }
            boolean apart = !levers.isOwnBaseline() && baseline == null;
            CompletableFuture<Void> alongside = apart
                    ? CompletableFuture.runAsync(this::planBaseline, Threads.BACKGROUND)
                    : CompletableFuture.completedFuture(null);
            Result result = made != null
                    ? made
                    : planner.plan(levers, job.signal(), progress -> {
                        plan = progress;
                        presenter.execute(this::present);
                    });
            Threads.await(alongside);
            Result base = levers.isOwnBaseline() || baseline == null ? result : baseline;
            if (baseline != null || levers.isOwnBaseline()) {
                keep(base);
            }
            Comparison comparison = Comparison.of(result.beside(base), base);
            job.post(() -> {
                finished = true;
                viewer.accept(comparison);
                running.set(false);
            });
        }

        private void keep(Result base) {
            if (!base.stopped() && base.levers().equals(levers.baseline())) {
                finishedBaseline = new Known(planner, base);
            }
        }

        private void planBaseline() {
            try {
                baseline = planner.baseline(levers, job.signal(), progress -> {
                    baseline = progress;
                    presenter.execute(this::present);
                });
            } catch (NoFeasiblePlanException none) {
                // Rho changes no rule, so the main run fails too and says why.
                Log.detail("The baseline has no plan", none);
                baseline = null;
            }
        }

        private void whenDue(Runnable task) {
            CompletableFuture.delayedExecutor(pauseMillis, TimeUnit.MILLISECONDS, Threads.BACKGROUND)
                    .execute(task);
        }

        private void present() {
            Result result = plan;
            Result base = levers.isOwnBaseline() ? result : baseline;
            if (result == null || base == null || job.signal().stopped()) {
                return;
            }
            long started = System.nanoTime();
            Comparison comparison = Comparison.of(result, base);
            pauseMillis = Math.max(LEAST_PAUSE_MILLIS, 3 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started));
            job.post(() -> {
                if (!finished) {
                    viewer.accept(comparison);
                }
            });
        }
    }
}
