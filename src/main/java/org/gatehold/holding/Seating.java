package org.gatehold.holding;

import java.util.Arrays;
import org.gatehold.plan.DelayMeasure;

/**
 * Follows which connections a draft breaks, and what rebooking them costs, in passenger-periods.
 *
 * <p>It seats each market greedily, which is quick and nearly always as good as the min-cost flow that prices a
 * finished plan. Under the actual measure every connecting passenger is first charged their booked flight's lateness
 * (see {@link Draft}); a market's cost here refunds that to those who miss it.
 */
final class Seating {
    private final Network network;
    private final Transfers transfers;
    private final Times times;
    private final boolean actual;

    /** Each market's broken connections, in order, in the part of the array that its connections span. */
    private final int[] broken;

    private final int[] brokenCount;
    private final boolean[] isBroken;
    private final int[] freeSeats;
    private final int[] seatsLeft;
    private final boolean[] turning;
    private final long[] marketCost;
    private final boolean[] unsettled;
    private final int[] unsettledMarkets;
    private int unsettledCount;
    private double total;

    /** Follows the given times, which must start with every leg on schedule. */
    Seating(Network network, Times times, DelayMeasure measure) {
        this.network = network;
        this.times = times;
        transfers = network.transfers;
        actual = measure == DelayMeasure.ACTUAL;
        broken = new int[transfers.count];
        isBroken = new boolean[transfers.count];
        brokenCount = new int[transfers.markets];
        freeSeats = transfers.freeSeats.clone();
        seatsLeft = new int[network.legs];
        turning = new boolean[network.maxDelay + network.maxFlex + 1];
        marketCost = new long[transfers.markets];
        unsettled = new boolean[transfers.markets];
        unsettledMarkets = new int[transfers.markets];
    }

    /** Takes note that a leg's times have changed. */
    void moved(int leg) {
        unsettle(transfers.marketOf[leg]);
        review(transfers.incoming, transfers.incoming.start[leg], transfers.incoming.start[leg + 1]);
        for (int i = transfers.outgoing.start[leg]; i < transfers.outgoing.start[leg + 1]; i++) {
            int connection = transfers.outgoing.members[i];
            if (isBroken[connection] || !transfers.holds(connection, times)) {
                review(transfers.outgoing, i, i + 1);
                unsettle(transfers.marketOfConnection(connection));
            }
        }
    }

    /** Averaged over the outcomes. */
    double cost() {
        while (unsettledCount > 0) {
            int market = unsettledMarkets[--unsettledCount];
            unsettled[market] = false;
            long cost = seat(market);
            total += network.weight(transfers.marketLegs[transfers.firstLeg[market]]) * (cost - marketCost[market]);
            marketCost[market] = cost;
        }
        return total;
    }

    private void unsettle(int market) {
        if (!unsettled[market]) {
            unsettled[market] = true;
            unsettledMarkets[unsettledCount++] = market;
        }
    }

    private void review(Groups connections, int from, int until) {
        for (int i = from; i < until; i++) {
            int connection = connections.members[i];
            if (isBroken[connection] == transfers.holds(connection, times)) {
                flip(connection);
            }
        }
    }

    private void flip(int connection) {
        int market = transfers.marketOfConnection(connection);
        int start = transfers.firstConnection[market];
        int end = start + brokenCount[market];
        int at = start;
        while (at < end && broken[at] < connection) {
            at++;
        }
        isBroken[connection] = !isBroken[connection];
        int change = isBroken[connection] ? 1 : -1;
        if (isBroken[connection]) {
            System.arraycopy(broken, at, broken, at + 1, end - at);
            broken[at] = connection;
        } else {
            System.arraycopy(broken, at + 1, broken, at, end - at - 1);
        }
        brokenCount[market] += change;
        freeSeats[transfers.second[connection]] += change * transfers.passengers[connection];
    }

    private long seat(int market) {
        if (brokenCount[market] == 0) {
            return 0;
        }
        int end = transfers.firstLeg[market + 1];
        for (int place = transfers.firstLeg[market]; place < end; place++) {
            seatsLeft[place] = freeSeats[transfers.marketLegs[place]];
        }
        long cost = 0;
        int start = transfers.firstConnection[market];
        for (int i = start; i < start + brokenCount[market]; i++) {
            int connection = broken[i];
            int booked = transfers.second[connection];
            int waiting = transfers.passengers[connection];
            if (actual && times.flown(booked)) {
                cost -= (long) waiting * Math.max(0, times.late[booked]);
            }
            for (int place = bestPlace(connection, end);
                    place >= 0;
                    place = waiting == 0 ? -1 : bestPlace(connection, end)) {
                int seated = Math.min(waiting, seatsLeft[place]);
                seatsLeft[place] -= seated;
                waiting -= seated;
                cost += (long) seated * delayOn(transfers.marketLegs[place], booked);
            }
            cost += (long) waiting * network.strandedDelay;
        }
        return cost;
    }

