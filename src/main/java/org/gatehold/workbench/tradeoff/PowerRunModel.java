package org.gatehold.workbench.tradeoff;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.files.Study;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.PowerRun;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.Runner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a power run up to date while it is wanted. It waits for the main plan, and starts afresh only when something
 * other than its own lever has changed.
 */
final class PowerRunModel {

    final ObjectProperty<PowerRun.Lever> lever = new SimpleObjectProperty<>(PowerRun.Lever.RHO);
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final Runner<PowerRun> runner;
    final ObservableValue<String> status;

    private final Workspace workspace;

    private final Function<Study, List<Levers>> settings;
    private @Nullable Scenario swept;

    /** Sweeps the usual spread of the chosen lever. */
    PowerRunModel(Workspace workspace, Executor ui) {
        this(workspace, ui, null);
    }

    /** Sweeps these values of rho, if any are given. */
    PowerRunModel(Workspace workspace, Executor ui, @Nullable List<Double> rhos) {
        this.workspace = workspace;
        runner = new Runner<>(ui);
        status = Bindings.createStringBinding(this::describe, runner.outcome, runner.running, runner.failure);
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
        if (study == null || (!wanted.get() && swept == null)) {
            return;
        }
        try {
            PowerRun.Lever chosen = lever.get();
            List<Levers> spread = settings.apply(study);
            List<?> inputs = List.of(study.scenario(), chosen, spread);
            if (!runner.serves(inputs) || (runner.running.get() && !wanted.get())) {
                drop("Waiting for the plan…");
                if (wanted.get() && !workspace.planning().running().get()) {
                    swept = study.scenario();
                    runner.ask(new Runner.Request<>(inputs, (stop, progress, partial) -> {
                        partial.accept(new PowerRun(chosen, spread, List.of(), List.of()));
                        return PowerRun.run(new Planner(study.scenario()), chosen, spread, stop, partial);
                    }));
                }
            }
        } catch (BadInputException refusal) {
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
        PowerRun runs = runner.outcome.get().orElse(null);
        if (scenario != null && runs != null && place < runs.results().size()) {
            workspace.load(scenario, runs.results().get(place));
        }
    }
}
