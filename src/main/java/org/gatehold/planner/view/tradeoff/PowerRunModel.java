package org.gatehold.planner.view.tradeoff;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.files.Log;
import org.gatehold.files.project.Project;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Result;
import org.gatehold.holding.SweptLever;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a power run up to date while it is wanted. It waits for the main plan, and starts afresh only when something
 * other than its own lever has changed.
 */
final class PowerRunModel {

    final ObjectProperty<SweptLever> lever = new SimpleObjectProperty<>(SweptLever.RHO);
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final BackgroundResult<PowerRun<Levers, Result>> runner;
    final ObservableValue<String> status;

    private final Workspace workspace;

    private final Function<Project, List<Levers>> settings;
    private final Function<Scenario, Sampling> days;
    private @Nullable Scenario swept;

    /** Sweeps the usual spread of the chosen lever. */
    PowerRunModel(Workspace workspace, Executor ui) {
        this(workspace, ui, null);
    }

    /** Sweeps these values of rho, if any are given. */
    PowerRunModel(Workspace workspace, Executor ui, @Nullable List<Double> rhos) {
        this.workspace = workspace;
        days = rhos == null ? Sampling::usualFor : scenario -> Sampling.UNDISTURBED;
        runner = new BackgroundResult<>(ui);
        status = Bindings.createStringBinding(this::describe, runner.outcome, runner.running, runner.failure);
        settings = project -> rhos == null
                ? lever.get().spread(project.scenario(), project.levers())
                : rhos.stream().map(project.levers()::withRho).toList();
        lever.addListener((property, before, now) -> refresh());
        wanted.addListener((property, before, now) -> refresh());
        workspace.project().addListener((property, before, now) -> refresh());
        workspace.planning().running().addListener((property, before, now) -> refresh());
    }

    private void refresh() {
        Project project = workspace.project().getValue().orElse(null);
        if (project == null || (!wanted.get() && swept == null)) {
            return;
        }
        try {
            SweptLever chosen = lever.get();
            List<Levers> spread = settings.apply(project);
            List<?> inputs = List.of(project.scenario(), chosen, spread);
            if (!runner.serves(inputs) || (runner.running.get() && !wanted.get())) {
                drop("Waiting for the plan…");
                if (wanted.get() && !workspace.planning().running().get()) {
                    swept = project.scenario();
                    runner.ask(new BackgroundResult.Request<>(inputs, (stop, progress, partial) -> {
                        Sampling sampling = days.apply(project.scenario());
                        partial.accept(PowerRun.begun(spread, sampling));
                        return chosen.run(project.scenario(), spread, sampling, stop, partial);
                    }));
                }
            }
        } catch (BadInputException refusal) {
            Log.detail("The power run was refused", refusal);
            drop("There is no bad weather to end. Choose some on the left.");
        }
    }

    private void drop(String reason) {
        swept = null;
        runner.drop(reason);
    }

    private String describe() {
        return runner.outcome
                .get()
                .map(run -> (runner.running.get()
                                ? "Planning: "
                                : run.done() < run.settings().size() ? "Stopped: " : "")
                        + run.done() + " of " + run.settings().size() + " runs done")
                .orElse(runner.failure.get().lines().findFirst().orElse(""));
    }

    /** Makes one of the runs the plan on show. */
    void load(int place) {
        Scenario scenario = swept;
        PowerRun<Levers, Result> runs = runner.outcome.get().orElse(null);
        if (scenario != null && runs != null && place < runs.results().size()) {
            workspace.load(scenario, runs.results().get(place));
        }
    }
}
