package org.gatehold.endtime.view;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.gatehold.endtime.DesignCharts;
import org.gatehold.endtime.DesignInputs;
import org.gatehold.endtime.method.DesignRun;
import org.gatehold.endtime.method.EndTimeDesign;
import org.gatehold.endtime.method.Frontier;
import org.gatehold.inputs.Values;
import org.gatehold.program.view.ProgramModel;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.Workspace;

/** Keeps the power run over planned durations up to date while it is wanted. The end slider alone does not restart it. */
final class DesignModel {
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final BackgroundResult<EndTimeDesign> runner;
    final ObservableValue<String> sentence;
    final ObjectProperty<Optional<EndTimeDesign>> design;

    /** Known from the start of a run. */
    final ObjectProperty<Optional<Frontier>> frontier = new SimpleObjectProperty<>(Optional.empty());

    private final ProgramModel setUp;
    private final Workspace workspace;

    DesignModel(ProgramModel setUp, Workspace workspace) {
        this.workspace = workspace;
        this.setUp = setUp;
        runner = new BackgroundResult<>(workspace.tasks());
        design = runner.outcome;
        sentence = Bindings.createStringBinding(this::describe, design, runner.running, runner.failure);
        wanted.addListener((property, before, now) -> {
            if (now) {
                refresh();
            } else {
                runner.abandon();
            }
        });
        setUp.program.addListener((property, before, now) -> refresh());
        workspace.project().addListener((property, before, now) -> refresh());
        setUp.scenario.addListener((property, before, now) -> refresh());
    }

    private void refresh() {
        Values values = workspace
                .project()
                .getValue()
                .map(project -> Values.of(project, "design"))
                .orElse(Values.NONE);
        Scenario scenario = setUp.scenario
                .get()
                .map(day -> day.withPrograms(List.of()).withWeather(List.of()).withCapacity(List.of()))
                .orElse(null);
        Program program = setUp.program
                .get()
                .filter(one -> one.rateAfter() != null && !one.groundStop())
                .map(one -> one.until(one.from().plus(Duration.ofHours(1))))
                .orElse(null);
        if (scenario == null
                || program == null
                || !(wanted.get() || runner.serves(List.of(scenario, program, values)))) {
            frontier.set(Optional.empty());
            runner.drop("Under Program, set one up with a rate after its end and no ground stop.");
            return;
        }
        try {
            DesignRun run = DesignInputs.run(values, program);
            frontier.set(Optional.of(run.frontier(scenario)));
            runner.ask(new BackgroundResult.Request<>(
                    List.of(scenario, program, values),
                    (stop, progress, partial) -> run.run(scenario, stop, found -> {
                        progress.at((double) found.options().size() / found.wanted(), "Planning recoveries");
                        partial.accept(found);
                    })));
        } catch (BadInputException refusal) {
            frontier.set(Optional.empty());
            runner.drop(refusal.words());
        }
    }

    private String describe() {
        return design.get()
                .map(found -> (found.options().size() < found.wanted()
                                ? "After " + found.options().size() + " of " + found.wanted() + " durations: "
                                : "")
                        + DesignCharts.sentence(found))
                .orElse(runner.running.get() ? "Each airline is planning its recovery…" : runner.failure.get());
    }
}
