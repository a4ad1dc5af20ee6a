package org.gatehold.holding;

import java.util.function.Consumer;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.SolverChoice;
import org.gatehold.holding.rolling.Incumbent;
import org.gatehold.holding.rolling.PreparedDay;
import org.gatehold.holding.rolling.RollingHorizon;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** Plans one scenario under any levers. It stays warm for the weather, rules and fairness it last saw, and may serve several threads. */
public final class Planner {
    private final Scenario scenario;
    private @Nullable PreparedDay prepared;

    public Planner(Scenario scenario) {
        this.scenario = scenario;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Result plan(Levers levers) throws NoFeasiblePlanException {
        return plan(levers, new StopSignal(), progress -> {});
    }

    /** Reports each better plan, epoch and bound as it comes, on any thread. A stop returns the best plan so far. */
    public Result plan(Levers levers, StopSignal stop, Consumer<Result> progress) throws NoFeasiblePlanException {
        return run(levers, stop, progress, true);
    }

    /** The same plan, without the work of proving a bound beside its epochs. */
    public Result unproven(Levers levers, StopSignal stop, Consumer<Result> progress) throws NoFeasiblePlanException {
        return run(levers, stop, progress, false);
    }

    /** What a run with these levers is compared with; it proves no bound. Where first scheduled, first served finds no room, even in order of departure, rho 0 stands in. */
    public Result baseline(Levers levers, StopSignal stop, Consumer<Result> progress) throws NoFeasiblePlanException {
        PreparedDay shared = prepared(levers);
        if (levers.against() == Baseline.FIRST_SCHEDULED && shared.rationed != null) {
            Incumbent rationed = new Incumbent(shared, levers.baseline(), System.nanoTime(), progress);
            rationed.accept(shared.network.timesOf(shared.rationed.plan()));
            return rationed.result(false);
        }
        return run(levers.baseline().against(Baseline.RHO_0), stop, progress, false);
    }

    private Result run(Levers levers, StopSignal stop, Consumer<Result> progress, boolean bounded)
            throws NoFeasiblePlanException {
        long started = System.nanoTime();
        StopSignal deadline = stop.within(levers.timeLimit());
        PreparedDay shared = prepared(levers);
        if (levers.fairness().binds() && shared.rationed == null) {
            throw new NoFeasiblePlanException(
                    "First scheduled, first served finds no room on this day, so there is nothing to measure fairness by. Plan without fairness, raise the rates, or raise maxDelayMinutes.");
        }
        Incumbent incumbent = new Incumbent(shared, levers, started, progress);
        CheckedPlan earlier = shared.lastPlan;
        if (earlier != null && levers.method() != SolverChoice.EXACT && bounded) {
            incumbent.standIn(earlier);
        }
        new RollingHorizon(shared, levers, incumbent, deadline).execute(bounded);
        Result result = incumbent.result(stop.stopped());
        if (bounded && !result.stopped()) {
            shared.lastPlan = result.plan();
        }
        return result;
    }

    private synchronized PreparedDay prepared(Levers levers) {
        Scenario wanted = levers.applyTo(scenario);
        if (prepared == null
                || !prepared.network.day.scenario().equals(wanted)
                || !prepared.fairness.equals(levers.fairness())) {
            Day before = prepared == null ? null : prepared.network.day;
            prepared = new PreparedDay(
                    before != null && before.settings().equals(wanted.settings())
                            ? before.under(wanted)
                            : Day.of(wanted),
                    levers.fairness());
        }
        return prepared;
    }
}
