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
public final class LineChartBuilder {
    private static final int MOST_DOTTED = 40;

    private record Series(String name, Color colour, Stroke stroke, List<ChartBuilder.Point> points) {}

    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private boolean fromZero;

    public LineChartBuilder(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public <T> LineChartBuilder add(
            String name, Color colour, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return add(
                name,
                colour,
                ChartBuilder.SOLID,
                items.stream()
                        .map(item -> new ChartBuilder.Point(x.applyAsDouble(item), y.applyAsDouble(item)))
                        .toList());
    }

    public LineChartBuilder add(String name, Color colour, Stroke stroke, List<ChartBuilder.Point> points) {
        series.add(new Series(
                name,
                colour,
                stroke,
                points.stream().filter(point -> Double.isFinite(point.y())).toList()));
        return this;
    }

    /** A dashed line at one height, across all the points added so far. */
    public LineChartBuilder level(String name, Color colour, double y) {
        DoubleSummaryStatistics xs = span(ChartBuilder.Point::x);
        return add(
                name,
                colour,
                ChartBuilder.DASHED,
                List.of(new ChartBuilder.Point(xs.getMin(), y), new ChartBuilder.Point(xs.getMax(), y)));
    }

    public LineChartBuilder fromZero() {
        fromZero = true;
        return this;
    }

    private DoubleSummaryStatistics span(ToDoubleFunction<ChartBuilder.Point> coordinate) {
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

    public Figure draw(ChartArea canvas, String title, String subtitle) {
        DoubleSummaryStatistics xs = span(ChartBuilder.Point::x);
        DoubleSummaryStatistics ys = span(ChartBuilder.Point::y);
        NumberAxis across = axis(xLabel, xs.getMin(), xs.getMax(), false);
        if (series.stream().flatMap(one -> one.points.stream()).allMatch(point -> point.x() == Math.rint(point.x()))) {
            across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
        }
        ChartBuilder builder = new ChartBuilder(
                canvas, across, axis(yLabel, fromZero ? Math.min(0, ys.getMin()) : ys.getMin(), ys.getMax(), fromZero));

        for (Series one : series) {
            builder.line(series.size() == 1 ? "" : one.name, one.colour, one.stroke, one.points);

            if (one.stroke.equals(ChartBuilder.SOLID) && one.points.size() <= MOST_DOTTED) {
                builder.dots(
                        "",
                        one.colour,
                        ChartBuilder.Symbol.DISC,
                        one.points.stream()
                                .map(point -> new ChartBuilder.Dot(
                                        point.x(),
                                        point.y(),
                                        6,
                                        Mark.of(one.name + "\n" + xLabel + ": " + Words.cell(point.x()) + "\n" + yLabel
                                                + ": " + Words.cell(point.y()))))
                                .toList());
            }
        }
        DataTable data = DataTable.grouped(series, Series::points)
                .column("Series", row -> row.group().name)
                .column(xLabel, row -> row.item().x())
                .column(yLabel, row -> row.item().y())
                .table();
        if (data.rows().isEmpty()) {
            builder.empty("Nothing has been worked out yet.");
        }
        return builder.finish(title, subtitle, data);
    }
}
