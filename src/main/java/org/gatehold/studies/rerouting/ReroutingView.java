package org.gatehold.studies.rerouting;

import java.util.List;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.comparison.StartingRun;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Day;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.ReroutingStudy;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.SmallTable;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The passengers of the flight selected in the plan, or of one that is typed in. */
public final class ReroutingView extends StudyPane {
    private String followed = "";

    /** The flight that was studied when none was named. */
    private volatile String likely = "";

    public ReroutingView(ViewContext context) {
        super(
                "reroute",
                "Reroute early",
                "A flight is late by an unknown time. Who should be moved now, before the other flights have gone?",
                context);
        form.text(ReroutingInputs.FLIGHT).setPromptText("a busy one");
        form.table(ReroutingInputs.DELAYS, SmallTable.Shape.pairs("Delay (min)", "Chance (%)", ":"));
        form.table(ReroutingInputs.WEIGHTS, SmallTable.Shape.pairs("Flight or airport", "Weight", "="));
        form.suggest(ReroutingInputs.DELAYS, "45:40, 120:30, 240:30");
        form.choice(ReroutingInputs.METHOD, ReroutingResult.Approach::label);
        form.addRest(ReroutingInputs.ALL);
        form.note(
                "Selecting a flight in Plan chooses it here. The other flights keep the times and passengers that the run on show gives them.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        String selected = context.workspace()
                .display()
                .getValue()
                .filter(display -> display.focus().hasFlight())
                .map(display -> display.day().flight(display.focus().flight()).id())
                .orElse("");
        boolean moved = !selected.equals(followed);
        followed = selected;
        if (moved && !selected.isEmpty() && !selected.equals(form.values().text(ReroutingInputs.FLIGHT))) {
            form.clear(ReroutingInputs.WEIGHTS);
            form.set(ReroutingInputs.FLIGHT, selected);
        }
        Values values = form.values().checked(ReroutingInputs.ALL);
        RunSetUp setUp = RunSetUp.of(project);
        return new BackgroundResult.Request<>(List.of(setUp, values), (stop, progress, partial) -> {
            Run run = context.workspace().maker().run(setUp, stop, progress.between(0, 0.5), picture -> {});
            Day day = ReroutingInputs.day(values, run);
            if (!values.has(ReroutingInputs.FLIGHT)) {
                likely = day.flight(ReroutingStudy.likelyFlight(day)).id();
            }
            return ReroutingInputs.study(named(values), day, setUp.inWords(), stop, progress.between(0.5, 1));
        });
    }

    /** The run is made under the chosen capacity. */
    @Override
    protected Project studied(Project project) {
        return project;
    }

    @Override
    protected String command(Project project) {
        return CommandText.ofStudy(
                "reroute",
                List.of(CommandText.SCENARIO),
                StartingRun.flags(project),
                named(form.values()).flags(ReroutingInputs.ALL));
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Reroute", Feather.SHUFFLE, ReroutingView::new);
    }

    private Values named(Values values) {
        return values.with(ReroutingInputs.FLIGHT, values.get(ReroutingInputs.FLIGHT, likely));
    }
}
