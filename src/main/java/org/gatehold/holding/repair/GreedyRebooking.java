package org.gatehold.holding.repair;

import java.util.Arrays;
import org.gatehold.holding.model.ConnectionTable;
import org.gatehold.holding.model.FlightNetwork;
import org.gatehold.holding.model.GroupedIndex;
import org.gatehold.holding.model.LegDelays;
import org.gatehold.plan.DelayMeasure;

/**
 * Follows which connections a working plan breaks, and what rebooking them costs, in passenger-ticks.
 *
 * <p>It seats each market greedily, which is quick and nearly always as good as the min-cost flow that prices a
 * finished plan. Under the actual measure every connecting passenger is first charged their booked flight's lateness
 * (see {@link WorkingPlan}); a market's cost here refunds that to those who miss it.
 *
 * <p>The times belong to the working plan. A quote changes one leg's times to try them, and puts them back before it
 * returns.
 */
final class GreedyRebooking {
    private final FlightNetwork network;
    private final ConnectionTable connectionTable;
    private final LegDelays times;
    private final boolean actual;

    /** From each market's first connection on: a list of its broken connections, in order. */
    private final int[] broken;

    /** By market: how many of its connections are broken. */
    private final int[] brokenCount;

    /** By connection: whether it is broken. */
    private final boolean[] isBroken;

    /** By leg: the seats that nobody booked, and those of passengers who miss it. */
    private final int[] freeSeats;

    /** By place in {@link ConnectionTable#marketLegs}: the seats left while a market is being seated. */
    private final int[] seatsLeft;

    /** By delay, counted from the first one quoted: whether the cost can change there. */
    private final boolean[] turning;

    /** By market: its cost when last seated, in passenger-ticks. */
    private final long[] marketCost;

    /** By market: whether it must be seated again. */
    private final boolean[] stale;

    /** By market: whether that has been so since the whole cost was last asked for. */
    private final boolean[] unsettled;

    /** A list of those markets. */
    private final int[] unsettledMarkets;

    private int unsettledCount;
    private double total;

    /** Follows the given times, which must start with every leg on schedule. */
    GreedyRebooking(FlightNetwork network, LegDelays times, DelayMeasure measure) {
        this.network = network;
        this.times = times;
        connectionTable = network.connectionTable;
        actual = measure == DelayMeasure.ACTUAL;
        broken = new int[connectionTable.count];
        isBroken = new boolean[connectionTable.count];
        brokenCount = new int[connectionTable.markets];
        freeSeats = connectionTable.freeSeats.clone();
        seatsLeft = new int[network.legs];
        turning = new boolean[network.maxDelay + network.maxFlex + 1];
        marketCost = new long[connectionTable.markets];
        stale = new boolean[connectionTable.markets];
        unsettled = new boolean[connectionTable.markets];
        unsettledMarkets = new int[connectionTable.markets];
    }

    /** Takes note that a leg's times have changed. */
    void moved(int leg) {
        unsettle(connectionTable.marketOf[leg]);
        review(connectionTable.incoming, connectionTable.incoming.start[leg], connectionTable.incoming.start[leg + 1]);
        for (int i = connectionTable.outgoing.start[leg]; i < connectionTable.outgoing.start[leg + 1]; i++) {
            int connection = connectionTable.outgoing.members[i];
            if (isBroken[connection] || !connectionTable.holds(connection, times)) {
                review(connectionTable.outgoing, i, i + 1);
                unsettle(connectionTable.marketOfConnection(connection));
            }
        }
    }

    /** Averaged over the outcomes. */
    double cost() {
        while (unsettledCount > 0) {
            int market = unsettledMarkets[--unsettledCount];
            unsettled[market] = false;
            settled(market);
        }
        return total;
    }

    /** A market's cost at the plan's own times. */
    private long settled(int market) {
        if (stale[market]) {
            stale[market] = false;
            long cost = seat(market);
            total += network.weight(connectionTable.marketLegs[connectionTable.firstLeg[market]])
                    * (cost - marketCost[market]);
            marketCost[market] = cost;
        }
        return marketCost[market];
    }

