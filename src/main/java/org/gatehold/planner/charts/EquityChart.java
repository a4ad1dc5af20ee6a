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
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.holding.Baseline;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;

/** How delay falls on airlines or carriers over the whole network, in the baseline and in the plan. */
public enum EquityChart {
    MEAN_DELAY("Mean arrival delay by ", "Minutes a flight"),
    SHARE_DELAYED("Share of flights held, by ", "Flights held (%)");

    private static final int WIDTH_PER_CARRIER = 38;

    private final String title;
    private final String unit;

    EquityChart(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public Figure draw(PlanDisplay display, ChartArea canvas) {
        return draw(Fairness.Among.CARRIER, display, canvas);
    }

    /** An airline is a carrier with its partners, and goes by the first one's code. */
    public Figure draw(Fairness.Among among, PlanDisplay display, ChartArea canvas) {
        Function<Flight, String> groups = among.groups(display.day().settings());
        Map<String, List<Integer>> flights = IntStream.range(0, display.day().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        f -> groups.apply(display.day().flight(f)), TreeMap::new, Collectors.toList()));
        List<Map.Entry<String, List<Integer>>> largest = flights.entrySet().stream()
                .sorted(Comparator.comparingInt(carrier -> -carrier.getValue().size()))
                .limit(Math.max(4, canvas.width() / WIDTH_PER_CARRIER))
                .toList();
        List<String> carriers = largest.stream().map(Map.Entry::getKey).toList();
        BarChartBuilder bars = new BarChartBuilder(
                among == Fairness.Among.CARRIER ? "Carrier" : "Airline, with its partners", carriers, unit);
        CheckedPlan rationed = display.comparison().result().rationed();
        if (rationed != null && display.comparison().baseline().levers().against() != Baseline.FIRST_SCHEDULED) {
            bars.addCounted(
                    "First scheduled, first served",
                    Theme.PURPLE,
                    group -> value(rationed.plan(), largest.get(group).getValue()));
        }
        for (EddChart.Subject subject : EddChart.baselineAndPlan(display, canvas.theme())) {
            bars.addCounted(
                    subject.name(),
                    subject.colour(),
                    group -> value(subject.plan(), largest.get(group).getValue()));
        }
        ChartBuilder builder =
                bars.picking(group -> new Pick.OfCarrier(carriers.get(group))).builder(canvas);
        int selected = carriers.indexOf(display.focus().carrier());
        if (selected >= 0) {
            builder.band("Selected", selected - 0.5, selected + 0.5, Theme.faint(builder.theme.muted(), 0.18));
        }
        return builder.finish(
                title + among,
                "All airports, "
                        + (carriers.size() < flights.size()
                                ? "the " + carriers.size() + " largest."
                                : "largest first."),
                bars.data());
    }

    private BarChartBuilder.Counted value(Plan plan, List<Integer> flights) {
        int minutes = plan.day().grid().periodMinutes();
        return new BarChartBuilder.Counted(
                flights.stream()
                        .filter(plan::flown)
                        .mapToInt(f ->
                                this == MEAN_DELAY ? plan.lateness(f) * minutes : plan.departureDelay(f) > 0 ? 100 : 0)
                        .average()
                        .orElse(0),
                flights.size());
    }
}
