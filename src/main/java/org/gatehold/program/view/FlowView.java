package org.gatehold.program.view;

import java.util.List;
import java.util.stream.Stream;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Values;
import org.gatehold.program.airspace.FlowFindings;
import org.gatehold.program.airspace.FlowInputs;
import org.gatehold.program.method.FlowLine;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.SmallTable;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.jspecify.annotations.Nullable;

/** An airspace flow program, across a line that is moved on its map. */
final class FlowView extends StudyPane {
    private @Nullable Scenario suggestedFor;

    FlowView(ViewContext context) {
        super(
                "afp",
                "Airspace flow program",
                "Rations the flights that cross a line. Drag its ends on the map, or click to move the nearer one.",
                context);
        form.add(FlowInputs.LINE);
        form.choice(
                FlowInputs.DIRECTION,
                way -> way == FlowLine.Direction.BOTH ? "Both ways" : Words.heading(way.toString()));
        form.add(FlowInputs.FROM);
        form.add(FlowInputs.UNTIL);
        form.table(FlowInputs.RATE, SmallTable.Shape.HOURLY_RATES);
        form.addRest(FlowInputs.ALL);
        form.note("A flight that also has an airport's EDCT keeps the later one.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Scenario scenario = project.scenario();
        if (!scenario.equals(suggestedFor)) {
            suggestedFor = scenario;
            Values suggested = FlowInputs.suggested(scenario);
            Stream.of(FlowInputs.LINE, FlowInputs.FROM, FlowInputs.UNTIL)
                    .forEach(input -> form.suggest(input, suggested.text(input)));
        }
        Values values = form.values().checked(FlowInputs.ALL);
        return new BackgroundResult.Request<>(
                List.of(scenario, values),
                (stop, progress, partial) -> FlowFindings.of(scenario, values, stop, progress));
    }

    @Override
    protected void prepare(String chart, ChartPane pane) {
        if (chart.equals(FlowFindings.MAP)) {
            pane.onPlace((end, x, y) -> context.workspace()
                    .project()
                    .getValue()
                    .ifPresent(project -> form.set(
                            FlowInputs.LINE,
                            FlowInputs.moved(form.values(), project.scenario(), end, new Airport.Position(y, x)))));
        }
    }

    @Override
    protected String command(Project project) {
        return CommandText.ofStudy(
                "afp", List.of(CommandText.SCENARIO), form.values().flags(FlowInputs.ALL), List.of());
    }
}
