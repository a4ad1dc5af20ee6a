package org.gatehold.holding.model;

import org.gatehold.plan.RationedLimits;
import org.jspecify.annotations.Nullable;

/** The total lateness that fairness allows each group of legs. Its arrays are written only by the constructor. */
public final class DelayBudgets {
    /** By group: its budget, in periods of lateness. Empty when there are no budgets. */
    public final int[] limit;

    /** By leg: its group. */
    public final int[] groupOf;

    /** By leg: the periods that cancelling it takes from the budget. */
    public final int[] whenCancelled;

    DelayBudgets(FlightNetwork network, @Nullable RationedLimits limits) {
        limit = limits == null ? new int[0] : limits.budgets();
        groupOf = new int[network.legs];
        whenCancelled = new int[network.legs];
        for (int leg = 0; limits != null && limit.length > 0 && leg < network.legs; leg++) {
            groupOf[leg] = limits.groupOf(network.flightOf[leg]);
            whenCancelled[leg] = limits.whenCancelled(network.flightOf[leg]);
        }
    }

    public boolean any() {
        return limit.length > 0;
    }

    /** The periods that a leg takes from its group's budget. */
    public int used(int leg, LegDelays times) {
        return times.flown(leg) ? Math.max(0, times.late[leg]) : whenCancelled[leg];
    }
}
