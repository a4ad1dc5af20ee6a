package org.gatehold.program.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.Values;
import org.junit.jupiter.api.Test;

/** A revised program and a ballot, as a release's window saved them, mean today what they meant then. */
class ReleasedCourseTest {
    private final Project project = ProjectFile.open(Path.of("src/test/resources/released/in/revised.gatehold"));

    @Test
    void aRevisedProgramKeepsItsStepsAndSlots() {
        var inForce = project.scenario().programs().get(0);
        var values = SavedCourse.applying(Values.of(project, SavedCourse.feature(inForce)), inForce);
        var course = SavedCourse.life(values, inForce, project.scenario()).course();
        assertThat(course.first().rates()).containsExactly(2);
        assertThat(course.first().until()).isEqualTo("2025-06-12T15:00:00Z");
        assertThat(course.steps()).hasSize(2);
        assertThat(course.inForce()).isEqualTo(inForce);
        assertThat(course.allocate(project.scenario()).assignments())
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
    void aBallotKeepsItsVotersAndRates() {
        var vote = SavedVote.read(Values.of(project, "vote"));
        assertThat(vote.caption()).isEqualTo("Two airlines");
        assertThat(vote.ballot().designs()).containsExactly("1", "2");
        assertThat(vote.ballot().largestShare()).isEqualTo(0.7);
        assertThat(vote.ballot().voters())
                .extracting(voter -> List.of(voter.name(), voter.operations(), voter.grades()))
                .containsExactly(List.of("ZA", 8.0, List.of(70.0, 100.0)), List.of("ZB", 4.0, List.of(100.0, 60.0)));
        assertThat(List.of(
                        vote.rates().demand(),
                        vote.rates().lowRate(),
                        vote.rates().highRate()))
                .containsExactly(50.0, 30.0, 60.0);
    }
}
