package org.gatehold.planner.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.decisions.Baseline;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;

/** A lesson's chart of fairness: each airline's mean delay on paper, in the baseline and in the plan. */
public final class EquityChart {
    private static final int WIDTH_PER_AIRLINE = 38;

    private EquityChart() {}

    /** An airline is a carrier with its partners, and goes by the first one's code. */
    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        Function<Flight, String> airlines = display.day().settings().families();
        Map<String, List<Integer>> flights = IntStream.range(0, display.day().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        f -> airlines.apply(display.day().flight(f)), TreeMap::new, Collectors.toList()));
        List<Map.Entry<String, List<Integer>>> largest = flights.entrySet().stream()
                .sorted(Comparator.comparingInt(airline -> -airline.getValue().size()))
                .limit(Math.max(4, canvas.width() / WIDTH_PER_AIRLINE))
                .toList();
        BarChartBuilder bars = new BarChartBuilder(
                "Airline, with its partners",
                largest.stream().map(Map.Entry::getKey).toList(),
                "Minutes a flight");
        CheckedPlan rationed = display.comparison().result().rationed();
        if (rationed != null && display.beside().levers().against() != Baseline.FIRST_SCHEDULED) {
            bars.addCounted(
                    "First scheduled, first served",
                    Theme.PURPLE,
                    i -> mean(rationed.plan(), largest.get(i).getValue()));
        }
        return bars.addCounted(
                        display.beside().name(),
                        Theme.ORANGE,
                        i -> mean(display.beside().times(), largest.get(i).getValue()))
                .addCounted(
                        "Plan",
                        canvas.theme().planned(),
                        i -> mean(display.times(), largest.get(i).getValue()))
                .draw(
                        canvas,
                        "Mean arrival delay by airline",
                        "All airports, "
                                + (largest.size() < flights.size()
                                        ? "the " + largest.size() + " largest."
                                        : "largest first."));
    }

    private static BarChartBuilder.Counted mean(Plan plan, List<Integer> flights) {
        return new BarChartBuilder.Counted(
                flights.stream()
                                .filter(plan::flown)
                                .mapToInt(plan::lateness)
                                .average()
                                .orElse(0)
                        * plan.day().grid().periodMinutes(),
                flights.size());
    }
}
