package org.gatehold.holding;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gatehold.holding.Negotiation.Pace;
import org.gatehold.holding.Relaxation.Ascent;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.solver.StopSignal;

/**
 * A rough plan of a whole day that knows how full each flight is but nothing of connections, and the prices behind it.
 * Every run of the fast solver starts here.
 */
final class Opening {
    private static final Ascent FROM_NOTHING = new Ascent(140, 40, 5, 0, 0);
    private static final Ascent SETTLING = new Ascent(120, 6, 0.3, 0, 0);
    private static final Pace PACE = new Pace(30, 0.3, 1, 0.15);

    private final Problem problem;
    private final Times times;
    private final double[] prices;

    private Opening(Problem problem, Times times, double[] prices) {
        this.problem = problem;
        this.times = times;
        this.prices = prices;
    }

    /**
     * Rough prices at rho 0. They depend on no lever but the weather, so they are kept while the others move, and the
     * plan that follows is the same whether they were kept or not.
     */
    static Opening firstPrices(Network network, Windows wholeDay, Times firstServed, StopSignal stop) {
        Problem problem = new Problem(network, new Objective(0, DelayMeasure.SCHEDULED), wholeDay);
        Relaxation relaxation = new Relaxation(problem, firstServed, new double[network.runways.limit.length]);
        relaxation.ascend(FROM_NOTHING, stop, bound -> {});
        return new Opening(problem, firstServed, relaxation.prices);
    }

    /** Settles these prices for an objective, and negotiates a plan from them. */
    Opening weighing(Objective objective, StopSignal stop) {
        if (stop.stopped()) {
            return this;
        }
        Problem weighed = new Problem(problem.network(), objective, problem.windows(), false);
        Relaxation relaxation = relax(weighed, times);
        relaxation.ascend(SETTLING, stop.share(0.5), bound -> {});
        if (stop.stopped()) {
            return this;
        }
        Draft draft = new Draft(weighed, relaxation.times);
        new Negotiation(draft, new SplittableRandom(0), stop).run(weighed.windows().chains, relaxation.prices, PACE);
        return new Opening(weighed, draft.times, relaxation.prices);
    }

    /** They may overflow, on a day that is hard or impossible. */
    Times times() {
        return times;
    }

    /** A relaxation of a problem on the same day, starting from these prices. */
    Relaxation relax(Problem next, Times current) {
        double scale = next.costScale() / problem.costScale();
        return new Relaxation(
                next, current, Arrays.stream(prices).map(price -> price * scale).toArray());
    }

    /** The ascent that settles a whole day's prices. Long queues have high prices and need long strides, and short periods more steps. */
    Ascent wholeDayAscent(int steps) {
        double first = Math.max(2, Math.min(15, Arrays.stream(prices).max().orElse(0) / problem.costScale() / 4));
        double finer = Math.max(1, Math.sqrt(problem.network().day.grid().periodsPerHour() / 4.0));
        return new Ascent((int) (steps * finer), first, first / 600, 2, 0.04);
    }
}
