package org.gatehold.program.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.ClearingInputs;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.SlotReport;
import org.gatehold.program.method.Clearings;
import org.gatehold.program.method.EndTimeRuns;
import org.gatehold.program.method.EndTimeTable;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.program.powerrun.EndTimeFindings;
import org.gatehold.program.powerrun.EndTimeInputs;
import org.gatehold.program.powerrun.PowerRunCommand;
import org.gatehold.program.powerrun.PowerRunFindings;
import org.gatehold.program.powerrun.PowerRunInputs;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.SmallTable;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.jspecify.annotations.Nullable;

/** The program on show, at other rates, scopes, times of issue or end times. */
final class PowerRunView extends StudyPane {
    private final ProgramModel setUp;
    private final Label forecastNote;
    private final Map<Input<?>, Node> fields = new HashMap<>();

    /** The programs that are being tried, by the places that a click picks. */
    private List<Program> tried = List.of();

    /** The last end times that were flown in full. Another measure, clock or rho needs no more flying. */
    private volatile @Nullable Flown flown;

    private record Flown(List<?> asked, PowerRun<EndTimeRuns.Cell, SlotAllocation> cells) {}

    PowerRunView(ProgramModel setUp, ViewContext context) {
        super("power-run", "Power run", "Tries the program with one thing changed. Click a run to adopt it.", context);
        this.setUp = setUp;
        form.setClock(setUp::clock);
        form.choice(PowerRunInputs.OVER, over -> Words.heading(over.words()));
        field(EndTimeInputs.SHOW, () -> form.choice(EndTimeInputs.SHOW, EndTimeTable.Measure::shortLabel));
        field(
                ClearingInputs.CLEARS,
                () -> form.table(ClearingInputs.CLEARS, SmallTable.Shape.pairs("Local time", "Chance (%)", "=")));
        forecastNote = form.note("Leave these blank to use the scenario's forecast.");
        forecastNote.managedProperty().bind(forecastNote.visibleProperty());
        field(EndTimeInputs.WHEN_WRONG, () -> form.choice(EndTimeInputs.WHEN_WRONG, EndTimeRuns.WhenWrong::label));
        PowerRunInputs.ALL.stream()
                .filter(input -> !input.equals(PowerRunInputs.OVER) && !fields.containsKey(input))
                .forEach(input -> field(input, () -> form.text(input)));
        form.note("Each run is the program as first issued, rationed by schedule, and flown through the chosen day.");
        setUp.program.addListener((property, before, now) -> {
            form.show();
            refresh();
        });
        context.workspace().localTime().addListener((property, before, now) -> refresh());
    }

    /** Adds a field that is shown only for the parameters that it bears on. */
    private void field(Input<?> input, Runnable add) {
        add.run();
        Node field = form.getChildren().get(form.getChildren().size() - 1);
        field.managedProperty().bind(field.visibleProperty());
        fields.put(input, field);
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = project.levers().applyTo(project.scenario());
        Optional<Clearings> clearings = setUp.program.get().map(program -> new Clearings(scenario, program));
        boolean forecast = clearings.filter(Clearings::areForecast).isPresent();
        form.suggest(PowerRunInputs.OVER, forecast ? ProgramRuns.Parameter.END.toString() : "");
        ProgramRuns.Parameter over = form.values().get(PowerRunInputs.OVER);
        form.suggest(
                ClearingInputs.CLEARS,
                forecast || over != ProgramRuns.Parameter.END
                        ? ""
                        : clearings.flatMap(Clearings::suggestion).orElse(""));
        Values values = form.values();
        fields.forEach(
                (input, field) -> field.setVisible(PowerRunInputs.inputsOf(over).contains(input)));
        forecastNote.setVisible(forecast && over == ProgramRuns.Parameter.END);
        Program program = setUp.program
                .get()
                .orElseThrow(() -> new BadInputException("program", "there is none to try", "Set one up on the left"));
        Sampling days = days(project);
        if (over == ProgramRuns.Parameter.END) {
            return endTimes(
                    scenario,
                    EndTimeInputs.runs(values, scenario, program),
                    days,
                    project.levers().rho());
        }
        ProgramRuns runs = PowerRunInputs.runs(values, scenario, program);
        tried = runs.programs();
        return new BackgroundResult.Request<>(
                List.of(scenario, runs, days),
                (stop, progress, partial) -> PowerRunFindings.of(scenario, runs, days, stop, progress));
    }

    private BackgroundResult.Request<StudyReport> endTimes(
            Scenario scenario, EndTimeRuns runs, Sampling days, double rho) {
        tried = runs.programs();
        List<?> asked = List.of(scenario, runs, days);
        EndTimeTable.Measure shown = form.values().get(EndTimeInputs.SHOW);
        Program own = setUp.program.get().orElseThrow();
        DisplayClock clock = setUp.clock().orElseThrow();
        return new BackgroundResult.Request<>(List.of(asked, own, shown, clock, rho), (stop, progress, partial) -> {
            Flown last = flown;
            if (last == null || !last.asked.equals(asked)) {
                last = new Flown(asked, runs.run(scenario, days, stop, progress));
                flown = stop.stopped() ? null : last;
            }
            return EndTimeFindings.of(scenario, new EndTimeTable(runs, last.cells, rho), own, shown, clock);
        });
    }

    /** Outcomes are not drawn, since the run over end times tries each and the others try none. */
    private static Sampling days(Project project) {
        Sampling days = DayChoice.of(project).sampling();
        return new Sampling(days.delays(), days.samples(), days.seed());
    }

    @Override
    protected void picked(Pick pick) {
        if (pick instanceof Pick.OfRun run && run.run() < tried.size()) {
            Program adopted = tried.get(run.run());
            Values values = form.values();
            if (values.get(PowerRunInputs.OVER) == ProgramRuns.Parameter.RATE && !values.has(PowerRunInputs.CAPACITY)) {
                // The airport's real capacity must not follow the new rate.
                setUp.program
                        .get()
                        .ifPresent(before -> form.set(
                                PowerRunInputs.CAPACITY,
                                PowerRunInputs.CAPACITY.type().printer().apply(before.rates())));
            }
            setUp.replace(adopted);
        }
    }

    @Override
    protected String command(Project project) {
        Sampling days = days(project);
        Values values = form.values()
                .with(PowerRunCommand.DELAYS, days.delays())
                .with(PowerRunCommand.SAMPLES, days.days())
                .with(SamplingInputs.SEED, days.seed())
                .with(SlotReport.RHO, project.levers().rho());
        return CommandText.ofStudy(
                "power-run",
                List.of(CommandText.SCENARIO),
                setUp.program
                        .get()
                        .map(program -> ProgramInputs.of(program).flags(PowerRunCommand.PROGRAM))
                        .orElse(List.of()),
                values.flags(Stream.of(
                                List.of(PowerRunInputs.OVER),
                                PowerRunInputs.inputsOf(values.get(PowerRunInputs.OVER)),
                                PowerRunCommand.DAY,
                                List.of(SlotReport.RHO))
                        .<Input<?>>flatMap(List::stream)
                        .toList()));
    }
}
