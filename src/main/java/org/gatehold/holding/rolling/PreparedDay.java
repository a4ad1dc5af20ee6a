package org.gatehold.holding.rolling;

import org.gatehold.holding.model.DelayWindows;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.HoldingProblem;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.holding.repair.FirstComeFirstServed;
import org.gatehold.holding.repair.WarmStart;
import org.gatehold.holding.tuning.TimeShares;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Plan;
import org.gatehold.plan.RationedLimits;
import org.gatehold.scenario.Day;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** What all runs on one day under one weather and one fairness share. */
public final class PreparedDay {
    public final FlightNetwork network;
    public final Fairness fairness;
    public final DelayWindows wholeDay;

    /** The plan to start from, which may overflow. */
    public final LegDelays firstServed;

    /** First scheduled, first served; null where it finds no room, even in order of departure. */
    public final @Nullable CheckedPlan rationed;

    final @Nullable RationedLimits limits;

    /** The plan of the last run to end, which the next can show while it works. */
    public volatile @Nullable CheckedPlan lastPlan;

    private @Nullable WarmStart firstPrices;

    public PreparedDay(Day day, Fairness fairness) {
        this.fairness = fairness;
        network = new FlightNetwork(day);
        DelayWindows free = DelayWindows.wholeDay(network);
        LegDelays byDeparture = FirstComeFirstServed.plan(network, free);
        Plan bySchedule = network.planOf(FirstComeFirstServed.rationBySchedule(network, free));
        rationed = CheckedPlan.of(bySchedule)
                .or(() -> CheckedPlan.of(network.planOf(byDeparture)))
                .orElse(null);
        if (fairness.binds() || !day.scenario().programs().isEmpty()) {
            Plan reference = rationed == null ? bySchedule : rationed.plan();
            limits = new RationedLimits(reference, fairness);
            wholeDay = DelayWindows.wholeDay(network, limits);
            firstServed = network.timesOf(reference);
        } else {
            limits = null;
            wholeDay = free;
            firstServed = byDeparture;
        }
    }

    public WarmStart warmStart(HoldingProblem problem, StopSignal stop) {
        return roughPrices(problem, stop.share(TimeShares.ASCENT)).repaired(stop.share(1));
    }

    WarmStart roughPrices(HoldingProblem problem, StopSignal stop) {
        return firstPrices(stop.share(TimeShares.FIRST_PRICES)).weighed(problem, stop.share(1));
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
