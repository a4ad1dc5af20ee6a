package org.gatehold.holding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.gatehold.Slow;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.holding.rolling.PreparedDay;
import org.gatehold.plan.AirlineDelays;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Settings;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FairnessTest {
    private static final Levers DAY = Levers.USUAL.withRho(0.1).withLookAhead(LookAhead.DAY);

    private static Scenario twoCarriers(long seed) {
        Scenario day = Cases.tiny(seed);
        return day.withFlights(day.flights().stream()
                .map(one -> new Flight(
                        one.id(),
                        one.id().equals("in1") || one.id().equals("out1") ? "ZB" : "ZA",
                        one.tail(),
                        one.origin(),
                        one.destination(),
                        one.departure(),
                        one.arrival(),
                        one.seats(),
                        one.turnMinutes(),
                        null))
                .toList());
    }

    /** The rule as the manual words it, with no code of the product's own check. */
    private static boolean fair(Plan plan, Plan rationed, Fairness fairness) {
        Map<String, Integer> over = new HashMap<>();
        for (int f = 0; f < plan.day().size(); f++) {
            int late = plan.flown(f)
                    ? plan.lateness(f)
                    : rationed.flown(f) ? plan.day().settings().maxDelayPeriods() : 0;
            over.merge(plan.day().flight(f).carrier(), late - rationed.lateness(f), Integer::sum);
            if (fairness.maxExtraMinutes() != null
                    && rationed.flown(f)
                    && (!plan.flown(f)
                            || Duration.between(rationed.lands(f), plan.lands(f))
                                            .toMinutes()
                                    > fairness.maxExtraMinutes())) {
                return false;
            }
        }
        return fairness.among() == Fairness.Among.NONE || over.values().stream().allMatch(periods -> periods <= 0);
    }

    @Slow
    @Test
    void bothSolversAndTheBoundAgreeWithBruteForce() throws Exception {
        int costly = 0;
        for (int seed = 0; seed < 45; seed++) {
            Scenario scenario = twoCarriers(seed);
            Fairness fairness = new Fairness(
                    seed % 3 == 0 ? Fairness.Among.NONE : Fairness.Among.CARRIER, seed % 3 == 1 ? null : 20);
            Levers levers = DAY.withFairness(fairness);
            CheckedPlan rationed = new PreparedDay(Day.of(scenario), Fairness.NONE).rationed;
            if (rationed == null) {
                assertThatThrownBy(() -> new Planner(scenario).plan(levers))
                        .hasMessageContaining("nothing to measure fairness by");
                continue;
            }
            double optimum =
                    BruteForce.optimum(scenario, levers.objective(), plan -> fair(plan, rationed.plan(), fairness));
            costly += optimum > BruteForce.optimum(scenario, levers.objective()) + 1e-6 ? 1 : 0;
            Result engine = AgainstBruteForceTest.engineAlone(scenario, levers);
            assertThat(engine.lowerBound()).isLessThanOrEqualTo(optimum + 1e-9);
            assertThat(fair(engine.plan().plan(), rationed.plan(), fairness)).isTrue();
            assertThat(new Planner(scenario)
                            .plan(levers.withMethod(SolverChoice.EXACT))
                            .objective())
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(1e-4));
        }
        assertThat(costly).as("days on which fairness has a price").isGreaterThan(5);
    }

    @Slow
    @Test
    void aRollingRunOnALargerDayIsFairAndStillGains() throws Exception {
        Planner planner =
                new Planner(WeatherOverride.allDay("IMC").applyTo(Generator.generate(GeneratorSettings.of(400, 3))));
        Levers levers = Levers.USUAL.withFairness(new Fairness(Fairness.Among.CARRIER, 60));
        Result result = planner.plan(levers);
        assertThat(fair(result.plan().plan(), result.rationed().plan(), levers.fairness()))
                .isTrue();
        assertThat(AirlineDelays.worseOff(
                        result.plan().plan(), result.rationed().plan()))
                .isEmpty();
        assertThat(result.objective()).isLessThan(result.rationed().objective(levers.objective()));
        assertThat(result.gap()).isLessThan(0.03);
    }

    /** Four flights are due in one period, and the emptiest is exempt. Its aircraft's next flight is exempt elsewhere. */
    @ParameterizedTest
    @EnumSource(SolverChoice.class)
    void anExemptFlightIsNeverHeldForItsProgram(SolverChoice solver) throws Exception {
        Cases cases = new Cases()
                .flight("far", "", "FAR", "HUB", "06:00", "10:00", 100)
                .book(1, "far", null);
        for (int i = 0; i < 3; i++) {
            cases.flight("near" + i, "T" + i, "N" + i, "HUB", "09:00", "10:00", 100)
                    .book(50 + i, "near" + i, null);
        }
        Scenario scenario =
                cases.flight("on", "T0", "HUB", "END", "10:30", "11:30", 100).build(Settings.OPERATIONAL);
        List<Program> programs = List.of(
                new Program(
                        "HUB",
                        Cases.at("10:00"),
                        Cases.at("12:00"),
                        List.of(4),
                        null,
                        null,
                        null,
                        Set.of("FAR"),
                        false),
                new Program(
                        "END",
                        Cases.at("11:00"),
                        Cases.at("13:00"),
                        List.of(4),
                        null,
                        null,
                        null,
                        Set.of("HUB"),
                        false));
        Plan plan = new Planner(scenario.withPrograms(programs))
                .plan(DAY.withMethod(solver))
                .plan()
                .plan();
        assertThat(IntStream.range(0, 5).map(plan::arrivalDelay)).containsExactly(0, 1, 3, 2, 1);
        assertThat(plan.effectiveDelay(4)).isZero();
    }

    @Test
    void aGroundStopHoldsItsFlightsUntilItEnds() throws Exception {
        Scenario scenario = new Cases()
                .flight("a", "", "A", "HUB", "09:10", "10:10", 100)
                .flight("gone", "", "B", "HUB", "08:50", "10:30", 100)
                .build(Settings.OPERATIONAL);
        Program stop =
                new Program("HUB", Cases.at("09:00"), Cases.at("10:00"), List.of(40), null, null, null, Set.of(), true);
        Plan plan = new Planner(scenario.withPrograms(List.of(stop)))
                .plan(DAY)
                .plan()
                .plan();
        assertThat(List.of(plan.departureDelay(0), plan.departureDelay(1))).containsExactly(4, 0);
    }
}
