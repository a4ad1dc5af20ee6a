package org.gatehold.operations.method;

import java.util.List;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings;

/**
 * A connection that the plan keeps, and that the baseline misses or would not wait for.
 *
 * @param slackMinutes what the plan leaves beyond the time needed
 * @param survived the share of days on which it held when the plan was flown
 */
public record HeldConnection(
        Bookings.Connection connection, int slackMinutes, double survived, double survivedInBaseline) {
    static List<Bookings.Connection> among(Plan plan, Plan baseline) {
        return plan.day().bookings().connections().stream()
                .filter(one -> Rebooking.holds(plan, one)
                        && (!Rebooking.holds(baseline, one)
                                || baseline.departure(one.second()) < plan.arrival(one.first()) + one.minimum()))
                .toList();
    }

    static int slack(Plan plan, Bookings.Connection connection) {
        return plan.departure(connection.second()) - plan.arrival(connection.first()) - connection.minimum();
    }
}
