package org.gatehold.rationing.recommendation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.ScenarioSlots;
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

    private static Instant hour(int hour) {
        return START.plus(Duration.ofHours(hour));
    }

    @Test
    void theSearchComesCloseToBruteForce() {
        Scenario day = crowded();
        ProgramSearch judge =
                new ProgramSearch(new TrialDays(day, 4, Recommender.SEARCH_SEED), "ORD", ProgramCost.USUAL, GO);
        ToDoubleFunction<Program> cost = program -> judge.costOf(List.of(ProgramSteps.issue(day, program)));
        double least = Double.POSITIVE_INFINITY;
        for (int from = 1; from <= 2; from++) {
            for (int rates = 0; rates < 6 * 6 * 6; rates++) {
                List<Integer> hourly = List.of(1 + rates % 6, 1 + rates / 6 % 6, 1 + rates / 36);
                least = Math.min(least, cost.applyAsDouble(Program.of("ORD", hour(from), hour(5), hourly)));
            }
        }
        Program found = new Recommender(day, ProgramCost.USUAL).at("ORD", GO).orElseThrow();
        assertThat(cost.applyAsDouble(found)).isLessThanOrEqualTo(1.01 * least).isLessThan(judge.costOf(List.of()));
        assertThat(new Recommender(day, ProgramCost.USUAL).at("ORD", GO)).contains(found);
    }

    @Test
    void theAirportsOwnProgramIsTakenOutOfTheWorldAndReplaced() {
        Scenario strict = crowded().withPrograms(List.of(Program.of("ORD", hour(1), hour(9), List.of(1))));
        assertThat(Recommender.of(strict)).isSameAs(Recommender.of(crowded()));
        Recommendation found = Recommendation.of(strict, "ORD", ProgramCost.USUAL, GO, Progress.NONE);
        assertThat(found.after())
                .isEqualTo(Recommendation.of(crowded(), "ORD", ProgramCost.USUAL, GO, Progress.NONE)
                        .after());
        assertThat(found.after().cost()).isLessThan(found.before().cost());
        assertThat(found.adoptedIn(strict).programs()).isEqualTo(ScenarioSlots.programs(crowded(), GO, Progress.NONE));
    }

    @Test
    void likelyFogHoldsFarMoreThanUnlikelyFog() {
        Function<Double, Optional<Program>> atOdds = fog -> Recommender.of(crowded()
                        .withForecast(List.of(
                                new ForecastRow(
                                        "fog",
                                        fog,
                                        null,
                                        "",
                                        crowded().weather().get(0)),
                                new ForecastRow("clear", 1 - fog, null, "", null))))
                .at("ORD", GO);
        Function<Double, Long> held = fog -> atOdds.apply(fog)
                .map(program -> ProgramSteps.issue(crowded(), program).totalDelayMinutes())
                .orElse(0L);
        assertThat(held.apply(0.95)).isGreaterThan(10 * held.apply(0.01));
    }

    @Test
    void aStoppedSearchIsNotRemembered() {
        Recommender recommender = new Recommender(crowded(), ProgramCost.USUAL);
        StopSignal stopped = new StopSignal();
        stopped.stop();
        assertThatThrownBy(() -> recommender.at("ORD", stopped)).isInstanceOf(CancellationException.class);
        assertThat(recommender.at("ORD", GO)).isPresent();
    }
}
