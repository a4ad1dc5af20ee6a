package org.gatehold.holding.rolling;

import org.gatehold.holding.model.HoldingSolver;
import org.gatehold.holding.model.LegDelays;

/** Hears a solver's plans and keeps the best. */
interface PlanKeeper extends HoldingSolver.Listener {
    /** Whether any plan has kept the rules. */
    boolean found();

    /** The best plan, or failing that the last one offered. */
    LegDelays times();
}
