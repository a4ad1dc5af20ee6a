package org.gatehold.studies.forecast.method;

import static org.gatehold.studies.forecast.method.Replanning.tried;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.decisions.Levers;
import org.gatehold.holding.HoldingPolicy;
import org.gatehold.holding.StochasticDecision;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.WeatherTree;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;

/** Compares ways of planning under a forecast, after Vranas, Bertsimas and Odoni. */
public final class ForecastStudy {
    private static final int MOST_SEQUENCES = 200;
    private static final List<Integer> WARNING_MINUTES = List.of(60, 120);

    private final long started = System.nanoTime();
    private final WeatherTree tree;
    private final Levers levers;
    private final ForecastParameters parameters;
    private final StopSignal stop;
    private final Replanning replanning;
    private final Map<ForecastPolicy, List<CheckedPlan>> flown = new EnumMap<>(ForecastPolicy.class);
    private final List<ForecastPolicy> unworkable = new ArrayList<>();
    private final Map<Integer, List<CheckedPlan>> warned = new TreeMap<>();
    private List<PolicyComparison.Sequence> sequences = List.of();
    private List<PolicyComparison.Flown> drawn = List.of();

    public ForecastStudy(Scenario scenario, Levers levers, ForecastParameters parameters, StopSignal stop) {
        tree = WeatherTree.of(
                parameters.applyTo(levers.applyTo(scenario)), parameters.rules(levers.rulesFor(scenario)));
        this.levers = levers;
        this.parameters = parameters;
        this.stop = stop;
        replanning = new Replanning(tree, levers, stop);
    }

    /** Reports after each policy. A stop keeps those that were finished. */
    public PolicyComparison run(Progress progress, Consumer<PolicyComparison> partial) throws NoFeasiblePlanException {
        List<PolicyComparison.Sequence> wanted =
                parameters.scope() == ForecastParameters.Scope.POLICIES ? List.of() : allSequences();
        partial.accept(snapshot());
        try {
            progress.at(0, "Planning each outcome with perfect information");
            flown.put(ForecastPolicy.PERFECT, replanning.knowingEach());
            if (!wanted.isEmpty()) {
                progress.at(0.1, "Following " + wanted.size() + " sequences of forecasts");
                follow(wanted);
            }
            if (parameters.scope() != ForecastParameters.Scope.SEQUENCES) {
                comparePolicies(progress, () -> partial.accept(snapshot()));
            }
        } catch (CancellationException stopped) {
            return snapshot();
        }
        return snapshot();
    }

    private void comparePolicies(Progress progress, Runnable report) {
        List<CheckedPlan> perfect = Objects.requireNonNull(flown.get(ForecastPolicy.PERFECT));
        Comparator<Integer> byCost =
                Comparator.comparingDouble(outcome -> perfect.get(outcome).objective(levers.objective()));
        Comparator<Integer> byProbability =
                Comparator.<Integer>comparingDouble(tree::probability).thenComparing(byCost);
        Map<ForecastPolicy, Supplier<Optional<List<CheckedPlan>>>> policies = new LinkedHashMap<>();
        policies.put(
                ForecastPolicy.FIRST_SERVED,
                () -> tried(() -> replanning.betting(byProbability, HoldingPolicy.FIRST_SERVED)));
        policies.put(
                ForecastPolicy.MOST_PROBABLE,
                () -> tried(() -> replanning.betting(byProbability, parameters.holdingPolicy())));
        policies.put(
                ForecastPolicy.WORST_CASE, () -> tried(() -> replanning.betting(byCost, parameters.holdingPolicy())));
        // These two need none of the bets, so they are planned beside them.
        CompletableFuture<Optional<List<CheckedPlan>>> fixed = Threads.begin(() -> tried(() -> certain()
                ? perfect
                : replanning.decide(
                        0, tree.outcomes(), HoldingPolicy.FIXED_HOLDS, StochasticDecision.AT_DAWN, List.of())));
        CompletableFuture<Optional<List<CheckedPlan>>> revised =
                fixed.thenApplyAsync(plans -> tried(() -> revising(plans)), Threads.BACKGROUND);
        policies.put(ForecastPolicy.STATIC, () -> Threads.await(fixed));
        policies.put(ForecastPolicy.DYNAMIC, () -> Threads.await(revised));
        policies.put(
                ForecastPolicy.STOCHASTIC,
                () -> tried(() ->
                        certain() ? perfect : replanning.hedging(tree.root(), HoldingPolicy.OPEN, cheapestPolicy())));
        policies.forEach((policy, attempt) -> {
            progress.at(0.15 + 0.6 * (flown.size() + unworkable.size() - 1) / policies.size(), policy.label());
            List<CheckedPlan> plans = attempt.get().orElse(null);
            if (plans == null) {
                unworkable.add(policy);
            } else {
                flown.put(policy, plans);
                improvePerfect(plans);
            }
            report.run();
        });
        progress.at(0.75, ForecastPolicy.RANDOM.label());
        drawn = tried(() -> replanning.drawing(byProbability, parameters.holdingPolicy()))
                .orElse(List.of());
        drawn.forEach(one -> improvePerfect(one.outcome(), one.plan()));
        if (drawn.isEmpty()) {
            unworkable.add(ForecastPolicy.RANDOM);
        }
        report.run();
        List<CheckedPlan> plans = flown.get(ForecastPolicy.STOCHASTIC);
        for (int i = 0; i < WARNING_MINUTES.size() && plans != null && !certain(); i++) {
            int minutes = WARNING_MINUTES.get(i);
            progress.at(0.75 + 0.25 * i / WARNING_MINUTES.size(), "With news " + minutes + " minutes sooner");
            List<WeatherOutcome> sooner =
                    tree.sooner(tree.day(0).settings().periodsCovering(minutes)).outcomes();
            List<CheckedPlan> start = plans;
            plans = tried(() -> replanning.decide(0, sooner, HoldingPolicy.OPEN, StochasticDecision.AT_DAWN, start))
                    .orElse(start);
            warned.put(minutes, plans);
            improvePerfect(plans);
            report.run();
        }
    }

