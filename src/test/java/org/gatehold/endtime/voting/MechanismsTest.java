package org.gatehold.endtime.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Slow;
import org.gatehold.solver.StopSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MechanismsTest {
    private static final Polyhedron SPACE =
            new Polyhedron(List.of(List.of(1.0, 0.0), List.of(0.8, 0.8), List.of(0.0, 1.0)));

    private static List<Double> onEdge(double part) {
        return part < 0.5 ? List.of(1 - 0.4 * part, 1.6 * part) : List.of(1.6 * (1 - part), 0.6 + 0.4 * part);
    }

    private static Mechanisms seeded(long seed) {
        Random random = new Random(seed * 7919);
        return new Mechanisms(
                SPACE,
                Stream.generate(() -> new GradeFunction(Stream.generate(() -> {
                                    double lean = random.nextDouble();
                                    return new Plane(List.of(0.8 * lean, 0.8 * (1 - lean)), 0.2 * random.nextDouble());
                                })
                                .limit(2)
                                .toList()))
                        .limit(5)
                        .toList(),
                random.doubles(5, 1, 4).boxed().toList());
    }

    @Slow
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theExactWinnerMatchesASearchOfTheEdgeAndNoMechanismBeatsIt(long seed) {
        Mechanisms vote = seeded(seed);
        double searched = IntStream.rangeClosed(0, 2000)
                .mapToObj(step -> onEdge(step / 2000.0))
                .mapToDouble(design -> new Merit(
                                vote.voters().stream()
                                        .map(voter -> voter.at(design))
                                        .toList(),
                                vote.weights())
                        .majorityGrade())
                .max()
                .orElseThrow();
        double exact = vote.exact().majorityGrade();
        assertThat(exact).isBetween(searched - 1e-6, searched + 1e-3);
        List<Double> leaders =
                vote.iterative(List.of(onEdge(0), onEdge(0.3), onEdge(1)), 6, 1, new StopSignal()).stream()
                        .map(Mechanisms.Outcome::majorityGrade)
                        .toList();
        assertThat(leaders).hasSize(7).isSorted().last().satisfies(last -> assertThat(last)
                .isBetween(0.9 * exact, exact + 1e-6));
        assertThat(vote.robust(List.of(onEdge(0)), new StopSignal()).majorityGrade())
                .isBetween(0.5 * exact, exact + 1e-6);
    }

    @Test
    void regressionKeepsConcaveGradesAndStraightensConvexOnes() {
        List<List<Double>> designs = List.of(List.of(0.2), List.of(0.5), List.of(0.8));
        assertThat(GradeFunction.fit(designs, List.of(0.4, 0.7, 0.8)).at(List.of(0.5)))
                .isCloseTo(0.7, within(2e-3));
        assertThat(GradeFunction.fit(designs, List.of(0.5, 0.5, 0.8)).at(List.of(0.5)))
                .isCloseTo(0.6, within(5e-3));
    }
}
