package org.gatehold.holding.prices;

import java.util.List;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.ConnectionMultipliers.Fee;
import org.jspecify.annotations.Nullable;

/**
 * The prices and multipliers at which the ascent over one day ended. They can start another over the same flights, for
 * the rest of that day or for several outcomes side by side. They never change, so threads can share them.
 */
public final class SettledPrices {
    private final FlightNetwork network;
    private final double[] prices;
    private final @Nullable ConnectionMultipliers multipliers;

    SettledPrices(FlightNetwork network, double[] prices, @Nullable ConnectionMultipliers multipliers) {
        this.network = network;
        this.prices = prices;
        this.multipliers = multipliers;
    }

    /** A relaxation in which each outcome starts from its own settled prices. Capacity before a period starts free. */
    public static LagrangianRelaxation resume(
            List<SettledPrices> byOutcome, HoldingProblem problem, LegDelays current, int now) {
        double[] prices = new double[problem.network().capacity.limit.length];
        for (int outcome = 0; outcome < byOutcome.size(); outcome++) {
            byOutcome.get(outcome).copyPrices(problem.network(), outcome, now, prices);
        }
        LagrangianRelaxation relaxation = new LagrangianRelaxation(problem, current, prices);
        ConnectionMultipliers into = relaxation.multipliers();
        for (int outcome = 0; outcome < byOutcome.size(); outcome++) {
            SettledPrices own = byOutcome.get(outcome);
            if (into != null && own.multipliers != null) {
                own.copyMultipliers(own.multipliers, problem, outcome, into);
            }
        }
        return relaxation;
    }

    private void copyPrices(FlightNetwork next, int outcome, int now, double[] into) {
        CapacityConstraints from = network.capacity;
        CapacityConstraints to = next.capacity;
        int[] runs = new int[from.airports() + 1];
        for (int leg = 0; leg < network.legs; leg++) {
            int copy = leg * next.outcomes + outcome;
            runs[from.departureCell[leg] / from.periods] = to.departureCell[copy] / to.periods;
            runs[from.arrivalCell[leg] / from.periods] = to.arrivalCell[copy] / to.periods;
        }
        int past = Math.max(0, from.departureCell[0] % from.periods + now - network.departure[0]);
        for (int run = 0; run < runs.length; run++) {
            for (int period = past; period < from.periods; period++) {
                int cell = run * from.periods + period;
                int copy = runs[run] * to.periods + period;
                int sides = from.firstSide[cell + 1] - from.firstSide[cell];
                if (sides == to.firstSide[copy + 1] - to.firstSide[copy]) {
                    System.arraycopy(prices, from.firstSide[cell], into, to.firstSide[copy], sides);
                }
            }
        }
    }

    private void copyMultipliers(
            ConnectionMultipliers from, HoldingProblem problem, int outcome, ConnectionMultipliers into) {
        int outcomes = problem.network().outcomes;
        int width = from.width;
        for (int leg = 0; leg < network.legs; leg++) {
            int copy = leg * outcomes + outcome;
            into.seatPrice[copy] = from.seatPrice[leg];
            if (problem.actual()) {
                System.arraycopy(from.lateShare, leg * width, into.lateShare, copy * width, width);
            }
        }
        for (int connection = 0; connection < from.fees.length; connection++) {
            int copy = from.fees[connection] == null ? -1 : copyOf(connection, problem.network(), outcome);
            for (Fee fee = from.fees[connection]; fee != null && copy >= 0; fee = fee.next) {
                int leg = fee.leg * outcomes + outcome;
                if (into.find(copy, leg) == null) {
                    copyFee(fee, leg, copy, problem, into);
                }
            }
        }
    }

    /** Negative if the other network leaves the connection out. */
    private int copyOf(int connection, FlightNetwork next, int outcome) {
        ConnectionTable from = network.connectionTable;
        ConnectionTable to = next.connectionTable;
        int first = from.first[connection] * next.outcomes + outcome;
        for (int at = to.outgoing.start[first]; at < to.outgoing.start[first + 1]; at++) {
            int copy = to.outgoing.members[at];
            if (to.second[copy] == from.second[connection] * next.outcomes + outcome
                    && to.passengers[copy] == from.passengers[connection]) {
                return copy;
            }
        }
        return -1;
    }

    /** The part of a fee for holds that the leg must now take anyway is dropped, since no step would lower it. */
    private static void copyFee(Fee fee, int leg, int connection, HoldingProblem problem, ConnectionMultipliers into) {
        int width = into.width;
        DelayWindows windows = problem.windows();
        double sunk = windows.mayCancel[leg] ? 0 : fee.byHold[Math.min(width - 1, windows.minHold[leg])];
        if (fee.byHold[width - 1] <= sunk && fee.byLate[0] == 0) {
            return;
        }
        Fee copy = into.add(connection, leg);
        for (int delay = 0; delay < width; delay++) {
            copy.byHold[delay] = Math.max(0, fee.byHold[delay] - sunk);
            into.earnings[leg * width + delay] += copy.byHold[delay];
            if (problem.actual()) {
                copy.byLate[delay] = fee.byLate[delay];
                into.lateEarnings[leg * width + delay] += fee.byLate[delay];
            }
        }
    }
}
