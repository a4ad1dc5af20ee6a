package org.gatehold.holding.rolling;

import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.model.Tuning;
import org.gatehold.holding.repair.FirstComeFirstServed;
import org.gatehold.holding.repair.WarmStart;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.scenario.Day;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** What all runs on one day under one weather share. */
public final class PreparedDay {

    public final FlightNetwork network;
    public final DelayWindows wholeDay;
    public final LegDelays firstServed;

    /** The plan of the last run to end, which the next can show while it works. */
    public volatile @Nullable CheckedPlan lastPlan;

    private @Nullable WarmStart firstPrices;

    public PreparedDay(Day day) {
        network = new FlightNetwork(day);
        wholeDay = DelayWindows.wholeDay(network);
        firstServed = FirstComeFirstServed.plan(network, wholeDay);
    }

    public WarmStart warmStart(HoldingProblem problem, StopSignal stop) {
        return settledPrices(problem, stop.share(Tuning.USUAL.timeShares().ascent()))
                .repaired(stop.share(1));
    }

    WarmStart settledPrices(HoldingProblem problem, StopSignal stop) {
        return firstPrices(stop.share(Tuning.USUAL.timeShares().firstPrices())).settled(problem, stop.share(1));
    }

    /** Prices that a deadline may have hurried, or a stop cut short, are not kept. */
    private synchronized WarmStart firstPrices(StopSignal stop) {
        if (firstPrices != null) {
            return firstPrices;
        }
        WarmStart found = WarmStart.firstPrices(network, wholeDay, firstServed, stop);
        if (!stop.limited() && !stop.stopped()) {
            firstPrices = found;
        }
        return found;
    }
}
