package org.gatehold.holding.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.DelayBudgets;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.solver.CostAudit;

/** Works out, from a {@link WorkingPlan}'s times alone, all that it keeps up by increments, for a {@link CostAudit}. */
final class RepairAudit {
    private final CostAudit audit;
    private final HoldingProblem problem;
    private final FlightNetwork network;
    private final ConnectionTable connectionTable;
    private final LegDelays times;

    RepairAudit(CostAudit audit, HoldingProblem problem, LegDelays times) {
        this.audit = audit;
        this.problem = problem;
        this.times = times;
        network = problem.network();
        connectionTable = network.connectionTable;
    }

    void check(WorkingPlan working) {
        double cost = IntStream.range(0, network.legs)
                .mapToDouble(leg -> network.weight(leg) * problem.ownCost(leg, times.hold[leg], times.late[leg]))
                .sum();
        if (problem.weighsConnections()) {
            GreedyRebooking seating =
                    new GreedyRebooking(network, times, problem.objective().measure());
            for (int market = 0; market < connectionTable.markets; market++) {
                double weight = network.weight(connectionTable.marketLegs[connectionTable.firstLeg[market]]);
                cost += weight * problem.tickWeight() * seating.seatFirstTime(market);
            }
        }
        audit.check("cost of the repair", working.cost(), cost);
        checkTraffic(working.capacityPenalties);
        checkBudgets(working.budgetPenalties);
        audit.check("count of broken guarantees", working.guaranteePenalties.broken, (double)
                IntStream.range(0, network.guarantees.count)
                        .filter(guarantee -> network.guarantees.broken(guarantee, times))
                        .count());
    }

    private void checkTraffic(CapacityPenalties penalties) {
        CapacityConstraints capacity = network.capacity;
        int[] arrivals = new int[capacity.cells];
        int[] departures = new int[capacity.cells];
        for (int leg = 0; leg < network.legs; leg++) {
            if (times.flown(leg)) {
                departures[capacity.departureCell[leg] + times.hold[leg]]++;
                arrivals[capacity.arrivalCell[leg] + times.late[leg]]++;
            }
        }
        int overflowing = 0;
        for (int cell = 0; cell < capacity.cells; cell++) {
            boolean over = false;
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                double excess = capacity.excess(side, arrivals[cell], departures[cell]);
                audit.check("excess of a side", penalties.excess(cell, side), excess);
                over |= excess > CapacityConstraints.TOLERANCE;
            }
            overflowing += over ? 1 : 0;
        }
        audit.check("count of overflows", penalties.overflowing(), overflowing);
    }

    private void checkBudgets(BudgetPenalties penalties) {
        DelayBudgets budgets = problem.windows().budgets;
        int[] used = new int[budgets.limit.length];
        for (int leg = 0; budgets.any() && leg < network.legs; leg++) {
            used[budgets.groupOf[leg]] += budgets.used(leg, times);
        }
        for (int group = 0; group < used.length; group++) {
            audit.check("excess of a budget", penalties.excess(group), used[group] - budgets.limit[group]);
        }
    }

    /** Checks what {@link GreedyRebooking#quoteHolds} has just given, by seating the leg's market at every hold. */
    void checkHoldQuotes(int leg, int from, int to, float[] quotes, int at, float cancelled) {
        int[] markets = {connectionTable.marketOf[leg]};
        int stretch = times.flown(leg) ? times.late[leg] - times.hold[leg] : 0;
        for (int hold = from; hold <= to; hold++) {
            audit.check("quote for a hold", quotes[at + hold], seated(markets, leg, hold, hold + stretch));
        }
        if (problem.windows().mayCancel[leg]) {
            audit.check(
                    "quote for cancelling",
                    cancelled,
                    seated(markets, leg, LegDelays.NEVER_LEAVES, LegDelays.NEVER_LANDS));
        }
    }

    /** Checks what {@link GreedyRebooking#quoteLates} has just given, by seating the onward markets at every lateness. */
    void checkLateQuotes(int leg, int from, int to, float[] quotes, int at, float cancelled) {
        int[] markets = Arrays.stream(
                        connectionTable.outgoing.members,
                        connectionTable.outgoing.start[leg],
                        connectionTable.outgoing.start[leg + 1])
                .map(connectionTable::marketOfConnection)
                .distinct()
                .toArray();
        double base = seated(markets, leg, times.hold[leg], from);
        for (int late = from; late <= to; late++) {
            audit.check("quote for a lateness", quotes[at + late], seated(markets, leg, times.hold[leg], late) - base);
        }
        if (problem.windows().mayCancel[leg]) {
            audit.check(
                    "quote for cancelling",
                    cancelled,
                    seated(markets, leg, times.hold[leg], LegDelays.NEVER_LANDS) - base);
        }
    }

    /** The passenger-ticks that some markets lose, if one leg had other times. */
    private double seated(int[] markets, int leg, int hold, int late) {
        LegDelays tried = times.copy();
        tried.set(leg, hold, late);
        GreedyRebooking seating =
                new GreedyRebooking(network, tried, problem.objective().measure());
        return (double) Arrays.stream(markets).mapToLong(seating::seatFirstTime).sum();
    }
}
