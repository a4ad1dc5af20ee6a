package org.gatehold.charts.comparison;

import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.World;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The run on show, and the one that it is set beside. Both are of one day, and either both are flown or both are on paper.
 *
 * @param scheduled the schedule's own traffic, in the scenario's periods
 * @param paper what is worked out of two plans on paper; null for flown days
 */
public record RunPair(Run run, Run beside, Traffic scheduled, @Nullable Comparison paper) {
    public static RunPair of(Run run, Run beside) {
        return new RunPair(
                run, beside, new Traffic(Plan.asScheduled(run.inPeriods().day())), null);
    }

    public static RunPair onPaper(Comparison paper) {
        return onPaper(paper, World.of(paper.scenario()));
    }

    /** Takes the plans' world, where it is at hand. */
    public static RunPair onPaper(Comparison paper, World world) {
        return new RunPair(
                Run.onPaper("Plan on paper", paper.result(), world),
                Run.onPaper(paper.baselineName(), paper.baseline(), world),
                new Traffic(Plan.asScheduled(paper.day())),
                paper);
    }

    /** In the scenario's own periods. */
    public Day day() {
        return run.inPeriods().day();
    }

    public Scenario scenario() {
        return day().scenario();
    }

    /** Whether a flown day is unfinished. It lacks the trouble still to come, so its totals cannot be set against the other's. */
    public boolean underWay() {
        return paper == null && !run.over();
    }

    /** What the run on show does with a flight, set against the other. */
    public Attribution.Role role(int flight) {
        if (paper != null) {
            return paper.attribution().role(flight);
        }
        Order hold = run.flown().hold(flight);
        if (hold != null && hold.kind() == OrderKind.AIRLINE && run.heldMinutes(flight) > 0) {
            return Attribution.Role.HELD;
        }
        int later = run.times().lateness(flight) - beside.times().lateness(flight);
        return Math.abs(later) < day().grid().periodMinutes() || run.times().departure(flight) > run.now()
                ? Attribution.Role.UNCHANGED
                : later < 0 ? Attribution.Role.ADVANCED : Attribution.Role.SET_BACK;
    }
}
