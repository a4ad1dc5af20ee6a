package org.gatehold.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;

/** Sets each airline's arrival delay in a plan beside that under first scheduled, first served. */
public final class AirlineDelays {
    /** The minutes a flight that an airline's flights land late, on average. */
    public record Change(String airline, double rationedMinutes, double plannedMinutes) {}

    private AirlineDelays() {}

    /** The airlines that the plan leaves with more delay, the hardest hit first. */
    public static List<Change> worseOff(Plan plan, Plan rationed) {
        Day day = plan.day();
        Function<Flight, String> airlines = day.settings().families();
        Map<String, int[]> totals = new TreeMap<>();
        for (int f = 0; f < day.size(); f++) {
            int[] total = totals.computeIfAbsent(airlines.apply(day.flight(f)), unseen -> new int[3]);
            total[0]++;
            total[1] += rationed.lateness(f);
            total[2] += plan.lateness(f);
        }
        double minutes = day.settings().periodMinutes();
        return totals.entrySet().stream()
                .map(one -> new Change(
                        one.getKey(),
                        minutes * one.getValue()[1] / one.getValue()[0],
                        minutes * one.getValue()[2] / one.getValue()[0]))
                .filter(change -> change.plannedMinutes > change.rationedMinutes)
                .sorted(Comparator.comparingDouble(change -> change.rationedMinutes - change.plannedMinutes))
                .toList();
    }
}
