package org.gatehold.operations.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Situation;
import org.gatehold.operations.desk.Desk;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.policies.desk.AdvisedOrder;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.TimeGrid;

/** Advice and the weather in plain words. */
final class DeskWords {
    private DeskWords() {}

    /** The condition now, and the next change that is expected before the last landing. */
    static String weather(DeskFrame frame, DisplayClock clock) {
        Capacities capacities = frame.periods().capacities();
        TimeGrid grid = frame.periods().grid();
        int now = grid.period(frame.time());
        String condition = capacities.condition(frame.airport(), now);
        for (int period = now; period <= grid.period(frame.end()); period++) {
            String next = capacities.condition(frame.airport(), period);
            if (!next.equals(condition)) {
                return condition + ", then " + next + " at " + clock.time(grid.startOf(period));
            }
        }
        return condition + ", no change expected";
    }

    /** The planner's last order for each flight that is still at its gate, and why, in order of departure. */
    static List<String> advice(Desk.Moment moment, DisplayClock clock) {
        Situation known = moment.known();
        Plan times = moment.expected().times();
        Map<Integer, AdvisedOrder> last = new HashMap<>();
        Map<Integer, OrderKind> heldBy = new HashMap<>();
        for (AdvisedOrder order : moment.advised()) {
            if (order.flight() < times.day().size() && times.flown(order.flight()) && !known.released(order.flight())) {
                last.put(order.flight(), order);
                if (order.notBefore() > order.minute()) {
                    heldBy.put(order.flight(), order.kind());
                }
            }
        }
        PassengerCounts counts = new PassengerCounts(times);
        List<String> lines = new ArrayList<>();
        last.values().stream()
                .sorted(Comparator.comparingInt((AdvisedOrder order) -> times.departure(order.flight()))
                        .thenComparingInt(AdvisedOrder::flight))
                .forEach(order -> {
                    int f = order.flight();
                    Flight flight = times.day().flight(f);
                    int until = Math.max(order.notBefore(), order.minute());
                    String time = clock.time(times.day().grid().startOf(until));
                    OrderKind kind = heldBy.get(f);
                    if (until < known.log().lastGiven(f, order.kind())
                            && (kind == null || until <= times.earliestDeparture(f))) {
                        lines.add("Release " + flight.id() + ": the planner sees no more gain in holding it.");
                    } else if (kind != null && until > times.earliestDeparture(f)) {
                        lines.add("Hold " + flight.id() + " at " + flight.origin() + " for "
                                + Words.minutes(until - times.earliestDeparture(f)) + ", until " + time + ": "
                                + why(kind, flight, counts.incoming(f), clock.time(times.lands(f))));
                    }
                });
        return lines;
    }

    private static String why(OrderKind kind, Flight flight, int connecting, String lands) {
        return switch (kind) {
            case EDCT, STOP, CANCEL ->
                "its turn to land at " + flight.destination() + " is at " + lands
                        + ", and it can wait for that on the ground.";
            case METERING -> "other flights need the runway at " + flight.origin() + " first.";
            case AIRLINE ->
                connecting > 0
                        ? "it waits for " + Words.count(connecting, "connecting passenger") + "."
                        : "it waits for passengers who may be late.";
        };
    }
}
