package org.gatehold.endtime.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.Values;
import org.junit.jupiter.api.Test;

/** A ballot, as a release's window saved it, means today what it meant then. */
class ReleasedVoteTest {
    private final Project project = ProjectFile.open(Path.of("src/test/resources/released/in/revised.gatehold"));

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
