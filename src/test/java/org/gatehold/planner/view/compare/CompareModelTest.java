package org.gatehold.planner.view.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.gatehold.charts.comparison.Run;
import org.gatehold.files.project.Project;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.planner.charts.SideBySide;
import org.gatehold.policies.PolicyName;
import org.gatehold.workbench.project.KeptRuns;
import org.gatehold.workbench.state.Steps;
import org.gatehold.workbench.state.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompareModelTest {
    private final Steps steps = new Steps();
    private final Workspace workspace = new Workspace(steps.executor);
    private final CompareModel model = new CompareModel(workspace, CompareModel.Subject.POLICIES);

    @BeforeEach
    void open() {
        workspace.open(Project.of(
                        ScenarioReader.read(Path.of("src/test/resources/dozen")).require())
                .withInputs(SamplingInputs.FEATURE, Map.of("samples", "2")));
        model.wanted.set(true);
    }

    private SideBySide table() {
        steps.finish();
        return model.runner.outcome.get().orElseThrow();
    }

    private Run onShow() {
        steps.finish();
        return workspace.finished().orElseThrow().run();
    }

    @Test
    void eachPolicysRowIsWhatItsCardsShow() {
        SideBySide table = table();

        assertThat(table.runs()).hasSize(PolicyName.values().length);
        assertThat(table.sampled()).allMatch(days -> days.size() == 2);
        for (int row = 0; row < table.runs().size(); row++) {
            model.putOnShow(row);
            assertThat(onShow().flown().figures())
                    .isEqualTo(table.runs().get(row).flown().figures());
            assertThat(model.rowOnShow()).isEqualTo(row);
            assertThat(table())
                    .as("putting a run on show starts nothing afresh")
                    .isSameAs(table);
        }
    }

    @Test
    void pointsAndGapsAppearOnlyForPlansOnPaper() {
        model.subject.set(CompareModel.Subject.FEW_RHOS);
        assertThat(table().table(workspace.dollars()).header()).doesNotContain("Flight cost (points)", "Gap (%)");

        workspace.change(project -> RunChoice.PAPER.chosenAs(RunChoice.POLICY, project));
        assertThat(table().table(workspace.dollars()).header()).contains("Flight cost (points)", "Gap (%)");
        model.putOnShow(3);
        assertThat(onShow().levers().rho()).isEqualTo(0.1);
    }

    @Test
    void aKeptPlanIsFlownBesideAFlownDayAndCanBeRenamedAndForgotten() {
        workspace.change(project -> RunChoice.PAPER.chosenAs(RunChoice.POLICY, project));
        onShow();
        KeptRuns.keep(workspace);
        workspace.change(project -> RunChoice.LIVE.chosenAs(RunChoice.POLICY, project));
        model.subject.set(CompareModel.Subject.KEPT);
        assertThat(table().runs()).hasSize(2).allMatch(run -> run.paper().isEmpty());

        model.rename(0, "Morning");
        assertThat(table().runs()).extracting(Run::name).containsExactly("Morning, flown", "On show: Live plan");
        model.rename(0, "");
        assertThat(table().runs()).extracting(Run::name).containsExactly("On show: Live plan");
    }
}
