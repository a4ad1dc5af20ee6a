package org.gatehold.planner.charts;

import java.awt.BasicStroke;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.holding.WeatherOutcome;
import org.gatehold.holding.WeatherTree;
import org.gatehold.scenario.ContingencyRules;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Scenario;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.TextAnchor;

/** A forecast's tree over time: a row for each outcome, and where news parts it from the others. */
public final class TreeChart {
    private final WeatherTree tree;
    private final DisplayClock clock;
    private final int first;
    private final int last;
    private final ChartBuilder builder;

    private TreeChart(WeatherTree tree, String airport, ChartArea canvas) {
        this.tree = tree;
        Day day = tree.day(0);
        // An outcome's name tells a time on its airport's clock unless it ends in Z, and the axis must agree with it.
        clock = DisplayClock.of(
                day.scenario(), airport, tree.names().stream().noneMatch(name -> name.matches(".*\\dZ.*")));
        int hour = day.grid().periodsPerHour();
        int dawn = day.timetable().firstDeparture();
        int[] news = tree.outcomes().stream()
                .mapToInt(WeatherOutcome::partsAt)
                .filter(period -> period < WeatherOutcome.NEVER)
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
        builder = new ChartBuilder(canvas, Axes.time(clock, first, last), rows);
        builder.plot().setRangeGridlinesVisible(false);
    }

    public static Figure draw(Scenario scenario, ChartArea canvas) {
        if (!scenario.forecast().isEmpty()) {
            return draw(WeatherTree.of(scenario, ContingencyRules.USUAL), scenario, canvas);
        }
        ChartBuilder builder = new ChartBuilder(canvas, Axes.names("", List.of("")), Axes.names("", List.of("")));
        builder.empty("This scenario has no forecast. Add an outcome above.");
        return builder.finish("The forecast", "", table(List.of()));
    }

    public static Figure draw(WeatherTree tree, Scenario scenario, ChartArea canvas) {
        TreeChart chart = new TreeChart(
                tree,
                Forecast.of(scenario.forecast()).airports().stream().findFirst().orElse(""),
                canvas);
        List<Leaf> rows = new ArrayList<>();
        chart.branch(tree.root(), rows);
        return chart.builder.finish(
                "The forecast",
                "A branch is as wide as it is likely. At each dot news comes, and the day is planned again.",
                table(rows));
    }

    /** An outcome, which is known at no time if no news comes. */
    private record Leaf(String name, double probability, Optional<Instant> knownAt) {}

    private static DataTable table(List<Leaf> leaves) {
        return DataTable.of(leaves)
                .column("outcome", Leaf::name)
                .column("probability", Leaf::probability)
                .column("known_at", Leaf::knownAt)
                .table();
    }

    private double x(int period) {
        return clock.x(Math.max(first, Math.min(last, period)));
    }

    private static double y(WeatherTree.Node node) {
        return (node.from() + node.until() - 1) / 2.0;
    }

    private void branch(WeatherTree.Node node, List<Leaf> rows) {
        List<WeatherTree.Node> children = tree.children(node);
        int until = children.isEmpty() ? last : children.get(0).now();
        line(x(node.now()), y(node), x(until), node);
        for (WeatherTree.Node child : children) {
            line(x(until), y(node), x(until), child);
            branch(child, rows);
        }
        if (!children.isEmpty()) {
            builder.dots(
                    "",
                    Theme.ORANGE,
                    ChartBuilder.Symbol.DISC,
                    List.of(new ChartBuilder.Dot(x(until), y(node), 13, Mark.of("News at " + clock.time(until)))));
            return;
        }
        List<String> names = new ArrayList<>();
        for (int o = node.from(); o < node.until(); o++) {
            names.add(tree.names().get(o) + ", " + Words.percent(tree.probability(o)));
            rows.add(new Leaf(
                    tree.names().get(o),
                    tree.probability(o),
                    node.equals(tree.root())
                            ? Optional.empty()
                            : Optional.of(clock.grid().startOf(node.now()))));
        }
        builder.label(String.join(" or ", names), x(last), y(node) - 0.02 * tree.size(), TextAnchor.BOTTOM_RIGHT);
    }

    private void line(double fromX, double fromY, double toX, WeatherTree.Node node) {
        double probability = IntStream.range(node.from(), node.until())
                .mapToDouble(tree::probability)
                .sum();
        builder.segment(
                fromX,
                fromY,
                toX,
                y(node),
                builder.theme.planned(),
                new BasicStroke((float) (1 + 8 * probability), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND),
                Mark.of(String.join("\n", tree.names().subList(node.from(), node.until())) + "\n"
                        + Words.percent(probability)));
    }
}
