package org.gatehold.holding.repair;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.gatehold.holding.model.DelayWindows.Chain;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.ConnectionFees;
import org.gatehold.holding.tuning.PenaltySchedule;
import org.gatehold.holding.tuning.RepairTuning;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Turns prices into a plan. Each aircraft is rescheduled in turn, and the penalty for exceeding capacity rises until
 * the plan is feasible. Then each aircraft takes any free capacity that lowers the cost.
 */
final class PenaltyRepair {
    private static final double IMPROVEMENT = 1e-7;

    private final WorkingPlan working;
    private final SplittableRandom random;
    private final StopSignal stop;
    private final double scale;
    private final int nearby;
    private final int anyHold;

    /** By a chain's first leg: the visits running on which the chain has kept its times. */
    private final int[] calm;

    /** By a chain's first leg: the sweeps that the chain may still skip. */
    private final int[] rest;

    private final LegDelays best;
    private final LegDelays undo;

    /** The chains under repair, in the order of this sweep. */
    private Chain[] chains = {};

    /** A list of the cells that those chains can reach. */
    private int[] cells = {};

    private double bestCost;
    private @Nullable ConnectionFees fees;

    PenaltyRepair(WorkingPlan working, SplittableRandom random, StopSignal stop) {
        this.working = working;
        this.random = random;
        this.stop = stop;
        FlightNetwork network = working.problem.network();
        nearby = Math.max(2, network.day.grid().periodsPerHour());
        anyHold = network.maxDelay;
        scale = working.problem.costScale() * 4 / network.day.grid().periodsPerHour();
        calm = new int[network.legs];
        rest = new int[network.legs];
        best = new LegDelays(network.legs);
        undo = new LegDelays(network.legs);
    }

    /**
     * Repairs some chains from the working plan's times and the given prices, and returns whether that ended in a plan
     * with no overflow. The working plan is left at that plan, or wherever the search gave up.
     */
    private boolean run(List<Chain> some, double[] prices, PenaltySchedule schedule, int patience, boolean scatter) {
        chains = some.toArray(Chain[]::new);
        cells = working.problem.windows().cellsWithinReach(some);
        bestCost = Double.POSITIVE_INFINITY;
        some.forEach(this::wake);
        working.capacityPenalties.reset(cells, prices);
        working.budgetPenalties.reset(prices);
        working.guaranteePenalties.reset(RepairTuning.FIRST_WAIT_FINE * scale);
        if (scatter) {
            working.reprice(cells, 0, 0);
            for (Chain chain : chains) {
                working.reschedule(chain, nearby, false);
            }
        }
        double stiffness = scale * schedule.softest();
        working.reprice(cells, 0, stiffness);
        for (int i = 0; i < schedule.sweeps() && !stop.stopped(); i++) {
            double progress = Math.max((double) i / schedule.sweeps(), 2 * stop.spent());
            if (progress > 1) {
                break;
            }
            stiffness = scale * schedule.softest() * StrictMath.pow(schedule.stiffest() / schedule.softest(), progress);
            working.blend(
                    fees,
                    RepairTuning.FIRST_FEE_SHARE
                            + progress * (RepairTuning.LAST_FEE_SHARE - RepairTuning.FIRST_FEE_SHARE));
            sweep(stiffness, schedule.fineGrowth(), progress >= RepairTuning.FINING_FROM ? 1 : 0);
        }
        int fewest = Integer.MAX_VALUE;
        for (int waited = 0; bestCost == Double.POSITIVE_INFINITY && waited < patience && !stop.stopped(); waited++) {
            stiffness = Math.min(stiffness * (1 + schedule.fineGrowth() / 3), RepairTuning.STIFFEST * scale);
            sweep(stiffness, schedule.fineGrowth(), RepairTuning.CLEARING_TURNS);
            if (working.faults() < fewest * RepairTuning.PROGRESS) {
                fewest = working.faults();
                waited = 0;
            }
        }
        working.blend(null, 0);
        if (bestCost == Double.POSITIVE_INFINITY) {
            return false;
        }
        working.move(some, best);
        descend();
        return true;
    }

