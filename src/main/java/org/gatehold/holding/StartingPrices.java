package org.gatehold.holding;

import org.gatehold.holding.prices.SettledPrices;

/** The prices at which one {@link StochasticDecision} ended, for another to start from. Threads may share them. */
public final class StartingPrices {
    final SettledPrices settled;

    StartingPrices(SettledPrices settled) {
        this.settled = settled;
    }
}
