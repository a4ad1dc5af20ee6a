package org.gatehold.studies.forecast.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.holding.WeatherTree;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What the policies cost under a forecast, as far as the study has come.
 *
 * @param flown for each policy but random selection, the plan flown in each outcome
 * @param drawn what random selection flies, for each draw and each outcome
 * @param perfectBound no plans cost less on average, even with perfect information
 * @param stochasticBound no policy without it costs less on average
 * @param unworkable the policies that find no plan in some outcome
 * @param warned what the stochastic policy flies when all news comes this many minutes sooner
 */
public record PolicyComparison(
        WeatherTree tree,
        Levers levers,
        ForecastParameters parameters,
        Map<ForecastPolicy, List<CheckedPlan>> flown,
        List<Flown> drawn,
        double perfectBound,
        double stochasticBound,
        List<ForecastPolicy> unworkable,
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

    /** A plan that a policy flies when an outcome comes true, and the chance that it then does. */
    public record Flown(int outcome, double chance, CheckedPlan plan) {}

    /** The policies that have been worked out. */
    public List<ForecastPolicy> done() {
        return Stream.of(ForecastPolicy.values())
                .filter(policy -> !runs(policy).isEmpty())
                .toList();
    }

    private List<Flown> runs(ForecastPolicy policy) {
        List<CheckedPlan> plans = flown.getOrDefault(policy, List.of());
        return policy == ForecastPolicy.RANDOM
                ? drawn
                : IntStream.range(0, plans.size())
                        .mapToObj(o -> new Flown(o, 1, plans.get(o)))
                        .toList();
    }

    /** A policy's figure in one outcome; for random selection, the mean over its draws. */
    public double in(int outcome, ForecastPolicy policy, ToDoubleFunction<CheckedPlan> measure) {
        return runs(policy).stream()
                .filter(run -> run.outcome == outcome)
                .mapToDouble(run -> run.chance * measure.applyAsDouble(run.plan))
                .sum();
    }

    public double expected(ForecastPolicy policy, ToDoubleFunction<CheckedPlan> measure) {
        return IntStream.range(0, tree.size())
                .mapToDouble(o -> tree.probability(o) * in(o, policy, measure))
                .sum();
    }

    /** Empty for a policy that has none. */
    public Optional<Double> bound(ForecastPolicy policy) {
        return expectedCost(policy)
                .filter(cost -> policy == ForecastPolicy.PERFECT || policy == ForecastPolicy.STOCHASTIC)
                .map(cost -> Math.min(cost, policy == ForecastPolicy.PERFECT ? perfectBound : stochasticBound));
    }

    /** By how much the search may have missed a policy's best cost. One with no bound is taken to miss as perfect information does, since the same search plans it. */
    private double searchError(ForecastPolicy policy) {
        ForecastPolicy proven = bound(policy).isPresent() ? policy : ForecastPolicy.PERFECT;
        return expectedCost(proven).orElse(0.0) - bound(proven).orElse(0.0);
    }

    /** Whether the first policy costs more than the second by more than the search may have missed in the two. */
    public boolean surelyDearer(ForecastPolicy policy, ForecastPolicy than) {
        return excess(policy, than)
                .filter(more -> more > searchError(policy) + searchError(than) + 1e-6)
                .isPresent();
    }

    /** What the search may have missed in the stochastic policy and in perfect information together. */
    public double searchError() {
        return searchError(ForecastPolicy.STOCHASTIC) + searchError(ForecastPolicy.PERFECT);
    }

    public Scenario scenario() {
        return tree.day(0).scenario();
    }

    public double cost(CheckedPlan plan) {
        return plan.objective(levers.objective());
    }

    public double passengerMinutes(CheckedPlan plan) {
        return (double) plan.passengerMinutes(levers.measure());
    }

    public double expectedCost(List<CheckedPlan> plans) {
        return IntStream.range(0, tree.size())
                .mapToDouble(o -> tree.probability(o) * cost(plans.get(o)))
                .sum();
    }

    public Optional<Double> expectedCost(ForecastPolicy policy) {
        return runs(policy).isEmpty() ? Optional.empty() : Optional.of(expected(policy, this::cost));
    }

    /** What the first policy costs more than the second. */
    public Optional<Double> excess(ForecastPolicy policy, ForecastPolicy over) {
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
    public long mostDiverted(ForecastPolicy policy) {
        return runs(policy).stream().mapToLong(run -> diverted(run.plan)).max().orElse(0);
    }
}
