package org.gatehold.studies.rerouting;

import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.ReroutingStudy;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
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
        form.add(ReroutingInputs.DELAYS);
        form.suggest(ReroutingInputs.DELAYS, "45:0.4, 120:0.3, 240:0.3");
        form.choice(ReroutingInputs.METHOD, ReroutingResult.Approach::label);
        form.addRest(ReroutingInputs.ALL);
        form.note("Selecting a flight in Plan chooses it here. All other flights run to schedule.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = project.scenario();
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
        return new BackgroundResult.Request<>(List.of(scenario, values), (stop, progress, partial) -> {
            Day day = Day.of(scenario);
            if (!values.has(ReroutingInputs.FLIGHT)) {
                likely = day.flight(ReroutingStudy.likelyFlight(day)).id();
            }
            return ReroutingInputs.study(named(values), day, stop, progress);
        });
    }

    @Override
    protected String command(Project project) {
        return CommandText.ofStudy(
                "reroute", List.of(CommandText.SCENARIO), named(form.values()).flags(ReroutingInputs.ALL), List.of());
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Reroute", Feather.SHUFFLE, ReroutingView::new);
    }

    private Values named(Values values) {
        return values.with(ReroutingInputs.FLIGHT, values.get(ReroutingInputs.FLIGHT, likely));
    }
}
