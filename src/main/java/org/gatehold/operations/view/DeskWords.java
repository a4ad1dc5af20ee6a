package org.gatehold.operations.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.MoveWords;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Situation;
import org.gatehold.flying.World;
import org.gatehold.flying.accounts.FlightAccount;
import org.gatehold.flying.accounts.Travellers;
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

    /** The planner's swaps to come, its last hold for each flight at its gate in order of departure, and its moves to come. */
    static List<String> advice(Desk.Moment moment, DisplayClock clock) {
        Situation known = moment.known();
        Plan times = moment.expected().times();
        Map<Integer, Order> holds = new HashMap<>();
        Set<Integer> advised = new HashSet<>();
        for (Order order : moment.expected().log().all()) {
            int f = order.flight();
            if (f < times.day().size()
                    && order.kind() != OrderKind.SWAP
                    && times.flown(f)
                    && !known.released(f)
                    && SpecialistPolicy.advice(order).isPresent()) {
                advised.add(f);
                if (order.departure() > Math.max(order.minute(), aircraftReady(moment, f))) {
                    holds.put(f, order);
                }
            }
        }
        List<String> lines = swaps(moment, clock);
        for (int f : advised.stream()
                .sorted(Comparator.<Integer>comparingInt(times::departure).thenComparingInt(f -> f))
                .toList()) {
            Flight flight = times.day().flight(f);
            Order hold = holds.get(f);
            int until = hold == null
                    ? Integer.MIN_VALUE
                    : Math.min(hold.departure(), moment.expected().released(f));
            if (hold != null && until > aircraftReady(moment, f)) {
                lines.add("Hold " + flight.id() + " at " + flight.origin() + " for "
                        + Words.minutes(until - aircraftReady(moment, f)) + ", until "
                        + clock.time(times.day().grid().startOf(until)) + ". "
                        + SpecialistPolicy.advice(hold).orElse(""));
            } else if (moment.expected().released(f)
                    < known.log().timeOf(known.log().binding(f, known.now()), f)) {
                lines.add("Release " + flight.id() + ". The planner sees no more gain in holding it.");
            }
        }
        lines.addAll(moves(moment, clock));
        return lines;
    }

    private static int aircraftReady(Desk.Moment moment, int flight) {
        FlownDay expected = moment.expected();
        return Math.max(expected.world().due(flight), new FlightAccount(expected, flight).aircraftReady());
    }

    private static List<String> swaps(Desk.Moment moment, DisplayClock clock) {
        World world = moment.expected().world();
        List<String> lines = new ArrayList<>();
        for (Order swap : moment.expected().log().all()) {
            if (swap.kind() == OrderKind.SWAP && swap.minute() >= moment.known().now()) {
                Flight flight = world.flight(swap.flight());
                lines.add("Swap the aircraft of " + flight.id() + " and "
                        + world.flight(swap.other()).id() + " at " + flight.origin()
                        + when(moment, swap.minute(), clock)
                        + SpecialistPolicy.advice(swap).orElse(""));
            }
        }
        return lines;
    }

    private static List<String> moves(Desk.Moment moment, DisplayClock clock) {
        World world = moment.expected().world();
        Map<Integer, List<EarlyRebooking>> byFlight = moment.expected().log().rebookings().stream()
                .filter(move -> move.minute() >= moment.known().now())
                .collect(Collectors.groupingBy(
                        new Travellers(moment.expected())::bookedOn, LinkedHashMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        byFlight.forEach((f, moves) -> lines.add("Move " + MoveWords.passengers(moves) + " from "
                + world.flight(f).id() + " to " + MoveWords.routes(world, moves)
                + when(moment, moves.get(0).minute(), clock) + "Less delay is expected there."));
        return lines;
    }

    private static String when(Desk.Moment moment, int minute, DisplayClock clock) {
        return minute == moment.known().now()
                ? ", now. "
                : ", at " + clock.time(moment.expected().world().day().grid().startOf(minute)) + ". ";
    }
}
