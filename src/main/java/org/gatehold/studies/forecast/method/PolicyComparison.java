package org.gatehold.studies.forecast.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.holding.Levers;
import org.gatehold.holding.WeatherTree;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What the policies cost under a forecast, as far as the study has come.
 *
 * @param flown for each policy, the plan flown in each outcome
 * @param unworkable the policies that find no plan in some outcome
 * @param warned what the stochastic policy flies when all news comes this many minutes sooner
 */
public record PolicyComparison(
        WeatherTree tree,
        Levers levers,
        ForecastParameters parameters,
        Map<Policy, List<CheckedPlan>> flown,
        List<Policy> unworkable,
        Map<Integer, List<CheckedPlan>> warned,
        List<Sequence> sequences,
        List<String> notes,
        double seconds,
        boolean stopped) {
    /**
     * One of the paper's dynamic scenarios: the outcome forecast at each decision time, of which the last comes true.
     *
     * @param optimised null when no plan is found, and so is the other
     */
    public record Sequence(
            List<Integer> forecasts, int outcome, @Nullable CheckedPlan optimised, @Nullable CheckedPlan firstServed) {
        /** Outcomes by number, as in 1-3-2. */
        public String name() {
            return forecasts.stream().map(place -> String.valueOf(place + 1)).collect(Collectors.joining("-"));
        }
    }

    public Scenario scenario() {
        return tree.day(0).scenario();
    }

    public double cost(CheckedPlan plan) {
        return plan.objective(levers.objective());
    }

    public double expected(List<CheckedPlan> plans, ToDoubleFunction<CheckedPlan> measure) {
        return IntStream.range(0, tree.size())
                .mapToDouble(o -> tree.probability(o) * measure.applyAsDouble(plans.get(o)))
                .sum();
    }

    public double expectedCost(List<CheckedPlan> plans) {
        return expected(plans, this::cost);
    }

    public Optional<Double> expectedCost(Policy policy) {
        return Optional.ofNullable(flown.get(policy)).map(this::expectedCost);
    }

    /** What the first policy costs more than the second. */
    public Optional<Double> excess(Policy policy, Policy over) {
        return expectedCost(policy).flatMap(cost -> expectedCost(over).map(other -> cost - other));
    }

    public static long groundMinutes(CheckedPlan plan) {
        return minutes(plan, plan.plan()::departureDelay);
    }

    /** Time flown beyond the scheduled block. */
    public static long airborneMinutes(CheckedPlan plan) {
        return minutes(
                plan, f -> Math.max(0, plan.plan().arrivalDelay(f) - plan.plan().departureDelay(f)));
    }

    private static long minutes(CheckedPlan plan, IntUnaryOperator periods) {
        return IntStream.range(0, plan.day().size()).map(periods).asLongStream().sum()
                * plan.day().grid().periodMinutes();
    }

    public static long cancelled(CheckedPlan plan) {
        return IntStream.range(0, plan.day().size())
                .filter(f -> !plan.plan().flown(f))
                .count();
    }

    /** The aircraft that would circle past the limit of operational rules, and so divert. */
    public static long diverted(CheckedPlan plan) {
        Day day = plan.day();
        return day.settings().rules() == Rules.PAPER
                ? 0
                : IntStream.range(0, day.size())
                        .filter(f -> plan.plan().arrivalDelay(f) - plan.plan().departureDelay(f)
                                > day.timetable().stretch(f))
                        .count();
    }

    /** In the policy's worst outcome. */
    public long mostDiverted(Policy policy) {
        return flown.getOrDefault(policy, List.of()).stream()
                .mapToLong(PolicyComparison::diverted)
                .max()
                .orElse(0);
    }
}
