package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.accounts.Travellers;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.TextAnchor;

/** A Gantt chart of the aircraft that use the selected airport, one to a row, the most delayed first. */
public final class RotationChart {
    private static final int ROW_PIXELS = 22;
    private static final int LETTER_PIXELS = 7;

    private RotationChart() {}

    /** Each aircraft's flights, after any swaps. An aircraft with no registration has one. */
    public static List<List<Integer>> rotations(PlanDisplay display) {
        Plan plan = display.plan();
        Day day = display.day();
        return IntStream.of(day.timetable().byDeparture())
                .boxed()
                .collect(Collectors.groupingBy(
                        f -> name(display.run().flight(f)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(flights -> flights.stream()
                        .anyMatch(f -> NetworkSubset.passes(display.run().flight(f), display.focus())))
                .sorted(Comparator.comparingInt(flights ->
                        -flights.stream().mapToInt(plan::departureDelay).sum()))
                .toList();
    }

    private static String name(Flight flight) {
        return flight.tail().isEmpty() ? flight.id() : flight.tail();
    }

    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        return draw(display, 0, canvas);
    }

    /** Draws as many as fit, starting some share of the way down the list. Its data has them all. */
    public static Figure draw(PlanDisplay display, double scrolled, ChartArea canvas) {
        List<List<Integer>> all = rotations(display);
        int room = Math.min(all.size(), Math.max(3, (int) ((canvas.height() / canvas.typeScale() - 125) / ROW_PIXELS)));
        int first = (int) Math.round(scrolled * (all.size() - room));
        List<List<Integer>> shown = all.subList(first, first + room);
        Plan plan = display.times();
        Day day = display.day();
        ValueAxis time = Axes.time(
                display.clock(),
                all.stream()
                                .mapToInt(flights -> day.timetable().departure(flights.get(0)))
                                .min()
                                .orElse(0)
                        - 1,
                all.stream()
                                .flatMap(List::stream)
                                .mapToInt(display.plan()::arrival)
                                .max()
                                .orElse(0)
                        + 2);
        ChartBuilder builder = new TimeSpaceBuilder(
                        canvas,
                        time,
                        shown.stream()
                                .map(flights -> name(display.run().flight(flights.get(0))))
                                .toList())
                .builder;
        builder.plot().setRangeGridlinesVisible(false);
        double pixel = time.getRange().getLength() / canvas.width() * canvas.typeScale();
        List<ChartBuilder.Bar> scheduled = new ArrayList<>();
        Map<Attribution.Role, List<ChartBuilder.Bar>> planned = new EnumMap<>(Attribution.Role.class);
        List<ChartBuilder.Dot> swaps = new ArrayList<>();
        List<ChartBuilder.Dot> moves = new ArrayList<>();
        Travellers travellers = new Travellers(display.run().flown());
        for (int row = 0; row < room; row++) {
            for (int f : shown.get(row)) {
                Flight flight = day.flight(f);
                Mark mark = TimeSpaceChart.mark(display, f);
                scheduled.add(new ChartBuilder.Bar(
                        TimeSpaceBuilder.x(flight.departure()),
                        TimeSpaceBuilder.x(flight.arrival()),
                        row + 0.26,
                        row + 0.42,
                        mark));
                for (Order order : display.run().flown().log().of(f)) {
                    if (order.kind() == OrderKind.SWAP) {
                        swaps.add(new ChartBuilder.Dot(
                                TimeSpaceBuilder.x(plan.leaves(f)),
                                row - 0.1,
                                8,
                                new Mark(WhyLate.order(display, order), new Pick.OfFlight(f))));
                    }
                }
                if (!travellers.movedOff(f).isEmpty()) {
                    moves.add(new ChartBuilder.Dot(
                            TimeSpaceBuilder.x(flight.departure()),
                            row + 0.34,
                            6,
                            new Mark(
                                    flight.id() + ": " + WhyLate.movedOff(display, travellers.movedOff(f)),
                                    new Pick.OfFlight(f))));
                }
                if (plan.flown(f)) {
                    ChartBuilder.Bar bar = new ChartBuilder.Bar(
                            TimeSpaceBuilder.x(plan.leaves(f)),
                            TimeSpaceBuilder.x(plan.lands(f)),
                            row - 0.42,
                            row + 0.22,
                            mark);
                    planned.computeIfAbsent(display.runs().role(f), role -> new ArrayList<>())
                            .add(bar);
                    Stream.of(flight.id() + " to " + flight.destination(), flight.destination())
                            .filter(text -> LETTER_PIXELS * text.length() * pixel < bar.right() - bar.left())
                            .findFirst()
                            .ifPresent(text -> builder.label(
                                    text,
                                    (bar.left() + bar.right()) / 2,
                                    (bar.bottom() + bar.top()) / 2,
                                    TextAnchor.CENTER));
                }
            }
        }
        builder.bars("Scheduled", builder.theme.scheduled(), scheduled);
        planned.forEach((role, bars) ->
                builder.bars(role.label(), Theme.faint(GainCharts.colour(role, builder.theme), 0.5), bars));
        builder.dots(OrderKind.SWAP.label(), builder.theme.ink(), ChartBuilder.Symbol.SQUARE, swaps);
        builder.dots(OrderKind.REBOOK.label(), Theme.VERMILION, ChartBuilder.Symbol.DISC, moves);
        if (all.isEmpty()) {
            builder.empty("No aircraft passes the filters.");
        }
        TimeBands.add(builder, display);
        return builder.finish(
                "Aircraft rotations at " + display.focus().airport(),
                "Aircraft " + Math.min(first + 1, all.size()) + " to " + (first + room) + " of " + all.size()
                        + ", the most delayed first. Each bar is a flight, named with where it goes.",
                TimeSpaceChart.data(
                        display.run(), plan, all.stream().flatMap(List::stream).toList()));
    }
}
