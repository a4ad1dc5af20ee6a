package org.gatehold.studies.recovery;

import java.util.List;
import java.util.stream.Stream;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.comparison.StartingRun;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.decisions.LookAhead;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.scenario.Limits;
import org.gatehold.studies.recovery.method.RecoveryParameters;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.CarrierChoice;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The recovery of the carrier selected in the plan, or of one chosen here. */
public final class RecoveryView extends StudyPane {
    private final CarrierChoice carrier;

    public RecoveryView(ViewContext context) {
        super(
                "recover",
                "Recover aircraft",
                "Does an airline do better by swapping, speeding and cancelling ahead of its hubs' queues?",
                context);
        carrier = new CarrierChoice(form, RecoveryInputs.CARRIER, context.workspace(), Limits.CARRIER_FLIGHTS);
        form.slider(RecoveryInputs.SCENARIOS, List.of(1, 5, 10, 20, 30, 50));
        form.slider(
                RecoveryInputs.LOOK_AHEAD,
                Stream.of(0, 1, 2, 3, 4, 6).map(LookAhead::hours).toList());
        form.addRest(RecoveryInputs.ALL);
        form.note(
                "The airline meets the delays and cancellations of the run on show, and the queues follow its capacity.");
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        carrier.follow(project.scenario());
        RunSetUp setUp = RunSetUp.of(project);
        RecoveryParameters asked = RecoveryInputs.parameters(form.values());
        int days = form.values().get(RecoveryInputs.DAYS);
        return new BackgroundResult.Request<>(
                List.of(setUp, asked, days),
                (stop, progress, partial) -> RecoveryInputs.fromRuns(
                        context.workspace().maker(), List.of(setUp), days, asked, stop, progress, partial));
    }

    /** The run is made under the chosen capacity. */
    @Override
    protected Project studied(Project project) {
        return project;
    }

    @Override
    protected String command(Project project) {
        return CommandText.ofStudy(
                "recover",
                List.of(CommandText.SCENARIO),
                form.values().flags(RecoveryInputs.ALL),
                StartingRun.flags(project));
    }

    public static void addTo(WindowFrame window) {
        window.addStudy("Recover", Feather.LIFE_BUOY, RecoveryView::new);
    }
}
