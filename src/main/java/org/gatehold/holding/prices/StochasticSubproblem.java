package org.gatehold.holding.prices;

import java.util.Arrays;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.LegDelays;

/**
 * Times one aircraft through every outcome of a forecast at once. Working back from its last leg, each period asks
 * "leave or wait" and "land or circle", and outcomes that cannot yet be told apart share the answer that is cheapest on
 * average. So no time depends on news that is still to come.
 */
final class StochasticSubproblem implements AircraftSubproblem {
    private static final int NO_DEADLINE = Integer.MAX_VALUE;
    private static final int CANCEL = -1;

    /** One leg in every outcome. */
    private final class Stage {
        /** By outcome, then the hold at which the aircraft is ready: the least cost from here on, in points. */
        final double[][] cost = new double[outcomes][width];

        /** As {@link #cost}: the hold taken, or {@link #CANCEL} less the hold at which it is given up. */
        final int[][] taken = new int[outcomes][width];

        /** By outcome, then the hold taken: the lateness, in periods. */
        final int[][] lands = new int[outcomes][width];

        /**
         * By the hold taken, when holds are fixed: the most periods late in any outcome, which the next leg waits for.
         */
        final int[] deadline = new int[width];

        /** By outcome: the cost of cancelling, in points. */
        final double[] cancelCharge = new double[outcomes];

        int leg;
        int maxHold;
    }

    private final FlightNetwork network;
    private final DelayWindows windows;
    private final int outcomes;
    private final int width;
    private final int offset;

    /** By a flight's place in its chain. */
    private final Stage[] stages;

    /** By outcome, then hold: the charge for leaving then, in points. */
    private final double[][] holdCharge;

    /** By outcome, then lateness + maxFlex: the charge for landing then, in points. */
    private final double[][] lateCharge;

    /** By outcome, then lateness + maxFlex: the cost of landing then and of all that follows, in points. */
    private final double[][] landing;

    /** As {@link #landing}, for a leg that may also circle and land later. */
    private final double[][] circling;

    /** As {@link #circling}: the lateness at which it does land, in periods. */
    private final int[][] circlesTo;

    /** By outcome, then hold: the cost of leaving then and of all that follows, in points. */
    private final double[][] flying;

    /** By outcome: the cost of the choice being weighed, in points. */
    private final double[] cost;

    /** By outcome: the lateness of that choice, in periods. */
    private final int[] lands;

    /** By hold: its latest landing in any outcome, in periods, under the last deadline tried for it. */
    private final int[] latest;

    private int count;

    StochasticSubproblem(FlightNetwork network, DelayWindows windows) {
        this.network = network;
        this.windows = windows;
        outcomes = network.outcomes;
        offset = network.maxFlex;
        width = network.maxDelay + offset + 2;
        holdCharge = new double[outcomes][width];
        lateCharge = new double[outcomes][width];
        landing = new double[outcomes][width];
        circling = new double[outcomes][width];
        circlesTo = new int[outcomes][width];
        flying = new double[outcomes][width];
        cost = new double[outcomes];
        lands = new int[outcomes];
        latest = new int[width];
        stages = new Stage
                [windows.chains.stream()
                                .mapToInt(DelayWindows.Chain::size)
                                .max()
                                .orElse(0)
                        / outcomes];
        Arrays.setAll(stages, i -> new Stage());
    }

    @Override
    public double solve(DelayWindows.Chain chain, DualPrices duals, LegDelays result) {
        count = chain.size() / outcomes;
        for (int i = count - 1; i >= 0; i--) {
            stages[i].leg = chain.from() + i * outcomes;
            solveLeg(i, duals);
        }
        double expected = 0;
        for (int o = 0; o < outcomes; o++) {
            double own = onGround(0, o, 0);
            if (own >= BARRED / 2) {
                return BARRED;
            }
            expected += network.probability[o] * own;
        }
        for (int o = 0; o < outcomes; o++) {
            trace(o, result);
        }
        return expected;
    }

