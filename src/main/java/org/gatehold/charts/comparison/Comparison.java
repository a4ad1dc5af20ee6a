package org.gatehold.charts.comparison;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.gatehold.holding.Result;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Scenario;

/** A run beside its flight-centric baseline, with what the views share worked out once. Build it off the UI thread. */
public record Comparison(
        Result result,
        Result baseline,
        Traffic scheduledTraffic,
        Traffic plannedTraffic,
        PassengerCounts counts,
        PassengerCounts baselineCounts,
        Headline headline,
        Attribution attribution,
        String mostCongested) {

    public static Comparison of(Result result, Result baseline) {
        Plan plan = result.plan().plan();
        Traffic scheduled = new Traffic(Plan.asScheduled(plan.day()));
        return new Comparison(
                result,
                baseline,
                scheduled,
                new Traffic(plan),
                new PassengerCounts(plan),
                new PassengerCounts(baseline.plan().plan()),
                Headline.of(result, baseline),
                Attribution.of(result.plan(), baseline.plan(), result.levers().measure()),
                mostCongested(plan.day(), scheduled));
    }

    /** Like "Baseline (rho 0)". */
    public String baselineName() {
        return "Baseline (" + baseline.levers().against().label() + ")";
    }

    public Plan plan() {
        return result.plan().plan();
    }

    public Plan baselinePlan() {
        return baseline.plan().plan();
    }

    public Day day() {
        return plan().day();
    }

    public Scenario scenario() {
        return day().scenario();
    }

    /** The airport where most scheduled flights would queue, or failing that any with traffic. */
    private static String mostCongested(Day day, Traffic scheduled) {
        Map<String, Long> waiting = new HashMap<>();
        for (String airport : day.scenario().constrainedAirports()) {
            long queue = 0;
            for (Map.Entry<Integer, Traffic.Count> period :
                    scheduled.at(airport).entrySet()) {
                PeriodEnvelope envelope = day.capacities().at(airport, period.getKey());
                queue = envelope == null
                        ? 0
                        : Math.max(
                                0,
                                queue
                                        + Math.max(
                                                period.getValue().arrivals()
                                                        + period.getValue().departures()
                                                        - envelope.maxOperations(),
                                                envelope.programRate() == PeriodEnvelope.NO_PROGRAM
                                                        ? Integer.MIN_VALUE
                                                        : period.getValue().arrivals() - envelope.programRate()));
                waiting.merge(airport, queue, Long::sum);
            }
        }
        return day.scenario().constrainedAirports().stream()
                .max(Comparator.comparing(airport -> waiting.getOrDefault(airport, -1L)))
                .orElse(day.flight(0).destination());
    }
}
