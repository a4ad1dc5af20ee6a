package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;

/**
 * What the times of one flight are expected to cost connecting passengers, with every other flight held still. A
 * connection's chance of failing rises evenly as its slack runs out, over a span that shrinks as more is known.
 */
final class ConnectionCosts {
    private static final int STEP = ReplanTuning.STEP;
    private static final int MOST_DOUBT = (int) Math.ceil(ReplanTuning.DOUBT_ON_THE_GROUND);

    /** By flight, the minute at which it would leave if it waited for no passenger. */
    final int[] unheld;

    /** By flight, what a minute's wait beyond that costs, in points. */
    final double[] waitCost;

    private final ExpectedTimes times;
    private final World world;
    private final ConnectionValues values;

    private final double weight;
    private final boolean waiting;
    private final int connect;

    /**
     * Takes the points that a passenger's minute costs.
     *
     * @param waiting whether flights may wait for passengers
     */
    ConnectionCosts(ExpectedTimes times, ConnectionValues values, double weight, boolean waiting) {
        this.times = times;
        this.values = values;

        this.weight = weight;
        this.waiting = waiting && weight > 0;
        world = times.world;
        connect = world.scenario().settings().minConnectMinutes();
        unheld = times.leaves.clone();
        waitCost = new double[world.size()];
        Arrays.fill(waitCost, ReplanTuning.USUAL_WAIT_COST);
    }

    /** In minutes, either side of a connection's expected slack. */
    private double doubt(int inbound) {
        return switch (times.phase[inbound]) {
            case AT_GATE ->
                times.readyAt[inbound] == Situation.UNKNOWN
                        ? ReplanTuning.DOUBT_ON_THE_GROUND
                        : ReplanTuning.DOUBT_WHEN_READY;
            case QUEUED, AIRBORNE -> ReplanTuning.DOUBT_IN_THE_AIR;
            case LANDED, CANCELLED -> 0;
        };
    }

    private int boarded(int connection) {
        return times.lands[values.first(connection)] + values.minimum(connection);
    }

    /** The chance that a party misses its connection, as things stand. */
    double chanceOfMissing(int party) {
        int onward = values.second(party);
        if (times.phase[onward] == ExpectedTimes.Phase.CANCELLED) {
            return 1;
        }
        double doubt = Math.max(1, doubt(values.first(party))) + ReplanTuning.ONWARD_DOUBT;
        return awaited(party)
                ? Math.max(0, Math.min(1, 0.5 + (boarded(party) - times.leaves[onward]) / (2 * doubt)))
                : 0;
    }

    /** Whether some passengers are expected to miss the flight, or nearly, if it leaves at some minute. */
    boolean leavesBehind(int flight, int minute) {
        for (int i = nextLate(flight, 0, minute); i >= 0; i = nextLate(flight, i + 1, minute)) {
            int c = values.incoming[flight][i];
            if (minute < boarded(c) && awaited(c)) {
                return true;
            }
        }
        return false;
    }

    /** From some place among those who connect to a flight, the next who might board after a minute and be waited for; negative if none. */
    private int nextLate(int flight, int from, int minute) {
        int[] feeders = values.feeders[flight];
        int inTime = minute - connect;
        for (int i = from; waiting && i < feeders.length; i++) {
            if (times.lands[feeders[i]] > inTime) {
                return i;
            }
        }
        return -1;
    }

    /** The passengers whom the flight might leave behind if it left at some minute. */
    int atRisk(int flight, int minute) {
        int passengers = 0;
        int doubted = minute - MOST_DOUBT;
        for (int i = nextLate(flight, 0, doubted); i >= 0; i = nextLate(flight, i + 1, doubted)) {
            int c = values.incoming[flight][i];
            passengers += minute < boarded(c) + doubt(values.first(c)) && awaited(c) ? values.passengers(c) : 0;
        }
        return passengers;
    }

    /** Says whom a flight that could leave at one minute waits for until another. */
    String whoIsAwaited(int flight, int from, int until) {
        int passengers = 0;
        int largest = -1;
        for (int c : values.incoming[flight]) {
            if (awaited(c)
                    && from < boarded(c) + doubt(values.first(c))
                    && until > boarded(c) - doubt(values.first(c)) - 1) {
                passengers += values.passengers(c);
                largest = largest < 0 || values.passengers(c) > values.passengers(largest) ? c : largest;
            }
        }
        return largest < 0
                ? "It waits for connecting passengers who may be late."
                : "It waits for " + passengers + " connecting passenger" + (passengers == 1 ? "" : "s") + ", "
                        + (passengers == values.passengers(largest) ? "" : values.passengers(largest) + " of them ")
                        + "from " + world.flight(values.first(largest)).id() + ".";
    }

