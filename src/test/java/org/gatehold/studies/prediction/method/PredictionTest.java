package org.gatehold.studies.prediction.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.gatehold.solver.Statistics;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;

class PredictionTest {
    private static Scenario day(long seed) {
        return Generator.generate(new GeneratorSettings(
                "day",
                160,
                GeneratorSettings.largest(1),
                GeneratorSettings.USUAL_DATE,
                List.of(new GeneratorSettings.Spell(LocalTime.of(7, 0), LocalTime.of(13, 0))),
                0.5,
                seed));
    }

    private static Prediction run(PredictionStudy study, Double kappa, Levers levers) throws Exception {
        return study.run(kappa, levers, new StopSignal(), Progress.NONE, partial -> {});
    }

    @Slow
    @Test
    void theTargetsOwnItinerariesChangeNoPrediction() throws Exception {
        PredictionStudy with = new PredictionStudy(day(1), day(2), 1);
        PredictionStudy without = new PredictionStudy(day(1), day(2).withItineraries(List.of()), 1);
        int fewest = Integer.MAX_VALUE;
        for (Double kappa : Arrays.asList(0.0, 0.3, 0.6, null)) {
            Prediction scored = run(with, kappa, null);
            Prediction blind = run(without, kappa, null);
            assertThat(blind.predicted()).isEqualTo(Validation.require(scored.predicted()));
            assertThat(blind.scored()).isFalse();
            assertThat(blind.of(PredictionTask.ANY).best().validated())
                    .isEqualTo(scored.of(PredictionTask.ANY).best().validated());
            if (kappa != null) {
                assertThat(scored.beforeRepair().connections()).isLessThan(fewest);
                fewest = scored.beforeRepair().connections();
            }
        }
        Prediction planned = run(with, 0.3, Levers.USUAL.withRho(0.05));
        assertThat(planned.of(PredictionTask.NONSTOP).best().onTarget()).isGreaterThan(0.5);
        assertThat(planned.of(PredictionTask.ANY).best().onTarget()).isGreaterThan(0.7);
        assertThat(planned.of(PredictionTask.NONSTOP).importance().keySet())
                .first()
                .isEqualTo("Seats");
        assertThat(planned.gain().orElseThrow().predicted().day().scenario().itineraries())
                .isEqualTo(day(2).itineraries());
        assertThat(planned.gain().orElseThrow().kept()).isPositive();
    }

    @Test
    void crossValidationFindsTheFamilyThatMadeTheData() {
        int[] items = IntStream.range(0, 900).toArray();
        Observations.Source source = (item, row) -> {
            row[0] = item % 30;
            row[1] = item * 7 % 11;
        };
        ModelSelection line = new ModelSelection(
                PredictionTask.NONSTOP,
                Observations.sample(items, 900, 2, source, item -> 5 + 3.0 * (item % 30) - item * 7 % 11, 1),
                2,
                1,
                new StopSignal());
        assertThat(line.chosen.learner().family()).isEqualTo(ModelFamily.LINEAR);
        assertThat(line.chosen.fit().predict(new float[] {10, 4})).isCloseTo(31, within(0.01));
        ModelSelection step = new ModelSelection(
                PredictionTask.NONSTOP,
                Observations.sample(items, 900, 2, source, item -> item % 30 > 9 && item % 30 < 20 ? 8 : 1, 1),
                2,
                1,
                new StopSignal());
        assertThat(step.chosen.learner().family()).isEqualTo(ModelFamily.TREE);
        assertThat(Stream.of(9, 10, 19, 20).map(x -> step.chosen.fit().predict(new float[] {x, 0})))
                .containsExactly(1.0, 8.0, 8.0, 1.0);
        assertThat(step.importance.get(0)).isGreaterThan(10 * step.importance.get(1));
    }

    @Test
    void aSplitLeavesTheLeastSquaredErrorOfAny() {
        for (long seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Observations data = Observations.sample(
                    new int[200],
                    200,
                    3,
                    (item, row) -> IntStream.range(0, 3).forEach(j -> row[j] = random.nextInt(6)),
                    item -> random.nextInt(10),
                    1);
            double least = Double.MAX_VALUE;
            for (int split = 0; split < 3 * 5; split++) {
                int feature = split / 5;
                int cut = split % 5;
                IntPredicate low = row -> data.rows[row][feature] <= cut;
                least = Math.min(
                        least,
                        Stream.of(data.where(low), data.where(low.negate()))
                                .mapToDouble(side -> Statistics.populationVariance(side.values) * side.size() / 200)
                                .sum());
            }
            assertThat(Scores.meanError(data.predicted(new Trees(data, 1).tree()), data.values, 2))
                    .isCloseTo(least, within(1e-6));
        }
    }

    @Test
    void theSeatRepairCutsNonstopInProportionAndThenTheLeastLikelyGroups() {
        List<SeatRepair.Group> groups = List.of(
                new SeatRepair.Group(0, 1, 0.4, 20),
                new SeatRepair.Group(0, 2, 0.9, 10),
                new SeatRepair.Group(0, 2, 0.6, 10));
        int[] nonstop = {85, 10, 10};
        SeatRepair.apply(new int[] {100, 100, 100}, nonstop, groups);
        assertThat(nonstop).containsExactly(68, 10, 10);
        assertThat(groups).extracting(group -> group.passengers).containsExactly(0, 10, 10);
    }

    @Test
    void theAreaUnderTheCurveCountsATieAsHalf() {
        assertThat(Scores.areaUnderCurve(new double[] {0.9, 0.5, 0.5, 0.1}, new double[] {1, 1, 0, 0}))
                .isEqualTo(3.5 / 4);
    }

    @Test
    void theClassifierRecoversTheOddsThatMadeTheData() {
        Random random = new Random(1);
        Observations data = Observations.sample(
                IntStream.range(0, 12_000).toArray(),
                12_000,
                2,
                (item, row) -> {
                    row[0] = item % 101 / 25f - 2;
                    row[1] = item % 7;
                },
                item -> random.nextDouble() < 1 / (1 + Math.exp(1 - 2 * (item % 101 / 25.0 - 2))) ? 1 : 0,
                1);
        ModelSelection selection = new ModelSelection(PredictionTask.ANY, data, 2, 1, new StopSignal());
        assertThat(selection.chosen.learner().family()).isEqualTo(ModelFamily.LOGISTIC);
        assertThat(selection.trials.values())
                .allSatisfy(trial ->
                        assertThat(trial.fit().predict(new float[] {0.5f, 3})).isCloseTo(0.5, within(0.2)));
        assertThat(Scores.calibration(data.predicted(selection.chosen.fit()), data.values))
                .hasSize(10)
                .allSatisfy(bin -> assertThat(bin.observed()).isCloseTo(bin.predicted(), within(0.06)));
    }
}