    /** The place of the flight with seats that gets a connection's passengers there soonest, or -1. */
    private int bestPlace(int connection, int end) {
        int ready = transfers.ready[connection];
        int boards = ready + times.late[transfers.first[connection]];
        int best = -1;
        int least = network.strandedDelay;
        for (int place = transfers.firstOption[connection]; place < end; place++) {
            int leg = transfers.marketLegs[place];
            if (seatsLeft[place] > 0
                    && network.departure[leg] + times.hold[leg] >= boards
                    && network.departure[leg] >= ready) {
                int delay = delayOn(leg, transfers.second[connection]);
                if (delay < least) {
                    least = delay;
                    best = place;
                }
                if (!actual) {
                    break;
                }
            }
        }
        return best;
    }

    private int delayOn(int leg, int booked) {
        return Math.max(0, network.arrival[leg] + (actual ? times.late[leg] : 0) - network.arrival[booked]);
    }

    /**
     * Writes the cost of the leg's own market for each hold in a range, all else unchanged, at {@code at + hold}.
     * Returns the cost when the leg is cancelled, if asked for.
     */
    float quoteHolds(int leg, int from, int to, boolean cancelling, float[] quotes, int at) {
        int market = transfers.marketOf[leg];
        Groups incoming = transfers.incoming;
        int hold = times.hold[leg];
        int late = times.late[leg];
        int stretch = times.flown(leg) ? late - hold : 0;
        Arrays.fill(turning, false);
        for (int i = incoming.start[leg]; i < incoming.start[leg + 1]; i++) {
            int connection = incoming.members[i];
            mark(times.late[transfers.first[connection]] - transfers.slack[connection], from, to);
        }
        for (int i = 0; i < brokenCount[market]; i++) {
            int connection = broken[transfers.firstConnection[market] + i];
            mark(
                    transfers.ready[connection] + times.late[transfers.first[connection]] - network.departure[leg],
                    from,
                    to);
        }
        float cost = 0;
        for (int tried = from; tried <= to; tried++) {
            if (tried == from || turning[tried - from] || (actual && brokenCount[market] > 0)) {
                cost = tryLeaving(leg, tried, tried + stretch);
            }
            quotes[at + tried] = cost;
        }
        float cancelled = cancelling ? tryLeaving(leg, Times.NEVER_LEAVES, Times.NEVER_LANDS) : 0;
        times.set(leg, hold, late);
        review(incoming, incoming.start[leg], incoming.start[leg + 1]);
        return cancelled;
    }

    private float tryLeaving(int leg, int hold, int late) {
        times.set(leg, hold, late);
        review(transfers.incoming, transfers.incoming.start[leg], transfers.incoming.start[leg + 1]);
        return (float) seat(transfers.marketOf[leg]);
    }

    /** As {@link #quoteHolds}, for each lateness and the markets that the leg's passengers go on to, up to a constant. */
    float quoteLates(int leg, int from, int to, boolean cancelling, float[] quotes, int at) {
        Groups outgoing = transfers.outgoing;
        Arrays.fill(quotes, at + from, at + to + 1, 0);
        int late = times.late[leg];
        float cancelled = 0;
        int until;
        for (int first = outgoing.start[leg]; first < outgoing.start[leg + 1]; first = until) {
            int market = transfers.marketOfConnection(outgoing.members[first]);
            int firstMiss = Integer.MAX_VALUE;
            for (until = first;
                    until < outgoing.start[leg + 1] && transfers.marketOfConnection(outgoing.members[until]) == market;
                    until++) {
                firstMiss = Math.min(firstMiss, firstMiss(outgoing.members[until]));
            }
            if (firstMiss > to && !cancelling) {
                continue;
            }
            markLates(market, first, until, from, to);
            float base = tryLanding(leg, from, first, until, market);
            float cost = 0;
            for (int tried = Math.max(from + 1, firstMiss); tried <= to; tried++) {
                if (turning[tried - from]) {
                    cost = tryLanding(leg, tried, first, until, market) - base;
                }
                quotes[at + tried] += cost;
            }
            if (cancelling) {
                cancelled += tryLanding(leg, Times.NEVER_LANDS, first, until, market) - base;
            }
            times.late[leg] = late;
            review(outgoing, first, until);
        }
        return cancelled;
    }

    private int firstMiss(int connection) {
        return times.hold[transfers.second[connection]] + transfers.slack[connection] + 1;
    }

    /** Marks each lateness at which some outgoing connections break, or lose a flight to be rebooked on. */
    private void markLates(int market, int first, int until, int from, int to) {
        Arrays.fill(turning, false);
        for (int i = first; i < until; i++) {
            mark(firstMiss(transfers.outgoing.members[i]), from, to);
        }
        int connection = transfers.outgoing.members[first];
        for (int place = transfers.firstOption[connection]; place < transfers.firstLeg[market + 1]; place++) {
            int option = transfers.marketLegs[place];
            mark(network.departure[option] + times.hold[option] - transfers.ready[connection] + 1, from, to);
        }
    }

    private float tryLanding(int leg, int late, int first, int until, int market) {
        times.late[leg] = late;
        review(transfers.outgoing, first, until);
        return (float) seat(market);
    }

    private void mark(int delay, int from, int to) {
        if (delay > from && delay <= to) {
            turning[delay - from] = true;
        }
    }
}
