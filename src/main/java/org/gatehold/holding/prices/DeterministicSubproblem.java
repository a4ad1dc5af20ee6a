package org.gatehold.holding.prices;

import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.DelayWindows.Chain;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.LegDelays;

/** Times an aircraft through a day whose weather is taken for certain, working forward from its first leg. */
final class DeterministicSubproblem implements AircraftSubproblem {
    /** The least cost of a chain up to one of its legs, by how that leg ends. */
    private static final class Stage {
        /** By hold: the least cost of leaving then, in points. */
        final double[] byHold;

        /** By lateness + maxFlex: the least cost of landing then, in points. */
        final double[] byLate;

        int maxHold;
        int maxLate;
        double cancelled;

        Stage(FlightNetwork network) {
            byHold = new double[network.maxDelay + 1];
            byLate = new double[network.maxDelay + network.maxFlex + 1];
        }
    }

    private final FlightNetwork network;
    private final DelayWindows windows;
    private final int offset;

    /** By a leg's place in its chain. */
    private final Stage[] stages;

    /**
     * By lateness + maxFlex: the least cost, in points, of the previous leg when it is at most this late, or cancelled
     * if a spare can stand in.
     */
    private final double[] ready;

    DeterministicSubproblem(FlightNetwork network, DelayWindows windows) {
        this.network = network;
        this.windows = windows;
        offset = network.maxFlex;
        ready = new double[network.maxDelay + offset + 1];
        stages = new Stage[windows.chains.stream().mapToInt(Chain::size).max().orElse(0)];
        for (int i = 0; i < stages.length; i++) {
            stages[i] = new Stage(network);
        }
    }

    @Override
    public double solve(Chain chain, DualPrices duals, LegDelays result) {
        double best = 0;
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            int i = leg - chain.from();
            Stage stage = stages[i];
            int reach = duals.reach(leg);
            stage.maxHold = Math.min(windows.maxHold[leg], reach);
            stage.maxLate = Math.min(windows.maxLate[leg], reach + network.flex[leg]);
            stage.cancelled =
                    windows.mayCancel[leg] ? best + network.cancellationCost + duals.chargeCancelling(leg) : BARRED;
            if (windows.minHold[leg] > stage.maxHold || windows.minLate[leg] > stage.maxLate) {
                stage.maxLate = windows.minLate[leg] - 1;
                best = stage.cancelled;
            } else {
                leave(leg, i, duals);
                best = land(leg, stage, duals);
            }
        }
        if (best < BARRED / 2) {
            trace(chain, result);
            return best;
        }
        return BARRED;
    }

    private void leave(int leg, int i, DualPrices duals) {
        Stage stage = stages[i];
        double[] byHold = stage.byHold;
        double[] holdCost = network.holdCost;
        int from = windows.minHold[leg];
        duals.chargeHolds(leg, from, stage.maxHold, byHold);
        if (i == 0) {
            for (int hold = from; hold <= stage.maxHold; hold++) {
                byHold[hold] += holdCost[hold];
            }
            return;
        }
        Stage before = stages[i - 1];
        int earliest = windows.minLate[leg - 1];
        int slack = network.slack[leg];
        int freeHold = windows.freeHold[leg];
        double spare = network.needsInbound[leg] ? BARRED : before.cancelled;
        for (int hold = from; hold <= stage.maxHold; hold++) {
            int latest = Math.min(hold + slack, before.maxLate);
            double inbound = latest < earliest ? spare : ready[latest + offset];
            if (hold > freeHold) {
                inbound = latest == hold + slack && latest >= earliest ? before.byLate[latest + offset] : BARRED;
            }
            byHold[hold] += holdCost[hold] + inbound;
        }
    }

    private double land(int leg, Stage stage, DualPrices duals) {
        double[] byHold = stage.byHold;
        double[] byLate = stage.byLate;
        int flex = network.flex[leg];
        int minHold = windows.minHold[leg];
        double airborne = network.airborneCost;
        duals.chargeLates(leg, windows.minLate[leg], stage.maxLate, byLate);
        double best = network.needsInbound[leg + 1] ? BARRED : stage.cancelled;
        int maxHold = stage.maxHold;
        boolean mayCircle = windows.circlesFreely(leg);
        int stretch = mayCircle ? 0 : windows.stretch[leg];
        double circling = BARRED;
        for (int hold = minHold; mayCircle && hold <= maxHold && hold < windows.minLate[leg]; hold++) {
            circling = Math.min(circling, byHold[hold] + airborne * (windows.minLate[leg] - 1 - hold));
        }
        double[] lateCost = network.lateCost;
        for (int late = windows.minLate[leg]; late <= stage.maxLate; late++) {
            double least = late >= minHold && late <= maxHold ? byHold[late] : BARRED;
            if (mayCircle) {
                circling = Math.min(circling + airborne, least);
                least = circling;
            }
            for (int change = 1; change <= flex; change++) {
                if (late + change <= maxHold && late + change >= minHold) {
                    least = Math.min(least, byHold[late + change]);
                }
            }
            for (int hold = Math.max(minHold, late - stretch); hold < late && hold <= maxHold; hold++) {
                least = Math.min(least, byHold[hold] + airborne * (late - hold));
            }
            double cost = byLate[late + offset] + least + lateCost[late + offset];
            byLate[late + offset] = cost;
            best = Math.min(best, cost);
            ready[late + offset] = best;
        }
        return Math.min(best, stage.cancelled);
    }

    private void trace(Chain chain, LegDelays result) {
        int latest = Integer.MAX_VALUE;
        for (int leg = chain.until() - 1; leg >= chain.from(); leg--) {
            Stage stage = stages[leg - chain.from()];
            boolean followed = leg + 1 < chain.until() && result.flown(leg + 1);
            boolean awaited = followed && result.hold[leg + 1] > windows.freeHold[leg + 1];
            boolean needed = awaited || (followed && network.needsInbound[leg + 1]);
            double least = needed ? BARRED : stage.cancelled;
            int bestLate = LegDelays.NEVER_LANDS;
            for (int late = Math.min(latest, stage.maxLate);
                    late >= (awaited ? latest : windows.minLate[leg]);
                    late--) {
                if (stage.byLate[late + offset] < least) {
                    least = stage.byLate[late + offset];
                    bestLate = late;
                }
            }
            if (bestLate == LegDelays.NEVER_LANDS) {
                result.cancel(leg);
                latest = Integer.MAX_VALUE;
            } else {
                result.set(leg, bestHold(leg, stage, bestLate), bestLate);
                latest = result.hold[leg] + network.slack[leg];
            }
        }
    }

    private int bestHold(int leg, Stage stage, int late) {
        int best = 0;
        double least = Double.MAX_VALUE;
        int last = Math.min(stage.maxHold, late + network.flex[leg]);
        int first = late - windows.stretch[leg];
        for (int hold = Math.max(windows.minHold[leg], first); hold <= last; hold++) {
            double cost = stage.byHold[hold] + network.airborneCost * Math.max(0, late - hold);
            if (cost < least) {
                least = cost;
                best = hold;
            }
        }
        return best;
    }
}
