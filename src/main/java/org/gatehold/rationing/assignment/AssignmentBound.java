package org.gatehold.rationing.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.solver.StopSignal;

/**
 * A lower bound on {@link FlownProgram#objective}, from an assignment problem whose costs never exceed the true ones.
 *
 * <p>A flight is as late as the greatest delay that any holder before it in its rotation forces on it. Each further
 * minute of its {@link LeastCosts least cost} is split among those holders, and a holder pays its share only if its slot
 * alone would cause that minute. Shares add up to one, so no minute is paid for twice, and any shares give a bound.
 * Exponentiated gradient steps move them towards the holders that cause the delay.
 */
final class AssignmentBound {
    private static final int MOST_ROUNDS = 20;

    /** In pairs of a flight and a slot looked at. */
    private static final long MOST_EFFORT = 250_000_000;

    private static final double STEP = 1.5;

    /** The minutes of delay that have one share in common. */
    private static final int BAND = 5;

    /** A holder's part in a flight. Its hold, less the offset, is how far it takes the flight past its least delay. */
    private static final class Cause {
        private final int holder;
        private final int offset;
        private final double[] share;

        Cause(int holder, int offset, int minutes) {
            this.holder = holder;
            this.offset = offset;
            share = new double[minutes / BAND + 1];
            Arrays.fill(share, 1);
        }
    }

    private final SlotProblem problem;

    /** By flight, the cost of each minute past its least delay. */
    private final double[][] minuteCost;

    private final List<List<Cause>> causes;
    private final double unavoidable;

    AssignmentBound(SlotProblem problem) {
        this.problem = problem;
        LeastCosts costs = new LeastCosts(problem);
        minuteCost = new double[problem.day.size()][];
        double sum = 0;
        for (int f = 0; f < minuteCost.length; f++) {
            minuteCost[f] = new double[costs.most[f] - costs.least[f]];
            double before = costs.of(f, costs.least[f]);
            sum += before;
            for (int minute = 0; minute < minuteCost[f].length; minute++) {
                minuteCost[f][minute] = costs.of(f, costs.least[f] + minute + 1) - before;
                before += minuteCost[f][minute];
            }
        }
        unavoidable = sum;
        causes = Stream.<List<Cause>>generate(ArrayList::new)
                .limit(minuteCost.length)
                .toList();
        for (int i = 0; i < problem.size; i++) {
            int slack = 0;
            for (int f = problem.flight[i]; problem.flies(f); f = problem.timetable.next(f)) {
                slack += f == problem.flight[i] ? 0 : problem.turnSlack(f);
                int reach = problem.hold(i, problem.last[i]) - slack - costs.least[f];
                if (reach > 0) {
                    causes.get(f).add(new Cause(i, slack + costs.least[f], reach - 1));
                }
            }
        }
    }

    /** Returns the highest bound found. The problem must have no waits for runways, since they may shrink. */
    double solve(StopSignal stop) {
        LinearAssignment solver = new LinearAssignment(problem.last);
        double[][] costs = new double[problem.size][problem.size];
        boolean shared = causes.stream().anyMatch(own -> own.size() > 1);
        double proven = Double.NEGATIVE_INFINITY;
        int round = 0;
        do {
            for (int i = 0; i < problem.size; i++) {
                Arrays.fill(costs[i], Double.POSITIVE_INFINITY);
                Arrays.fill(costs[i], problem.first[i], problem.last[i] + 1, 0);
            }
            for (int f = 0; f < minuteCost.length; f++) {
                charge(f, costs);
            }
            int[] slotOf = solver.solve(costs);
            double bound = unavoidable;
            for (int i = 0; i < problem.size; i++) {
                bound += costs[i][slotOf[i]];
            }
            proven = Math.max(proven, bound);
            reweigh(slotOf, StrictMath.exp(STEP / Math.sqrt(++round)));
        } while (shared && round < MOST_ROUNDS && solver.effort() < MOST_EFFORT && !stop.stopped());
        return proven;
    }

    private void charge(int f, double[][] costs) {
        if (causes.get(f).isEmpty()) {
            return;
        }
        double[] total = new double[minuteCost[f].length / BAND + 1];
        for (Cause cause : causes.get(f)) {
            for (int band = 0; band < cause.share.length; band++) {
                total[band] += cause.share[band];
            }
        }
        for (Cause cause : causes.get(f)) {
            int i = cause.holder;
            double paid = 0;
            int minute = 0;
            for (int slot = problem.first[i]; slot <= problem.last[i]; slot++) {
                for (int late = problem.hold(i, slot) - cause.offset; minute < late; minute++) {
                    paid += minuteCost[f][minute] * cause.share[minute / BAND] / total[minute / BAND];
                }
                costs[i][slot] += paid;
            }
        }
    }

    private void reweigh(int[] slotOf, double factor) {
        for (List<Cause> own : causes) {
            for (Cause cause : own) {
                int late = problem.hold(cause.holder, slotOf[cause.holder]) - cause.offset;
                for (int band = 0; band * BAND < late; band++) {
                    cause.share[band] *= factor;
                }
            }
        }
    }
}