    /** The cost of a market that this has not looked at before, whatever the times are. */
    long seatFirstTime(int market) {
        for (int connection = connectionTable.firstConnection[market];
                connection < connectionTable.firstConnection[market + 1];
                connection++) {
            if (!connectionTable.holds(connection, times)) {
                flip(connection);
            }
        }
        return seat(market);
    }

    private void unsettle(int market) {
        stale[market] = true;
        if (!unsettled[market]) {
            unsettled[market] = true;
            unsettledMarkets[unsettledCount++] = market;
        }
    }

    private void review(GroupedIndex connections, int from, int until) {
        for (int i = from; i < until; i++) {
            int connection = connections.members[i];
            if (isBroken[connection] == connectionTable.holds(connection, times)) {
                flip(connection);
            }
        }
    }

    private void flip(int connection) {
        int market = connectionTable.marketOfConnection(connection);
        int start = connectionTable.firstConnection[market];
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
        freeSeats[connectionTable.second[connection]] += change * connectionTable.passengers[connection];
    }

    private long seat(int market) {
        if (brokenCount[market] == 0) {
            return 0;
        }
        int end = connectionTable.firstLeg[market + 1];
        for (int place = connectionTable.firstLeg[market]; place < end; place++) {
            seatsLeft[place] = freeSeats[connectionTable.marketLegs[place]];
        }
        long cost = 0;
        int start = connectionTable.firstConnection[market];
        for (int i = start; i < start + brokenCount[market]; i++) {
            int connection = broken[i];
            int booked = connectionTable.second[connection];
            int waiting = connectionTable.passengers[connection];
            if (actual && times.flown(booked)) {
                cost -= (long) waiting * Math.max(0, times.late[booked]) * network.ticksPerPeriod;
            }
            for (int place = bestPlace(connection, end);
                    place >= 0;
                    place = waiting == 0 ? -1 : bestPlace(connection, end)) {
                int seated = Math.min(waiting, seatsLeft[place]);
                seatsLeft[place] -= seated;
                waiting -= seated;
                cost += (long) seated * delayOn(connectionTable.marketLegs[place], booked);
            }
            cost += (long) waiting * network.strandedTicks;
        }
        return cost;
    }

