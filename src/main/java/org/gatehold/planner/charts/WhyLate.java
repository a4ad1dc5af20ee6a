package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.plan.DelayCauses;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Flight;

/** Says why a flight is late. */
public final class WhyLate {
    private static final int MOST_NAMED = 3;

    private WhyLate() {}

    public static String of(Comparison comparison, int f) {
        Plan plan = comparison.plan();
        Flight flight = plan.day().flight(f);
        int minutes = plan.day().grid().periodMinutes();
        String name = flight.id() + " (" + flight.origin() + " to " + flight.destination() + ")";
        if (!plan.flown(f)) {
            return name + " is cancelled: that costs less than finding it room.";
        }
        int airborne = plan.arrivalDelay(f) - plan.departureDelay(f);
        String landing = airborne > 0
                ? " It flies " + Words.minutes((long) airborne * minutes) + " longer, to wait for room at "
                        + flight.destination() + "."
                : airborne < 0 && plan.departureDelay(f) > 0
                        ? " It makes up " + Words.minutes((long) -airborne * minutes) + " in the air."
                        : "";
        String leaves = name + " leaves "
                + (plan.departureDelay(f) == 0
                        ? "on time"
                        : Words.minutes((long) plan.departureDelay(f) * minutes) + " late");
        if (flight.pinnedDelayMinutes() != null) {
            return leaves + ": it is pinned there." + landing;
        }
        List<String> parts = plan.departureDelay(f) == 0 ? List.of() : parts(comparison, f);
        return leaves + (parts.isEmpty() ? "" : ": " + String.join("; ", parts)) + "." + landing;
    }

    private static List<String> parts(Comparison comparison, int f) {
        Plan plan = comparison.plan();
        Flight flight = plan.day().flight(f);
        long minutes = plan.day().grid().periodMinutes();
        DelayCauses causes = DelayCauses.of(comparison.attribution(), f);
        List<String> parts = new ArrayList<>();
        int imposed = plan.day().timetable().imposed(f);
        if (imposed > 0) {
            parts.add(Words.minutes(imposed * minutes) + " imposed from outside the plan");
        }
        if (causes.inboundAircraft() > imposed) {
            parts.add(Words.minutes((causes.inboundAircraft() - imposed) * minutes)
                    + " waiting for its aircraft, which comes in as "
                    + plan.day().flight(plan.day().timetable().previous(f)).id());
        }
        if (causes.originQueue() > 0) {
            parts.add(Words.minutes(causes.originQueue() * minutes) + " in the queue to leave " + flight.origin());
        }
        if (causes.destinationQueue() > 0) {
            parts.add(Words.minutes(causes.destinationQueue() * minutes) + " in the queue to land at "
                    + flight.destination());
        }
        if (causes.deliberate() > 0) {
            parts.add(Words.minutes(causes.deliberate() * minutes)
                    + (causes.heldFor().isEmpty()
                            ? " held though there is room, for rebooked passengers, later flights or a decision of an earlier epoch"
                            : " held on purpose for " + passengers(plan, causes.heldFor())));
        }
        return parts;
    }

    private static String passengers(Plan plan, List<Connection> connections) {
        return Words.count(connections.stream().mapToInt(Connection::passengers).sum(), "passenger") + " from "
                + connections.stream()
                        .sorted(Comparator.comparing(Connection::passengers).reversed())
                        .limit(MOST_NAMED)
                        .map(connection -> plan.day().flight(connection.first()).id())
                        .collect(Collectors.joining(", "))
                + (connections.size() > MOST_NAMED
                        ? " and " + Words.count(connections.size() - (long) MOST_NAMED, "other flight")
                        : "");
    }
}
