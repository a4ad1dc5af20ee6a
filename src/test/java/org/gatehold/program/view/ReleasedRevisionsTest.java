package org.gatehold.program.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.Values;
import org.gatehold.rationing.ProgramSteps;
import org.junit.jupiter.api.Test;

/** A revised program, as a release's window saved it, means today what it meant then. */
class ReleasedRevisionsTest {
    private final Project project = ProjectFile.open(Path.of("src/test/resources/released/in/revised.gatehold"));

    @Test
    void aRevisedProgramKeepsItsStepsAndSlots() {
        var inForce = project.scenario().programs().get(0);
        var values = SavedRevisions.applying(Values.of(project, SavedRevisions.feature(inForce)), inForce);
        var history =
                SavedRevisions.advised(values, inForce, project.scenario()).history();
        assertThat(history.first().rates()).containsExactly(2);
        assertThat(history.first().until()).isEqualTo("2025-06-12T15:00:00Z");
        assertThat(history.steps()).hasSize(2);
        assertThat(history.inForce()).isEqualTo(inForce);
        assertThat(ProgramSteps.allocate(history, project.scenario()).assignments())
                .hasSize(6)
                .filteredOn(slot -> !slot.exempt())
                .extracting(slot -> slot.flight().id() + " " + slot.cta())
                .containsExactly(
                        "ZA102 2025-06-12T14:50:00Z",
                        "ZA104 2025-06-12T15:10:00Z",
                        "ZB103 2025-06-12T15:30:00Z",
                        "ZB105 2025-06-12T15:50:00Z");
    }
}