    private void solveLeg(int i, DualPrices duals) {
        Stage stage = stages[i];
        int leg = stage.leg;
        int reach = 0;
        for (int o = 0; o < outcomes; o++) {
            reach = Math.max(reach, duals.reach(leg + o));
            stage.cancelCharge[o] =
                    windows.mayCancel[leg] ? network.cancellationCost + duals.chargeCancelling(leg + o) : BARRED;
        }
        stage.maxHold = Math.min(windows.maxHold[leg], reach);
        int maxLate = Math.min(windows.maxLate[leg], reach + network.flex[leg]);
        if (windows.minHold[leg] > stage.maxHold || windows.minLate[leg] > maxLate) {
            stage.maxHold = -1;
            return;
        }
        for (int o = 0; o < outcomes; o++) {
            duals.chargeHolds(leg + o, windows.minHold[leg], stage.maxHold, holdCharge[o]);
            duals.chargeLates(leg + o, windows.minLate[leg], maxLate, lateCharge[o]);
            Arrays.fill(flying[o], windows.minHold[leg], stage.maxHold + 1, BARRED);
        }
        if (!windows.fixedHolds || i == count - 1) {
            fly(i, windows.minHold[leg], maxLate, NO_DEADLINE);
        } else {
            // A deadline is worth trying only if a later one would hold the next leg longer.
            int next = stages[i + 1].leg;
            int soonest = Math.max(windows.minLate[leg], windows.minHold[next] + network.slack[next]);
            for (int deadline = maxLate; deadline == maxLate || deadline >= soonest; deadline--) {
                int least = windows.minHold[leg];
                // A hold that would rather land before the deadline in every outcome is left to a sooner one.
                while (deadline < maxLate && deadline > soonest && least <= stage.maxHold && latest[least] < deadline) {
                    least++;
                }
                fly(i, least, deadline, deadline);
            }
        }
        decideWhenToLeave(i);
    }

    /** Prices each hold from the least on with its best landings, and keeps those that beat the deadlines tried before. */
    private void fly(int i, int leastHold, int maxLate, int deadline) {
        Stage stage = stages[i];
        int leg = stage.leg;
        int minLate = Math.max(windows.minLate[leg], leastHold - network.flex[leg]);
        int slack = i + 1 < count ? network.slack[leg + outcomes] : 0;
        Arrays.fill(cost, BARRED);
        for (int late = maxLate; late >= minLate; late--) {
            int at = late + offset;
            for (int o = 0; o < outcomes; o++) {
                landing[o][at] = lateCharge[o][at]
                        + network.lateCost[at]
                        + onGround(i + 1, o, (deadline == NO_DEADLINE ? late : deadline) - slack);
                cost[o] += network.airborneCost;
            }
            landIfCheaper(leg, late);
            for (int o = 0; o < outcomes; o++) {
                circling[o][at] = cost[o];
                circlesTo[o][at] = lands[o];
            }
        }
        for (int hold = leastHold; hold <= Math.min(stage.maxHold, maxLate + network.flex[leg]); hold++) {
            int due = Math.max(hold, minLate);
            int last = hold + windows.stretch[leg];
            boolean overdue = false;
            for (int o = 0; o < outcomes; o++) {
                cost[o] = due > maxLate ? BARRED : circling[o][due + offset] + network.airborneCost * (due - hold);
                lands[o] = due > maxLate ? 0 : circlesTo[o][due + offset];
                overdue |= lands[o] > last;
            }
            if (overdue) {
                circleUntil(leg, hold, due, last);
            }
            for (int late = Math.min(maxLate, hold - 1); late >= Math.max(minLate, hold - network.flex[leg]); late--) {
                landIfCheaper(leg, late);
            }
            double change = 0;
            latest[hold] = minLate;
            for (int o = 0; o < outcomes; o++) {
                latest[hold] = Math.max(latest[hold], cost[o] >= BARRED / 2 ? maxLate : lands[o]);
                cost[o] += holdCharge[o][hold] + network.holdCost[hold];
                change += network.probability[o] * (cost[o] - flying[o][hold]);
            }
            for (int o = 0; o < outcomes && (deadline == NO_DEADLINE || change < 0); o++) {
                flying[o][hold] = cost[o];
                stage.lands[o][hold] = lands[o];
                stage.deadline[hold] = deadline;
            }
        }
    }

    /** Replaces the costs with those of a leg that must be down by some lateness. */
    private void circleUntil(int leg, int hold, int due, int last) {
        Arrays.fill(cost, BARRED);
        for (int late = last; late >= due; late--) {
            landIfCheaper(leg, late);
            for (int o = 0; o < outcomes; o++) {
                cost[o] += network.airborneCost * (late > due ? 1 : due - hold);
            }
        }
    }

