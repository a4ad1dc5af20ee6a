package org.gatehold.operations;

import java.util.List;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Levers;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.operations.method.ReplayStudy;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;

/** The window's plan and its baseline, flown. It follows the levers. */
final class ReplayView extends StudyPane {
    private final SamplingView days;

    ReplayView(ViewContext context) {
        super(
                "review",
                SamplingInputs.FEATURE,
                "Replay the plan",
                "How much of the gain is left when the plan is flown to the minute, on a day when things go wrong?",
                context);
        days = new SamplingView(form);
        form.addRest(ReplayInputs.ALL);
        form.note(
                "The plan, its baseline and the weather are those of Plan. A connection buffer there helps more connections survive.");
        followPlan();
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Sampling sampling = days.read(project.scenario());
        boolean observed = !form.values().get(ReplayInputs.SKIP_OBSERVED);
        return fromPlan(latest -> replay(latest, sampling, observed));
    }

    private static BackgroundResult.Request<StudyReport> replay(
            Comparison latest, Sampling sampling, boolean observed) {
        Levers levers = latest.result().levers();
        return new BackgroundResult.Request<>(
                List.of(latest.plan(), latest.baselinePlan(), levers, sampling, observed),
                (stop, progress, partial) -> new ReplayCharts(new ReplayStudy(
                                        latest.scenario(), levers, sampling, observed, stop)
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
