package org.gatehold.holding.rolling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.gatehold.decisions.Levers;
import org.gatehold.holding.Epoch;
import org.gatehold.holding.Result;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.plan.RationedLimits;
import org.jspecify.annotations.Nullable;

/** A run's best plan and bound. Every plan a solver offers is checked and priced here, apart from the search. */
public final class Incumbent implements PlanKeeper {
    /** Covers the rounding in a sum of doubles. */
    private static final double BOUND_MARGIN = 1e-9;

    final List<Epoch> epochs;

    private final FlightNetwork network;
    private final @Nullable RationedLimits limits;
    private final Levers levers;
    private final @Nullable CheckedPlan rationed;
    private final long started;
    private final Consumer<Result> progress;
    private final List<CheckedPlan> decided = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable CheckedPlan best;
    private @Nullable CheckedPlan standIn;
    private @Nullable Double bound;
    private Plan nearest;

    public Incumbent(PreparedDay prepared, Levers levers, long started, Consumer<Result> progress) {
        network = prepared.network;
        limits = prepared.limits;
        this.levers = levers;
        rationed = prepared.rationed;
        this.started = started;
        this.progress = progress;
        epochs = Epoch.of(network.day, levers.lookAhead());
        nearest = Plan.asScheduled(network.day);
    }

    @Override
    public synchronized void accept(LegDelays times) {
        CheckedPlan checked = check(times);
        if (checked != null && (best == null || cost(checked) < cost(best))) {
            best = checked;
            if (cost(checked) == 0) {
                bound = 0.0;
            }
            if (standIn == null || cost(checked) <= cost(standIn)) {
                standIn = null;
                report();
            }
        }
    }

    /** Shows an earlier run's plan until this run has a better one or an epoch. The search never sees it. */
    public synchronized void standIn(CheckedPlan earlier) {
        standIn = earlier;
        report();
    }

    private double cost(CheckedPlan plan) {
        return plan.objective(levers.objective());
    }

    @Override
    public synchronized void bounded(double value) {
        double safe = Math.max(0, value * (1 - BOUND_MARGIN));
        if (bound == null || safe > bound) {
            bound = safe;
            report();
        }
    }

    @Override
    public synchronized void note(String text) {
        notes.add(text);
    }

    /** Takes these times in place of the best, whatever they cost, and returns whether they keep the rules. */
    synchronized boolean replace(LegDelays times) {
        CheckedPlan checked = check(times);
        if (checked != null) {
            best = checked;
            if (decided.isEmpty() && standIn == null) {
                report();
            }
        }
        return checked != null;
    }

    private @Nullable CheckedPlan check(LegDelays times) {
        Plan plan = network.planOf(times);
        CheckedPlan checked = best != null && plan.sameTimesAs(best.plan())
                ? best
                : CheckedPlan.of(plan)
                        .filter(passed -> limits == null || limits.admit(plan))
                        .orElse(null);
        nearest = checked == null ? plan : nearest;
        return checked;
    }

    synchronized void epochsDecided(int count) {
        standIn = null;
        decided.addAll(Collections.nCopies(count, Objects.requireNonNull(best)));
        report();
    }

    @Override
    public synchronized boolean found() {
        return best != null;
    }

    @Override
    public synchronized LegDelays times() {
        return network.timesOf(best == null ? nearest : best.plan());
    }

    public synchronized Result result(boolean stopped) throws NoFeasiblePlanException {
        if (best == null) {
            throw new NoFeasiblePlanException(nearest, List.copyOf(notes));
        }
        return snapshot(stopped && standIn != null ? standIn : best, stopped);
    }

    private void report() {
        CheckedPlan shown = standIn == null ? best : standIn;
        if (shown != null) {
            progress.accept(snapshot(shown, false));
        }
    }

    private Result snapshot(CheckedPlan plan, boolean stopped) {
        return new Result(
                levers,
                plan,
                bound,
                (System.nanoTime() - started) / 1e9,
                epochs,
                List.copyOf(decided),
                stopped,
                List.copyOf(notes),
                rationed);
    }
}
