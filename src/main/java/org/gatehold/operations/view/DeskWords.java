package org.gatehold.operations.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.flying.Order;
import org.gatehold.flying.Situation;
import org.gatehold.operations.desk.Desk;
import org.gatehold.plan.Plan;
import org.gatehold.policies.desk.SpecialistPolicy;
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
        Map<Integer, Order> holds = new HashMap<>();
        Set<Integer> advised = new HashSet<>();
        for (Order order : moment.expected().log().all()) {
            int f = order.flight();
            if (f < times.day().size()
                    && times.flown(f)
                    && !known.released(f)
                    && SpecialistPolicy.advice(order).isPresent()) {
                advised.add(f);
                if (order.departure() > Math.max(order.minute(), times.earliestDeparture(f))) {
                    holds.put(f, order);
                }
            }
        }
        List<String> lines = new ArrayList<>();
        for (int f : advised.stream()
                .sorted(Comparator.<Integer>comparingInt(times::departure).thenComparingInt(f -> f))
                .toList()) {
            Flight flight = times.day().flight(f);
            Order hold = holds.get(f);
            int until = hold == null
                    ? Integer.MIN_VALUE
                    : Math.min(hold.departure(), moment.expected().released(f));
            if (hold != null && until > times.earliestDeparture(f)) {
                lines.add("Hold " + flight.id() + " at " + flight.origin() + " for "
                        + Words.minutes(until - times.earliestDeparture(f)) + ", until "
                        + clock.time(times.day().grid().startOf(until)) + ". "
                        + SpecialistPolicy.advice(hold).orElse(""));
            } else if (moment.expected().released(f)
                    < known.log().timeOf(known.log().binding(f, known.now()), f)) {
                lines.add("Release " + flight.id() + ". The planner sees no more gain in holding it.");
            }
        }
        return lines;
    }
}
