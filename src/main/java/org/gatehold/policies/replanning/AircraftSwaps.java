package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Rotations;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.scenario.Timetable;

/**
 * The airlines' swaps. A flight that waits for a late aircraft takes a like one that is ready sooner, if that lowers the
 * expected cost of both aircraft's days by more than a swap costs. It is decided as late as the notice allows.
 */
final class AircraftSwaps {
    private final Schedule schedule;
    private final World world;
    private final ExpectedTimes times;
    private final OrderLimits limits;
    private final AircraftPlanner planner;
    private final Remaining alike;

    // By flight: when its aircraft was expected as a swap was last sought, and when to seek one again.
    private final int[] lookedAt;
    private final int[] nextLook;

    AircraftSwaps(Schedule schedule, ExpectedTimes times, OrderLimits limits, AircraftPlanner planner) {
        this.schedule = schedule;
        this.times = times;
        this.limits = limits;
        this.planner = planner;
        world = times.world;
        alike = new Remaining(schedule.alike, times);
        lookedAt = new int[world.size()];
        nextLook = new int[world.size()];
        Arrays.fill(nextLook, Integer.MIN_VALUE);
    }

    /** Call it every step. */
    void decide(Policy.Tower tower) {
        int soonest = times.now + world.noticeMinutes();
        times.dueSoon.forEach(f -> {
            if (world.due(f) < soonest + ReplanTuning.SWAP_LEAD_MINUTES
                    && offers(f)
                    && aircraftReady(f) >= Math.max(soonest, world.due(f)) + ReplanTuning.LEAST_SWAP_MINUTES) {
                if (times.now >= nextLook[f] || aircraftReady(f) >= lookedAt[f] + ReplanTuning.NEWS_MINUTES) {
                    lookedAt[f] = aircraftReady(f);
                    nextLook[f] = times.now + ReplanTuning.SECOND_LOOK_MINUTES;
                    findSwap(f, tower);
                }
            }
        });
    }

    private boolean offers(int flight) {
        return times.atGate(flight)
                && times.hasInbound(flight)
                && !schedule.fixed(flight)
                && world.departure(times.previous(flight)) <= times.now + Rotations.SWAP_REACH_MINUTES
                && (times.readyAt[flight] == Situation.UNKNOWN || times.readyAt[flight] <= times.now);
    }

    private int aircraftReady(int flight) {
        return times.lands[times.previous(flight)] + times.turn(flight);
    }

    private void findSwap(int late, Policy.Tower tower) {
        int best = Timetable.NONE;
        double mostGain = ReplanTuning.SWAP_COST;
        int ready = aircraftReady(late);
        int soonest = times.now + world.noticeMinutes();
        int present = leavesAsItIs(late);
        CostCurve lateCost = null;
        int kind = world.kind(late);
        for (int i = alike.first(kind); i < schedule.alike[kind].length; i++) {
            int other = schedule.alike[kind][i];
            if (world.departure(other) > ready + ReplanTuning.FURTHEST_SWAP_MINUTES) {
                break;
            } else if (!offers(other)
                    || aircraftReady(other) > ready - ReplanTuning.LEAST_SWAP_MINUTES
                    || !times.rotations.canExchange(late, other)) {
                continue;
            }
            times.rotations.swap(late, other);
            int lateLeaves = limits.floor(late, readyWith(late, soonest));
            int otherReady = readyWith(other, soonest);
            times.rotations.swap(late, other);
            if (lateLeaves >= present || otherReady > Math.max(times.leaves[other], limits.fairShares.latest(other))) {
                continue;
            } else if (lateCost == null) {
                int from = Math.min(present, Math.max(soonest, world.due(late)));
                lateCost = planner.costOfDelay(late, from, Math.max(present, times.leaves[late]));
            }
            double gain = lateCost.at(present) - lateCost.at(lateLeaves);
            gain -= gain > mostGain ? loss(other, limits.floor(other, otherReady), gain - mostGain) : 0;
            if (gain > mostGain) {
                mostGain = gain;
                best = other;
            }
        }
        if (best != Timetable.NONE && lastChance(late, best)) {
            swap(late, best, tower);
        }
    }

    private boolean lastChance(int late, int other) {
        return Math.min(Math.max(world.due(late), aircraftReady(other)), times.leaves[other])
                < times.now + world.noticeMinutes() + ReplanTuning.SWAP_LEAD_MINUTES;
    }

    /** A flight's trouble at the gate runs from when its aircraft is ready, whichever aircraft that is. */
    private int readyWith(int flight, int soonest) {
        int inbound = times.previous(flight);
        int margin = times.atGate(inbound) ? ReplanTuning.SWAP_MARGIN : 0;
        return Math.max(soonest, Math.max(world.due(flight), aircraftReady(flight) + margin) + times.trouble[flight]);
    }

    private int leavesAsItIs(int flight) {
        return limits.floor(flight, times.readyAt[flight] <= times.now ? times.now : readyWith(flight, times.now));
    }

    /** To a flight and those that follow it, if it cannot leave before some minute. It is exact only up to some points. */
    private double loss(int flight, int leaves, double enough) {
        int present = leavesAsItIs(flight);
        if (leaves <= present) {
            return 0;
        }
        double own = planner.ownCost(flight, leaves) - planner.ownCost(flight, times.leaves[flight]);
        if (own >= enough && !planner.charged(flight)) {
            return own;
        }
        CostCurve curve = planner.costOfDelay(flight, present, Math.max(leaves, times.leaves[flight]));
        return curve.at(leaves) - curve.at(present);
    }

    private void swap(int late, int other, Policy.Tower tower) {
        int sooner = aircraftReady(late) - Math.max(world.due(late), aircraftReady(other));
        String reason = world.flight(late).id() + " takes the aircraft of "
                + world.flight(other).id() + ", which is ready for it " + sooner + " minutes sooner than its own.";
        if (tower.swap(late, other, reason)) {
            times.swap(late, other);
            planner.replan(times.firstAtGate(late));
            planner.replan(times.firstAtGate(other));
        }
    }
}