    /** Lands now in each group of outcomes where that beats the cost so far. */
    private void landIfCheaper(int leg, int late) {
        int period = network.arrival[leg] + late;
        int from = 0;
        double change = 0;
        for (int o = 0; o < outcomes; o++) {
            change += network.probability[o] * (landing[o][late + offset] - cost[o]);
            if (o == outcomes - 1 || network.partsAt[o] <= period) {
                for (int member = from; member <= o && change < 0; member++) {
                    cost[member] = landing[member][late + offset];
                    lands[member] = late;
                }
                from = o + 1;
                change = 0;
            }
        }
    }

    private void decideWhenToLeave(int i) {
        Stage stage = stages[i];
        for (int hold = stage.maxHold; hold >= windows.minHold[stage.leg]; hold--) {
            int period = knownOnGround(stage.leg, hold);
            boolean mayWait = hold < Math.min(stage.maxHold, windows.freeHold[stage.leg]);
            int from = 0;
            double leaving = 0;
            double waiting = 0;
            double cancelling = 0;
            for (int o = 0; o < outcomes; o++) {
                double probability = network.probability[o];
                leaving += probability * flying[o][hold];
                waiting += probability * (mayWait ? stage.cost[o][hold + 1] : BARRED);
                cost[o] = cancelled(i, o, period);
                cancelling += probability * cost[o];
                if (o < outcomes - 1 && network.partsAt[o] > period) {
                    continue;
                }
                for (int member = from; member <= o; member++) {
                    if (cancelling < Math.min(leaving, waiting)) {
                        stage.cost[member][hold] = cost[member];
                        stage.taken[member][hold] = CANCEL - hold;
                    } else if (leaving <= waiting || !mayWait) {
                        stage.cost[member][hold] = flying[member][hold];
                        stage.taken[member][hold] = hold;
                    } else {
                        stage.cost[member][hold] = stage.cost[member][hold + 1];
                        stage.taken[member][hold] = stage.taken[member][hold + 1];
                    }
                }
                from = o + 1;
                leaving = 0;
                waiting = 0;
                cancelling = 0;
            }
        }
    }

    /** The period whose news a decision on the ground may use. A leg that cannot fly needs none. */
    private int knownOnGround(int leg, int hold) {
        return windows.fixedHolds || !windows.canFly(leg) ? -WeatherOutcome.NEVER : network.departure[leg] + hold;
    }

    /** The cost from a leg on, when its aircraft is ready at this hold. */
    private double onGround(int i, int outcome, int ready) {
        if (i == count) {
            return 0;
        }
        Stage stage = stages[i];
        int hold = Math.max(ready, windows.minHold[stage.leg]);
        return hold > stage.maxHold ? cancelled(i, outcome, knownOnGround(stage.leg, hold)) : stage.cost[outcome][hold];
    }

    /** The cost from a leg on, when it is cancelled on the news of this period. */
    private double cancelled(int i, int outcome, int period) {
        double own = stages[i].cancelCharge[outcome];
        if (own >= BARRED || i == count - 1) {
            return own;
        }
        return own
                + (network.needsInbound[stages[i + 1].leg]
                        ? cancelled(i + 1, outcome, period)
                        : onGround(i + 1, outcome, spareReady(i + 1, outcome, period)));
    }

    /** A spare aircraft cannot leave before the news that called for it. */
    private int spareReady(int i, int outcome, int period) {
        int news = -WeatherOutcome.NEVER;
        for (int step = -1; step <= 1; step += 2) {
            int apart = WeatherOutcome.NEVER;
            for (int gap = step < 0 ? outcome - 1 : outcome; gap >= 0 && gap < outcomes - 1; gap += step) {
                apart = Math.min(apart, network.partsAt[gap]);
                news = apart <= period ? Math.max(news, apart) : news;
            }
        }
        return news - network.departure[stages[i].leg];
    }

    private void trace(int outcome, LegDelays result) {
        int ready = 0;
        for (int i = 0; i < count; ) {
            Stage stage = stages[i];
            int hold = Math.max(ready, windows.minHold[stage.leg]);
            int taken = hold > stage.maxHold ? CANCEL - hold : stage.taken[outcome][hold];
            if (taken > CANCEL) {
                int late = stage.lands[outcome][taken];
                result.set(stage.leg + outcome, taken, late);
                int waitedFor = stage.deadline[taken] == NO_DEADLINE ? late : stage.deadline[taken];
                ready = ++i < count ? waitedFor - network.slack[stages[i].leg] : 0;
            } else {
                do {
                    result.cancel(stages[i++].leg + outcome);
                } while (i < count && network.needsInbound[stages[i].leg]);
                ready = i < count ? spareReady(i, outcome, knownOnGround(stage.leg, CANCEL - taken)) : 0;
            }
        }
    }
}
