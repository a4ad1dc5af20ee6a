package org.gatehold.holding;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Hindsight;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.solver.StopSignal;

/**
 * Plans the rest of a day from one moment, for all the outcomes that are still possible. The solvers are the planner's;
 * each plan they offer is checked and priced here, outcome by outcome.
 */
public final class Decision {
    /** The moment of a decision taken before any flight has left. */
    public static final int AT_DAWN = -Prospect.NEVER;

    private final List<Prospect> prospects;
    private final Stance stance;
    private final Levers levers;
    private final Network network;
    private final Set<String> notes = new LinkedHashSet<>();
    private List<CheckedPlan> best = List.of();
    private double bestCost = Double.POSITIVE_INFINITY;
    private Plan nearest;

    public Decision(List<Prospect> prospects, Stance stance, Levers levers) {
        this.prospects = prospects;
        this.stance = stance;
        this.levers = levers;
        network = new Network(prospects);
        nearest = Plan.asScheduled(prospects.get(0).day());
    }

    /**
     * Returns a plan for each outcome. A stop returns the best so far, if there is one.
     *
     * @param inForce the plans followed until now, one for each outcome, which agree about the past; none at dawn,
     *     unless there are some to improve on
     */
    public List<CheckedPlan> take(int now, List<Plan> inForce, StopSignal stop) throws NoFeasiblePlanException {
        Times past = inForce.isEmpty() ? new Times(network.legs) : network.timesOf(inForce);
        Windows windows = Windows.rest(network, past, now, stance == Stance.FIXED_HOLDS, null);
        Times start = past;
        if (stance == Stance.AIRBORNE_FIRST || stance == Stance.FIRST_SERVED) {
            start = FirstServed.airborneFirst(network, windows, now, stance == Stance.FIRST_SERVED);
            windows = Windows.rest(network, past, now, false, start);
        } else if (inForce.isEmpty()) {
            start = FirstServed.plan(network, windows);
            for (int leg = 0; leg < network.legs; leg++) {
                int twin = leg - leg % network.outcomes;
                start.set(leg, start.hold[twin], start.late[twin]);
            }
        }
        Listener listener = new Listener();
        listener.accept(start);
        if (stance != Stance.FIRST_SERVED && !windows.contradictory() && bestCost > 0) {
            search(new Problem(network, levers.objective(), windows), start, stop.within(levers.timeLimit()), listener);
        }
        if (best.isEmpty()) {
            throw new NoFeasiblePlanException(nearest, List.copyOf(notes));
        }
        return best;
    }

    /** What the solvers had to say. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private void search(Problem problem, Times start, StopSignal stop, Listener listener) {
        Supplier<Times> current = () -> best.isEmpty()
                ? start
                : network.timesOf(best.stream().map(CheckedPlan::plan).toList());
        if (levers.method() != Method.EXACT) {
            Opening opening = Opening.firstPrices(network, problem.windows(), start, stop.share(0.2))
                    .weighing(levers.objective(), stop.share(0.4));
            listener.accept(opening.times());
            FastSolver.brisk(opening, levers.seed())
                    .solve(problem, current.get(), levers.method() == Method.FAST ? stop : stop.within(null), listener);
        }
        if (levers.method() != Method.FAST) {
            new ExactSolver(levers.seed()).solve(problem, current.get(), stop, listener);
        } else if (best.isEmpty() || network.legs <= Run.TEACHING_SIZE * network.outcomes) {
            ExactSolver.brief(levers.seed()).solve(problem, current.get(), stop, listener);
        }
    }

    private final class Listener implements Solver.Listener {
        @Override
        public void accept(Times times) {
            List<CheckedPlan> plans = new ArrayList<>();
            double cost = 0;
            for (int o = 0; o < prospects.size(); o++) {
                Plan plan = network.planOf(times, o, prospects.get(o).day());
                CheckedPlan checked = CheckedPlan.of(plan).orElse(null);
                if (checked == null) {
                    nearest = plan;
                    return;
                }
                if (o > 0
                        && !Hindsight.agreeBefore(
                                plans.get(o - 1).plan(),
                                plan,
                                prospects.get(o - 1).partsAt())) {
                    return;
                }
                plans.add(checked);
                cost += prospects.get(o).probability() * checked.objective(levers.objective());
            }
            if (cost < bestCost) {
                bestCost = cost;
                best = List.copyOf(plans);
            }
        }

        @Override
        public void bounded(double bound) {}

        @Override
        public void note(String text) {
            notes.add(text);
        }
    }
}
