package org.gatehold.holding.repair;

import java.util.Arrays;
import java.util.List;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.DelayWindows.Chain;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.AircraftSubproblem;
import org.gatehold.holding.prices.ConnectionFees;
import org.gatehold.solver.CostAudit;
import org.jspecify.annotations.Nullable;

/**
 * A plan being worked on, which may overflow airports but keeps every other rule. It follows its own cost, and finds
 * the best times for one aircraft given all the others.
 *
 * <p>One thread uses it. It alone writes its {@link #times}; its penalties and its rebooking follow that same object.
 */
public final class WorkingPlan implements AircraftSubproblem.DualPrices {
    /** Settles ties in favour of landing on time rather than early. */
    private static final double EARLY_CHARGE = 1e-6;

    private static final int STALE = Integer.MIN_VALUE;

    final HoldingProblem problem;
    final LegDelays times;
    final CapacityPenalties capacityPenalties;
    final GuaranteePenalties guaranteePenalties;
    final BudgetPenalties budgetPenalties;

    private final FlightNetwork network;
    private final DelayWindows windows;
    private final AircraftSubproblem subproblem;
    private final GreedyRebooking rebooking;
    private final boolean connecting;
    private final boolean guaranteeing;

    /** By leg: what a period of its lateness costs its passengers, in points. */
    private final double[] lateWeight;

    private final LegDelays proposal;
    private final @Nullable RepairAudit audit;
    private double ownCost;
    private int margin;
    private @Nullable ConnectionFees fees;
    private double feeShare;

    /** By leg × width + hold: the cost of its own market, in passenger-ticks. Kept until a neighbour moves. */
    private final float[] holdQuotes;

    /** By leg × width + maxFlex + lateness: the cost of its onward markets, in passenger-ticks, less a constant. */
    private final float[] lateQuotes;

    /** By leg: as {@link #holdQuotes}, if it is cancelled. */
    private final float[] cancelledHoldQuotes;

    /** By leg: as {@link #lateQuotes}, if it is cancelled. */
    private final float[] cancelledLateQuotes;

    /** By leg: the longest hold quoted, in periods, or {@link #STALE}. */
    private final int[] quotedHold;

    /** By leg: the greatest lateness quoted, in periods, or {@link #STALE}. */
    private final int[] quotedLate;

    private final int width;

    public WorkingPlan(HoldingProblem problem, LegDelays start) {
        this.problem = problem;
        network = problem.network();
        windows = problem.windows();
        times = new LegDelays(network.legs);
        proposal = new LegDelays(network.legs);
        capacityPenalties = new CapacityPenalties(network.capacity);
        subproblem = AircraftSubproblem.of(network, windows);
        guaranteePenalties = new GuaranteePenalties(network.guarantees, times);
        budgetPenalties = new BudgetPenalties(windows.budgets, times);
        guaranteeing = network.guarantees.count > 0;
        rebooking = new GreedyRebooking(network, times, problem.objective().measure());
        connecting = problem.weighsConnections();
        width = network.maxDelay + network.maxFlex + 1;
        holdQuotes = new float[connecting ? Math.multiplyExact(network.legs, width) : 0];
        lateQuotes = new float[holdQuotes.length];
        cancelledHoldQuotes = new float[network.legs];
        cancelledLateQuotes = new float[network.legs];
        quotedHold = new int[network.legs];
        quotedLate = new int[network.legs];
        lateWeight = new double[network.legs];
        CostAudit mode = CostAudit.current();
        audit = mode == null ? null : new RepairAudit(mode, problem, times);
        Arrays.fill(quotedHold, STALE);
        Arrays.fill(quotedLate, STALE);
        for (int leg = 0; leg < network.legs; leg++) {
            lateWeight[leg] = problem.lateWeight(leg);
            adopt(leg, start);
            capacityPenalties.count(leg, times, 1);
        }
    }

    public double cost() {
        return ownCost + (connecting ? problem.tickWeight() * rebooking.cost() : 0);
    }

    boolean feasible() {
        return faults() == 0;
    }

