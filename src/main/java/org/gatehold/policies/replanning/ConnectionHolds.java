package org.gatehold.policies.replanning;

import org.gatehold.flying.Gates;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.OrderLog;
import org.gatehold.flying.Policy;

/** The airlines' holds for connecting passengers. A flight may go early, so each names a time a little after the one wanted. */
final class ConnectionHolds {
    private final ExpectedTimes times;
    private final OrderLimits limits;
    private final AircraftPlanner planner;
    private final OrderLog log;

    ConnectionHolds(ExpectedTimes times, OrderLimits limits, AircraftPlanner planner, OrderLog log) {
        this.times = times;
        this.limits = limits;
        this.planner = planner;
        this.log = log;
    }

    /** A long hold needs notice, so it is given before the flight is ready. Call it every step. */
    void giveLongHolds(Policy.Tower tower) {
        int lead = times.world.noticeMinutes() - Gates.SHORT_NOTICE_LIMIT_MINUTES;
        times.dueSoon.forEach(f -> {
            if (!planner.waitsForPassengers(f)) {
                return;
            }
            int free = limits.floor(f, times.earliest(f));
            if (free >= times.now + lead
                    && free < times.now + lead + 2 * ReplanTuning.STEP
                    && log.count(f, OrderKind.AIRLINE) == 0) {
                planner.replan(times.firstAtGate(f));
                if (planner.waitsForPassengers(f) && times.leaves[f] - free > ReplanTuning.LONG_HOLD_MINUTES) {
                    hold(f, free, tower);
                }
            }
        });
    }

    /** Decides whether a ready flight that is about to go waits, and lets a waiting one go once its passengers are aboard. */
    void decide(int flight, Policy.Tower tower) {
        int now = times.now;
        int held = log.lastGiven(flight, OrderKind.AIRLINE);
        if (limits.soonest(flight, now) > now) {
            return;
        }
        boolean going = held - Gates.COMPLIANCE_MINUTES <= now;
        if (held > now
                ? !going && now % ReplanTuning.STEP != 0 && times.leaves[flight] > now
                : planner.connections.atRisk(flight, now) == 0) {
            return;
        }
        planner.confirm(flight);
        int free = limits.floor(flight, now);
        if (times.leaves[flight] > free) {
            if (going) {
                hold(flight, free, tower);
            }
        } else if (free > now && planner.connections.atRisk(flight, now) > planner.connections.atRisk(flight, free)) {
            // It would lose passengers by leaving early from its EDCT.
            if (going && free + Gates.COMPLIANCE_MINUTES <= limits.fairShares.latest(flight)) {
                hold(flight, now, tower);
            }
        } else if (held > now) {
            tower.hold(
                    flight,
                    now,
                    OrderKind.AIRLINE,
                    planner.connections.atRisk(flight, now) == 0
                            ? "Its connecting passengers are aboard."
                            : "Waiting any longer would cost more than it saves.");
        }
    }

    private void hold(int flight, int free, Policy.Tower tower) {
        tower.hold(
                flight,
                times.leaves[flight] + Gates.COMPLIANCE_MINUTES,
                OrderKind.AIRLINE,
                planner.connections.whoIsAwaited(flight, free, times.leaves[flight]));
    }
}
