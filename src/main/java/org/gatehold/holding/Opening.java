package org.gatehold.holding;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gatehold.holding.Negotiation.Pace;
import org.gatehold.holding.Relaxation.Ascent;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.solver.StopSignal;

/**
 * A rough flight-centric plan of a whole day, and the prices behind it. Every run of the fast solver starts here. It
 * depends on no lever but the weather, so it is kept while rho and the look-ahead move, and the plan that follows is
 * the same whether it was kept or not.
 *
 */
final class Opening {
    private static final Ascent ASCENT = new Ascent(240, 40, 0.5, 0, 0);
    private static final Pace PACE = new Pace(30, 0.3, 1, 0.15);

    private final Problem problem;
    private final Times times;
    private final double[] prices;

    private Opening(Problem problem, Times times, double[] prices) {
        this.problem = problem;
        this.times = times;
        this.prices = prices;
    }

    static Opening of(Network network, Windows wholeDay, Times firstServed, StopSignal stop) {
        Problem problem = new Problem(network, new Objective(0, DelayMeasure.SCHEDULED), wholeDay);
        Relaxation relaxation = new Relaxation(problem, firstServed, new double[network.runways.limit.length]);
        relaxation.ascend(ASCENT, stop.share(0.5), bound -> {});
        if (stop.stopped()) {
            return new Opening(problem, firstServed, relaxation.prices);
        }
        Draft draft = new Draft(problem, relaxation.times);
        new Negotiation(draft, new SplittableRandom(0), stop).run(wholeDay.chains, relaxation.prices, PACE);
        return new Opening(problem, draft.times, relaxation.prices);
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