    /** Adds, for each departure from the first by steps, the cost of the passengers whom it would leave behind. */
    void addLeftBehind(int flight, int first, double[] cost, int count) {
        int doubted = first - MOST_DOUBT;
        for (int i = nextLate(flight, 0, doubted); i >= 0; i = nextLate(flight, i + 1, doubted)) {
            int c = values.incoming[flight][i];
            int boarded = boarded(c);
            int inbound = values.first(c);
            double doubt = doubt(inbound);
            if (first >= boarded + doubt || !awaited(c)) {
                continue;
            }
            double missed = values.missMinutes(c, times.lands[inbound]);
            for (int k = 0, minute = first; k < count && minute < boarded + doubt; k++, minute += STEP) {
                double chance = doubt == 0 ? 1 : Math.min(1, 0.5 + (boarded - minute) / (2 * doubt));
                cost[k] += chance * miss(c, missed, minute);
            }
        }
    }

    /** Passengers who come on the flight's own aircraft need no waiting for, unless it turns faster than they connect. */
    private boolean awaited(int connection) {
        int inbound = values.first(connection);
        int onward = values.second(connection);
        return times.phase[inbound] != ExpectedTimes.Phase.CANCELLED
                && values.passengers(connection) > 0
                && values.known(connection)
                && (times.next(inbound) != onward || times.turn(onward) < values.minimum(connection));
    }

    /** What a miss adds to the delay that the passengers would have had on board. */
    private double miss(int connection, double missedMinutes, int onwardLeaves) {
        int late = onwardLeaves - world.departure(values.second(connection));
        return weight * values.passengers(connection) * Math.max(0, missedMinutes - late);
    }

    /** Adds, for each landing from the first by steps, the cost of its passengers' misses or of the waits for them. */
    void addOnward(int flight, int first, double[] cost, int count) {
        if (world.departure(flight) >= values.horizon) {
            return;
        }
        double doubt = doubt(flight);
        int last = first + (count - 1) * STEP;
        for (int c : values.outgoing[flight]) {
            if (last <= values.lastLanding(c) - doubt) {
                return;
            }
            int onward = values.second(c);
            boolean mayWait = waiting && times.atGate(onward);
            int inTime = times.leaves[onward] - values.minimum(c);

            if (weight == 0
                    || last <= inTime - doubt
                    || times.phase[onward] == ExpectedTimes.Phase.CANCELLED
                    || !awaited(c)) {
                continue;
            }
            double wait = mayWait ? waitCost[onward] : 0;
            double miss = 0;
            int pricedUntil = Integer.MIN_VALUE;
            int from = Math.max(0, Math.floorDiv(inTime - (int) doubt - first, STEP) + 1);
            for (int k = from, minute = first + k * STEP; k < count; k++, minute += STEP) {
                if (minute >= pricedUntil) {
                    miss = miss(c, values.missMinutes(c, minute), times.leaves[onward]);
                    pricedUntil = values.samePriceUntil(c, minute);
                }

                double chance = 0.5 + (minute - inTime) / (2 * doubt);
                double loss = chance <= 0 ? 0 : chance >= 1 ? miss : chance * miss;
                cost[k] += mayWait ? lesser(loss, wait * expectedExcess(minute - inTime, doubt)) : loss;
            }
        }
    }

    /** Quicker than {@link Math#min}, which must mind NaN. */
    static double lesser(double one, double other) {
        return one < other ? one : other;
    }

    /** The mean of the positive part of some minutes, give or take the doubt. */
    private static double expectedExcess(double minutes, double doubt) {
        return minutes <= -doubt ? 0 : minutes >= doubt ? minutes : (minutes + doubt) * (minutes + doubt) / (4 * doubt);
    }

    /** A wait for passengers who have landed ends when the last of them boards, which may be between two steps. */
    int trimmed(int flight, int from, int until) {
        int last = Integer.MIN_VALUE;
        for (int c : values.incoming[flight]) {
            if (times.phase[values.first(c)] == ExpectedTimes.Phase.LANDED && boarded(c) <= until) {
                last = Math.max(last, boarded(c));
            }
        }
        return waiting && last >= from ? last : until;
    }
}
