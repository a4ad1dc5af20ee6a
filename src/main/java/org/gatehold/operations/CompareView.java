package org.gatehold.operations;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Baseline;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.plan.Plan;
import org.gatehold.policies.PolicyName;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.PlanningService;
import org.gatehold.workbench.study.StudyPane;

/** The window's plan beside the other policies. It follows the levers. */
final class CompareView extends StudyPane {
    private final SamplingView days;

    CompareView(ViewContext context) {
        super(
                "compare",
                SamplingInputs.FEATURE,
                "Compare policies",
                "What does each way of running the day cost passengers, and how much airborne holding does it spare?",
                context);
        days = new SamplingView(form);
        form.choice(CompareInputs.CAPACITY, CapacitySource::label);
        form.addRest(CompareInputs.ALL);
        form.note(
                "The plan, its levers and the weather are those of Plan. The observed capacity replaces that weather, and has a plan of its own.");
        form.note(
                "Figures are means over the days flown. “No queues” is not a policy. It shows the delay that the runways did not cause.");
        followPlan();
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Sampling sampling = days.read(project.scenario());
        Set<PolicyName> names = CompareInputs.policies(form.values());
        CapacitySource capacity = form.values().get(CompareInputs.CAPACITY);
        CompareStudy.Extras extras = CompareInputs.extras(form.values());
        PlanningService planning = context.workspace().planning();
        if (capacity == CapacitySource.OBSERVED
                || extras.planWith() != null
                || (!planning.running().get() && !planning.failure().get().isEmpty())) {
            // The window has no plan for this capacity or these passengers, so the study makes its own if it can.
            return request(new CompareStudy(
                    project.scenario(), project.levers(), sampling, capacity, names, Map.of(), extras));
        }
        return fromPlan(latest -> request(new CompareStudy(
                latest.scenario(), latest.result().levers(), sampling, capacity, names, plans(latest), extras)));
    }

    private static Map<PolicyName, Plan> plans(Comparison latest) {
        return latest.baseline().levers().against() == Baseline.RHO_0
                ? Map.of(PolicyName.PLAN, latest.plan(), PolicyName.RHO_0, latest.baselinePlan())
                : Map.of(PolicyName.PLAN, latest.plan());
    }

    private static BackgroundResult.Request<StudyReport> request(CompareStudy study) {
        return new BackgroundResult.Request<>(
                List.of(study), (stop, progress, partial) -> study.run(stop, progress, partial));
    }

    @Override
    protected String command(Project project) {
        return CommandText.ofStudy(
                "compare",
                List.of(CommandText.SCENARIO),
                CompareInputs.flags(project.levers()),
                form.values().flags(CompareInputs.ALL));
    }
}
