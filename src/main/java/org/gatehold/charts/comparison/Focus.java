package org.gatehold.charts.comparison;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.gatehold.plan.Traffic;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * What is selected, in every view at once.
 *
 * @param flight its place in the scenario, or {@link Timetable#NONE}
 * @param carrier blank for all
 * @param tail blank for all
 */
@RecordBuilder
public record Focus(String airport, int flight, @Nullable Integer period, String carrier, String tail)
        implements FocusBuilder.With {

    public static Focus on(String airport) {
        return new Focus(airport, Timetable.NONE, null, "", "");
    }

    /** By the capacity that the run beside met, since a day that is under way may not have seen its own yet. */
    public static Focus opening(RunPair runs) {
        return on(mostCongested(runs.beside().inPeriods().day(), runs.scheduled()));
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

    @Override
    @SuppressWarnings("NullAway") // The generated method loses the component's @Nullable.
    public Focus withPeriod(@Nullable Integer changed) {
        return FocusBuilder.With.super.withPeriod(changed);
    }

    public boolean hasFlight() {
        return flight != Timetable.NONE;
    }
}
