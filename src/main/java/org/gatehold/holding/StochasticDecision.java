package org.gatehold.holding;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.holding.exact.ExactSolver;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.SettledPrices;
import org.gatehold.holding.repair.FastSolver;
import org.gatehold.holding.repair.FirstComeFirstServed;
import org.gatehold.holding.repair.WarmStart;
import org.gatehold.holding.tuning.EffortTuning;
import org.gatehold.holding.tuning.TimeShares;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Nonanticipativity;
import org.gatehold.plan.Plan;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Plans the rest of a day from one moment, for all the outcomes that are still possible. The solvers are the planner's;
 * each plan they offer is checked and priced here, outcome by outcome.
 */
public final class StochasticDecision {
    /** The moment of a decision taken before any flight has left. */
    public static final int AT_DAWN = -WeatherOutcome.NEVER;

    private final List<WeatherOutcome> weatherOutcomes;
    private final HoldingPolicy policy;
    private final Levers levers;
    private final FlightNetwork network;
    private final Set<String> notes = new LinkedHashSet<>();
    private List<CheckedPlan> best = List.of();
    private double bestCost = Double.POSITIVE_INFINITY;
    private double bound;
    private Plan nearest;
    private List<SettledPrices> known = List.of();
    private @Nullable SettledPrices settled;

    public StochasticDecision(List<WeatherOutcome> weatherOutcomes, HoldingPolicy policy, Levers levers) {
        this.weatherOutcomes = weatherOutcomes;
        this.policy = policy;
        this.levers = levers;
        network = new FlightNetwork(weatherOutcomes);
        nearest = Plan.asScheduled(weatherOutcomes.get(0).day());
    }

    /** Lets a large day start from the prices that were settled for each of these outcomes by itself. */
    public StochasticDecision startingFrom(List<StartingPrices> byOutcome) {
        known = byOutcome.stream().map(prices -> prices.settled).toList();
        return this;
    }

    /**
     * Returns a plan for each outcome. A stop returns the best so far, if there is one.
     *
     * @param inForce the plans followed until now, one for each outcome, which agree about the past; none at dawn,
     *     unless there are some to improve on
     */
    public List<CheckedPlan> take(int now, List<Plan> inForce, StopSignal stop) throws NoFeasiblePlanException {
        LegDelays past = inForce.isEmpty() ? new LegDelays(network.legs) : network.timesOf(inForce);
        DelayWindows windows = DelayWindows.rest(network, past, now, policy == HoldingPolicy.FIXED_HOLDS, null);
        LegDelays start = past;
        if (policy == HoldingPolicy.AIRBORNE_FIRST || policy == HoldingPolicy.FIRST_SERVED) {
            start = FirstComeFirstServed.airborneFirst(network, windows, now);
            windows = DelayWindows.rest(network, past, now, false, start);
        } else if (inForce.isEmpty()) {
            start = FirstComeFirstServed.plan(network, windows);
            for (int leg = 0; leg < network.legs; leg++) {
                int twin = leg - leg % network.outcomes;
                start.set(leg, start.hold[twin], start.late[twin]);
            }
        }
        Listener listener = new Listener();
        listener.accept(start);
        if (policy != HoldingPolicy.FIRST_SERVED && !windows.contradictory() && bestCost > 0) {
            search(
                    new HoldingProblem(network, levers.objective(), windows),
                    now,
                    start,
                    stop.within(levers.timeLimit()),
                    listener);
        }
        if (best.isEmpty()) {
            throw new NoFeasiblePlanException(nearest, List.copyOf(notes));
        }
        return best;
    }

    /** No plans that keep to the policy and to what has already happened cost less on average. */
    public double bound() {
        return Math.min(bound, bestCost);
    }

    /** Where the search left its prices; null if it needed none. */
    public @Nullable StartingPrices settled() {
        return settled == null ? null : new StartingPrices(settled);
    }

    /** What the solvers had to say. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private void search(HoldingProblem problem, int now, LegDelays start, StopSignal stop, Listener listener) {
        Supplier<LegDelays> current = () -> best.isEmpty()
                ? start
                : network.timesOf(best.stream().map(CheckedPlan::plan).toList());
        if (levers.method() != SolverChoice.EXACT) {
            FastSolver solver = resumes(stop)
                    ? FastSolver.resuming(
                            problem, SettledPrices.resume(known, problem, current.get(), now), levers.seed())
                    : FastSolver.brisk(warmStart(problem, start, stop, listener), levers.seed());
            solver.solve(
                    problem, current.get(), levers.method() == SolverChoice.FAST ? stop : stop.within(null), listener);
            settled = solver.settled();
        }
        if (levers.method() != SolverChoice.FAST) {
            new ExactSolver(levers.seed()).solve(problem, current.get(), stop, listener);
        } else if (best.isEmpty() || network.legs <= EffortTuning.TEACHING_LEGS * network.outcomes) {
            ExactSolver.brief(levers.seed()).solve(problem, current.get(), stop, listener);
        }
    }

    /** A small day is cheap to price from nothing, and a time limit needs the early plan that comes with that. */
    private boolean resumes(StopSignal stop) {
        return !known.isEmpty() && !stop.limited() && network.legs > EffortTuning.SMALL_LEGS * network.outcomes;
    }

    private static WarmStart warmStart(HoldingProblem problem, LegDelays start, StopSignal stop, Listener listener) {
        WarmStart warmStart = WarmStart.firstPrices(
                        problem.network(), problem.windows(), start, stop.share(TimeShares.TREE_PRICES))
                .weighed(problem, stop.share(TimeShares.TREE_PRICES));
        if (stop.limited() || problem.network().legs <= EffortTuning.SMALL_LEGS) {
            warmStart = warmStart.repaired(stop.share(TimeShares.TREE_WARM_START));
            listener.accept(warmStart.times());
        }
        return warmStart;
    }

    private final class Listener implements HoldingSolver.Listener {
        @Override
        public void accept(LegDelays times) {
            List<CheckedPlan> plans = new ArrayList<>();
            double cost = 0;
            for (int o = 0; o < weatherOutcomes.size(); o++) {
                Plan plan = network.planOf(times, o, weatherOutcomes.get(o).day());
                CheckedPlan checked = CheckedPlan.of(plan).orElse(null);
                if (checked == null) {
                    nearest = plan;
                    return;
                }
                if (o > 0
                        && !Nonanticipativity.agreeBefore(
                                plans.get(o - 1).plan(),
                                plan,
                                weatherOutcomes.get(o - 1).partsAt())) {
                    return;
                }
                plans.add(checked);
                cost += weatherOutcomes.get(o).probability() * checked.objective(levers.objective());
            }
            if (cost < bestCost) {
                bestCost = cost;
                best = List.copyOf(plans);
            }
        }

        @Override
        public void bounded(double value) {
            bound = Math.max(bound, value);
        }

        @Override
        public void note(String text) {
            notes.add(text);
        }
    }
}
