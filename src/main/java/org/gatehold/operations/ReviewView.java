package org.gatehold.operations;

import java.util.List;
import javafx.scene.control.TextField;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.flying.DelaySource;
import org.gatehold.holding.Levers;
import org.gatehold.inputs.CommandText;
import org.gatehold.operations.method.ReplayParameters;
import org.gatehold.operations.method.ReplayStudy;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The window's plan and its baseline, flown. It follows the levers. */
public final class ReviewView extends StudyPane {

    private final TextField samples;
    private final TextField seed;

    public ReviewView(ViewContext context) {
        super(
                "review",
                "Review",
                "How much of the gain is left when the plan is flown to the minute, on a day when things go wrong?",
                context);
        form.choice(ReplayInputs.DELAYS, DelaySource::label);
        samples = form.text(ReplayInputs.SAMPLES);
        seed = form.text(ReplayInputs.SEED);
        form.addRest(ReplayInputs.ALL);
        form.note(
                "The plan, its baseline and the weather are those of Plan. A connection buffer there helps more connections survive.");
        followPlan();
    }

    public static void addTo(WindowFrame window) {
        window.addLazyView(Mode.REVIEW, "Review", Feather.CHECK_CIRCLE, ReviewView::new);
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        form.suggest(
                ReplayInputs.DELAYS, DelaySource.usualFor(project.scenario()).toString());
        ReplayParameters parameters = ReplayInputs.parameters(form.values(), project.scenario());
        samples.setDisable(parameters.delays() != DelaySource.MODELLED);
        seed.setDisable(samples.isDisable());
        return fromPlan(latest -> replay(latest, parameters));
    }

    private static BackgroundResult.Request<StudyReport> replay(Comparison latest, ReplayParameters parameters) {
        Levers levers = latest.result().levers();
        return new BackgroundResult.Request<>(
                List.of(latest.plan(), latest.baselinePlan(), levers, parameters),
                (stop, progress, partial) -> new ReplayCharts(new ReplayStudy(
                                        latest.scenario(), levers, parameters, stop)
                                .run(
                                        latest.plan(),
                                        latest.baselinePlan(),
                                        latest.baseline().levers().against().label(),
                                        progress,
                                        soFar -> partial.accept(new ReplayCharts(soFar).findings())))
                        .findings());
    }

    @Override
    protected String command(Project project) {
        return planCommand(project)
                + CommandText.ofStudy(
                        "replay",
                        List.of(CommandText.SCENARIO),
                        List.of("--plan", "plan"),
                        form.values().flags(ReplayInputs.ALL));
    }
}