    private boolean certain() {
        return tree.size() == 1;
    }

    private List<CheckedPlan> revising(Optional<List<CheckedPlan>> fixed) throws NoFeasiblePlanException {
        return fixed.isEmpty()
                ? replanning.hedging(tree.root(), HoldingPolicy.FIXED_HOLDS, List.of())
                : replanning.afterNews(tree.root(), HoldingPolicy.FIXED_HOLDS, fixed.get());
    }

    /** Any policy's plans that divert nobody are open to the stochastic one, so it starts from the best. */
    private List<CheckedPlan> cheapestPolicy() {
        return flown.entrySet().stream()
                .filter(entry -> entry.getKey() != ForecastPolicy.PERFECT)
                .map(Map.Entry::getValue)
                .filter(plans -> plans.stream().allMatch(plan -> PolicyComparison.diverted(plan) == 0))
                .min(Comparator.comparingDouble(snapshot()::expectedCost))
                .orElse(List.of());
    }

    /** Whatever was flown in an outcome within the airborne limit could have been planned by someone who knew it would come. */
    private void improvePerfect(List<CheckedPlan> plans) {
        IntStream.range(0, tree.size()).forEach(outcome -> improvePerfect(outcome, plans.get(outcome)));
    }

    private void improvePerfect(int outcome, CheckedPlan plan) {
        List<CheckedPlan> best = new ArrayList<>(Objects.requireNonNull(flown.get(ForecastPolicy.PERFECT)));
        if (PolicyComparison.diverted(plan) == 0
                && plan.objective(levers.objective()) < best.get(outcome).objective(levers.objective())) {
            best.set(outcome, plan);
            flown.put(ForecastPolicy.PERFECT, List.copyOf(best));
        }
    }

    private List<PolicyComparison.Sequence> allSequences() {
        List<PolicyComparison.Sequence> all = new ArrayList<>();
        for (int outcome = 0; outcome < tree.size(); outcome++) {
            List<WeatherTree.Node> path = tree.pathTo(outcome);
            List<List<Integer>> forecasts = List.of(List.of());
            for (WeatherTree.Node node : path.subList(0, path.size() - 1)) {
                forecasts = forecasts.stream()
                        .flatMap(before -> node.places().mapToObj(next -> with(before, next)))
                        .toList();
                if (all.size() + forecasts.size() > MOST_SEQUENCES) {
                    throw new BadInputException(
                            Forecast.FILE,
                            "it allows more than the limit of " + MOST_SEQUENCES + " sequences of forecasts",
                            "Compare the policies alone, or use fewer outcomes");
                }
            }
            for (List<Integer> before : forecasts) {
                all.add(new PolicyComparison.Sequence(with(before, outcome), outcome, null, null));
            }
        }
        all.sort(Comparator.comparing(PolicyComparison.Sequence::name));
        return all;
    }

    private static List<Integer> with(List<Integer> before, int next) {
        return Stream.concat(before.stream(), Stream.of(next)).toList();
    }

    /** Sequences that begin alike share plans, so only those that do not are followed side by side. */
    private void follow(List<PolicyComparison.Sequence> wanted) {
        sequences = IntStream.range(0, tree.size())
                .parallel()
                .mapToObj(first -> wanted.stream()
                        .filter(one -> one.forecasts().get(0) == first)
                        .map(this::followed)
                        .toList())
                .flatMap(List::stream)
                .toList();
        for (PolicyComparison.Sequence sequence : sequences) {
            if (sequence.optimised() != null) {
                improvePerfect(sequence.outcome(), sequence.optimised());
            }
        }
    }

    private PolicyComparison.Sequence followed(PolicyComparison.Sequence one) {
        return new PolicyComparison.Sequence(
                one.forecasts(),
                one.outcome(),
                tried(() -> replanning.following(one.outcome(), one.forecasts(), parameters.holdingPolicy()))
                        .orElse(null),
                tried(() -> replanning.following(one.outcome(), one.forecasts(), HoldingPolicy.FIRST_SERVED))
                        .orElse(null));
    }

    private PolicyComparison snapshot() {
        double perfect = IntStream.range(0, tree.size())
                .mapToDouble(o -> tree.probability(o) * replanning.bound(WeatherOutcome.certain(tree.day(o))))
                .sum();
        return new PolicyComparison(
                tree,
                levers,
                parameters,
                new EnumMap<>(flown),
                drawn,
                perfect,
                Math.max(perfect, replanning.bound(tree.outcomes())),
                List.copyOf(unworkable),
                new TreeMap<>(warned),
                sequences,
                List.copyOf(replanning.notes),
                (System.nanoTime() - started) / 1e9,
                stop.stopped());
    }
}
