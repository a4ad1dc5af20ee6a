package org.gatehold.holding;

/**
 * Finds the cheapest times for one aircraft's legs, by dynamic programming over (leg, delay). It adds the flight cost
 * to whatever a {@link Tariff} charges. One router serves one thread.
 */
interface Router {
    double BARRED = 1e18;

    /** The charges beyond flight cost. */
    interface Tariff {
        /** The longest hold worth trying for a leg; the router keeps within the leg's window anyway. */
        int reach(int leg);

        /** Writes the charge for each hold in the range at that index. */
        void chargeHolds(int leg, int from, int to, double[] charges);

        /** Writes the charge for each lateness in the range at that index plus the network's maxFlex. */
        void chargeLates(int leg, int from, int to, double[] charges);

        double chargeCancelling(int leg);
    }

    static Router of(Network network, Windows windows) {
        return network.outcomes == 1 ? new ChainRouter(network, windows) : new TreeRouter(network, windows);
    }

    /** Returns the least cost and writes its times, or returns {@link #BARRED} or more and writes nothing. */
    double route(Windows.Chain chain, Tariff tariff, Times result);
}
