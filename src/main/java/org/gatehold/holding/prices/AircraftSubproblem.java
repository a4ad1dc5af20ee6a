package org.gatehold.holding.prices;

import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.LegDelays;

/**
 * Finds the cheapest times for one aircraft's legs, by dynamic programming over (leg, delay). It adds the flight cost
 * to whatever a {@link Tariff} charges. One instance serves one thread.
 */
public interface AircraftSubproblem {
    double BARRED = 1e18;

    /** The charges beyond flight cost. */
    interface DualPrices {
        /** The longest hold worth trying for a leg; the search keeps within the leg's window anyway. */
        int reach(int leg);

        /** Writes the charge for each hold in the range at that index. */
        void chargeHolds(int leg, int from, int to, double[] charges);

        /** Writes the charge for each lateness in the range at that index plus the network's maxFlex. */
        void chargeLates(int leg, int from, int to, double[] charges);

        double chargeCancelling(int leg);
    }

    static AircraftSubproblem of(FlightNetwork network, DelayWindows windows) {
        return network.outcomes == 1
                ? new DeterministicSubproblem(network, windows)
                : new StochasticSubproblem(network, windows);
    }

    /** Returns the least cost and writes its times, or returns {@link #BARRED} or more and writes nothing. */
    double solve(DelayWindows.Chain chain, DualPrices duals, LegDelays result);
}
