package org.gatehold.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.Ordering;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.holding.Planner;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.project.KeptRuns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The run on show, with each race between the hand and the background run step by step. */
class WorkspaceTest {
    private static final Scenario DAY =
            ScenarioReader.read(Path.of("src/test/resources/dozen")).require();

    private final Steps steps = new Steps();
    private final Workspace workspace = new Workspace(steps.executor);
    private final List<RunPair> shown = new ArrayList<>();

    @BeforeEach
    void open() {
        workspace.latest().addListener((property, before, now) -> now.ifPresent(shown::add));
        workspace.open(Project.of(DAY).withInputs(SamplingInputs.FEATURE, Map.of("samples", "3")));
    }

    private RunPair finished() {
        steps.finish();
        return workspace.finished().orElseThrow();
    }

    private void choose(RunChoice policy) {
        workspace.change(project -> policy.chosenAs(RunChoice.POLICY, project));
    }

    @Test
    void itOpensOnLiveBesideNoProgramAndTheRangeComesAfterTheDay() {
        steps.work();
        while (workspace.planning().running().get()) {
            assertThat(workspace.finished()).isEmpty();
            assertThat(steps.deliver()).isTrue();
        }

        assertThat(shown.get(0).run().epochsPassed()).isEqualTo(1);
        RunPair day = workspace.finished().orElseThrow();
        assertThat(List.of(day.run().name(), day.beside().name())).containsExactly("Live plan", "No program");
        assertThat(workspace.planning().range().getValue()).isEmpty();

        assertThat(finished()).as("the range changes no card").isSameAs(day);
        assertThat(workspace.planning().range().getValue().orElseThrow().own())
                .hasSize(3)
                .startsWith(day.run().flown().figures());
    }

    @Test
    void aRequestThatIsOvertakenNeverAppearsAndTheRunBesideIsKept() {
        FlownDay beside = finished().beside().flown();
        shown.clear();

        workspace.move(levers -> levers.withRho(0.002));
        steps.work();
        workspace.move(levers -> levers.withRho(0.1));

        assertThat(finished().beside().flown()).isSameAs(beside);
        assertThat(shown).isNotEmpty().allMatch(runs -> runs.run().levers().rho() == 0.1);
    }

    @Test
    void aStoppedDayHasNoFiguresUntilItIsRunAgain() {
        workspace.planning().stop();
        steps.finish();
        assertThat(workspace.finished()).isEmpty();
        assertThat(workspace.planning().stopped().get()).isTrue();

        workspace.planning().again();
        assertThat(finished().run().over()).isTrue();
        assertThat(workspace.planning().failure().get()).isEmpty();
    }

    @Test
    void aReplayChangesTheChartsAndNotTheCardsAndGivesWayToALever() {
        RunPair day = finished();
        workspace.replay(2);
        assertThat(finished()).isSameAs(day);
        assertThat(workspace.display().getValue().orElseThrow().run().epochsPassed())
                .isEqualTo(2);

        workspace.replay(1);
        steps.work();
        workspace.move(levers -> levers.withRho(0.1));
        assertThat(finished())
                .isSameAs(workspace.display().getValue().orElseThrow().runs());
    }

    @Test
    void aPlanOnPaperEndsInTheSameFiguresWhateverCameBefore() throws Exception {
        choose(RunChoice.PAPER);
        workspace.move(levers -> levers.withRho(0.1));
        workspace.planning().stop();
        assertThat(finished().run().paper().orElseThrow().stopped()).isTrue();

        workspace.planning().again();
        Comparison warm = finished().paper();
        Levers levers = warm.result().levers();
        assertThat(warm.result().stopped()).isFalse();
        assertThat(warm.plan().sameTimesAs(new Planner(DAY).plan(levers).plan().plan()))
                .isTrue();

        workspace.move(same -> same.withOrdering(Ordering.USUAL.withPressureMinutes(20)));
        Comparison pressed = finished().paper();
        assertThat(pressed.result().levers().ordering().pressureMinutes()).isEqualTo(20);
        assertThat(pressed.plan()).as("pressure changes only the orders").isSameAs(warm.plan());
        assertThat(pressed.baseline().plan().plan())
                .isSameAs(warm.baseline().plan().plan());
    }

    @Test
    void aKeptRunIsSavedAndComesBackWithItsPolicyAndItsDay(@TempDir Path folder) {
        choose(RunChoice.of(PolicyName.TODAY));
        DayFigures kept = finished().run().flown().figures();
        assertThat(KeptRuns.keep(workspace)).isEqualTo("Kept as run 1");
        choose(RunChoice.LIVE);
        workspace.setInputs(SamplingInputs.FEATURE, Values.NONE.with(SamplingInputs.DELAYS, DelaySource.NONE));
        assertThat(finished().run().flown().figures()).isNotEqualTo(kept);

        Path file = folder.resolve("kept.gatehold");
        ProjectFile.write(workspace.project().getValue().orElseThrow(), file);
        Project read = ProjectFile.open(file);
        Workspace later = new Workspace(steps.executor);
        later.open(KeptRuns.restored(read.runs().get(0), read));
        steps.finish();

        assertThat(later.finished().orElseThrow().run().flown().figures()).isEqualTo(kept);
    }

    @Test
    void aPlanKeptByTheFirstReleaseComesBackAsItWasSaved() {
        Project old = ProjectFile.open(Path.of("src/test/resources/format-1.gatehold"));
        Project.KeptRun kept = old.runs().get(0);
        workspace.open(old);
        workspace.load(project -> KeptRuns.restored(kept, project), kept.result());

        assertThat(finished().run().paper()).containsSame(kept.result());
    }
}
