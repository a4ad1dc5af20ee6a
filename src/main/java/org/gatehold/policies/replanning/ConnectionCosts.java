package org.gatehold.policies.replanning;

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

    /** Passengers whose first flight is due at this minute or later are not known. */
    int horizon;

    private final Outlook outlook;
    private final World world;
    private final Stakes stakes;
    private final double weight;
    private final boolean waiting;

    /**
     * Takes the points that a passenger's minute costs.
     *
     * @param waiting whether flights may wait for passengers
     */
    ConnectionCosts(Outlook outlook, Stakes stakes, double weight, boolean waiting) {
        this.outlook = outlook;
        this.stakes = stakes;
        this.weight = weight;
        this.waiting = waiting;
        world = outlook.world;
        unheld = outlook.leaves.clone();
        waitCost = new double[world.size()];
    }

    /** Adds, for each departure from the first by steps, the cost of the passengers whom it would leave behind. */
    void addLeftBehind(int flight, int first, double[] cost, int count) {
        for (int c : stakes.incoming[flight]) {
            int inbound = stakes.first[c];
            if (!waiting || !awaited(c)) {
                continue;
            }
            double doubt =
                    switch (outlook.phase[inbound]) {
                        case AT_GATE -> ReplanTuning.DOUBT_ON_THE_GROUND;
                        case RELEASED -> ReplanTuning.DOUBT_IN_THE_AIR;
                        case LANDED, CANCELLED -> 0;
                    };
            int boarded = outlook.lands[inbound] + stakes.minimum[c];
            for (int k = 0, minute = first; k < count && minute < boarded + doubt; k++, minute += STEP) {
                double chance = doubt == 0 ? 1 : Math.min(1, 0.5 + (boarded - minute) / (2 * doubt));
                cost[k] += chance * miss(c, outlook.lands[inbound], minute);
            }
        }
    }

    /** Passengers who come on the flight's own aircraft need no waiting for, unless it turns faster than they connect. */
    private boolean awaited(int connection) {
        int inbound = stakes.first[connection];
        int onward = stakes.second[connection];
        return outlook.phase[inbound] != Outlook.Phase.CANCELLED
                && world.departure(inbound) < horizon
                && (world.next(inbound) != onward || world.turn(onward) < stakes.minimum[connection]);
    }

    /** What a miss adds to the delay that the passengers would have had on board. */
    private double miss(int connection, int lands, int onwardLeaves) {
        int late = onwardLeaves - world.departure(stakes.second[connection]);
        return weight * stakes.passengers[connection] * Math.max(0, stakes.missMinutes(connection, lands) - late);
    }

    /** Adds, for each landing from the first by steps, the cost of its passengers' misses or of the waits for them. */
    void addOnward(int flight, int first, double[] cost, int count) {
        double doubt = ReplanTuning.DOUBT_ON_THE_GROUND;
        for (int c : stakes.outgoing[flight]) {
            int onward = stakes.second[c];
            if (outlook.phase[onward] == Outlook.Phase.CANCELLED || !awaited(c)) {
                continue;
            }
            boolean mayWait = waiting && outlook.atGate(onward);
            int inTime = outlook.leaves[onward] - stakes.minimum[c];
            int withoutWait = mayWait ? Math.min(inTime, unheld[onward] - stakes.minimum[c]) : inTime;
            for (int k = count - 1, minute = first + k * STEP;
                    k >= 0 && minute > withoutWait - doubt;
                    k--, minute -= STEP) {
                double miss = miss(c, minute, outlook.leaves[onward]);
                double loss = miss * Math.max(0, Math.min(1, 0.5 + (minute - inTime) / (2 * doubt)));
                if (mayWait) {
                    double further = expectedExcess(minute - inTime, doubt);
                    double already = expectedExcess(minute - withoutWait, doubt) - further;
                    loss = Math.min(loss, waitCost[onward] * further)
                            + ReplanTuning.SHARED_HOLD * waitCost[onward] * already;
                }
                cost[k] += Math.min(miss, loss);
            }
        }
    }

    /** The mean of the positive part of some minutes, give or take the doubt. */
    private static double expectedExcess(double minutes, double doubt) {
        return minutes <= -doubt ? 0 : minutes >= doubt ? minutes : (minutes + doubt) * (minutes + doubt) / (4 * doubt);
    }

    /** A wait for passengers who have landed ends when the last of them boards, which may be between two steps. */
    int trimmed(int flight, int from, int until) {
        int last = Integer.MIN_VALUE;
        for (int c : stakes.incoming[flight]) {
            int boarded = outlook.lands[stakes.first[c]] + stakes.minimum[c];
            if (outlook.phase[stakes.first[c]] == Outlook.Phase.LANDED && boarded <= until) {
                last = Math.max(last, boarded);
            }
        }
        return waiting && last >= from ? last : until;
    }
}
