package org.gatehold.studies.forecast.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.holding.HoldingPolicy;
import org.gatehold.holding.Planner;
import org.gatehold.holding.StochasticDecision;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.WeatherTree;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.ClearingForecast;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.forecast.ForecastFiles;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastStudyTest {
    private static final Levers FAST = Levers.USUAL.withLookAhead(LookAhead.DAY);
    private static final Levers EXACT = FAST.withMethod(SolverChoice.EXACT);

    private static PolicyComparison run(Scenario scenario, Levers levers, ForecastParameters parameters)
            throws Exception {
        return new ForecastStudy(scenario, levers, parameters, new StopSignal()).run(Progress.NONE, partial -> {});
    }

    private static ForecastRow fog(String name, double odds, String from, String until) {
        return new ForecastRow(name, odds, null, "", new WeatherSpell("HUB", Cases.at(from), Cases.at(until), "IMC"));
    }

    /** The tiny day, with the hub closed from 03:00 for a time that is not known. */
    private static Scenario uncertain(long seed) {
        Scenario day = Cases.tiny(seed);
        List<Envelope> envelopes = new ArrayList<>(day.envelopes());
        envelopes.add(new Envelope("HUB", "IMC", List.of(new Envelope.Corner(0, 0))));
        return day.withEnvelopes(envelopes)
                .withSettings(day.settings().withTimes(15, 180))
                .withForecast(List.of(
                        fog("a", (double) (1 + seed % 3), "03:00", "03:15"),
                        fog("b", 2, "03:00", "03:45"),
                        fog("c", 1, "03:00", "04:15")));
    }

    private static Scenario generated(int flights) {
        Scenario day = Generator.generate(new GeneratorSettings(
                "day",
                flights,
                GeneratorSettings.largest(1),
                GeneratorSettings.USUAL_DATE,
                List.of(new GeneratorSettings.Spell(LocalTime.of(8, 0), LocalTime.of(11, 0))),
                0.4,
                3));
        return day.withForecast(new ClearingForecast(day, day.limitedAirports().get(0))
                .at(List.of(Map.entry("10", 0.4), Map.entry("11", 0.35), Map.entry("13", 0.25))));
    }

    /** A generated hub moves eight flights an hour in any fog, and then no wait costs more than a cancellation. */
    private static Scenario choked(Scenario day) {
        return day.withEnvelopes(day.envelopes().stream()
                .map(envelope -> envelope.condition().equals(Envelope.FAIR)
                        ? envelope
                        : new Envelope(envelope.airport(), envelope.condition(), List.of(new Envelope.Corner(2, 2))))
                .toList());
    }

    private static void assertNoHindsight(PolicyComparison study) {
        study.flown().forEach((policy, plans) -> {
            for (int o = 1; o < plans.size() && policy != ForecastPolicy.PERFECT; o++) {
                int news = study.tree().outcomes().get(o - 1).partsAt();
                assertThat(history(plans.get(o).plan(), news))
                        .as(policy.label())
                        .isEqualTo(history(plans.get(o - 1).plan(), news));
            }
        });
    }

    private static List<String> history(Plan plan, int until) {
        return IntStream.range(0, plan.day().size())
                .filter(f -> plan.flown(f) && plan.departure(f) < until)
                .mapToObj(f -> f + " left " + plan.departure(f)
                        + (plan.arrival(f) < until ? " landed " + plan.arrival(f) : ""))
                .toList();
    }

    /** One flight, due when the airport may or may not have opened: the newsvendor's answer. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.9})
    void oneFlightLeavesOnlyIfTheOddsAreGood(double early) throws Exception {
        Scenario day = new Cases()
                .flight("f", "", "A", "HUB", "01:00", "03:00", 10)
                .envelope("HUB", "IMC", 0, 0)
                .build(new Settings(15, 30, 0, 360, 1440, 1, 1, 2, null, List.of(), Rules.PAPER, 60, 45))
                .withForecast(List.of(fog("early", early, "00:00", "03:00"), fog("late", 1 - early, "00:00", "04:00")));
        PolicyComparison study = run(day, FAST, ForecastParameters.USUAL);
        double waiting = 4 + 4;
        double circling = 4 + 2 * 4;
        assertThat(study.expectedCost(ForecastPolicy.PERFECT).orElseThrow())
                .isCloseTo((1 - early) * waiting, within(1e-9));
        assertThat(study.expectedCost(ForecastPolicy.WORST_CASE)).contains(waiting);
        assertThat(study.expectedCost(ForecastPolicy.STOCHASTIC).orElseThrow())
                .isCloseTo(Math.min(waiting, (1 - early) * circling), within(1e-9));
        assertThat(PolicyComparison.airborneMinutes(
                        study.flown().get(ForecastPolicy.MOST_PROBABLE).get(1)))
                .isEqualTo(early > 0.5 ? 60 : 0);
        assertThat(study.bound(ForecastPolicy.STOCHASTIC).orElseThrow())
                .isCloseTo(Math.min(waiting, (1 - early) * circling), within(1e-4));
        assertThat(study.in(1, ForecastPolicy.RANDOM, study::cost))
                .isCloseTo(early * circling + (1 - early) * waiting, within(1e-9));
        assertThat(study.surelyDearer(ForecastPolicy.STOCHASTIC, ForecastPolicy.PERFECT))
                .isTrue();
        assertThat(study.surelyDearer(ForecastPolicy.MOST_PROBABLE, ForecastPolicy.STOCHASTIC))
                .isFalse();
    }

    @Slow
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void withExactSolvesPerfectInformationIsBestAndTheStochasticPolicyNext(long seed) throws Exception {
        ForecastParameters parameters = new ForecastParameters(
                seed % 2 == 0 ? ForecastParameters.Model.I1 : ForecastParameters.Model.I3,
                12.0,
                seed % 3 == 0 ? null : Set.of(),
                seed > 4 ? 15 : 0,
                ForecastParameters.Scope.POLICIES);
        Scenario day = uncertain(seed);
        PolicyComparison study = run(day, EXACT, parameters);
        assertNoHindsight(study);
        WeatherTree tree = study.tree();
        double hedged = study.expectedCost(new StochasticDecision(tree.outcomes(), HoldingPolicy.OPEN, EXACT)
                .take(StochasticDecision.AT_DAWN, List.of(), new StopSignal()));
        for (int o = 0; o < tree.size(); o++) {
            double knowing =
                    study.cost(new StochasticDecision(WeatherOutcome.certain(tree.day(o)), HoldingPolicy.OPEN, EXACT)
                            .take(StochasticDecision.AT_DAWN, List.of(), new StopSignal())
                            .get(0));
            for (List<CheckedPlan> plans : study.flown().values()) {
                if (PolicyComparison.diverted(plans.get(o)) == 0) {
                    assertThat(study.cost(plans.get(o))).isGreaterThan(knowing - 1e-4);
                }
            }
        }
        assertThat(study.done()).containsExactly(ForecastPolicy.values());
        PolicyComparison fast = run(day, EXACT.withMethod(SolverChoice.FAST), parameters);
        for (ForecastPolicy proven : List.of(ForecastPolicy.PERFECT, ForecastPolicy.STOCHASTIC)) {
            double optimum = study.expectedCost(proven).orElseThrow();
            assertThat(fast.bound(proven).orElseThrow()).isBetween(optimum - 1e-3, optimum + 1e-6);
        }
        List<ForecastPolicy> diverting = study.flown().keySet().stream()
                .filter(policy -> study.mostDiverted(policy) > 0)
                .toList();
        assertThat(diverting)
                .isSubsetOf(ForecastPolicy.MOST_PROBABLE, ForecastPolicy.WORST_CASE, ForecastPolicy.FIRST_SERVED);
        assertThat(diverting.isEmpty())
                .as("only operational rules limit circling")
                .isEqualTo(day.settings().rules() == Rules.PAPER);
        study.flown().forEach((policy, plans) -> assertThat(policy == ForecastPolicy.PERFECT
                        || study.mostDiverted(policy) > 0
                        || study.expectedCost(plans) > hedged - 1e-4)
                .as(policy.label())
                .isTrue());
        assertThat(study.expectedCost(ForecastPolicy.DYNAMIC).orElseThrow())
                .isLessThan(study.expectedCost(ForecastPolicy.STATIC).orElseThrow() + 1e-4);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void oneOutcomeIsTheDeterministicPlan(long seed) throws Exception {
        Scenario tiny = uncertain(seed);
        Settings dearAir = new Settings(15, 30, 0.1, 180, 1440, 1.05, 1.1, 50, null, List.of(), Rules.PAPER, 60, 45);
        Scenario day = tiny.withSettings(dearAir).withForecast(tiny.forecast().subList(1, 2));
        double planned = new Planner(
                        day.withWeather(List.of(day.forecast().get(0).spell())))
                .plan(EXACT)
                .objective();
        PolicyComparison study = run(day, EXACT, ForecastParameters.USUAL);
        for (ForecastPolicy policy : EnumSet.complementOf(EnumSet.of(ForecastPolicy.FIRST_SERVED))) {
            assertThat(study.expectedCost(policy).orElseThrow())
                    .as(policy.label())
                    .isCloseTo(planned, within(1e-4));
        }
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"I1", "I2", "I3"})
    void onAWholeDayNoPolicyUsesNewsBeforeItComes(ForecastParameters.Model model) throws Exception {
        ForecastParameters parameters = new ForecastParameters(
                model,
                model == ForecastParameters.Model.I3 ? 10.0 : null,
                Set.of(),
                model == ForecastParameters.Model.I2 ? 8 : 0,
                ForecastParameters.Scope.BOTH);
        int flights = model == ForecastParameters.Model.I3 ? 170 : 100;
        Scenario day = generated(flights);
        PolicyComparison study = run(model == ForecastParameters.Model.I3 ? choked(day) : day, FAST, parameters);
        assertThat(study.unworkable()).isEmpty();
        assertNoHindsight(study);
        assertThat(study.sequences())
                .extracting(PolicyComparison.Sequence::name)
                .hasSize(15)
                .contains("1-1", "3-1", "1-3-2", "2-2-3");
        assertThat(study.excess(ForecastPolicy.STOCHASTIC, ForecastPolicy.PERFECT)
                        .orElseThrow())
                .isPositive();
        assertThat(study.excess(ForecastPolicy.STATIC, ForecastPolicy.STOCHASTIC)
                        .orElseThrow())
                .isPositive();
        assertThat(study.excess(ForecastPolicy.FIRST_SERVED, ForecastPolicy.MOST_PROBABLE)
                        .orElseThrow())
                .isPositive();
        Plan[] fixed = study.flown().get(ForecastPolicy.STATIC).stream()
                .map(CheckedPlan::plan)
                .toArray(Plan[]::new);
        assertThat(IntStream.range(0, flights)).allMatch(f -> fixed[0].departureDelay(f) == fixed[2].departureDelay(f));
        assertThat(PolicyComparison.cancelled(
                                study.flown().get(ForecastPolicy.WORST_CASE).get(2))
                        > 0)
                .isEqualTo(model == ForecastParameters.Model.I3);
    }

    @Slow
    @Test
    void rhoTradesFlightCostForPassengerDelay() throws Exception {
        PolicyComparison flights = run(generated(100), FAST.withRho(0), ForecastParameters.USUAL);
        PolicyComparison passengers = run(generated(100), FAST.withRho(0.05), ForecastParameters.USUAL);
        ToDoubleFunction<CheckedPlan> delay =
                plan -> plan.passengers(DelayMeasure.SCHEDULED).totalMinutes();
        assertThat(passengers.expected(ForecastPolicy.STOCHASTIC, delay))
                .isLessThan(0.9 * flights.expected(ForecastPolicy.STOCHASTIC, delay));
    }

    /** The day's first flight leaves far away, on the evening before the hub's own flights. */
    @ParameterizedTest
    @CsvSource({"18:00Z, 42", "14:00Z, 38", "03:00Z, 27"})
    void aClearingTimeFallsAmongTheAirportsOwnFlights(String clock, int hour) {
        Scenario day = new Cases()
                .flight("far", "", "A", "B", "16:00", "17:00", 10)
                .flight("first", "", "HUB", "B", "06:00", "07:00", 10)
                .flight("last", "", "A", "HUB", "20:00", "22:00", 10)
                .envelope("HUB", "IMC", 0, 0)
                .build();
        Duration oneDay = Duration.ofDays(1);
        Scenario wide = day.withFlights(day.flights().stream()
                .map(flight -> flight.id().equals("far")
                        ? flight
                        : flight.with()
                                .departure(flight.departure().plus(oneDay))
                                .arrival(flight.arrival().plus(oneDay))
                                .build())
                .toList());

        assertThat(new ClearingForecast(wide, "HUB").at(List.of(Map.entry(clock, 1.0))))
                .extracting(row -> row.spell().until())
                .containsExactly(Cases.at("00:00").plus(Duration.ofHours(hour)));
    }

    @Test
    void weatherThatHoldsNoFlightLeavesEveryPolicyWithThePlanOfPerfectInformation() throws Exception {
        Scenario day = generated(60);
        String hub = day.limitedAirports().get(0);
        Instant night = day.flights().stream()
                .map(Flight::arrival)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .plus(Duration.ofHours(4));
        Scenario harmless = day.withForecast(IntStream.of(1, 2)
                .mapToObj(hours -> new ForecastRow(
                        hours + " h",
                        1.0,
                        null,
                        "",
                        new WeatherSpell(hub, night, night.plus(Duration.ofHours(hours)), "IMC")))
                .toList());

        PolicyComparison study = run(harmless, FAST.withRho(0.01), ForecastParameters.USUAL);

        Plan perfect = study.flown().get(ForecastPolicy.PERFECT).get(0).plan();
        assertThat(study.done()).containsExactly(ForecastPolicy.values());
        study.flown().forEach((policy, plans) -> assertThat(plans)
                .as(policy.label())
                .allMatch(plan ->
                        policy == ForecastPolicy.FIRST_SERVED || plan.plan().sameTimesAs(perfect)));
        assertThat(ForecastFiles.of(study))
                .containsOnlyKeys("outcomes.csv", "plans.csv", "sequences.csv", "summary.json");
    }

    @Test
    void bulletinsShapeTheTree() {
        WeatherSpell late = new WeatherSpell("HUB", Cases.at("04:00"), Cases.at("05:00"), "IMC");
        Scenario day = uncertain(1)
                .withForecast(List.of(
                        new ForecastRow("storm", 1.0, Cases.at("01:00"), "", late),
                        new ForecastRow("fair", 2.0, null, "", null),
                        new ForecastRow(
                                "long storm",
                                1.0,
                                Cases.at("02:05"),
                                "storm",
                                new WeatherSpell("HUB", late.from(), Cases.at("06:00"), "IMC"))));
        WeatherTree tree = WeatherTree.of(Validation.require(day), ContingencyRules.USUAL);
        assertThat(tree.names()).containsExactly("storm", "long storm", "fair");
        assertThat(tree.outcomes()).extracting(WeatherOutcome::partsAt).containsExactly(9, 4, WeatherOutcome.NEVER);
        assertThat(tree.probability(2)).isEqualTo(0.5);
    }

    @Test
    void aStopKeepsTheFinishedPolicies() throws Exception {
        StopSignal stop = new StopSignal();
        PolicyComparison study = new ForecastStudy(generated(100), FAST, ForecastParameters.USUAL, stop)
                .run(Progress.NONE, partial -> {
                    if (partial.flown().containsKey(ForecastPolicy.MOST_PROBABLE)) {
                        stop.stop();
                    }
                });
        assertThat(study.stopped()).isTrue();
        assertThat(study.flown())
                .containsKey(ForecastPolicy.MOST_PROBABLE)
                .doesNotContainKey(ForecastPolicy.STOCHASTIC);
    }
}
