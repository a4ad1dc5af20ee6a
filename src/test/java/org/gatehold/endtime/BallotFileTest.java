package org.gatehold.endtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.endtime.voting.Merit;
import org.gatehold.scenario.BadInputException;
import org.junit.jupiter.api.Test;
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
                "airline,operations,Short/AA,1,5/UA,2,6/Grand Total:,3,11|line 4, airline: \"Grand Total:\" is a row of totals",
                "airline,operations,Short/TOTAL,,/AA,1,5|row of totals",
                "airline,operations,Short,Long,Sum/AA,1,5,6,11|column of totals",
                "airline,operations,Short/AA,0,5|no airline has any operations",
                "airline,operations,Short/AA,1,101|Short"
            })
    void aTableThatCannotBeVotedOnIsRefused(String lines, String problem, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("vote.csv"), lines.replace('/', '\n'));
        assertThatThrownBy(() -> BallotFile.read(file, true, 1, warning -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("vote.csv", problem);
    }

    @ParameterizedTest
    @CsvSource({"'Industry,30,12,9',1", "'Industry,30,6,4.5',1", "'Total Linhas Aéreas,30,12,20',0"})
    void aTotalUnderAnotherNameIsWarnedOf(String last, int count, @TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("vote.csv"), "airline,operations,a,b\nAA,10,5,6\nUA,20,7,3\n" + last);
        List<String> warnings = new ArrayList<>();
        assertThat(BallotFile.read(file, false, 1, warnings::add).voters()).hasSize(3);
        assertThat(warnings).hasSize(count).allMatch(warning -> warning.contains("line 4"));
    }

    @Test
    void thousandsOfBallotsAreCounted(@TempDir Path folder) throws IOException {
        String rows = IntStream.range(0, 5001)
                .mapToObj(voter -> "v" + voter + (voter % 2 == 0 ? ",1,80,60\n" : ",1,20,70\n"))
                .collect(Collectors.joining());
        Ballot ballot = BallotFile.read(
                Files.writeString(folder.resolve("vote.csv"), "airline,operations,a,b\n" + rows),
                true,
                1,
                warning -> {});
        assertThat(ballot.merits()).extracting(Merit::majorityGrade).containsExactly(80.0, 60.0);
        assertThat(ballot.temptations()).isEmpty();
    }
}
