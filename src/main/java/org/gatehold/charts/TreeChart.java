package org.gatehold.charts;

import java.awt.BasicStroke;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.files.DataTable;
import org.gatehold.forecast.WeatherTree;
import org.gatehold.holding.Prospect;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Rules;
import org.gatehold.scenario.Scenario;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.TextAnchor;

/** A forecast's tree over time: a row for each outcome, and where news parts it from the others. */
public final class TreeChart {
    private final WeatherTree tree;
    private final Clock clock;
    private final int first;
    private final int last;
    private final Sketch sketch;

    private TreeChart(WeatherTree tree, Canvas canvas) {
        this.tree = tree;
        Day day = tree.day(0);
        clock = new Clock(day.grid(), ZoneOffset.UTC);
        int hour = day.grid().periodsPerHour();
        int dawn = day.timetable().firstDeparture();
        int[] news = tree.outcomes().stream()
                .mapToInt(Prospect::partsAt)
                .filter(period -> period < Prospect.NEVER)
                .map(period -> Math.max(dawn, Math.min(day.timetable().lastArrival(), period)))
                .sorted()
                .toArray();
        first = (news.length == 0 ? dawn : news[0]) - 2 * hour;
        last = (news.length == 0 ? dawn : news[news.length - 1]) + 3 * hour;
        ValueAxis rows = Axes.names(
                "",
                IntStream.range(0, tree.size())
                        .mapToObj(o -> String.valueOf(o + 1))
                        .toList());
        rows.setInverted(true);
        sketch = new Sketch(canvas, Axes.time(clock, first, last), rows);
        sketch.plot().setRangeGridlinesVisible(false);
    }

    public static Figure draw(Scenario scenario, Canvas canvas) {
        if (!scenario.forecast().isEmpty()) {
            return draw(WeatherTree.of(scenario, Rules.USUAL), canvas);
        }
        Sketch sketch = new Sketch(canvas, Axes.names("", List.of("")), Axes.names("", List.of("")));
        sketch.empty("This scenario has no forecast. Add an outcome above.");
        return sketch.finish("The forecast", "", new DataTable(List.of("outcome"), List.of()));
    }

    static Figure draw(WeatherTree tree, Canvas canvas) {
        TreeChart chart = new TreeChart(tree, canvas);
        List<List<?>> rows = new ArrayList<>();
        chart.branch(tree.root(), rows);
        return chart.sketch.finish(
                "The forecast",
                "A branch is as wide as it is likely. At each dot news comes, and the day is planned again.",
                new DataTable(List.of("outcome", "probability", "known_at"), rows));
    }

    private double x(int period) {
        return clock.x(Math.max(first, Math.min(last, period)));
    }

    private static double y(WeatherTree.Node node) {
        return (node.from() + node.until() - 1) / 2.0;
    }

    private void branch(WeatherTree.Node node, List<List<?>> rows) {
        List<WeatherTree.Node> children = tree.children(node);
        int until = children.isEmpty() ? last : children.get(0).now();
        line(x(node.now()), y(node), x(until), node);
        for (WeatherTree.Node child : children) {
            line(x(until), y(node), x(until), child);
            branch(child, rows);
        }
        if (!children.isEmpty()) {
            sketch.dots(
                    "",
                    Theme.ORANGE,
                    Sketch.Symbol.DISC,
                    List.of(new Sketch.Dot(x(until), y(node), 13, Mark.of("News at " + clock.time(until)))));
            return;
        }
        List<String> names = new ArrayList<>();
        for (int o = node.from(); o < node.until(); o++) {
            names.add(tree.names().get(o) + ", " + Words.percent(tree.probability(o)));
            rows.add(List.of(
                    tree.names().get(o),
                    tree.probability(o),
                    node.equals(tree.root()) ? "" : clock.grid().startOf(node.now())));
        }
        sketch.label(String.join(" or ", names), x(last), y(node) - 0.02 * tree.size(), TextAnchor.BOTTOM_RIGHT);
    }

    private void line(double fromX, double fromY, double toX, WeatherTree.Node node) {
        double probability = IntStream.range(node.from(), node.until())
                .mapToDouble(tree::probability)
                .sum();
        sketch.segment(
                fromX,
                fromY,
                toX,
                y(node),
                sketch.theme.planned(),
                new BasicStroke((float) (1 + 8 * probability), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND),
                Mark.of(String.join("\n", tree.names().subList(node.from(), node.until())) + "\n"
                        + Words.percent(probability)));
    }
}
