package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;

/**
 * Keeps a running plan fair, against ration by schedule flown through what is known of the same day. An airline that is
 * heading for more delay than it would have there is given a rising weight, and a flight pays steeply for landing past
 * its limit. What is not yet known can still leave either a little over.
 */
final class FairShares {
    /** What a minute past a flight's limit costs, in periods of a typical flight's delay. */
    private static final double PAST_THE_LIMIT = 100;

    private final Outlook outlook;
    private final Fairness fairness;
    private final Orders rationed;
    /** By flight. */
    private final int[] group;
    /** By flight, the last minute at which it may land. */
    private final int[] latest;
    /** By group, in minutes of lateness. */
    private final double[] budget;
    /** By group, in points for a minute of lateness. */
    private final double[] price;

    private double unit;

    FairShares(Outlook outlook, Fairness fairness, Orders rationed) {
        this.outlook = outlook;
        this.fairness = fairness;
        this.rationed = rationed;
        World world = outlook.world;
        Function<Flight, String> groups =
                fairness.among().groups(world.scenario().settings());
        Map<String, Integer> numbers = new HashMap<>();
        group = IntStream.range(0, world.size())
                .map(f -> numbers.computeIfAbsent(groups.apply(world.flight(f)), unseen -> numbers.size()))
                .toArray();
        latest = new int[world.size()];
        Arrays.fill(latest, Integer.MAX_VALUE);
        budget = new double[numbers.size()];
        price = new double[numbers.size()];
    }

    /** Takes what a period's delay costs a typical flight. */
    void measure(Situation known, double typicalCost) {
        if (!fairness.binds()) {
            return;
        }
        unit = typicalCost / outlook.world.periodMinutes();
        Plan reference = known.timesSoFarAsKnown(Policy.issuing(rationed));
        Integer extra = fairness.maxExtraMinutes();
        Arrays.fill(budget, 0);
        for (int f = 0; f < reference.day().size(); f++) {
            budget[group[f]] += reference.lateness(f);
            latest[f] = extra == null ? latest[f] : reference.arrival(f) + extra + ReplanTuning.OVERRUN_MINUTES;
        }
    }

    void reprice() {
        if (fairness.among() == Fairness.Among.NONE) {
            return;
        }
        double[] late = new double[budget.length];
        for (int f = 0; f < outlook.world.day().size(); f++) {
            late[group[f]] += outlook.phase[f] == Outlook.Phase.CANCELLED
                    ? 0
                    : Math.max(0, outlook.lands[f] - outlook.world.arrival(f));
        }
        for (int g = 0; g < price.length; g++) {
            double over = (late[g] - budget[g]) / Math.max(ReplanTuning.LEAST_BUDGET, budget[g]);
            price[g] = Math.max(0, price[g] + ReplanTuning.BUDGET_STEP * unit * Math.min(1, over));
        }
    }

    double charge(int flight, int lands) {
        return price[group[flight]] * Math.max(0, lands - outlook.world.arrival(flight))
                + (lands > latest[flight] ? PAST_THE_LIMIT * unit * (lands - latest[flight]) : 0);
    }

    /** Whether a flight that leaves any later than now would land past its limit. */
    boolean mustLeave(int flight) {
        return outlook.now + Outlook.flightMinutes(outlook.world, flight) >= latest[flight];
    }
}
