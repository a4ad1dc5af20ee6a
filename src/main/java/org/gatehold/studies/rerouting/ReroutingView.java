package org.gatehold.studies.rerouting;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.scene.control.TextField;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.rerouting.method.LateFlight;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.ReroutingStudy;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The passengers of the flight selected in the plan, or of one that is typed in. */
public final class ReroutingView extends StudyPane {
    private final TextField flight;
    private final TextField delays;
    private final TextField weights;
    private final DoubleSupplier notice;
    private final DropDown<ReroutingResult.Approach> approach;
    private List<?> selectedFor = List.of();

    public ReroutingView(ViewContext context) {
        super(
                "reroute",
                "Reroute early",
                "A flight is late by an unknown time. Who should be moved now, before the other flights have gone?",
                context);
        flight = form.text("Flight", "The late flight. Selecting one in Plan chooses it here.", "");
        delays = form.longText(
                "Delays and odds", "Minutes, each with its probability after a colon", "45:0.4, 120:0.3, 240:0.3");
        weights = form.longText(
                "Passenger weights", "By their other flight, their final airport, or nonstop. Others weigh 1.", "");
        weights.setPromptText("such as nonstop=2");
        notice = form.number(
                "Notice",
                "How many minutes before its departure the delay is discovered",
                0,
                0,
                Limits.MAX_DELAY_MINUTES);
        approach = form.choice(
                "Method",
                "Both give the same delay",
                List.of(ReroutingResult.Approach.values()),
                ReroutingResult.Approach::label);
        form.note("All other flights run to schedule.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = project.scenario();
        Optional<String> selected = context.workspace()
                .display()
                .getValue()
                .filter(display -> display.focus().hasFlight())
                .map(display -> display.day().flight(display.focus().flight()).id());
        if (!selectedFor.equals(List.of(scenario.flights(), selected))) {
            selectedFor = List.of(scenario.flights(), selected);
            flight.setText(selected.orElse(""));
            flight.setPromptText("a busy one");
            weights.clear();
        }
        LateFlight typed = new LateFlight(
                flight.getText().strip(),
                ReroutingFiles.delays(delays.getText()),
                ReroutingFiles.weights(weights.getText()),
                (int) notice.getAsDouble());
        ReroutingResult.Approach method = approach.getValue();
        return new BackgroundResult.Request<>(List.of(scenario, typed, method), (stop, progress, partial) -> {
            Day day = Day.of(scenario);
            String id = typed.flight().isEmpty()
                    ? day.flight(ReroutingStudy.likelyFlight(day)).id()
                    : typed.flight();
            LateFlight late = new LateFlight(id, typed.delays(), typed.weights(), typed.noticeMinutes());
            return new ReroutingCharts(new ReroutingStudy(day, late).run(method, 1, stop, progress)).findings();
        });
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Reroute", Feather.SHUFFLE, ReroutingView::new);
    }
}
