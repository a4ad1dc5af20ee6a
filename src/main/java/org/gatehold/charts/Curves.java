package org.gatehold.charts;

import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.gatehold.files.DataTable;
import org.jfree.chart.axis.NumberAxis;

/** A chart of lines over a number, each with a dot at its points when they are few. */
final class Curves {
    private static final int MOST_DOTTED = 40;

    private record Series(String name, Color colour, Stroke stroke, List<Sketch.Point> points) {}

    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private boolean fromZero;

    Curves(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    <T> Curves add(String name, Color colour, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return add(
                name,
                colour,
                Sketch.SOLID,
                items.stream()
                        .map(item -> new Sketch.Point(x.applyAsDouble(item), y.applyAsDouble(item)))
                        .toList());
    }

    Curves add(String name, Color colour, Stroke stroke, List<Sketch.Point> points) {
        series.add(new Series(
                name,
                colour,
                stroke,
                points.stream().filter(point -> Double.isFinite(point.y())).toList()));
        return this;
    }

    /** A dashed line at one height, across all the points added so far. */
    Curves level(String name, Color colour, double y) {
        DoubleSummaryStatistics xs = span(Sketch.Point::x);
        return add(
                name,
                colour,
                Sketch.DASHED,
                List.of(new Sketch.Point(xs.getMin(), y), new Sketch.Point(xs.getMax(), y)));
    }

    Curves fromZero() {
        fromZero = true;
        return this;
    }

    private DoubleSummaryStatistics span(ToDoubleFunction<Sketch.Point> coordinate) {
        DoubleSummaryStatistics span = series.stream()
                .flatMap(one -> one.points.stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
        if (span.getCount() == 0) {
            span.accept(0);
        }
        return span;
    }

    private static NumberAxis axis(String label, double least, double most, boolean fromZero) {
        double margin = most > least ? 0.05 * (most - least) : Math.max(0.5, 0.05 * Math.abs(most));
        return Axes.numbers(label, fromZero && least >= 0 ? 0 : least - margin, most + margin);
    }

    Figure draw(Canvas canvas, String title, String subtitle) {
        DoubleSummaryStatistics xs = span(Sketch.Point::x);
        DoubleSummaryStatistics ys = span(Sketch.Point::y);
        NumberAxis across = axis(xLabel, xs.getMin(), xs.getMax(), false);
        if (series.stream().flatMap(one -> one.points.stream()).allMatch(point -> point.x() == Math.rint(point.x()))) {
            across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
        }
        Sketch sketch = new Sketch(
                canvas, across, axis(yLabel, fromZero ? Math.min(0, ys.getMin()) : ys.getMin(), ys.getMax(), fromZero));
        List<List<?>> rows = new ArrayList<>();
        for (Series one : series) {
            sketch.line(series.size() == 1 ? "" : one.name, one.colour, one.stroke, one.points);
            one.points.forEach(point -> rows.add(List.of(one.name, point.x(), point.y())));
            if (one.stroke.equals(Sketch.SOLID) && one.points.size() <= MOST_DOTTED) {
                sketch.dots(
                        "",
                        one.colour,
                        Sketch.Symbol.DISC,
                        one.points.stream()
                                .map(point -> new Sketch.Dot(
                                        point.x(),
                                        point.y(),
                                        6,
                                        Mark.of(one.name + "\n" + xLabel + ": " + Words.cell(point.x()) + "\n" + yLabel
                                                + ": " + Words.cell(point.y()))))
                                .toList());
            }
        }
        if (rows.isEmpty()) {
            sketch.empty("Nothing has been worked out yet.");
        }
        return sketch.finish(title, subtitle, new DataTable(List.of("Series", xLabel, yLabel), rows));
    }
}
