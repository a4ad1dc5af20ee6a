package org.gatehold.workbench.tradeoff;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.files.Study;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.PowerRun;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.Lane;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a power run up to date while it is wanted. It waits for the main plan, and starts afresh only when something
 * other than its own lever has changed.
 */
final class PowerRunModel {
    private record Request(Scenario scenario, PowerRun.Lever lever, List<Levers> settings) {}

    final ObjectProperty<PowerRun.Lever> lever = new SimpleObjectProperty<>(PowerRun.Lever.RHO);
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final BooleanProperty running = new SimpleBooleanProperty();
    final StringProperty status = new SimpleStringProperty("");
    final ObjectProperty<Optional<PowerRun>> run = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;
    private final Lane lane;
    private final Function<Study, List<Levers>> settings;
    private @Nullable Request request;

    /** Sweeps the usual spread of the chosen lever. */
    PowerRunModel(Workspace workspace, Executor ui) {
        this(workspace, ui, null);
    }

    /** Sweeps these values of rho, if any are given. */
    PowerRunModel(Workspace workspace, Executor ui, @Nullable List<Double> rhos) {
        this.workspace = workspace;
        lane = new Lane(ui);
        settings = study -> rhos == null
                ? lever.get().spread(study.scenario(), study.levers())
                : rhos.stream().map(study.levers()::withRho).toList();
        lever.addListener((property, before, now) -> refresh());
        wanted.addListener((property, before, now) -> refresh());
        workspace.study().addListener((property, before, now) -> refresh());
        workspace.planning().running().addListener((property, before, now) -> refresh());
    }

    private void refresh() {
        Study study = workspace.study().getValue().orElse(null);
        if (study == null || (!wanted.get() && request == null)) {
            return;
        }
        try {
            Request needed = new Request(study.scenario(), lever.get(), settings.apply(study));
            if (!needed.equals(request) || (running.get() && !wanted.get())) {
                drop("Waiting for the plan…");
                if (wanted.get() && !workspace.planning().running().get()) {
                    start(needed);
                }
            }
        } catch (BadInputException refusal) {
            drop("There is no bad weather to end. Choose some on the left.");
        }
    }

    private void drop(String reason) {
        lane.cancel();
        request = null;
        running.set(false);
        run.set(Optional.empty());
        status.set(reason);
    }

    private void start(Request needed) {
        request = needed;
        running.set(true);
        show(new PowerRun(needed.lever, needed.settings, List.of(), List.of()));
        lane.start(
                job -> {
                    PowerRun whole = PowerRun.run(
                            new Planner(needed.scenario),
                            needed.lever,
                            needed.settings,
                            job.signal(),
                            progress -> job.post(() -> show(progress)));
                    job.post(() -> {
                        running.set(false);
                        show(whole);
                    });
                },
                reason -> {
                    running.set(false);
                    status.set(reason.lines().findFirst().orElse(""));
                });
    }

    private void show(PowerRun progress) {
        run.set(Optional.of(progress));
        status.set((running.get()
                        ? "Planning: "
                        : progress.done() < progress.settings().size() ? "Stopped: " : "") + progress.done() + " of "
                + progress.settings().size() + " runs done");
    }

    void stop() {
        lane.stop();
    }

    void restart() {
        drop("");
        refresh();
    }

    /** Makes one of the runs the plan on show. */
    void load(int place) {
        Request made = request;
        run.get()
                .filter(runs -> made != null && place < runs.results().size())
                .ifPresent(runs -> workspace.load(
                        Objects.requireNonNull(made).scenario, runs.results().get(place)));
    }
}
