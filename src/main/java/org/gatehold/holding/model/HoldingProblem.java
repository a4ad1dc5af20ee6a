package org.gatehold.holding.model;

import java.util.stream.IntStream;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Settings;

/**
 * One decision to make: a whole day, or one epoch of it.
 *
 * @param seesConnections false for a rough problem in which no connection is ever missed
 */
public record HoldingProblem(
        FlightNetwork network, Objective objective, DelayWindows windows, boolean seesConnections) {

    public HoldingProblem(FlightNetwork network, Objective objective, DelayWindows windows) {
        this(network, objective, windows, true);
    }

    public double rho() {
        return objective.rho();
    }

    /** The cost of delaying one passenger by one tick. */
    public double tickWeight() {
        return objective.rho() / network.ticksPerPeriod;
    }

    /** Whether connections can change the cost. */
    public boolean weighsConnections() {
        return seesConnections && objective.rho() > 0 && network.connectionTable.count > 0;
    }

    public boolean actual() {
        return objective.measure() == DelayMeasure.ACTUAL;
    }

    /** The cost of each period that a leg is late, if all its passengers are on board. */
    public double lateWeight(int leg) {
        return objective.rho() * (network.nonstop[leg] + (actual() ? network.connectionTable.boarding[leg] : 0));
    }

    /** The cost of stranding a cancelled leg's non-stop passengers. */
    public double cancelWeight(int leg) {
        return tickWeight() * network.nonstop[leg] * network.strandedTicks;
    }

    /**
     * What an hour's delay costs a typical flight, as a multiple of what it costs under the default settings at rho 0.
     * Steps and penalties are sized by it.
     */
    public double costScale() {
        int hour = network.day.grid().periodsPerHour();
        double passengers = IntStream.range(0, network.legs)
                .mapToDouble(this::lateWeight)
                .average()
                .orElse(0);
        return (network.day.settings().flightCost(hour, hour) + passengers * hour) / Settings.DEFAULTS.flightCost(4, 4);
    }

    /** The markets with connections whose cost some open leg could change. */
    public int[] openMarkets() {
        ConnectionTable connectionTable = network.connectionTable;
        boolean[] open = new boolean[connectionTable.markets];
        for (int leg = 0; leg < network.legs; leg++) {
            open[connectionTable.marketOf[leg]] |= windows.open[leg];
        }
        for (int connection = 0; connection < connectionTable.count; connection++) {
            open[connectionTable.marketOfConnection(connection)] |= windows.open[connectionTable.first[connection]];
        }
        return IntStream.range(0, connectionTable.markets)
                .filter(market -> open[market]
                        && connectionTable.firstConnection[market] < connectionTable.firstConnection[market + 1])
                .toArray();
    }

    /** The part of the objective that depends on this leg alone. */
    public double ownCost(int leg, int hold, int late) {
        return network.flightCost(hold, late)
                + (hold == LegDelays.NEVER_LEAVES ? cancelWeight(leg) : lateWeight(leg) * Math.max(0, late));
    }
}
