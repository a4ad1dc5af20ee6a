package org.gatehold.plan;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gatehold.scenario.Day;

/** No plan that keeps the rules was found. The message says where the nearest one fails and what to change. */
public final class NoFeasiblePlanException extends Exception {
    private static final long serialVersionUID = 1;
    private static final int MOST_LINES = 12;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    public NoFeasiblePlanException(Plan nearest, List<String> notes) {
        super(describe(nearest.day(), RuleCheck.of(nearest))
                + (notes.isEmpty() ? "" : "\n" + String.join("\n", notes)));
    }

    public NoFeasiblePlanException(String reason) {
        super(reason);
    }

    private static String describe(Day day, RuleCheck check) {
        List<String> lines = new ArrayList<>(check.flightFaults());
        List<RuleCheck.Overflow> overflows = check.overflows();
        int first = 0;
        for (int i = 0; i < overflows.size(); i++) {
            RuleCheck.Overflow last = overflows.get(i);
            boolean goesOn = i + 1 < overflows.size()
                    && overflows.get(i + 1).airport().equals(last.airport())
                    && overflows.get(i + 1).period() - last.period()
                            <= day.grid().periodsPerHour();
            if (!goesOn) {
                int from = overflows.get(first).period();
                lines.add(String.format(
                        "%s overflows %s from %s to %s",
                        last.airport(),
                        limit(day, last.airport(), from),
                        TIME.format(day.grid().startOf(from)),
                        TIME.format(day.grid().startOf(last.period() + 1))));
                first = i + 1;
            }
        }
        StringBuilder text = new StringBuilder("No feasible plan was found. In the nearest one:\n");
        lines.stream()
                .limit(MOST_LINES)
                .forEach(line -> text.append("  ").append(line).append('\n'));
        if (lines.size() > MOST_LINES) {
            text.append("  and ").append(lines.size() - MOST_LINES).append(" more\n");
        }
        text.append("Raise those rates, end the weather sooner, raise maxDelayMinutes (now ")
                .append(day.settings().maxDelayMinutes())
                .append(')');
        if (day.settings().cancellationCost() == null) {
            text.append(", or allow cancelling by setting cancellationCost");
        }
        if (day.scenario().flights().stream().anyMatch(flight -> flight.pinnedDelayMinutes() != null)) {
            text.append(", or release pinned flights");
        }
        if (!day.scenario().programs().isEmpty()) {
            text.append(", or give the program a wider scope, fewer exemptions or an earlier issue");
        }
        return text.append('.').toString();
    }

    private static String limit(Day day, String airport, int period) {
        Integer rate = day.capacities().programRate(airport, period);
        String envelope = day.capacities().called(airport, period) != null
                ? "its called rates"
                : "its " + day.capacities().condition(airport, period) + " envelope";
        if (rate == null) {
            return envelope;
        }
        return "its program's rate of " + rate + " an hour"
                + (day.capacities().forAllTraffic(airport, period) == null ? "" : ", or " + envelope + ",");
    }
}
