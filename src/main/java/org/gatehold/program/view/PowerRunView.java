package org.gatehold.program.view;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.program.powerrun.PowerRunCommand;
import org.gatehold.program.powerrun.PowerRunFindings;
import org.gatehold.program.powerrun.PowerRunInputs;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.jspecify.annotations.Nullable;

/** The program on show, at other rates, scopes or times of issue. */
final class PowerRunView extends StudyPane {
    private final ProgramModel setUp;
    private final Map<ProgramRuns.Parameter, Node> lists = new EnumMap<>(ProgramRuns.Parameter.class);
    private @Nullable ProgramRuns shown;

    PowerRunView(ProgramModel setUp, ViewContext context) {
        super(
                "power-run",
                "Power run",
                "Tries the program with one thing changed. Click a bar to make that run the program.",
                context);
        this.setUp = setUp;
        form.setClock(setUp::clock);
        form.choice(PowerRunInputs.OVER, over -> Words.heading(over.words()));
        for (ProgramRuns.Parameter over : ProgramRuns.Parameter.values()) {
            Node list = form.text(PowerRunInputs.valuesOf(over)).getParent();
            list.managedProperty().bind(list.visibleProperty());
            lists.put(over, list);
        }
        form.addRest(PowerRunInputs.ALL);
        form.note("Each run is the program as first issued, rationed by schedule, and flown through the chosen day.");
        setUp.program.addListener((property, before, now) -> {
            form.show();
            refresh();
        });
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = project.levers().applyTo(project.scenario());
        Sampling day = firstDay(project);
        Values values = form.values();
        lists.forEach((over, list) -> list.setVisible(over == values.get(PowerRunInputs.OVER)));
        ProgramRuns runs = PowerRunInputs.runs(
                values,
                scenario,
                setUp.program
                        .get()
                        .orElseThrow(() ->
                                new BadInputException("program", "there is none to try", "Set one up on the left")));
        shown = runs;
        return new BackgroundResult.Request<>(
                List.of(scenario, runs, day),
                (stop, progress, partial) -> PowerRunFindings.of(scenario, runs, day, stop, progress));
    }

    private static Sampling firstDay(Project project) {
        Sampling days = DayChoice.of(project).sampling();
        return new Sampling(days.delays(), 1, days.seed());
    }

    @Override
    protected void picked(Pick pick) {
        ProgramRuns runs = shown;
        if (runs != null
                && pick instanceof Pick.OfRun run
                && run.run() < runs.programs().size()) {
            if (runs.over() == ProgramRuns.Parameter.RATE && runs.real() == null) {
                // The airport's real capacity must not follow the new rate.
                setUp.program
                        .get()
                        .ifPresent(before -> form.set(
                                PowerRunInputs.CAPACITY,
                                PowerRunInputs.CAPACITY.type().printer().apply(before.rates())));
            }
            setUp.replace(runs.programs().get(run.run()));
        }
    }

    @Override
    protected String command(Project project) {
        Sampling day = firstDay(project);
        Values values = form.values().with(PowerRunCommand.DELAYS, day.delays()).with(SamplingInputs.SEED, day.seed());
        return CommandText.ofStudy(
                "power-run",
                List.of(CommandText.SCENARIO),
                setUp.program
                        .get()
                        .map(program -> ProgramInputs.of(program).flags(PowerRunCommand.PROGRAM))
                        .orElse(List.of()),
                values.flags(List.of(
                        PowerRunInputs.OVER,
                        PowerRunInputs.valuesOf(values.get(PowerRunInputs.OVER)),
                        PowerRunInputs.CAPACITY,
                        PowerRunInputs.CANCEL_AT,
                        PowerRunCommand.DELAYS,
                        SamplingInputs.SEED)));
    }
}
