package org.gatehold.studies.forecast.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gatehold.decisions.Levers;
import org.gatehold.holding.HoldingPolicy;
import org.gatehold.holding.StartingPrices;
import org.gatehold.holding.StochasticDecision;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.WeatherTree;
import org.gatehold.holding.WeatherTree.Node;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Day;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Lives through a tree of weather, planning again whenever news comes. A stop is thrown as a {@link
 * CancellationException}, since half a policy says nothing.
 */
final class Replanning {
    /**
     * Nothing beats perfect information, so plans are not searched again once they cost no more than its plans do, plus this
     * share of what its search may have missed. Two searches of one day differ by more than that.
     */
    private static final double NOT_WORTH_A_SEARCH = 0.05;

    /** A plan made by taking one outcome for certain, after the plan that was in force. */
    private record Bet(@Nullable Bet after, int now, int outcome, HoldingPolicy holdingPolicy) {}

    final Set<String> notes = Collections.synchronizedSet(new TreeSet<>());

    /** What is proven at dawn, for each list of outcomes that was planned with every freedom. */
    private final Map<List<WeatherOutcome>, Double> bounds = new ConcurrentHashMap<>();

    /**
     * By outcome: its prices under perfect information, which is planned first. Every later decision starts from these,
     * so no policy has a better start than another, and the order in which they run does not matter.
     */
    private final Map<Integer, StartingPrices> settled = new ConcurrentHashMap<>();

    /** By outcome: its plan under perfect information. Empty until all are made, and never changed after. */
    private List<CheckedPlan> perfect = List.of();

    private final WeatherTree tree;
    private final Levers levers;
    private final StopSignal stop;
    private final Map<Bet, CheckedPlan> made = new ConcurrentHashMap<>();

    Replanning(WeatherTree tree, Levers levers, StopSignal stop) {
        this.tree = tree;
        this.levers = levers;
        this.stop = stop;
    }

    /**
     * Plans each outcome with perfect information, which must come before any other decision. An outcome takes another's plan
     * if it can fly that for less.
     */
    List<CheckedPlan> knowingEach() throws NoFeasiblePlanException {
        List<Bet> bets = IntStream.range(0, tree.size())
                .mapToObj(outcome -> new Bet(null, StochasticDecision.AT_DAWN, outcome, HoldingPolicy.OPEN))
                .toList();
        bets.parallelStream().forEach(bet -> tried(() -> planOf(bet)));
        List<CheckedPlan> found = new ArrayList<>();
        for (Bet bet : bets) {
            found.add(planOf(bet));
        }
        found.sort(Comparator.comparingDouble(this::cost));
        perfect = bets.stream()
                .map(bet -> found.stream()
                        .flatMap(plan -> under(plan, tree.day(bet.outcome)).stream())
                        .findFirst()
                        .orElseThrow())
                .toList();
        bets.forEach(bet -> made.put(bet, perfect.get(bet.outcome)));
        return perfect;
    }

    /** The outcomes stand for those of the tree from a first place on. */
    List<CheckedPlan> decide(
            int first,
            List<WeatherOutcome> weatherOutcomes,
            HoldingPolicy holdingPolicy,
            int now,
            List<CheckedPlan> inForce)
            throws NoFeasiblePlanException {
        stop.throwIfStopped();
        List<CheckedPlan> kept = goodEnough(first, weatherOutcomes, holdingPolicy, inForce);
        if (!kept.isEmpty()) {
            return kept;
        }
        StochasticDecision decision = new StochasticDecision(weatherOutcomes, holdingPolicy, levers)
                .startingFrom(perfect.isEmpty() ? List.of() : settled(first, weatherOutcomes.size()));
        try {
            List<CheckedPlan> plans =
                    decision.take(now, inForce.stream().map(CheckedPlan::plan).toList(), stop);
            notes.addAll(decision.notes());
            if (perfect.isEmpty() && decision.settled() != null) {
                settled.put(first, decision.settled());
            }
            if (now == StochasticDecision.AT_DAWN && holdingPolicy == HoldingPolicy.OPEN) {
                bounds.merge(List.copyOf(weatherOutcomes), decision.bound(), Math::max);
            }
            return plans;
        } finally {
            stop.throwIfStopped();
        }
    }

    /**
     * The plans in force, or at dawn one plan for every outcome, if they can be flown and are not worth a search; otherwise none.
     * A time limit asks for a search, and a policy that lands aircraft in order is not free to keep its plan.
     */
    private List<CheckedPlan> goodEnough(
            int first, List<WeatherOutcome> weatherOutcomes, HoldingPolicy holdingPolicy, List<CheckedPlan> inForce) {
        if (perfect.isEmpty()
                || levers.timeLimit() != null
                || (holdingPolicy != HoldingPolicy.OPEN && holdingPolicy != HoldingPolicy.FIXED_HOLDS)) {
            return List.of();
        }
        List<CheckedPlan> known = perfect.subList(first, first + weatherOutcomes.size());
        List<CheckedPlan> offered = inForce.isEmpty()
                ? Collections.nCopies(known.size(), Collections.max(known, Comparator.comparingDouble(this::cost)))
                : inForce;
        double excess = 0;
        for (int i = 0; i < known.size(); i++) {
            double missed = cost(known.get(i)) - bound(WeatherOutcome.certain(tree.day(first + i)));
            excess += weatherOutcomes.get(i).probability()
                    * (cost(offered.get(i)) - cost(known.get(i)) - NOT_WORTH_A_SEARCH * missed);
        }
        List<CheckedPlan> flyable = IntStream.range(0, excess <= 0 ? known.size() : 0)
                .mapToObj(i -> under(offered.get(i), weatherOutcomes.get(i).day()))
                .flatMap(Optional::stream)
                .toList();
        return flyable.size() == known.size() ? flyable : List.of();
    }