    /** Lets the relaxation's fees steer the aircraft until the plan is feasible, less and less. */
    PenaltyRepair guidedBy(@Nullable ConnectionFees guide) {
        fees = guide;
        return this;
    }

    boolean run(List<Chain> some, double[] prices, PenaltySchedule schedule) {
        return run(some, prices, schedule, RepairTuning.PATIENCE, false);
    }

    /** As {@link #run}, for a working plan with no overflow: each aircraft first takes what it likes best at the bare prices. */
    boolean shake(List<Chain> some, double[] prices, PenaltySchedule schedule, int patience) {
        return run(some, prices, schedule, patience, true);
    }

    private void sweep(double stiffness, double fineGrowth, int finingTurns) {
        shuffle();
        for (int i = 0; i < chains.length && !stopped(i); i++) {
            Chain chain = chains[i];
            if (rest[chain.from()]-- <= 0 || working.overflows(chain)) {
                boolean thorough = random.nextInt(RepairTuning.THOROUGH_EVERY) == 0;
                if (working.reschedule(chain, thorough ? anyHold : nearby, thorough)) {
                    wake(chain);
                } else {
                    rest[chain.from()] = Math.min(RepairTuning.LONGEST_REST, ++calm[chain.from()]);
                }
            }
        }
        for (int turn = 0; turn < finingTurns && !working.feasible(); turn++) {
            working.budgetPenalties.fine(1 + fineGrowth, stiffness);
            working.capacityPenalties.fine(cells, 1 + fineGrowth, stiffness);
            working.guaranteePenalties.raise(1 + fineGrowth);
            for (int i = 0; i < chains.length && !stopped(i); i++) {
                if (heedsFines(chains[i])
                        && (working.overflows(chains[i]) || working.overspends(chains[i]))
                        && working.reschedule(chains[i], nearby, false)) {
                    wake(chains[i]);
                }
            }
        }
        if (working.feasible() && working.cost() < bestCost - IMPROVEMENT) {
            bestCost = working.cost();
            Arrays.stream(chains).forEach(chain -> best.copyFrom(working.times, chain));
        }
        working.reprice(cells, RepairTuning.PRICE_STEP * stiffness, stiffness);
        working.guaranteePenalties.raise(1 + fineGrowth);
    }

    /**
     * Fines grow little in a turn, so in a large repair an aircraft that keeps refusing to move is asked less often. An
     * epoch's repair is too short to gain by that, and ends worse.
     */
    private boolean heedsFines(Chain chain) {
        return chains.length < RepairTuning.MANY_AIRCRAFT
                || !working.problem.windows().wholeDay
                || calm[chain.from()] < RepairTuning.REFUSALS
                || random.nextInt(RepairTuning.CLEARING_TURNS) == 0;
    }

    /** Quotes leave out how an aircraft's own legs affect each other, so each move is checked and undone if it lost. */
    private void descend() {
        working.reprice(cells, 0, CapacityPenalties.HARD);
        working.guaranteePenalties.bar();
        boolean improved = true;
        for (int pass = 0; improved && pass < RepairTuning.MOST_DESCENTS; pass++) {
            improved = false;
            for (int i = 0; i < chains.length && !stopped(i); i++) {
                Chain chain = chains[i];
                double before = working.cost();
                undo.copyFrom(working.times, chain);
                if (working.reschedule(chain, nearby, pass == 0)) {
                    if (working.cost() > before + IMPROVEMENT || !working.feasible()) {
                        working.move(chain, undo);
                    }
                    improved |= working.cost() < before - IMPROVEMENT;
                }
            }
        }
    }

    private boolean stopped(int visit) {
        return visit % 64 == 0 && stop.stopped();
    }

    private void wake(Chain chain) {
        calm[chain.from()] = 0;
        rest[chain.from()] = 0;
    }

    /** Aircraft stay within their block of neighbours, which on a large day keeps a sweep within the processor's cache. */
    private void shuffle() {
        for (int i = chains.length - 1; i > 0; i--) {
            int j = i - random.nextInt(i % RepairTuning.SHUFFLE_BLOCK + 1);
            Chain chain = chains[i];
            chains[i] = chains[j];
            chains[j] = chain;
        }
    }
}
