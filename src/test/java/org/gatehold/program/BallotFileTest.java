package org.gatehold.program;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gatehold.scenario.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BallotFileTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "airline,operations/AA,1|from 1 to 100 designs",
                "airline,operations,Short/AA,1,5/AA,2,6|listed twice",
                "airline,operations,,Long/AA,1,5,6|a column with no name",
                "airline,operations,Short/AA,0,5|no airline has any operations",
                "airline,operations,Short/AA,1,101|Short"
            })
    void aTableThatCannotBeVotedOnIsRefused(String lines, String problem, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("vote.csv"), lines.replace('/', '\n'));
        assertThatThrownBy(() -> BallotFile.read(file, true, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("vote.csv", problem);
    }
}
