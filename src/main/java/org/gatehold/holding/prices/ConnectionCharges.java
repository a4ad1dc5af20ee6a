package org.gatehold.holding.prices;

import java.util.Arrays;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.prices.ConnectionMultipliers.Fee;

/**
 * What the {@link ConnectionMultipliers} charge each leg for its times, when each connection takes its cheapest onward
 * flight. Threads may ask at once about different legs.
 */
final class ConnectionCharges {
    /** The choice of a connection that takes no flight. */
    static final int STRANDED = -1;

    private final FlightNetwork network;
    private final ConnectionTable connectionTable;
    private final DelayWindows windows;
    private final ConnectionMultipliers multipliers;
    private final double rho;
    private final boolean actual;
    private final int width;
    private final double stranded;

    /** By leg × (width + maxFlex) + maxFlex + lateness: what its connections cost, in points. */
    private final double[] lateQuotes;

    /** By leg: the greatest lateness quoted, in periods. */
    private final int[] quotedLate;

    ConnectionCharges(HoldingProblem problem, ConnectionMultipliers multipliers) {
        this.multipliers = multipliers;
        network = problem.network();
        connectionTable = network.connectionTable;
        windows = problem.windows();
        rho = problem.rho();
        actual = problem.actual();
        width = multipliers.width;
        stranded = multipliers.stranded;
        lateQuotes = new double[Math.multiplyExact(network.legs, width + network.maxFlex)];
        quotedLate = new int[network.legs];
        outdate();
    }

    /** Drops the quotes, since the multipliers are changing. */
    void outdate() {
        Arrays.fill(quotedLate, -network.maxFlex - 1);
    }

    /** The part of the bound that no aircraft's times change. */
    double constant() {
        double value = 0;
        for (int leg = 0; leg < network.legs; leg++) {
            value -= network.weight(leg) * rho * multipliers.seatPrice[leg] * connectionTable.freeSeats[leg];
        }
        return value;
    }

    void addHoldCharges(int leg, int from, int to, double[] charges) {
        for (int hold = from; hold <= to; hold++) {
            charges[hold] -= multipliers.earnings[leg * width + hold];
        }
    }

    /**
     * Adds what a leg's connections cost for each lateness, working it out afresh if the fees have changed.
     *
     * @param scratch room for one value a lateness
     */
    void addLateCharges(int leg, int from, int to, double[] charges, double[] scratch) {
        int offset = network.maxFlex;
        int at = leg * (width + offset) + offset;
        if (quotedLate[leg] < to) {
            quote(leg, Math.max(from, quotedLate[leg] + 1), to, at, scratch);
            quotedLate[leg] = to;
        }
        for (int late = from; late <= to; late++) {
            charges[late + offset] += lateQuotes[at + late];
        }
    }

    private void quote(int leg, int from, int to, int at, double[] least) {
        for (int late = from; late <= to; late++) {
            int entry = leg * width + Math.max(0, late);
            lateQuotes[at + late] = actual
                    ? rho * connectionTable.boarding[leg] * multipliers.lateShare[entry]
                            - multipliers.lateEarnings[entry]
                    : 0;
        }
        for (int i = connectionTable.outgoing.start[leg]; i < connectionTable.outgoing.start[leg + 1]; i++) {
            int connection = connectionTable.outgoing.members[i];
            int first = Math.max(from, firstRisk(connection));
            if (first <= to
                    && (multipliers.fees[connection] != null || refund(connectionTable.second[connection]) > 0)) {
                choose(connection, first, to, least);
                for (int late = first; late <= to; late++) {
                    lateQuotes[at + late] += least[late - first];
                }
            }
        }
    }

    /** No times bring a leg's charges below minus this. */
    double mostEarned(int leg) {
        double most =
                multipliers.earnings[leg * width + width - 1] + (actual ? multipliers.lateEarnings[leg * width] : 0);
        for (int i = connectionTable.outgoing.start[leg]; i < connectionTable.outgoing.start[leg + 1]; i++) {
            int connection = connectionTable.outgoing.members[i];
            most += rho * connectionTable.passengers[connection] * refund(connectionTable.second[connection]);
        }
        return most;
    }

    double cancelCharge(int leg) {
        double charge = 0;
        for (int i = connectionTable.outgoing.start[leg]; i < connectionTable.outgoing.start[leg + 1]; i++) {
            int connection = connectionTable.outgoing.members[i];
            charge += rho
                    * connectionTable.passengers[connection]
                    * (stranded - refund(connectionTable.second[connection]));
        }
        return charge;
    }

    /** The least lateness at which a connection could break. Below it the passengers keep their seats. */
    int firstRisk(int connection) {
        int second = connectionTable.second[connection];
        return windows.mayCancel[second]
                ? -network.maxFlex
                : windows.minHold[second] + connectionTable.slack[connection] + 1;
    }

    private double refund(int leg) {
        return multipliers.seatPrice[leg] + (actual ? multipliers.lateShare[leg * width + width - 1] : 0);
    }

    /**
     * Writes what a connection's cheapest choice costs for each lateness of its first leg in a range, from index 0.
     * Returns the onward leg chosen at the last of them.
     */
    int choose(int connection, int from, int to, double[] least) {
        int booked = connectionTable.second[connection];
        double weight = rho * connectionTable.passengers[connection];
        double refund = refund(booked);
        Arrays.fill(least, 0, to - from + 1, weight * (stranded - refund));
        int best = offer(connection, booked, 0, from - connectionTable.slack[connection], to - from, least)
                ? booked
                : STRANDED;
        int ready = connectionTable.ready[connection];
        int end = connectionTable.firstLeg[connectionTable.marketOf[booked] + 1];
        for (int place = connectionTable.firstOption[connection]; place < end; place++) {
            int leg = connectionTable.marketLegs[place];
            double gap = multipliers.gap(booked, leg);
            if (weight * (Math.max(0, actual ? gap - network.maxFlex : gap) - refund) >= least[to - from]) {
                break;
            }
            if (leg != booked && network.departureTick[leg] >= ready) {
                double cost = weight
                        * (Math.max(0, actual ? gap - network.flex[leg] : gap) + multipliers.seatPrice[leg] - refund);
                best = offer(connection, leg, cost, from - network.spare(connection, leg), to - from, least)
                        ? leg
                        : best;
            }
        }
        return best;
    }

    /** Lowers the costs to those of one onward leg, which must be held one more period at each index. Returns whether the last fell. */
    private boolean offer(int connection, int leg, double cost, int firstNeeded, int last, double[] least) {
        double before = least[last];
        int until = Math.min(last, windows.maxHold[leg] - firstNeeded);
        // The costs never fall with lateness, and no fee is negative.
        if (until < 0 || cost >= least[until]) {
            return false;
        }
        Fee fee = multipliers.find(connection, leg);
        for (int i = 0; i <= until; i++) {
            least[i] = Math.min(
                    least[i], fee == null ? cost : cost + fee.byLate[0] + fee.byHold[Math.max(0, firstNeeded + i)]);
        }
        return least[last] < before;
    }
}
