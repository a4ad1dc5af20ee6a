package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.Objects;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;

/** Gives EDCTs as late as their notice allows, and stops departures for an airport whose queue they can no longer prevent. */
final class CommandCentre {
    private final Schedule schedule;
    private final World world;
    private final ExpectedTimes times;
    private final ExpectedQueues queues;
    private final OrderLimits limits;
    private final AircraftPlanner planner;
    private final Remaining remaining;
    private final boolean rationed;
    private final int toleratedMinutes;

    /** By airport, when its last stop ends. */
    private final int[] stoppedUntil;

    /** Takes whether the EDCTs are those of a program's slots, rather than of the plan. */
    CommandCentre(
            Schedule schedule,
            ExpectedTimes times,
            ExpectedQueues queues,
            OrderLimits limits,
            AircraftPlanner planner,
            boolean rationed,
            int pressureMinutes) {
        this.schedule = schedule;
        this.times = times;
        this.queues = queues;
        this.limits = limits;
        this.planner = planner;
        this.rationed = rationed;
        world = times.world;
        remaining = new Remaining(schedule.inbound, times);
        toleratedMinutes = ReplanTuning.STOP_MINUTES + pressureMinutes / 2;
        stoppedUntil = new int[world.airports().size()];
        Arrays.fill(stoppedUntil, Integer.MIN_VALUE);
    }

    /** Call it every step. */
    void giveEdcts(Policy.Tower tower) {
        int lastCall = times.now + world.noticeMinutes() + ReplanTuning.STEP;
        times.dueSoon.forEach(f -> {
            if (world.due(f) >= lastCall || !limits.controlled(f)) {
                return;
            }
            int ready = times.earliest(f);
            if (!limits.mayRetime(f, ready) || Math.min(soonest(f, ready), wanted(f)) >= lastCall) {
                return;
            }
            if (!rationed) {
                limits.fairShares.settleIfNear(f);
                planner.replan(times.firstAtGate(f));
                ready = times.earliest(f);
            }
            int edct = wanted(f);
            int least = limits.edctsGiven(f) > 0 ? ReplanTuning.LEAST_CHANGE_MINUTES : 1;
            if (Math.abs(Math.max(edct, ready) - Math.max(limits.edct(f), ready)) >= least
                    && Math.min(soonest(f, ready), edct) < lastCall) {
                tower.hold(f, edct > ready ? edct : world.departure(f), OrderKind.EDCT, reason(f, ready, edct));
            }
        });
    }

    /** An aircraft that has not landed may come early, and its next flight must have had its notice by then. */
    private int soonest(int flight, int ready) {
        return limits.soonest(
                flight, times.readyAt[flight] == Situation.UNKNOWN ? ready - ReplanTuning.EARLY_MINUTES : ready);
    }

    private int wanted(int flight) {
        return rationed ? limits.slot[flight] : planner.connections.unheld[flight];
    }

    private String reason(int flight, int ready, int edct) {
        String airport = world.flight(flight).destination();
        if (edct < limits.edct(flight)) {
            return (rationed ? "An earlier slot has opened at " : "There is room sooner than was expected at ")
                    + airport + ".";
        } else if (rationed) {
            return "Its slot at " + airport + " is " + (edct - ready) + " minutes after it could land.";
        }
        FluidQueue queue = Objects.requireNonNull(queues.toLand(flight));
        int block = times.overhead[flight] - times.leaves[flight];
        long spared = Math.round(queue.marginalWaitAt(ready + block) - queue.marginalWaitAt(edct + block));
        return "Waiting " + (edct - ready) + " minutes on the ground spares the flights to " + airport + " about "
                + Math.max(1, spared) + " minutes of airborne holding.";
    }

    /** A stop covers every flight within some flying time, and lasts until EDCTs can take over. Returns whether any began. */
    boolean stopDepartures(Policy.Tower tower) {
        boolean any = false;
        for (int airport : queues.airports) {
            int[] inbound = schedule.inbound[airport];
            if (inbound.length == 0 || stoppedUntil[airport] > times.now + ReplanTuning.STEP) {
                continue;
            }
            int scope = 0;
            int longest = 0;
            for (int i = remaining.first(airport); i < inbound.length; i++) {
                int f = inbound[i];
                if (world.departure(f) > times.now + ReplanTuning.REVIEW_MINUTES) {
                    break;
                } else if (times.atGate(f)
                        && limits.controlled(f)
                        && times.leaves[f] <= times.now + ReplanTuning.REVIEW_MINUTES
                        && world.block(f) <= ReplanTuning.WIDEST_STOP_MINUTES
                        && times.lands[f] - times.overhead[f] > toleratedMinutes) {
                    scope = Math.max(scope, world.block(f));
                    longest = Math.max(longest, times.lands[f] - times.overhead[f]);
                }
            }
            if (scope > 0) {
                stop(airport, scope, longest, tower);
                any = true;
            }
        }
        return any;
    }

    private void stop(int airport, int scope, int holdingMinutes, Policy.Tower tower) {
        limits.fairShares.settle();
        int length = Math.max(
                ReplanTuning.REVIEW_MINUTES,
                Math.min(world.noticeMinutes() + ReplanTuning.STEP, holdingMinutes - toleratedMinutes / 2));
        int until = times.now + length;
        stoppedUntil[airport] = until;
        String reason = "Flights within " + scope + " minutes of "
                + world.airports().get(airport) + " are stopped, since up to " + holdingMinutes
                + " minutes of airborne holding is expected there.";
        for (int f : schedule.inbound[airport]) {
            if (times.atGate(f)
                    && limits.controlled(f)
                    && world.block(f) <= scope
                    && limits.soonest(f, times.earliest(f)) < until
                    && limits.fairShares.latest(f) > times.now) {
                tower.hold(f, Math.min(until, limits.fairShares.latest(f)), OrderKind.STOP, reason);
                planner.replan(times.firstAtGate(f));
            }
        }
    }
}
