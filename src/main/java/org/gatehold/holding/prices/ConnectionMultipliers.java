package org.gatehold.holding.prices;

import java.util.Arrays;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.jspecify.annotations.Nullable;

/**
 * The passenger side of the {@link LagrangianRelaxation}. It keeps the bound valid for the real cost, seats and rebooking
 * included, whatever values its multipliers take:
 *
 * <ul>
 *   <li>Each connection chooses its own onward flight, as if any would wait for it. For each flight it has a fee that
 *       grows with the hold: the passengers pay the fee for the hold they need, and the flight earns the fee for the
 *       hold it takes. In a real plan the flight is held at least as long as they need, so no money is lost.
 *   <li>Each flight's free seats have a price, paid by those rebooked on it and refunded to those who miss it.
 *   <li>Under the actual measure, each flight is charged a share of each period's lateness for all who connect to it,
 *       and those who miss it are refunded the most that can come to. Those rebooked on it pay a second fee for its
 *       lateness, which it earns back by landing sooner.
 * </ul>
 *
 * <p>This class holds the values. {@link ConnectionCharges} reads them, and {@link MultiplierSteps} moves them.
 */
final class ConnectionMultipliers {
    /** One connection's fee for one onward flight. */
    static final class Fee {
        final int leg;

        /** By hold, in points; never falling. At hold 0 it is the fee for flying at all. */
        final double[] byHold;

        /**
         * By lateness, in points; never rising. The passengers pay the first, and the flight earns the one for its
         * lateness.
         */
        final double[] byLate;

        final @Nullable Fee next;

        Fee(int leg, int width, boolean actual, @Nullable Fee next) {
            this.leg = leg;
            this.next = next;
            byHold = new double[width];
            byLate = new double[actual ? width : 1];
        }
    }

    /** By connection: the first of its chain of fees. */
    final @Nullable Fee[] fees;

    /** By leg × width + hold: the sum of all fees for that hold, in points. */
    final double[] earnings;

    /**
     * By leg × width + lateness: the sum of all fees for that lateness, in points. Empty under the scheduled measure.
     */
    final double[] lateEarnings;

    /** By leg: the price of a free seat, in periods of one passenger's delay. */
    final double[] seatPrice;

    /** As {@link #lateEarnings}: the periods charged so far for each passenger who connects to the leg. */
    final double[] lateShare;

    /** The number of holds, and of latenesses from 0, in a leg's row. */
    final int width;

    /** The delay of a stranded passenger, in periods. */
    final double stranded;

    /** By connection, if it has any fee, and then by a leg's place in its market: the same fees, to look one up. */
    private final @Nullable Fee[] @Nullable [] feesByPlace;

    /** By leg: its place among the legs of its market. */
    private final int[] placeInMarket;

    private final FlightNetwork network;
    private final ConnectionTable connectionTable;
    private final boolean actual;

    ConnectionMultipliers(HoldingProblem problem) {
        network = problem.network();
        connectionTable = network.connectionTable;
        actual = problem.actual();
        width = network.maxDelay + 1;
        stranded = (double) network.strandedTicks / network.ticksPerPeriod;
        fees = new Fee[connectionTable.count];
        feesByPlace = new Fee[connectionTable.count][];
        placeInMarket = new int[network.legs];
        for (int place = 0; place < network.legs; place++) {
            int leg = connectionTable.marketLegs[place];
            placeInMarket[leg] = place - connectionTable.firstLeg[connectionTable.marketOf[leg]];
        }
        earnings = new double[Math.multiplyExact(network.legs, width)];
        lateEarnings = new double[actual ? earnings.length : 0];
        lateShare = new double[actual ? earnings.length : 0];
        seatPrice = new double[network.legs];
        for (int at = 0; at < lateShare.length; at++) {
            lateShare[at] = at % width;
        }
    }

    /** Takes over the multipliers of the epoch before, which must not be used again. */
    void inherit(ConnectionMultipliers before) {
        System.arraycopy(before.seatPrice, 0, seatPrice, 0, seatPrice.length);
        System.arraycopy(before.lateShare, 0, lateShare, 0, lateShare.length);
        for (int connection = 0; connection < connectionTable.count; connection++) {
            int earlier = Arrays.binarySearch(before.connectionTable.id, connectionTable.id[connection]);
            fees[connection] = earlier < 0 ? null : before.fees[earlier];
            feesByPlace[connection] = earlier < 0 ? null : before.feesByPlace[earlier];
            for (Fee fee = fees[connection]; fee != null; fee = fee.next) {
                for (int delay = 0; delay < width; delay++) {
                    earnings[fee.leg * width + delay] += fee.byHold[delay];
                    if (actual) {
                        lateEarnings[fee.leg * width + delay] += fee.byLate[delay];
                    }
                }
            }
        }
    }

    /** The periods by which one leg is scheduled to land after the booked one. */
    double gap(int booked, int leg) {
        return (double) (network.arrivalTick[leg] - network.arrivalTick[booked]) / network.ticksPerPeriod;
    }

    @Nullable
    Fee find(int connection, int leg) {
        @Nullable Fee[] row = feesByPlace[connection];
        return row == null ? null : row[placeInMarket[leg]];
    }

    /** Gives a connection a fee of zero for a leg of its market that it has none for. */
    Fee add(int connection, int leg) {
        @Nullable Fee[] row = feesByPlace[connection];
        if (row == null) {
            int market = connectionTable.marketOf[leg];
            row = new Fee[connectionTable.firstLeg[market + 1] - connectionTable.firstLeg[market]];
            feesByPlace[connection] = row;
        }
        Fee fee = new Fee(leg, width, actual, fees[connection]);
        row[placeInMarket[leg]] = fee;
        fees[connection] = fee;
        return fee;
    }
}
