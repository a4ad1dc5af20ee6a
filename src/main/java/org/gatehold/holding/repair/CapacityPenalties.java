package org.gatehold.holding.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gatehold.holding.model.CapacityConstraints;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.prices.AircraftSubproblem;
import org.gatehold.holding.tuning.RepairTuning;

/**
 * The traffic in each cell, and what one more arrival or departure costs there.
 *
 * <p>The cost is that of an augmented Lagrangian: each side has a price, and a stiffness makes the price rise with the
 * side's excess. A side that keeps overflowing also gathers a fine, which only an overflow pays. At {@link #HARD} stiffness a cell with room is free and any other is barred.
 *
 * <p>It alone writes the charges, which its working plan reads.
 */
final class CapacityPenalties {
    static final double HARD = Double.POSITIVE_INFINITY;

    private static final int MEMOS = 4;

    /** By cell: what one more arrival pays, in points. */
    final double[] arrivalCharge;

    /** By cell: what one more departure pays, in points. */
    final double[] departureCharge;

    private final CapacityConstraints capacity;

    /** By cell, if limited: the flights that land. */
    private final int[] arrivals;

    /** By cell, if limited: the flights that leave. */
    private final int[] departures;

    /** By side: its price, in points a flight. */
    private final double[] prices;

    /** By cell: whether it has too much traffic. */
    private final boolean[] overflows;

    /** By side: what a flight that overflows it pays besides, in points. */
    private final double[] fines;

    /**
     * By cell × {@link #MEMOS} + the parities of its arrivals and departures, three numbers: the traffic that was last
     * charged, negative if it overflowed, and its two charges. Every visit takes an aircraft out of its cells and most
     * put it back, so the same few counts recur until the prices move.
     */
    private final double[] memos;

    private int overflowing;
    private double stiffness = HARD;

    CapacityPenalties(CapacityConstraints capacity) {
        this.capacity = capacity;
        arrivals = new int[capacity.cells];
        departures = new int[capacity.cells];
        overflows = new boolean[capacity.cells];
        prices = new double[capacity.limit.length];
        fines = new double[prices.length];
        arrivalCharge = new double[capacity.cells];
        departureCharge = new double[capacity.cells];
        memos = new double[3 * MEMOS * capacity.cells];
        IntStream.range(0, capacity.cells).forEach(this::refresh);
    }

    /** Counts a leg in (+1) or out (-1). */
    void count(int leg, LegDelays times, int change) {
        if (times.flown(leg)) {
            int leaves = capacity.departureCell[leg] + times.hold[leg];
            int lands = capacity.arrivalCell[leg] + times.late[leg];
            if (capacity.limited(leaves)) {
                departures[leaves] += change;
                recall(leaves);
            }
            if (capacity.limited(lands)) {
                arrivals[lands] += change;
                recall(lands);
            }
        }
    }

    /** By how many flights a cell's traffic passes one of its sides. */
    double excess(int cell, int side) {
        return capacity.excess(side, arrivals[cell], departures[cell]);
    }

    /** What a cell's unused room is worth at some prices. */
    double waste(int cell, double[] worth) {
        double waste = 0;
        for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
            waste -= worth[side] * excess(cell, side);
        }
        return waste;
    }

    /** The number of cells with too much traffic. */
    int overflowing() {
        return overflowing;
    }

    boolean overflows(int leg, LegDelays times) {
        return times.flown(leg)
                && (overflows[capacity.departureCell[leg] + times.hold[leg]]
                        || overflows[capacity.arrivalCell[leg] + times.late[leg]]);
    }

    /** Gives some cells these prices and no fines, from the next {@link #reprice}. */
    void reset(int[] cells, double[] newPrices) {
        for (int cell : cells) {
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                prices[side] = newPrices[side];
                fines[side] = 0;
            }
        }
    }

    /** Raises the fine on each overflowing side of some cells, by a factor and then an amount. */
    void fine(int[] cells, double factor, double amount) {
        for (int cell : cells) {
            if (overflows[cell]) {
                for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                    if (excess(cell, side) > CapacityConstraints.TOLERANCE) {
                        fines[side] = Math.min(RepairTuning.HEAVIEST_FINE, fines[side] * factor + amount);
                    }
                }
                refresh(cell);
            }
        }
    }

    /** Moves the prices of some cells by a step for each flight of excess or room, and sets their stiffness. */
    void reprice(int[] cells, double step, double newStiffness) {
        stiffness = newStiffness;
        for (int cell : cells) {
            for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
                prices[side] = Math.max(0, prices[side] + step * counted(excess(cell, side)));
            }
            refresh(cell);
        }
    }

    private static double counted(double excess) {
        return excess > CapacityConstraints.TOLERANCE && excess < RepairTuning.LEAST_EXCESS
                ? RepairTuning.LEAST_EXCESS
                : excess;
    }

    /** Charges a cell whose prices, fines or stiffness have changed. */
    private void refresh(int cell) {
        Arrays.fill(memos, 3 * MEMOS * cell, 3 * MEMOS * (cell + 1), 0);
        recall(cell);
    }

    /** Charges a cell for its present traffic. */
    private void recall(int cell) {
        int at = 3 * (MEMOS * cell + 2 * (arrivals[cell] & 1) + (departures[cell] & 1));
        double traffic = 0x1p26 * arrivals[cell] + departures[cell] + 1;
        if (Math.abs(memos[at]) != traffic) {
            memorise(cell, at, traffic);
        }
        arrivalCharge[cell] = memos[at + 1];
        departureCharge[cell] = memos[at + 2];
        boolean over = memos[at] < 0;
        if (over != overflows[cell]) {
            overflows[cell] = over;
            overflowing += over ? 1 : -1;
        }
    }

    private void memorise(int cell, int at, double traffic) {
        double arrival = 0;
        double departure = 0;
        boolean over = false;
        for (int side = capacity.firstSide[cell]; side < capacity.firstSide[cell + 1]; side++) {
            double excess = excess(cell, side);
            over |= excess > CapacityConstraints.TOLERANCE;
            arrival += charge(side, excess, capacity.perArrival[side]);
            departure += charge(side, excess, capacity.perDeparture[side]);
        }
        memos[at] = over ? -traffic : traffic;
        memos[at + 1] = arrival;
        memos[at + 2] = departure;
    }

    private double charge(int side, double excess, double weight) {
        if (weight == 0) {
            return 0;
        }
        if (stiffness == HARD) {
            return excess + weight > CapacityConstraints.TOLERANCE ? AircraftSubproblem.BARRED : 0;
        }
        double before = counted(excess);
        double after = counted(excess + weight);
        double price = prices[side] + stiffness * (before + after) / 2;
        return (price > 0 ? price * (after - before) : 0) + (after > CapacityConstraints.TOLERANCE ? fines[side] : 0);
    }
}
