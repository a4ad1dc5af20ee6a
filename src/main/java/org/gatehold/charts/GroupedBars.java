package org.gatehold.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gatehold.charts.Sketch.Bar;
import org.gatehold.files.DataTable;

/** Bars side by side over named groups. */
final class GroupedBars {
    private static final double GROUP_WIDTH = 0.8;

    /** One bar's height, and how many flights lie behind it. */
    record Value(double height, int flights) {
        /** A bar that is itself a count. */
        static Value of(int count) {
            return new Value(count, count);
        }
    }

    private record Series(String name, Color colour, List<Value> values) {}

    private final String groupLabel;
    private final List<String> groups;
    private final String valueLabel;
    private final List<Series> series = new ArrayList<>();

    GroupedBars(String groupLabel, List<String> groups, String valueLabel) {
        this.groupLabel = groupLabel;
        this.groups = groups;
        this.valueLabel = valueLabel;
    }

    void add(String name, Color colour, IntFunction<Value> valueOfGroup) {
        series.add(new Series(
                name,
                colour,
                IntStream.range(0, groups.size()).mapToObj(valueOfGroup).toList()));
    }

    Sketch sketch(Canvas canvas, IntFunction<Pick> pickOfGroup) {
        return sketch(canvas, pickOfGroup, "No flight here is held.");
    }

    Sketch sketch(Canvas canvas, IntFunction<Pick> pickOfGroup, String whenEmpty) {
        double tallest = series.stream()
                .flatMap(one -> one.values.stream())
                .mapToDouble(Value::height)
                .max()
                .orElse(0);
        Sketch sketch = new Sketch(canvas, Axes.names(groupLabel, groups), Axes.amounts(valueLabel, tallest));
        sketch.plot().setDomainGridlinesVisible(false);
        double width = GROUP_WIDTH / Math.max(1, series.size());
        for (int s = 0; s < series.size(); s++) {
            Series one = series.get(s);
            List<Bar> bars = new ArrayList<>();
            for (int g = 0; g < groups.size(); g++) {
                Value value = one.values.get(g);
                double left = g - GROUP_WIDTH / 2 + s * width;
                bars.add(new Bar(
                        left,
                        left + 0.94 * width,
                        0,
                        value.height,
                        new Mark(
                                one.name + "\n" + groupLabel + ": " + groups.get(g) + "\n" + valueLabel + ": "
                                        + Words.number(value.height)
                                        + (value.height == value.flights
                                                ? ""
                                                : " over " + Words.count(value.flights, "flight")),
                                pickOfGroup.apply(g))));
            }
            sketch.bars(one.name, one.colour, bars);
        }
        if (tallest == 0) {
            sketch.empty(whenEmpty);
        }
        return sketch;
    }

    DataTable data() {
        List<List<?>> rows = new ArrayList<>();
        for (Series one : series) {
            for (int g = 0; g < groups.size(); g++) {
                rows.add(List.of(one.name, groups.get(g), one.values.get(g).height, one.values.get(g).flights));
            }
        }
        return new DataTable(List.of("Plan", groupLabel, valueLabel, "Flights counted"), rows);
    }
}
