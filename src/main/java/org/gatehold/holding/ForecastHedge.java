package org.gatehold.holding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Limits;
import org.gatehold.solver.StopSignal;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the outcome to plan on at each node of a forecast. It is the one in which the stochastic plan has least regret,
 * which is what the plan would save by learning at that node that the outcome is certain. Nothing is planned until a
 * choice is asked for, and then only once.
 */
final class ForecastHedge {
    private final WeatherTree tree;
    private final Levers levers;
    private final StopSignal stop;
    private @Nullable CompletableFuture<Map<WeatherTree.Node, Integer>> chosen;

    /** Weighs flight cost alone, so that no policy learns of passengers through it. */
    ForecastHedge(WeatherTree tree, long seed, StopSignal stop) {
        this.tree = tree;
        this.stop = stop;
        levers = Levers.USUAL.baseline().withSeed(seed);
    }

    /** Empty if no news is to come, if the day is too large, or if no plan was found. */
    Optional<Integer> outcomeAt(WeatherTree.Node node) {
        return Optional.ofNullable(Threads.await(choices()).get(node));
    }

    /** Days are flown side by side, and all wait for the same choices. */
    private synchronized CompletableFuture<Map<WeatherTree.Node, Integer>> choices() {
        if (chosen == null) {
            chosen = CompletableFuture.supplyAsync(this::choose, Threads.BACKGROUND);
        }
        return chosen;
    }

    /** One plan made at dawn holds the decisions of every node. */
    private Map<WeatherTree.Node, Integer> choose() {
        if (tree.children(tree.root()).isEmpty()
                || (long) tree.size() * tree.day(0).size() > Limits.FORECAST_FLIGHTS) {
            return Map.of();
        }
        try {
            List<CheckedPlan> hedged = new StochasticDecision(tree.outcomes(), HoldingPolicy.OPEN, levers)
                    .take(StochasticDecision.AT_DAWN, List.of(), stop);
            Map<WeatherTree.Node, Integer> choices = new HashMap<>();
            chooseFrom(tree.root(), hedged, choices);
            return choices;
        } catch (NoFeasiblePlanException none) {
            return Map.of();
        }
    }

    private void chooseFrom(WeatherTree.Node node, List<CheckedPlan> hedged, Map<WeatherTree.Node, Integer> choices)
            throws NoFeasiblePlanException {
        List<WeatherTree.Node> next = tree.children(node);
        if (next.isEmpty()) {
            return;
        }
        double[] regret = new double[tree.size()];
        for (int outcome = node.from(); outcome < node.until(); outcome++) {
            CheckedPlan plan = hedged.get(outcome);
            CheckedPlan knowing = new StochasticDecision(
                            WeatherOutcome.certain(tree.day(outcome)), HoldingPolicy.OPEN, levers)
                    .take(node.now(), List.of(plan.plan()), stop)
                    .get(0);
            regret[outcome] = plan.objective(levers.objective()) - knowing.objective(levers.objective());
        }
        choices.put(
                node,
                node.places()
                        .boxed()
                        .min(Comparator.<Integer>comparingDouble(outcome -> regret[outcome])
                                .thenComparingDouble(outcome -> -tree.probability(outcome)))
                        .orElseThrow());
        for (WeatherTree.Node child : next) {
            chooseFrom(child, hedged, choices);
        }
    }
}
