package org.gatehold.rationing.recommendation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.flying.PlanOrders;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;

class RecommenderTest {
    private static final Instant START = Instant.parse("2025-06-12T10:00:00Z");
    private static final StopSignal GO = new StopSignal();

    /** Ten arrivals in half an hour, at an airport that lands four an hour in IMC. */
    private static Scenario crowded() {
        List<Flight> flights = IntStream.range(0, 10)
                .mapToObj(n -> {
                    Instant leaves = START.plus(Duration.ofMinutes(3L * n));
                    return new Flight(
                            "F" + n, "UA", "", "DEN", "ORD", leaves, leaves.plus(Duration.ofHours(2)), 100, 30, null);
                })
                .toList();
        return new Scenario(
                Generator.generate(GeneratorSettings.of(120, 1)).about(),
                START,
                Settings.DEFAULTS,
                flights,
                flights.stream()
                        .map(flight -> new Itinerary(50, flight.id(), null))
                        .toList(),
                List.of(new Envelope("ORD", "IMC", List.of(new Envelope.Corner(4, 4)))),
                List.of(new WeatherSpell("ORD", START, hour(12), "IMC")),
                List.of());
    }

    private static Optional<Program> recommended(Scenario day) {
        return Recommender.at(day, "ORD", ProgramCost.USUAL, GO, Progress.NONE);
    }

    private static Instant hour(int hour) {
        return START.plus(Duration.ofHours(hour));
    }

    @Test
    void theSearchComesCloseToBruteForce() {
        Scenario day = crowded();
        TrialDays judge = new TrialDays(day, 40, 7);
        ToDoubleFunction<List<SlotAllocation>> flown =
                slots -> judge.means(slots, List.of(ProgramCost.USUAL::of), GO)[0];
        ToDoubleFunction<Program> cost = program -> flown.applyAsDouble(List.of(ProgramSteps.issue(day, program)));
        double least = Double.POSITIVE_INFINITY;
        for (int from = 1; from <= 2; from++) {
            for (int rates = 0; rates < 6 * 6 * 6; rates++) {
                List<Integer> hourly = List.of(1 + rates % 6, 1 + rates / 6 % 6, 1 + rates / 36);
                RateSteps steps = new RateSteps(List.of(from, from + 1, from + 2, 5), hourly);
                if (steps.equals(steps.within(new int[] {4, 4, 4, 4, 4}))) {
                    least = Math.min(least, cost.applyAsDouble(Program.of("ORD", hour(from), hour(5), hourly)));
                }
            }
        }
        Program found = recommended(day).orElseThrow();
        assertThat(cost.applyAsDouble(found))
                .isLessThanOrEqualTo(1.01 * least)
                .isLessThan(flown.applyAsDouble(List.of()));
        assertThat(recommended(day)).contains(found);
    }

    @Test
    void ratesChangeAtMostFourTimesAndNeverRunFurtherAheadThanThePressure() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int[] accepted = random.ints(1 + random.nextInt(14), 0, 90).toArray();
            RateSteps steps = RateSteps.nearest(accepted, 0, accepted.length, accepted);
            if (accepted.length <= 5) {
                assertThat(IntStream.range(0, accepted.length)
                                .map(rateIn(steps))
                                .toArray())
                        .isEqualTo(accepted);
            }
            IntUnaryOperator rate = rateIn(
                    steps.scaled(random.nextInt(steps.rates().size()), 0.5).within(accepted));
            assertThat(IntStream.range(1, accepted.length)
                            .filter(hour -> rate.applyAsInt(hour) != rate.applyAsInt(hour - 1))
                            .count())
                    .isLessThanOrEqualTo(4);
            for (int first = 0; first < accepted.length; first++) {
                for (int hour = first, ahead = 0; hour < accepted.length; hour++) {
                    ahead += rate.applyAsInt(hour) - accepted[hour];
                    assertThat(60 * ahead).isLessThanOrEqualTo(PlanOrders.USUAL_PRESSURE_MINUTES * accepted[hour]);
                }
            }
        }
    }

    private static IntUnaryOperator rateIn(RateSteps steps) {
        List<Integer> hourly = steps.hourly();
        return hour -> hourly.get(Math.min(hour, hourly.size() - 1));
    }

    @Test
    void theAirportsOwnProgramIsTakenOutOfTheWorldAndReplaced() {
        Scenario strict = crowded().withPrograms(List.of(Program.of("ORD", hour(1), hour(9), List.of(1))));

        Recommendation found = Recommendation.of(strict, "ORD", ProgramCost.USUAL, GO, Progress.NONE);
        assertThat(found.after())
                .isEqualTo(Recommendation.of(crowded(), "ORD", ProgramCost.USUAL, GO, Progress.NONE)
                        .after());
        assertThat(found.after().cost()).isLessThan(found.before().cost());
        assertThat(found.adoptedIn(strict).programs())
                .containsExactly(recommended(crowded()).orElseThrow());
    }

    @Test
    void likelyFogHoldsFarMoreThanUnlikelyFog() {
        Function<Double, Optional<Program>> atOdds = fog -> recommended(crowded()
                .withForecast(List.of(
                        new ForecastRow(
                                "fog", fog, null, "", crowded().weather().get(0)),
                        new ForecastRow("clear", 1 - fog, null, "", null))));
        Function<Double, Long> held = fog -> atOdds.apply(fog)
                .map(program -> ProgramSteps.issue(crowded(), program).totalDelayMinutes())
                .orElse(0L);
        assertThat(held.apply(0.95)).isGreaterThan(10 * held.apply(0.01));
    }

    @Test
    void aStoppedSearchThrows() {
        StopSignal stopped = new StopSignal();
        stopped.stop();
        assertThatThrownBy(() -> Recommender.at(crowded(), "ORD", ProgramCost.USUAL, stopped, Progress.NONE))
                .isInstanceOf(CancellationException.class);
    }
}