    private double cost(CheckedPlan plan) {
        return plan.objective(levers.objective());
    }

    /** The same times on another day, if they keep its rules. */
    private static Optional<CheckedPlan> under(CheckedPlan plan, Day day) {
        return plan.day().equals(day)
                ? Optional.of(plan)
                : CheckedPlan.of(plan.plan().under(day));
    }

    @FunctionalInterface
    interface Attempt<T> {
        T run() throws NoFeasiblePlanException;
    }

    static <T> Optional<T> tried(Attempt<T> attempt) {
        try {
            return Optional.of(attempt.run());
        } catch (NoFeasiblePlanException none) {
            return Optional.empty();
        }
    }

    /** Empty unless each of the outcomes has prices. */
    private List<StartingPrices> settled(int first, int count) {
        List<StartingPrices> found = IntStream.range(first, first + count)
                .mapToObj(settled::get)
                .filter(Objects::nonNull)
                .toList();
        return found.size() == count ? found : List.of();
    }

    /** Zero if these outcomes were never planned together. */
    double bound(List<WeatherOutcome> weatherOutcomes) {
        return bounds.getOrDefault(weatherOutcomes, 0.0);
    }

    /** Takes an outcome drawn at dawn by its odds for certain, and once news rules it out, the highest-ranked that is left. */
    List<PolicyComparison.Flown> drawing(Comparator<Integer> rank, HoldingPolicy holdingPolicy)
            throws NoFeasiblePlanException {
        List<PolicyComparison.Flown> flown = new ArrayList<>();
        for (int drawn = 0; drawn < tree.size(); drawn++) {
            int first = drawn;
            List<CheckedPlan> plans = betting(
                    Comparator.<Integer, Boolean>comparing(outcome -> outcome == first)
                            .thenComparing(rank),
                    holdingPolicy);
            for (int outcome = 0; outcome < tree.size(); outcome++) {
                flown.add(new PolicyComparison.Flown(outcome, tree.probability(drawn), plans.get(outcome)));
            }
        }
        return flown;
    }

    /** Plans for all the outcomes that are left, again at each piece of news. Returns what is flown in each. */
    List<CheckedPlan> hedging(Node node, HoldingPolicy holdingPolicy, List<CheckedPlan> inForce)
            throws NoFeasiblePlanException {
        return afterNews(
                node,
                holdingPolicy,
                decide(
                        node.from(),
                        tree.outcomes().subList(node.from(), node.until()),
                        holdingPolicy,
                        node.now(),
                        inForce));
    }

    /** As {@link #hedging}, when the node's own plans are already made. */
    List<CheckedPlan> afterNews(Node node, HoldingPolicy holdingPolicy, List<CheckedPlan> plans)
            throws NoFeasiblePlanException {
        List<CheckedPlan> flown = new ArrayList<>();
        for (Node child : tree.children(node)) {
            flown.addAll(hedging(
                    child, holdingPolicy, plans.subList(child.from() - node.from(), child.until() - node.from())));
        }
        return flown.isEmpty() ? plans : flown;
    }

    /** Takes the highest-ranked outcome that is left for certain, until news rules it out. */
    List<CheckedPlan> betting(Comparator<Integer> rank, HoldingPolicy holdingPolicy) throws NoFeasiblePlanException {
        List<CheckedPlan> flown = new ArrayList<>();
        for (int outcome = 0; outcome < tree.size(); outcome++) {
            flown.add(following(
                    outcome,
                    tree.pathTo(outcome).stream()
                            .map(node -> node.places().boxed().max(rank).orElseThrow())
                            .toList(),
                    holdingPolicy));
        }
        return flown;
    }

    /** What is flown when an outcome comes true, after one bet at each node on the way to it. */
    CheckedPlan following(int outcome, List<Integer> bets, HoldingPolicy holdingPolicy) throws NoFeasiblePlanException {
        List<Node> path = tree.pathTo(outcome);
        Bet last = new Bet(null, StochasticDecision.AT_DAWN, bets.get(0), holdingPolicy);
        for (int i = 1; i < bets.size(); i++) {
            last = bets.get(i) == last.outcome
                    ? last
                    : new Bet(last, path.get(i).now(), bets.get(i), holdingPolicy);
        }
        CheckedPlan plan = planOf(last);
        Day day = tree.day(outcome);
        return last.outcome == outcome
                ? plan
                : under(plan, plan.day().rules().circling() ? day.circling() : day)
                        .orElseThrow();
    }

    /** A lost bet may leave more aircraft in the air than can land within the airborne limit. It is then flown without it. */
    private CheckedPlan planOf(Bet bet) throws NoFeasiblePlanException {
        CheckedPlan plan = made.get(bet);
        if (plan == null) {
            Day day = tree.day(bet.outcome);
            List<CheckedPlan> inForce = bet.after == null ? List.of() : List.of(planOf(bet.after));
            try {
                plan = decide(bet.outcome, WeatherOutcome.certain(day), bet.holdingPolicy, bet.now, inForce)
                        .get(0);
            } catch (NoFeasiblePlanException none) {
                if (inForce.isEmpty() || day.rules().circling()) {
                    throw none;
                }
                plan = decide(bet.outcome, WeatherOutcome.certain(day.circling()), bet.holdingPolicy, bet.now, inForce)
                        .get(0);
            }
            made.put(bet, plan);
        }
        return plan;
    }
}
