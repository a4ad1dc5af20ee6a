package org.gatehold.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.Orders;
import org.gatehold.flying.World;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.scenario.Program;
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
    void itsStepsComeBackToTheirFields() {
        TypedSteps typed = TypedSteps.of(history);

        assertThat(typed.values().get(RevisionInputs.REVISE_RATE)).containsExactly(3);
        assertThat(typed.advised(scenario).history()).isEqualTo(history);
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
