package org.gatehold.endtime.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables are those of Yan's thesis. */
class BallotTest {
    private static List<Double> list(double... values) {
        return DoubleStream.of(values).boxed().toList();
    }

    @Test
    void table31() {
        List<Merit> merits = List.of(list(5, 4, 4, 4, 2, 2), list(3, 3, 3, 1, 1, 1), list(4, 4, 4, 3, 1, 1)).stream()
                .map(grades -> new Merit(grades, Collections.nCopies(6, 1.0)))
                .toList();
        assertThat(merits).extracting(Merit::majorityGrade).containsExactly(4.0, 1.0, 3.0);
        assertThat(Ballot.ranks(merits)).containsExactly(1, 3, 2);
    }

    @Test
    void table32() {
        assertThat(new Merit(list(1, 0.9, 0.85), list(23, 46, 31)).majorityGrade())
                .isEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 1, 1, 1, 1",
        "0.2, 4.05, 2.57, 2.14, 1.19",
        "0.3, 11.01, 5.06, 3.70, 1.35",
        "0.4, 26.05, 9.06, 5.92, 1.51"
    })
    void table33(double share, double first, double second, double third, double ninth) {
        List<Double> weights = new Ballot(
                        List.of("only"),
                        list(243, 41, 20, 18, 17, 12, 9, 5, 2, 1).stream()
                                .map(operations -> new Ballot.Voter("a" + operations, operations, list(100)))
                                .toList(),
                        share)
                .weights();
        assertThat(new double[] {weights.get(0), weights.get(1), weights.get(2), weights.get(8)})
                .containsExactly(new double[] {first, second, third, ninth}, within(0.02));
    }

    @Test
    void publishedTalliesRankAsExpected() throws IOException {
        JsonNode cases = new ObjectMapper()
                .readTree(Shared.path("data/majority-judgment/assertions.json").toFile());
        assertThat(cases).hasSizeGreaterThan(5).allSatisfy(one -> {
            List<Merit> merits = new ArrayList<>();
            one.get("tallies").forEach(tally -> merits.add(merit(one, tally)));
            List<Integer> ranks = new ArrayList<>();
            one.get("ranks").forEach(rank -> ranks.add(rank.asInt()));
            assertThat(Ballot.ranks(merits)).as(one.get("title").asText()).isEqualTo(ranks);
        });
    }

    /** Each grade is a voter, weighed by its count. Those who gave none get the case's default. */
    private static Merit merit(JsonNode one, JsonNode tally) {
        List<Double> grades =
                IntStream.range(0, tally.size()).asDoubleStream().boxed().toList();
        List<Double> counts = new ArrayList<>();
        tally.forEach(count -> counts.add(count.asDouble()));
        String mode = one.path("mode").asText();
        if (mode.endsWith("Default")) {
            int grade = mode.startsWith("Median")
                    ? (int) new Merit(grades, counts).majorityGrade()
                    : one.path("default").asInt();
            counts.set(
                    grade,
                    counts.get(grade)
                            + one.get("participants").asDouble()
                            - counts.stream().mapToDouble(count -> count).sum());
        }
        return new Merit(grades, counts);
    }

    @Test
    void aVoterWhoHoldsTheWinnersMajorityGradeCanGainByLying() {
        Ballot ballot = new Ballot(
                List.of("x", "y"),
                List.of(
                        new Ballot.Voter("a", 1, list(80, 100)),
                        new Ballot.Voter("b", 1, list(100, 70)),
                        new Ballot.Voter("c", 1, list(10, 20))),
                1);
        assertThat(ballot.winner()).isZero();
        assertThat(ballot.temptations()).extracting(Ballot.Temptation::voter).containsExactly("a", "c");
    }

    @Test
    void tiesAreBrokenAsByTakingAwayTheMajorityGradeAgainAndAgain() {
        Random random = new Random(1);
        for (int run = 0; run < 500; run++) {
            int voters = 1 + random.nextInt(9);
            List<int[]> candidates = Stream.generate(
                            () -> random.ints(voters, 0, 3).sorted().toArray())
                    .limit(4)
                    .toList();
            List<Merit> merits = candidates.stream()
                    .map(grades -> new Merit(
                            IntStream.of(grades).asDoubleStream().boxed().toList(), Collections.nCopies(voters, 1.0)))
                    .toList();
            assertThat(Ballot.ranks(merits))
                    .as("run %d", run)
                    .isEqualTo(candidates.stream()
                            .map(one -> 1
                                    + (int) candidates.stream()
                                            .filter(other ->
                                                    Arrays.compare(majorityValue(other), majorityValue(one)) > 0)
                                            .count())
                            .toList());
        }
    }

    /** Balinski and Laraki's definition: the lower middle grade, then that of the grades left, and so on. */
    private static int[] majorityValue(int[] rising) {
        List<Integer> left = new ArrayList<>(IntStream.of(rising).boxed().toList());
        int[] value = new int[rising.length];
        Arrays.setAll(value, place -> left.remove((left.size() - 1) / 2));
        return value;
    }
}
