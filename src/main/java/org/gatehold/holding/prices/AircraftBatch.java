package org.gatehold.holding.prices;

import java.util.ArrayList;
import java.util.List;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.DelayWindows.Chain;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.tuning.AscentTuning;
import org.jspecify.annotations.Nullable;

/**
 * A fixed share of the aircraft, each choosing its cheapest times at the relaxation's charges. The shares are fixed so
 * that sums come out the same on any number of cores. Batches run side by side, and each writes the entries of its own
 * legs only.
 */
final class AircraftBatch implements AircraftSubproblem.DualPrices {
    private final HoldingProblem problem;
    private final FlightNetwork network;
    private final CapacityConstraints capacity;
    private final List<Chain> chains;
    private final LegDelays times;
    private final CapacityPrices prices;
    private final @Nullable ConnectionCharges connections;
    private final AircraftSubproblem subproblem;

    /** By leg, shared by all batches: the longest hold that a quick step tries, in periods. */
    private final int[] reach;

    /** By leg, shared by all batches: its longest hold since the last complete step, in periods. */
    private final int[] recentHold;

    /** By lateness, from the first one being quoted: room for a cost in points. */
    private final double[] scratch;

    /** By place in {@link #chains}: the visits running on which the chain has kept its times. */
    private final int[] calm;

    /** By place in {@link #chains}: the steps that the chain may still skip. */
    private final int[] rest;

    /** A list of the legs that have moved since the last recount. */
    private final int[] moved;

    private int movedCount;

    /** The reach of every leg while a chain is solved exactly, and otherwise negative. */
    private int provenReach = -1;

    private double value;

    private AircraftBatch(
            HoldingProblem problem,
            List<Chain> chains,
            LegDelays times,
            CapacityPrices prices,
            @Nullable ConnectionCharges connections,
            int[] reach,
            int[] recentHold) {
        this.problem = problem;
        this.chains = chains;
        this.times = times;
        this.prices = prices;
        this.connections = connections;
        this.reach = reach;
        this.recentHold = recentHold;
        network = problem.network();
        capacity = network.capacity;
        subproblem = AircraftSubproblem.of(network, problem.windows());
        scratch = new double[network.lateCost.length];
        calm = new int[chains.size()];
        rest = new int[chains.size()];
        moved = new int[chains.stream().mapToInt(Chain::size).sum()];
    }

    /** Shares out all the open aircraft. The batches write their choices into the given times. */
    static List<AircraftBatch> of(
            HoldingProblem problem, LegDelays times, CapacityPrices prices, @Nullable ConnectionCharges connections) {
        int[] reach = new int[problem.network().legs];
        int[] recentHold = new int[reach.length];
        List<Chain> chains = problem.windows().chains;
        List<AircraftBatch> batches = new ArrayList<>();
        int from = 0;
        int legs = 0;
        for (int i = 0; i < chains.size(); i++) {
            legs += chains.get(i).size();
            if (legs >= AscentTuning.LEGS_PER_TASK || i == chains.size() - 1) {
                batches.add(new AircraftBatch(
                        problem, chains.subList(from, i + 1), times, prices, connections, reach, recentHold));
                from = i + 1;
                legs = 0;
            }
        }
        return batches;
    }

    /** What the aircraft solved in the last run pay in all. */
    double value() {
        return value;
    }

    /** Reports the legs that moved to the traffic counts. Only one batch may do so at a time. */
    void recount() {
        while (movedCount > 0) {
            prices.recount(moved[--movedCount], times);
        }
    }

    /** A complete step solves every aircraft exactly. Any other tries only recent delays, and skips calm aircraft. */
    void run(boolean complete) {
        value = 0;
        for (int i = 0; i < calm.length; i++) {
            if (rest[i]-- <= 0 || complete) {
                int before = movedCount;
                solve(chains.get(i), complete);
                calm[i] = movedCount > before ? 0 : calm[i] + 1;
                rest[i] = calm[i] < AscentTuning.VISITS_BEFORE_REST
                        ? 0
                        : Math.min(AscentTuning.LONGEST_REST, calm[i] - AscentTuning.VISITS_BEFORE_REST);
            }
        }
    }

    private void solve(Chain chain, boolean complete) {
        double cost = subproblem.solve(chain, this, times);
        if (complete) {
            provenReach = longestWorthTrying(chain, cost);
            cost = provenReach == 0 ? cost : subproblem.solve(chain, this, times);
            provenReach = -1;
        }
        value += cost;
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            if (!prices.counts(leg, times)) {
                moved[movedCount++] = leg;
            }
            if (times.flown(leg)) {
                recentHold[leg] =
                        Math.max(recentHold[leg], Math.max(times.hold[leg], times.late[leg] - network.flex[leg]));
            }
            reach[leg] = Math.max(complete ? reach[leg] - 1 : reach[leg], recentHold[leg] + 1);
            if (complete) {
                recentHold[leg] = 0;
            }
        }
    }

    /** A longer delay would by itself cost more than some known times do, even with all that the chain could earn. */
    private int longestWorthTrying(Chain chain, double known) {
        double most = known;
        double leastWeight = 1;
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            most += connections == null ? 0 : connections.mostEarned(leg);
            leastWeight = Math.min(leastWeight, network.weight(leg));
        }
        int longest = 0;
        while (longest < network.maxDelay
                && leastWeight
                                * Math.min(
                                        network.holdCost[longest + 1], network.lateCost[network.maxFlex + longest + 1])
                        <= most) {
            longest++;
        }
        return longest;
    }

    @Override
    public int reach(int leg) {
        return provenReach < 0 ? reach[leg] : provenReach;
    }

    @Override
    public void chargeHolds(int leg, int from, int to, double[] charges) {
        System.arraycopy(prices.departureCharge, capacity.departureCell[leg] + from, charges, from, to - from + 1);
        if (connections != null) {
            connections.addHoldCharges(leg, from, to, charges);
        }
    }

    @Override
    public void chargeLates(int leg, int from, int to, double[] charges) {
        int cell = capacity.arrivalCell[leg];
        double weight = prices.budgetPrice(leg)
                + (connections == null ? problem.lateWeight(leg) : problem.rho() * network.nonstop[leg]);
        for (int late = from; late <= to; late++) {
            charges[late + network.maxFlex] = prices.arrivalCharge[cell + late] + weight * Math.max(0, late);
        }
        if (connections != null) {
            connections.addLateCharges(leg, from, to, charges, scratch);
        }
    }

    @Override
    public double chargeCancelling(int leg) {
        return problem.cancelWeight(leg)
                + prices.budgetPrice(leg) * problem.windows().budgets.whenCancelled[leg]
                + (connections == null ? 0 : connections.cancelCharge(leg));
    }
}
