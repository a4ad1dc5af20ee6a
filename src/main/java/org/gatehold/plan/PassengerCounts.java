package org.gatehold.plan;

import java.util.function.IntUnaryOperator;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Timetable;

/** The three counts by which Jacquillat's section 5.4 explains a flight's effective departure delay. */
public final class PassengerCounts {
    private static final int AT_RISK_HOURS = 2;

    private final Plan plan;
    private final int[] outgoing;
    private final int[] incoming;

    public PassengerCounts(Plan plan) {
        this(plan, plan::earliestDeparture);
    }

    /** Takes the period in which each flight has its aircraft. */
    public PassengerCounts(Plan plan, IntUnaryOperator earliest) {
        this.plan = plan;
        Timetable timetable = plan.day().timetable();
        outgoing = new int[timetable.size()];
        incoming = new int[timetable.size()];
        int risk = AT_RISK_HOURS * plan.day().grid().periodsPerHour();
        for (Connection connection : plan.day().bookings().connections()) {
            int first = connection.first();
            int second = connection.second();
            int block = timetable.arrival(first) - timetable.departure(first);
            if (earliest.applyAsInt(first) + risk + block + connection.minimum() > timetable.departure(second)) {
                outgoing[first] += connection.passengers();
            }
            if (plan.flown(first) && earliest.applyAsInt(second) < plan.arrival(first) + connection.minimum()) {
                incoming[second] += connection.passengers();
            }
        }
    }

    public int nonstop(int flight) {
        return plan.day().bookings().nonstop(flight);
    }

    /** Passengers who would miss an on-time second flight if this one had an EDD of two hours. */
    public int outgoing(int flight) {
        return outgoing[flight];
    }

    /** Passengers who would miss this flight if it left as soon as its aircraft was ready. */
    public int incoming(int flight) {
        return incoming[flight];
    }
}
