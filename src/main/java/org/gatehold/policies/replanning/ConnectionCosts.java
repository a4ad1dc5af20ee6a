package org.gatehold.policies.replanning;

import java.util.Arrays;
import org.gatehold.flying.World;

/**
 * What the times of one flight are expected to cost connecting passengers, with every other flight held still. A
 * connection's chance of failing rises evenly as its slack runs out, over a span that shrinks as more is known.
 */
final class ConnectionCosts {
    private static final int STEP = ReplanTuning.STEP;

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
    private int doubt(int inbound) {
        return times.doubt[inbound].minutes;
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
            if (minute < times.lands[values.feeders[flight][i]] + connect && minute < boarded(c) && awaited(c)) {
                return true;
            }
        }
        return false;
    }

    /** From some place among those who connect to a flight, the next who might board after a minute and be waited for; negative if none. */
    private int nextLate(int flight, int from, int minute) {
        int[] feeders = values.feeders[flight];
        int[] lands = times.lands;
        int inTime = minute - connect;
        int surely = inTime - ReplanTuning.DOUBT_ON_THE_GROUND;
        for (int i = waiting ? from : feeders.length; i < feeders.length; i++) {
            int feeder = feeders[i];
            if (lands[feeder] > surely
                    && lands[feeder] + doubt(feeder) > inTime
                    && world.departure(feeder) < values.horizon) {
                return i;
            }
        }
        return -1;
    }

    /** The passengers whom the flight might leave behind if it left at some minute. */
    int atRisk(int flight, int minute) {
        int passengers = 0;

        for (int i = nextLate(flight, 0, minute); i >= 0; i = nextLate(flight, i + 1, minute)) {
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
        int firstLate = first - world.departure(flight);
        for (int i = nextLate(flight, 0, first); i >= 0; i = nextLate(flight, i + 1, first)) {
            int c = values.incoming[flight][i];
            int inbound = values.first(c);
            int late = boarded(c) - first;
            Doubt doubt = times.doubt[inbound];
            if (late <= -doubt.minutes || !awaited(c)) {
                continue;
            }
            double missed = values.missMinutes(c, times.lands[inbound]);
            double perMinute = weight * values.passengers(c);
            for (int k = 0; k < count && late > -doubt.minutes; k++, late -= STEP) {
                cost[k] += doubt.chance(late) * (perMinute * beyond(missed, firstLate + k * STEP));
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
    private static double beyond(double missedMinutes, int onwardLate) {
        return missedMinutes > onwardLate ? missedMinutes - onwardLate : 0;
    }

    /** Adds, for each landing from the first by steps, the cost of its passengers' misses or of the waits for them. */
    void addOnward(int flight, int first, double[] cost, int count) {
        if (weight == 0 || world.departure(flight) >= values.horizon) {
            return;
        }
        Doubt doubt = times.doubt[flight];
        int last = first + (count - 1) * STEP;
        for (int c : values.outgoing[flight]) {
            if (last <= values.lastLanding(c) - doubt.minutes) {
                return;
            }
            int onward = values.second(c);
            if (last > times.leaves[onward] - values.minimum(c) - doubt.minutes
                    && times.phase[onward] != ExpectedTimes.Phase.CANCELLED
                    && awaited(c)) {
                addMissOrWait(c, doubt, first, cost, count);
            }
        }
    }

    private void addMissOrWait(int connection, Doubt doubt, int first, double[] cost, int count) {
        int onward = values.second(connection);
        int inTime = times.leaves[onward] - values.minimum(connection);
        int onwardLate = times.leaves[onward] - world.departure(onward);
        double perMinute = weight * values.passengers(connection);
        double wait = waiting && times.atGate(onward) ? waitCost[onward] : Double.POSITIVE_INFINITY;
        int k = Math.max(0, Math.floorDiv(inTime - doubt.minutes - first, STEP) + 1);
        int minute = first + k * STEP;
        for (int bucket = values.bucket(onward, minute); k < count; bucket++) {
            double miss = perMinute * beyond(values.priceOfMissing(onward, bucket), onwardLate);
            for (int end = values.endOf(onward, bucket); k < count && minute < end; k++, minute += STEP) {
                cost[k] += lesser(doubt.chance(minute - inTime) * miss, wait * doubt.excess(minute - inTime));
            }
        }
    }

    /** Quicker than {@link Math#min}, which must mind NaN. */
    static double lesser(double one, double other) {
        return one < other ? one : other;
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