    /** The place of the flight with seats that gets a connection's passengers there soonest, or -1. */
    private int bestPlace(int connection, int end) {
        int ready = connectionTable.ready[connection];
        int boards = ready + times.late[connectionTable.first[connection]] * network.ticksPerPeriod;
        int best = -1;
        int least = network.strandedTicks;
        int soonest =
                network.arrivalTick[connectionTable.second[connection]] + network.maxFlex * network.ticksPerPeriod;
        for (int place = connectionTable.firstOption[connection]; place < end; place++) {
            int leg = connectionTable.marketLegs[place];
            if (network.arrivalTick[leg] - soonest >= least) {
                break;
            }
            if (seatsLeft[place] > 0
                    && network.departureTick[leg] + times.hold[leg] * network.ticksPerPeriod >= boards
                    && network.departureTick[leg] >= ready) {
                int delay = delayOn(leg, connectionTable.second[connection]);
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
        return Math.max(
                0,
                network.arrivalTick[leg]
                        + (actual ? times.late[leg] * network.ticksPerPeriod : 0)
                        - network.arrivalTick[booked]);
    }

    /**
     * Writes the cost of the leg's own market for each hold in a range, all else unchanged, at {@code at + hold}.
     * Returns the cost when the leg is cancelled, if asked for.
     */
    float quoteHolds(int leg, int from, int to, boolean cancelling, float[] quotes, int at) {
        int market = connectionTable.marketOf[leg];
        GroupedIndex incoming = connectionTable.incoming;
        int hold = times.hold[leg];
        int late = times.late[leg];
        int stretch = times.flown(leg) ? late - hold : 0;
        Arrays.fill(turning, false);
        for (int i = incoming.start[leg]; i < incoming.start[leg + 1]; i++) {
            int connection = incoming.members[i];
            mark(times.late[connectionTable.first[connection]] - connectionTable.slack[connection], from, to);
        }
        for (int i = 0; i < brokenCount[market]; i++) {
            int connection = broken[connectionTable.firstConnection[market] + i];
            mark(times.late[connectionTable.first[connection]] - network.spare(connection, leg), from, to);
        }
        int place = connectionTable.firstLeg[market];
        while (connectionTable.marketLegs[place] != leg) {
            place++;
        }
        long cost = 0;
        // Under the actual measure, a hold also delays whoever is rebooked onto the leg. If nobody is, a longer one
        // draws nobody.
        boolean taken = false;
        for (int tried = from; tried <= to; tried++) {
            if (tried == from || turning[tried - from] || taken) {
                cost = tryLeaving(leg, tried, tried + stretch);
                taken = actual && brokenCount[market] > 0 && seatsLeft[place] < freeSeats[leg];
            } else if (actual && tried + stretch > 0) {
                cost -= (long) (freeSeats[leg] - connectionTable.freeSeats[leg]) * network.ticksPerPeriod;
            }
            quotes[at + tried] = (float) cost;
        }
        float cancelled = cancelling ? (float) tryLeaving(leg, LegDelays.NEVER_LEAVES, LegDelays.NEVER_LANDS) : 0;
        times.set(leg, hold, late);
        review(incoming, incoming.start[leg], incoming.start[leg + 1]);
        return cancelled;
    }

    private long tryLeaving(int leg, int hold, int late) {
        times.set(leg, hold, late);
        review(connectionTable.incoming, connectionTable.incoming.start[leg], connectionTable.incoming.start[leg + 1]);
        return seat(connectionTable.marketOf[leg]);
    }

    /** As {@link #quoteHolds}, for each lateness and the markets that the leg's passengers go on to, up to a constant. */
    float quoteLates(int leg, int from, int to, boolean cancelling, float[] quotes, int at) {
        GroupedIndex outgoing = connectionTable.outgoing;
        Arrays.fill(quotes, at + from, at + to + 1, 0);
        int late = times.late[leg];
        float cancelled = 0;
        int until;
        for (int first = outgoing.start[leg]; first < outgoing.start[leg + 1]; first = until) {
            int market = connectionTable.marketOfConnection(outgoing.members[first]);
            int firstMiss = Integer.MAX_VALUE;
            for (until = first;
                    until < outgoing.start[leg + 1]
                            && connectionTable.marketOfConnection(outgoing.members[until]) == market;
                    until++) {
                firstMiss = Math.min(firstMiss, firstMiss(outgoing.members[until]));
            }
            if (firstMiss > to && !cancelling) {
                continue;
            }
            markLates(market, first, until, from, to);
            float base = Math.max(from, late) < firstMiss && times.flown(leg)
                    ? (float) settled(market)
                    : tryLanding(leg, from, first, until, market);
            float cost = 0;
            for (int tried = Math.max(from + 1, firstMiss); tried <= to; tried++) {
                if (turning[tried - from]) {
                    cost = tryLanding(leg, tried, first, until, market) - base;
                }
                quotes[at + tried] += cost;
            }
            if (cancelling) {
                cancelled += tryLanding(leg, LegDelays.NEVER_LANDS, first, until, market) - base;
            }
            times.late[leg] = late;
            review(outgoing, first, until);
        }
        return cancelled;
    }

    private int firstMiss(int connection) {
        return times.hold[connectionTable.second[connection]] + connectionTable.slack[connection] + 1;
    }

    /** Marks each lateness at which some outgoing connections break, or lose a flight to be rebooked on. */
    private void markLates(int market, int first, int until, int from, int to) {
        Arrays.fill(turning, false);
        for (int i = first; i < until; i++) {
            mark(firstMiss(connectionTable.outgoing.members[i]), from, to);
        }
        int connection = connectionTable.outgoing.members[first];
        for (int place = connectionTable.firstOption[connection];
                place < connectionTable.firstLeg[market + 1];
                place++) {
            int option = connectionTable.marketLegs[place];
            mark(network.spare(connection, option) + times.hold[option] + 1, from, to);
        }
    }

    private float tryLanding(int leg, int late, int first, int until, int market) {
        times.late[leg] = late;
        review(connectionTable.outgoing, first, until);
        return (float) seat(market);
    }

    private void mark(int delay, int from, int to) {
        if (delay > from && delay <= to) {
            turning[delay - from] = true;
        }
    }
}
