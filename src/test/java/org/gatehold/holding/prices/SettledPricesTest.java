package org.gatehold.holding.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.holding.StochasticDecision;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.AscentTuning;
import org.gatehold.holding.tuning.StepSchedule;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.gatehold.synthetic.Generator;
import org.gatehold.synthetic.GeneratorSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SettledPricesTest {
    private static final StepSchedule STANDING = new StepSchedule(1, 1e-9, 1e-9, 1e-9, 1e-9);

    private static HoldingProblem problem(List<WeatherOutcome> outcomes, DelayMeasure measure) {
        FlightNetwork network = new FlightNetwork(outcomes);
        return new HoldingProblem(network, new Objective(0.05, measure), DelayWindows.wholeDay(network));
    }

    private static double ascend(LagrangianRelaxation relaxation, StepSchedule schedule) {
        relaxation.ascend(schedule, new StopSignal(), bound -> {});
        return relaxation.bound();
    }

    private static double resumed(List<SettledPrices> settled, HoldingProblem problem) {
        LegDelays onTime = new LegDelays(problem.network().legs);
        return ascend(SettledPrices.resume(settled, problem, onTime, StochasticDecision.AT_DAWN), STANDING);
    }

    @ParameterizedTest
    @EnumSource(DelayMeasure.class)
    void outcomesKnownAtDawnKeepTheirOwnBoundsSideBySide(DelayMeasure measure) {
        Scenario scenario = Generator.generate(new GeneratorSettings(
                "day",
                150,
                GeneratorSettings.largest(1),
                GeneratorSettings.USUAL_DATE,
                List.of(new GeneratorSettings.Spell(LocalTime.of(8, 0), LocalTime.of(13, 0))),
                0.4,
                3));
        Day day = Day.of(scenario);
        List<WeatherOutcome> outcomes = List.of(
                new WeatherOutcome(day, 0.3, StochasticDecision.AT_DAWN + 1),
                new WeatherOutcome(day.under(scenario.withWeather(List.of())), 0.7, WeatherOutcome.NEVER));
        List<SettledPrices> settled = new ArrayList<>();
        double mean = 0;
        for (WeatherOutcome outcome : outcomes) {
            HoldingProblem alone = problem(WeatherOutcome.certain(outcome.day()), measure);
            LagrangianRelaxation relaxation =
                    new LagrangianRelaxation(alone, new LegDelays(alone.network().legs), new double[0]);
            double bound = ascend(relaxation, AscentTuning.BRISK);
            settled.add(relaxation.settled());
            double again = resumed(List.of(relaxation.settled()), alone);
            assertThat(again).isCloseTo(bound, within(0.02 * bound + 0.01));
            mean += outcome.probability() * again;
        }
        assertThat(mean).isPositive();
        assertThat(resumed(settled, problem(outcomes, measure))).isCloseTo(mean, within(1e-6));
    }
}
