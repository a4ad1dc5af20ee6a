package org.gatehold.studies.rerouting;

import java.util.List;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.flying.CapacitySource;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Plan;
import org.gatehold.plan.PlannedDay;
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
                "Selecting a flight in Plan chooses it here. The other flights keep the times and passengers that the plan on paper gives them.");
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
        // The scenario is already under the chosen capacity.
        RunSetUp setUp = RunSetUp.of(DayChoice.under(CapacitySource.SCENARIO, project));
        return new BackgroundResult.Request<>(
                List.of(project.scenario(), project.levers(), values), (stop, progress, partial) -> {
                    progress.at(0, "Planning the day");
                    Plan plan =
                            context.workspace().maker().plan(setUp, stop).plan().plan();
                    stop.throwIfStopped();
                    if (!values.has(ReroutingInputs.FLIGHT)) {
                        Day day = PlannedDay.of(plan);
                        likely = day.flight(ReroutingStudy.likelyFlight(day)).id();
                    }
                    return ReroutingInputs.study(named(values), plan, stop, progress);
                });
    }

    @Override
    protected String command(Project project) {
        return planCommand(project)
                + CommandText.ofStudy(
                        "reroute",
                        List.of(CommandText.SCENARIO),
                        List.of("--plan", "plan"),
                        named(form.values()).flags(ReroutingInputs.ALL));
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Reroute", Feather.SHUFFLE, ReroutingView::new);
    }

    private Values named(Values values) {
        return values.with(ReroutingInputs.FLIGHT, values.get(ReroutingInputs.FLIGHT, likely));
    }
}
