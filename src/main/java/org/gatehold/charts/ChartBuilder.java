package org.gatehold.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
import java.util.List;
import org.gatehold.files.DataTable;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Builds a themed JFreeChart from bars, lines, dots and segments. A blank name keeps a layer out of the legend. */
public final class ChartBuilder {
    public static final Stroke THIN = new BasicStroke(1);
    public static final Stroke SOLID = new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    public static final Stroke HEAVY = new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    public static final Stroke DASHED =
            new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

    public record Bar(double left, double right, double bottom, double top, Mark mark) {}

    public record Dot(double x, double y, double size, Mark mark) {
        public Point point() {
            return new Point(x, y);
        }
    }

    public record Point(double x, double y) {}

    public enum Symbol {
        DISC,
        RING,
        SQUARE
    }

    public final Theme theme;

    private final ChartArea canvas;
    private final XYPlot plot = new XYPlot();
    private final Range extentX;
    private final Range extentY;
    private final Segments segments = new Segments();
    private final LegendItemCollection legend = new LegendItemCollection();
    private final IdentityHashMap<XYDataset, List<Mark>> marks = new IdentityHashMap<>();
    private final PointNames names;
    private int layers;

    public ChartBuilder(ChartArea canvas, ValueAxis x, ValueAxis y) {
        this.canvas = canvas;
        theme = canvas.theme();
        names = new PointNames(theme);

        extentX = x.getRange();
        extentY = y.getRange();
        plot.setDomainAxis(styled(x, canvas.zoomX()));
        plot.setRangeAxis(styled(y, canvas.zoomY()));
        plot.setBackgroundPaint(theme.paper());
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(6, 2, 2, 18));
        plot.setDomainGridlinePaint(theme.grid());
        plot.setRangeGridlinePaint(theme.grid());
        plot.setDomainGridlineStroke(THIN);
        plot.setRangeGridlineStroke(THIN);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setFixedLegendItems(legend);
        add(new XYSeriesCollection(), new XYLineAndShapeRenderer());
        plot.getRenderer().addAnnotation(segments, Layer.BACKGROUND);
    }

    private ValueAxis styled(ValueAxis axis, @Nullable Range zoom) {
        axis.setLabelFont(font(11.5, false, ""));
        axis.setTickLabelFont(font(11, false, ""));
        axis.setLabelPaint(theme.muted());
        axis.setTickLabelPaint(theme.ink());
        axis.setAxisLinePaint(theme.scheduled());
        axis.setTickMarkPaint(theme.scheduled());
        axis.setTickLabelInsets(
                axis instanceof SymbolAxis ? new RectangleInsets(0, 3, 0, 3) : new RectangleInsets(5, 6, 5, 6));
        if (zoom != null) {
            axis.setRange(zoom);
        }
        return axis;
    }

    private Font font(double size, boolean bold, String text) {
        return Typeface.of(size * canvas.typeScale(), bold, text);
    }

    public XYPlot plot() {
        return plot;
    }

    public void bars(String name, Color colour, List<Bar> bars) {
        XYIntervalSeries series = new XYIntervalSeries(name, false, true);
        bars.forEach(bar -> series.add(bar.left, bar.left, bar.right, bar.top, bar.bottom, bar.top));
        XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
        dataset.addSeries(series);
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setUseYInterval(true);
        renderer.setShadowVisible(false);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setSeriesPaint(0, colour);
        add(dataset, renderer);
        marks.put(dataset, bars.stream().map(Bar::mark).toList());
        swatch(name, colour);
    }

    /** A point whose y is not a number breaks the line. */
    public void line(String name, Color colour, Stroke stroke, List<Point> points) {
        XYSeries series = new XYSeries(name, false, true);
        points.forEach(point -> series.add(point.x, point.y, false));
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, stroke);
        add(new XYSeriesCollection(series), renderer);
        key(name, colour, stroke);
    }

    public void dots(String name, Color colour, Symbol symbol, List<Dot> dots) {
        XYSeries series = new XYSeries(name, false, true);
        dots.forEach(dot -> series.add(dot.x, dot.y, false));
        XYLineAndShapeRenderer renderer =
                new SizedDots(dots.stream().map(dot -> shape(symbol, dot.size)).toArray(Shape[]::new));
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesShapesFilled(0, symbol != Symbol.RING);
        renderer.setSeriesOutlineStroke(0, new BasicStroke(symbol == Symbol.RING ? 1.5f : 0.5f));
        XYDataset dataset = new XYSeriesCollection(series);
        add(dataset, renderer);
        marks.put(dataset, dots.stream().map(Dot::mark).toList());
        if (!name.isEmpty() && !dots.isEmpty()) {
            legend.add(new LegendItem(
                    name,
                    null,
                    null,
                    null,
                    shape(symbol, 8),
                    symbol == Symbol.RING ? theme.paper() : colour,
                    THIN,
                    colour));
        }
    }

    private Shape shape(Symbol symbol, double plainSize) {
        double size = plainSize * canvas.typeScale();
        return symbol == Symbol.SQUARE
                ? new Rectangle2D.Double(-size / 2, -size / 2, size, size)
                : new Ellipse2D.Double(-size / 2, -size / 2, size, size);
    }

    private static final class SizedDots extends XYLineAndShapeRenderer {
        private static final long serialVersionUID = 1;
        private final transient Shape[] shapes;

        SizedDots(Shape[] shapes) {
            super(false, true);
            this.shapes = shapes;
        }

        @Override
        public Shape getItemShape(int series, int item) {
            return shapes[item];
        }
    }

    public void segment(double x0, double y0, double x1, double y1, Color colour, Stroke stroke, @Nullable Mark mark) {
        segments.add(new Segments.Segment(x0, y0, x1, y1, colour, stroke, mark));
    }

    public void band(String name, double from, double until, Color colour) {
        plot.addDomainMarker(new IntervalMarker(from, until, colour, THIN, null, null, 1), Layer.BACKGROUND);
        swatch(name, colour);
    }

    /** A faint horizontal band. */
    public void stripe(double from, double until) {
        plot.addRangeMarker(
                new IntervalMarker(from, until, Theme.faint(theme.muted(), 0.08), THIN, null, null, 1),
                Layer.BACKGROUND);
    }

    /** A vertical line across the plot. */
    public void rule(String name, double x, Color colour, Stroke stroke) {
        plot.addDomainMarker(new ValueMarker(x, colour, stroke));
        key(name, colour, stroke);
    }

    public void label(String text, double x, double y, TextAnchor anchor) {
        label(text, x, y, anchor, false);
    }

    /** A label that hides the lines behind it. */
    public void tag(String text, double x, double y, TextAnchor anchor) {
        label(text, x, y, anchor, true);
    }

    private void label(String text, double x, double y, TextAnchor anchor, boolean backed) {
        XYTextAnnotation label = new XYTextAnnotation(text, x, y);
        label.setFont(font(10.5, false, text));
        label.setPaint(theme.ink());
        label.setTextAnchor(anchor);
        label.setBackgroundPaint(backed ? Theme.faint(theme.paper(), 0.8) : null);
        plot.addAnnotation(label);
    }

    public boolean shows(double x, double y) {
        return plot.getDomainAxis().getRange().contains(x)
                && plot.getRangeAxis().getRange().contains(y);
    }

    /** Labels a point, unless that would crowd one labelled before. */
    public void labelIfRoom(String text, double x, double y) {
        name(text, x, y, false);
    }

    /** Labels a dot, at the end of a line if others are close. */
    public void name(String text, Dot dot) {
        name(text, dot.x, dot.y, true);
    }

    private void name(String text, double x, double y, boolean needed) {
        if (!plot.getAnnotations().contains(names)) {
            plot.addAnnotation(names);
        }
        names.add(new PointNames.Name(text, x, y, font(10.5, false, text), needed));
    }

    /** A legend entry for a kind of line. */
    public void key(String name, Color colour, Stroke stroke) {
        if (unlisted(name)) {
            legend.add(new LegendItem(name, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke, colour));
        }
    }

    private void swatch(String name, Color colour) {
        if (unlisted(name)) {
            legend.add(new LegendItem(name, null, null, null, shape(Symbol.SQUARE, 10), colour));
        }
    }

    private boolean unlisted(String name) {
        for (int i = 0; i < legend.getItemCount(); i++) {
            if (legend.get(i).getLabel().equals(name)) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Says why there is nothing to see. */
    public void empty(String reason) {
        Range x = plot.getDomainAxis().getRange();
        label(reason, x.getCentralValue(), plot.getRangeAxis().getRange().getCentralValue(), TextAnchor.CENTER);
    }

    private void add(XYDataset dataset, XYItemRenderer renderer) {
        plot.setDataset(layers, dataset);
        plot.setRenderer(layers++, renderer);
    }

    public Figure finish(String title, String subtitle, DataTable data) {
        JFreeChart chart = new JFreeChart(null, null, plot, true);
        chart.setBackgroundPaint(theme.paper());
        chart.setPadding(new RectangleInsets(6, 8, 2, 4));
        chart.setTitle(heading(title, font(14, true, title), theme.ink()));
        if (!subtitle.isEmpty() && !canvas.cramped()) {
            chart.addSubtitle(heading(subtitle, font(11, false, subtitle), theme.muted()));
        }
        chart.getLegend().setItemFont(font(11, false, ""));
        chart.getLegend().setItemPaint(theme.ink());
        chart.getLegend().setBackgroundPaint(null);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 3, 0, 9));
        return new Figure(title, chart, canvas, data, extentX, extentY, marks);
    }

    private static TextTitle heading(String text, Font font, Color colour) {
        TextTitle heading = new TextTitle(text, font);
        heading.setPaint(colour);
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setTextAlignment(HorizontalAlignment.LEFT);
        heading.setMaximumLinesToDisplay(3);
        heading.setPadding(1, 1, 1, 28);
        return heading;
    }
}
