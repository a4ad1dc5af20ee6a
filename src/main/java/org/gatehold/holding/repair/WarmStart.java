package org.gatehold.holding.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.LagrangianRelaxation;
import org.gatehold.holding.tuning.AscentTuning;
import org.gatehold.holding.tuning.EffortTuning;
import org.gatehold.holding.tuning.RepairTuning;
import org.gatehold.holding.tuning.StepSchedule;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.solver.StopSignal;

/**
 * A rough plan of a whole day that knows how full each flight is but nothing of connections, and the prices behind it.
 * Every run of the fast solver starts here.
 *
 * <p>Its times and prices never change, so runs on several threads can share them.
 */
public final class WarmStart {
    private final HoldingProblem problem;
    private final LegDelays times;

    /** By side, and then by budget if there are any: the rough price, in points a flight or a period. */
    private final double[] prices;

    WarmStart(HoldingProblem problem, LegDelays times, double[] prices) {
        this.problem = problem;
        this.times = times;
        this.prices = prices;
    }

    /**
     * Rough prices at rho 0. They depend on no lever but the weather, so they are kept while the others move, and the
     * plan that follows is the same whether they were kept or not.
     */
    public static WarmStart firstPrices(
            FlightNetwork network, DelayWindows wholeDay, LegDelays firstServed, StopSignal stop) {
        HoldingProblem problem = new HoldingProblem(network, new Objective(0, DelayMeasure.SCHEDULED), wholeDay);
        LagrangianRelaxation relaxation =
                new LagrangianRelaxation(problem, firstServed, new double[network.capacity.limit.length]);
        relaxation.ascend(AscentTuning.FROM_NOTHING, stop, bound -> {});
        return new WarmStart(problem, relaxation.times, relaxation.prices);
    }

    /** These prices, scaled to a problem's passengers. On a tiny day they are settled too, leaving out connections. */
    public WarmStart weighed(HoldingProblem next, StopSignal stop) {
        HoldingProblem weighed = new HoldingProblem(next.network(), next.objective(), next.windows(), false);
        LagrangianRelaxation relaxation = relax(weighed, times);
        if (next.network().legs <= EffortTuning.TINY_LEGS) {
            relaxation.ascend(AscentTuning.SETTLING, stop, bound -> {});
        }
        return new WarmStart(weighed, relaxation.times, relaxation.prices);
    }

    /** The same prices, with a plan repaired from them. */
    public WarmStart repaired(StopSignal stop) {
        if (stop.stopped()) {
            return this;
        }
        WorkingPlan working = new WorkingPlan(problem, times);
        new PenaltyRepair(working, new SplittableRandom(0), stop)
                .run(problem.windows().chains, prices, RepairTuning.WARM_START);
        return new WarmStart(problem, working.times, prices);
    }

    /** They may overflow, on a day that is hard or impossible. */
    public LegDelays times() {
        return times;
    }

    /** A relaxation of a problem on the same day, starting from these prices. */
    public LagrangianRelaxation relax(HoldingProblem next, LegDelays current) {
        double scale = next.costScale() / problem.costScale();
        return new LagrangianRelaxation(
                next, current, Arrays.stream(prices).map(price -> price * scale).toArray());
    }

    /** Fits an ascent to this day. Short queues have low prices and need short steps, and short periods more of them. */
    public StepSchedule fitted(StepSchedule longest) {
        double share = Math.max(
                AscentTuning.LEAST_STRIDE,
                Math.min(1, Arrays.stream(prices).max().orElse(0) / problem.costScale() / AscentTuning.HIGH_PRICE));
        double finer = Math.max(1, Math.sqrt(problem.network().day.grid().periodsPerHour() / 4.0));
        return new StepSchedule(
                (int) (longest.steps() * finer),
                share * longest.first(),
                share * longest.last(),
                longest.firstFee(),
                longest.lastFee());
    }
}
