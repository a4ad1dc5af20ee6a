package org.gatehold.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.Orders;
import org.gatehold.flying.World;
import org.gatehold.inputs.Values;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A revised program, as a release's window saved it, means today what it meant then. */
class ReleasedRevisionsTest {
    private final Project project = ProjectFile.open(Path.of("src/test/resources/released/in/revised.gatehold"));
    private final Scenario scenario = project.scenario();
    private final ProgramHistory history =
            scenario.historyOf(scenario.programs().get(0));

    @Test
    void aRevisedProgramKeepsItsStepsAndSlots() {
        assertThat(project.inputs()).doesNotContainKeys("course-ORD", "slots-ORD");
        assertThat(history.first().rates()).containsExactly(2);
        assertThat(history.first().until()).isEqualTo("2025-06-12T15:00:00Z");
        assertThat(history.steps()).hasSize(2);
        assertThat(history.edits()).hasToString("[cancel ZA104, compress]");
        assertThat(history.inForce()).isEqualTo(scenario.programs().get(0));
        assertThat(ProgramSteps.allocate(history, scenario).assignments())
                .hasSize(6)
                .filteredOn(slot -> !slot.exempt())
                .extracting(slot -> slot.flight().id() + " " + slot.cta())
                .containsExactly(
                        "ZA102 2025-06-12T14:50:00Z",
                        "ZA104 2025-06-12T15:10:00Z",
                        "ZB103 2025-06-12T15:30:00Z",
                        "ZB105 2025-06-12T15:50:00Z");
    }

    @Test
    void whatWasSavedAsUdpIsGaapWhetherTypedOrAdvised() {
        String advisory =
                "ADVZY 001 ORD/ZAU 06/12/2025 CDM GROUND DELAY PROGRAM CTL ELEMENT: ORD DELAY ASSIGNMENT MODE: UDP"
                        + " ARRIVALS ESTIMATED FOR: 12/1400Z - 12/1459Z PROGRAM RATE: 2 FLT INCL: ALL JETS DELAY LIMIT: 20 POP-UP FACTOR: 1";
        String inForce = Advisory.write(scenario.programs().get(0));
        for (Map<String, String> saved : List.of(
                Map.of("pop-ups", "2", "pop-up-mode", "UDP"),
                Map.of("pop-ups", "2", "advisories", advisory, "in-force", inForce))) {
            Scenario opened = new ReleasedRevisions()
                    .applyTo(project.withInputs("course-ORD", saved))
                    .scenario();

            assertThat(opened.historyOf(opened.programs().get(0)).popUps())
                    .isEqualTo(new PopUpRule(PopUpRule.Mode.GAAP, 180, null));
            assertThat(opened.trafficAt("ORD")).isEqualTo(new AddedTraffic(0, 0, 2, 1));
        }
    }

    @Test
    void anActionTakenAmongItsStepsCanBeRemovedAgain() {
        Instant at = history.first().from().plusSeconds(600);
        Values until = Values.NONE.with(RevisionInputs.STOP_UNTIL, at.plusSeconds(1800));
        ProgramHistory stopped = TimedAction.GROUND_STOP.takenAt(at, until, history);
        int state =
                1 + stopped.steps().stream().map(ProgramAction::time).toList().lastIndexOf(at);

        assertThat(stopped.steps()).hasSize(history.steps().size() + 1);
        assertThat(TimedAction.without(state, stopped)).isEqualTo(history);
    }

    @Test
    void itIsSavedAsDataWithARowOfRatesForEachRevision(@TempDir Path folder) throws IOException {
        ScenarioWriter.write(scenario, folder);

        assertThat(Files.readAllLines(folder.resolve(Program.FILE))).hasSize(3);
        assertThat(ScenarioReader.read(folder).require()).isEqualTo(scenario);
    }

    @Test
    void itsCancellationAndTrafficAreInTheWorldWithNoOrders() {
        World world = World.of(scenario);

        assertThat(world.size()).isGreaterThan(scenario.flights().size());
        assertThat(world.fly(new Orders(world)).times().flown(world.find("ZA104")))
                .isFalse();
    }
}
