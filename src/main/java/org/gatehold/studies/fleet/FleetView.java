package org.gatehold.studies.fleet;

import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Values;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** Fleet assignment on the sample network, or on one from a folder. It does not use the open scenario. */
public final class FleetView extends StudyPane {

    public FleetView(ViewContext context) {
        super(
                "fleet",
                "Fleet assignment",
                "Which aircraft type should fly each flight, and which flights should go, when passengers turned away choose again?",
                context);
        form.add(FleetInputs.NETWORK);
        form.addRest(FleetInputs.ALL);
        form.note("This study has a network of its own, and does not use the open scenario.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Values values = form.values().checked(FleetInputs.ALL);
        return new BackgroundResult.Request<>(
                List.of(values), (stop, progress, partial) -> FleetInputs.study(values, stop, progress, partial));
    }

    @Override
    protected String command(Project project) {
        return CommandText.ofStudy(
                "fleet",
                form.values().text(FleetInputs.NETWORK).lines().toList(),
                form.values().flags(FleetInputs.ALL),
                List.of());
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Fleet", Feather.LAYERS, FleetView::new);
    }
}
