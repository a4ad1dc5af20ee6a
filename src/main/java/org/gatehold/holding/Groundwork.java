package org.gatehold.holding;

import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.Day;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** What all runs on one day under one weather share. */
final class Groundwork {
    final Network network;
    final Windows wholeDay;
    final Times firstServed;

    /** The plan of the last run to end, which the next can show while it works. */
    volatile @Nullable CheckedPlan lastPlan;

    private @Nullable Opening firstPrices;

    Groundwork(Day day) {
        network = new Network(day);
        wholeDay = Windows.wholeDay(network);
        firstServed = FirstServed.plan(network, wholeDay);
    }

    Opening opening(Objective objective, StopSignal stop) {
        return firstPrices(stop.share(0.3)).weighing(objective, stop.share(1));
    }

    /** Prices that a deadline may have hurried, or a stop cut short, are not kept. */
    private synchronized Opening firstPrices(StopSignal stop) {
        if (firstPrices != null) {
            return firstPrices;
        }
        Opening found = Opening.firstPrices(network, wholeDay, firstServed, stop);
        if (!stop.limited() && !stop.stopped()) {
            firstPrices = found;
        }
        return found;
    }
}
