package org.gatehold.workbench.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.scene.control.TextField;
import org.gatehold.charts.Findings;
import org.gatehold.charts.ReroutingCharts;
import org.gatehold.files.ReroutingFiles;
import org.gatehold.files.Study;
import org.gatehold.rerouting.LateFlight;
import org.gatehold.rerouting.Rerouting;
import org.gatehold.rerouting.ReroutingStudy;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.Bench;
import org.gatehold.workbench.chart.Choice;
import org.gatehold.workbench.state.Runner;

/** The passengers of the flight selected in the plan, or of one that is typed in. */
final class ReroutingView extends StudyPane {
    private final TextField flight;
    private final TextField delays;
    private final TextField weights;
    private final DoubleSupplier notice;
    private final Choice<Rerouting.Approach> approach;
    private List<?> selectedFor = List.of();

    ReroutingView(Bench bench) {
        super(
                "reroute",
                "Reroute early",
                "A flight is late by an unknown time. Who should be moved now, before the other flights have gone?",
                bench);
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
                "Method", "Both give the same delay", List.of(Rerouting.Approach.values()), Rerouting.Approach::label);
        form.note("All other flights run to schedule.");
    }

    @Override
    Runner.Request<Findings> request(Study study) {
        Scenario scenario = study.scenario();
        Optional<String> selected = bench.workspace()
                .scene()
                .getValue()
                .filter(scene -> scene.focus().hasFlight())
                .map(scene -> scene.day().flight(scene.focus().flight()).id());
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
        Rerouting.Approach method = approach.getValue();
        return new Runner.Request<>(List.of(scenario, typed, method), (stop, progress, partial) -> {
            Day day = Day.of(scenario);
            String id = typed.flight().isEmpty()
                    ? day.flight(ReroutingStudy.likelyFlight(day)).id()
                    : typed.flight();
            LateFlight late = new LateFlight(id, typed.delays(), typed.weights(), typed.noticeMinutes());
            return new ReroutingCharts(new ReroutingStudy(day, late).run(method, 1, stop, progress)).findings();
        });
    }
}
