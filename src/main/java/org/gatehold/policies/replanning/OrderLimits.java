package org.gatehold.policies.replanning;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.flying.Gates;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.OrderLog;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;

/** What the rules of orders, and the orders already given, still leave to be decided about each flight at its gate. */
final class OrderLimits {
    /** No flight's EDCT changes more often than this. */
    static final int MOST_EDCT_CHANGES = 3;

    final FairShares fairShares;

    /** By flight, the gate time of its slot, where a program gives it one. */
    final int[] slot;

    private final Schedule schedule;
    private final ExpectedTimes times;
    private final ExpectedQueues queues;
    private final World world;
    private final Situation known;
    private final OrderLog log;
    private final IntUnaryOperator othersHolds;
    private final boolean givesEdcts;
    private final int notice;

    /** Takes the minute before which someone else does not let each flight leave. */
    OrderLimits(
            Schedule schedule,
            ExpectedTimes times,
            ExpectedQueues queues,
            FairShares fairShares,
            Situation known,
            boolean givesEdcts,
            IntUnaryOperator othersHolds) {
        this.schedule = schedule;
        this.times = times;
        this.queues = queues;
        this.fairShares = fairShares;
        this.known = known;
        this.givesEdcts = givesEdcts;
        this.othersHolds = othersHolds;
        world = times.world;
        log = known.log();
        notice = world.noticeMinutes();
        slot = IntStream.range(0, world.size()).map(world::departure).toArray();
    }

    /** Its last EDCT, or its schedule. */
    int edct(int flight) {
        return log.lastGiven(flight, OrderKind.EDCT);
    }

    int edctsGiven(int flight) {
        return log.count(flight, OrderKind.EDCT);
    }

    /** Whether the command centre may hold the flight at all. */
    boolean controlled(int flight) {
        return givesEdcts && queues.toLand(flight) != null && !schedule.exempt(flight);
    }

    /** The soonest that the flight could go under the command centre's orders so far, if it is ready at some minute. */
    int soonest(int flight, int ready) {
        return log.hasOrders(flight)
                ? Math.max(
                        Math.max(ready, edct(flight) - Gates.COMPLIANCE_MINUTES), log.lastGiven(flight, OrderKind.STOP))
                : ready;
    }

    /** Whether a new EDCT would come into force before the flight has gone. */
    boolean mayRetime(int flight, int ready) {
        return controlled(flight)
                && soonest(flight, ready) >= times.now + notice
                && edctsGiven(flight) <= MOST_EDCT_CHANGES
                && othersHolds.applyAsInt(flight) <= world.departure(flight);
    }

    /** The first minute from some time on at which the flight can be made to leave. */
    int floor(int flight, int ready) {
        int minute = Math.max(ready, othersHolds.applyAsInt(flight));
        if (log.hasOrders(flight)) {
            minute = Math.max(minute, log.lastGiven(flight, OrderKind.STOP));
            minute = Math.max(minute, schedule.fixed(flight) ? log.lastGiven(flight, OrderKind.AIRLINE) : minute);
        }
        boolean open = (slot[flight] > minute || edct(flight) > minute) && mayRetime(flight, ready);
        minute = Math.max(
                minute, open ? Math.max(slot[flight], Math.min(edct(flight), times.now + notice)) : edct(flight));
        if (flight < world.day().size()) {
            minute = Math.max(minute, world.departure(flight) + schedule.programs.stopped(flight));
            while (schedule.programs.barred(flight, minute - world.departure(flight))) {
                minute++;
            }
        }
        return minute;
    }

    /** The last minute until which a tower or an airline can keep a flight that could otherwise leave at some minute. */
    int longestHold(int flight, int free) {
        int left = Gates.SHORT_NOTICE_LIMIT_MINUTES - known.waitedWithoutNotice(flight);
        if (times.now + notice - free <= left) {
            return Integer.MAX_VALUE;
        }
        Order given = log.givenBy(flight, OrderKind.AIRLINE, times.now);
        boolean noticed = given != null && given.minute() + notice - free <= left;
        return Math.max(free + left, noticed ? log.timeOf(given, flight) : free);
    }
}