    /** The cells that overflow, the guarantees that are broken and the budgets that are overspent. */
    int faults() {
        return capacityPenalties.overflowing() + guaranteePenalties.broken + budgetPenalties.overspent();
    }

    /** From now on an aircraft's choice weighs these fees by a share, and the true cost of connections by the rest. */
    void blend(@Nullable ConnectionFees newFees, double share) {
        fees = share > 0 ? newFees : null;
        feeShare = fees == null ? 0 : share;
    }

    public void moveAll(LegDelays source) {
        move(windows.chains, source);
    }

    /** Gives some chains the times they have in another plan. */
    void move(List<Chain> chains, LegDelays source) {
        chains.forEach(chain -> move(chain, source));
    }

    void move(Chain chain, LegDelays source) {
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            if (!times.agrees(source, leg)) {
                capacityPenalties.count(leg, times, -1);
                adopt(leg, source);
                capacityPenalties.count(leg, times, 1);
            }
        }
        if (audit != null) {
            audit.check(this);
        }
    }

    /**
     * Moves a chain to its cheapest times at the current charges, and returns whether it moved.
     *
     * @param furtherHold by how much each leg's hold may grow
     * @param requote whether to price connections afresh even if no neighbour has moved
     */
    boolean reschedule(Chain chain, int furtherHold, boolean requote) {
        margin = furtherHold;
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            capacityPenalties.count(leg, times, -1);
            if (connecting && windows.canFly(leg)) {
                quote(leg, requote);
            }
        }
        boolean found = subproblem.solve(chain, this, proposal) < AircraftSubproblem.BARRED;
        boolean moved = false;
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            moved |= found && adopt(leg, proposal);
            capacityPenalties.count(leg, times, 1);
        }
        if (audit != null) {
            audit.check(this);
        }
        return moved;
    }

    boolean overflows(Chain chain) {
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            if (capacityPenalties.overflows(leg, times)
                    || (guaranteePenalties.broken > 0 && network.guarantees.brokenAt(leg, times) > 0)) {
                return true;
            }
        }
        return false;
    }

    boolean overspends(Chain chain) {
        for (int leg = chain.from(); leg < chain.until(); leg++) {
            if (budgetPenalties.overspends(leg)) {
                return true;
            }
        }
        return false;
    }

    private boolean adopt(int leg, LegDelays source) {
        if (times.agrees(source, leg)) {
            return false;
        }
        ownCost += network.weight(leg)
                * (problem.ownCost(leg, source.hold[leg], source.late[leg])
                        - problem.ownCost(leg, times.hold[leg], times.late[leg]));
        if (connecting) {
            outdateNeighbours(leg, source.hold[leg], source.late[leg]);
        }
        guaranteePenalties.broken -= guaranteeing ? network.guarantees.brokenAt(leg, times) : 0;
        budgetPenalties.count(leg, -1);
        times.set(leg, source.hold[leg], source.late[leg]);
        budgetPenalties.count(leg, 1);
        guaranteePenalties.broken += guaranteeing ? network.guarantees.brokenAt(leg, times) : 0;
        if (connecting) {
            rebooking.moved(leg);
        }
        return true;
    }

    /** Drops the quotes that a leg's move would change. */
    private void outdateNeighbours(int leg, int hold, int late) {
        ConnectionTable connectionTable = network.connectionTable;
        int latest = Math.max(late, times.late[leg]);
        for (int i = connectionTable.outgoing.start[leg];
                late != times.late[leg] && i < connectionTable.outgoing.start[leg + 1];
                i++) {
            int connection = connectionTable.outgoing.members[i];
            int second = connectionTable.second[connection];
            if (latest > windows.minHold[second] + connectionTable.slack[connection]) {
                quotedHold[second] = STALE;
            }
        }
        int soonest = Math.min(hold, times.hold[leg]);
        for (int i = connectionTable.incoming.start[leg];
                hold != times.hold[leg] && i < connectionTable.incoming.start[leg + 1];
                i++) {
            int connection = connectionTable.incoming.members[i];
            int first = connectionTable.first[connection];
            if (quotedLate[first] > soonest + connectionTable.slack[connection]) {
                quotedLate[first] = STALE;
            }
        }
    }

    private void quote(int leg, boolean afresh) {
        int reach = reach(leg);
        int maxHold = Math.min(windows.maxHold[leg], reach);
        boolean cancelling = windows.mayCancel[leg];
        if (afresh || quotedHold[leg] < maxHold) {
            cancelledHoldQuotes[leg] =
                    rebooking.quoteHolds(leg, windows.minHold[leg], maxHold, cancelling, holdQuotes, leg * width);
            quotedHold[leg] = maxHold;
            if (audit != null) {
                audit.checkHoldQuotes(
                        leg, windows.minHold[leg], maxHold, holdQuotes, leg * width, cancelledHoldQuotes[leg]);
            }
        }
        int minLate = windows.minLate[leg];
        int maxLate = Math.max(minLate, Math.min(windows.maxLate[leg], reach + network.flex[leg]));
        if (afresh || quotedLate[leg] < maxLate) {
            cancelledLateQuotes[leg] =
                    rebooking.quoteLates(leg, minLate, maxLate, cancelling, lateQuotes, leg * width + network.maxFlex);
            quotedLate[leg] = maxLate;
            if (audit != null) {
                audit.checkLateQuotes(
                        leg, minLate, maxLate, lateQuotes, leg * width + network.maxFlex, cancelledLateQuotes[leg]);
            }
        }
    }

    @Override
    public int reach(int leg) {
        int reach = 0;
        int first = network.outcomes == 1 ? leg : leg - leg % network.outcomes;
        for (int twin = first; twin < first + network.outcomes; twin++) {
            reach = Math.max(
                    reach,
                    times.flown(twin)
                            ? Math.max(times.hold[twin], times.late[twin] - network.flex[leg]) + margin
                            : network.maxDelay);
        }
        return reach;
    }

    @Override
    public void chargeHolds(int leg, int from, int to, double[] charges) {
        System.arraycopy(
                capacityPenalties.departureCharge,
                network.capacity.departureCell[leg] + from,
                charges,
                from,
                to - from + 1);
        if (guaranteeing) {
            guaranteePenalties.addHoldCharges(leg, from, to, charges);
        }
        if (connecting) {
            double tickWeight = (1 - feeShare) * problem.tickWeight();
            for (int hold = from; hold <= to; hold++) {
                charges[hold] += tickWeight * holdQuotes[leg * width + hold]
                        + (fees == null ? 0 : feeShare * fees.ofHold(leg, hold));
            }
        }
    }

    @Override
    public void chargeLates(int leg, int from, int to, double[] charges) {
        int offset = network.maxFlex;
        int cell = network.capacity.arrivalCell[leg];
        double weight = lateWeight[leg];
        for (int late = from; late <= to; late++) {
            charges[late + offset] =
                    capacityPenalties.arrivalCharge[cell + late] + late * (late < 0 ? -EARLY_CHARGE : weight);
        }
        for (int late = Math.max(1, from); windows.budgets.any() && late <= to; late++) {
            charges[late + offset] += budgetPenalties.charge(leg, late);
        }
        if (guaranteeing) {
            guaranteePenalties.addLateCharges(leg, from, to, charges, offset);
        }
        if (connecting) {
            double tickWeight = (1 - feeShare) * problem.tickWeight();
            for (int i = from + offset; i <= to + offset; i++) {
                charges[i] += tickWeight * lateQuotes[leg * width + i]
                        + (fees == null ? 0 : feeShare * fees.ofLate(leg, i - offset));
            }
        }
    }

    @Override
    public double chargeCancelling(int leg) {
        return problem.cancelWeight(leg)
                + budgetPenalties.charge(leg, windows.budgets.whenCancelled[leg])
                + (1 - feeShare) * problem.tickWeight() * (cancelledHoldQuotes[leg] + cancelledLateQuotes[leg])
                + (fees == null ? 0 : feeShare * fees.ofCancelling(leg));
    }

    /** Moves the prices of some cells and of the budgets by a step for each unit of excess, and sets their stiffness. */
    void reprice(int[] cells, double step, double stiffness) {
        capacityPenalties.reprice(cells, step, stiffness);
        budgetPenalties.reprice(step, stiffness);
    }
}
