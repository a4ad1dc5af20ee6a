package org.gatehold.charts;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.DataTable;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;

/**
 * A finished chart with its data and what its parts mean.
 *
 * @param extentX how far the view may be zoomed out
 * @param marks for each dataset, a mark for each item
 */
public record Figure(
        String title,
        JFreeChart chart,
        ChartArea canvas,
        DataTable data,
        Range extentX,
        Range extentY,
        Map<XYDataset, List<Mark>> marks) {

    /** Where a mark was drawn. */
    public record Spot(Shape area, Mark mark) {}

    /** Along a time line or a row of names, zooming leaves the other axis whole. */
    public boolean zoomsBothWays() {
        ValueAxis x = chart.getXYPlot().getDomainAxis();
        return x instanceof NumberAxis && !(x instanceof SymbolAxis);
    }

    /** The spots of a drawing, topmost last. */
    public List<Spot> spots(ChartRenderingInfo drawn) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < drawn.getEntityCollection().getEntityCount(); i++) {
            spot(drawn.getEntityCollection().getEntity(i), spots::add);
        }
        return spots;
    }

    private void spot(ChartEntity entity, Consumer<Spot> spots) {
        if (entity instanceof Segments.Entity segment) {
            spots.accept(new Spot(entity.getArea(), segment.mark()));
        } else if (entity instanceof XYItemEntity item) {
            List<Mark> known = marks.get(item.getDataset());
            if (known != null) {
                spots.accept(new Spot(entity.getArea(), known.get(item.getItem())));
            }
        }
    }

    /** Says in the title that the chart shows a plan that has not been flown. */
    public Figure onPaper() {
        return titled(title.replaceFirst("\\.$", "") + " (on paper)");
    }

    public Figure titled(String text) {
        chart.getTitle().setText(text);
        return new Figure(text, chart, canvas, data, extentX, extentY, marks);
    }

    public Figure withData(DataTable table) {
        return new Figure(title, chart, canvas, table, extentX, extentY, marks);
    }

    /** Adds the line that says whose data this is, for a chart that leaves the window. */
    public Figure captioned(String caption) {
        chart.addSubtitle(0, footnote(caption, 10, canvas.theme().muted()));
        return this;
    }

    /** Adds some short paragraphs under the chart. */
    public Figure explained(List<String> paragraphs) {
        for (String text : paragraphs) {
            TextTitle paragraph = footnote(text, 12, canvas.theme().ink());
            paragraph.setPadding(2, 1, 2, 8);
            chart.addSubtitle(0, paragraph);
        }
        return this;
    }

    private TextTitle footnote(String text, double size, Color colour) {
        TextTitle line = new TextTitle(text, Typeface.of(size * canvas.typeScale(), false, text));
        line.setPaint(colour);
        line.setPosition(RectangleEdge.BOTTOM);
        line.setHorizontalAlignment(HorizontalAlignment.LEFT);
        line.setTextAlignment(HorizontalAlignment.LEFT);
        line.setMaximumLinesToDisplay(3);
        return line;
    }

    /** The chart in words, for a screen reader. */
    public String summary() {
        XYPlot plot = chart.getXYPlot();
        List<String> parts = new ArrayList<>();
        IntStream.range(0, chart.getSubtitleCount())
                .mapToObj(chart::getSubtitle)
                .filter(TextTitle.class::isInstance)
                .forEach(subtitle -> parts.add(((TextTitle) subtitle).getText()));
        Stream.of(plot.getDomainAxis(), plot.getRangeAxis())
                .filter(axis -> axis.getLabel() != null)
                .forEach(axis -> parts.add((axis.equals(plot.getDomainAxis()) ? "Across: " : "Up: ") + axis.getLabel()
                        + (axis instanceof NumberAxis && !(axis instanceof SymbolAxis)
                                ? ", to about " + Words.number(axis.getUpperBound())
                                : "")
                        + "."));
        LegendItemCollection legend = plot.getLegendItems();
        if (legend.getItemCount() > 0) {
            parts.add(IntStream.range(0, legend.getItemCount())
                    .mapToObj(i -> legend.get(i).getLabel())
                    .collect(Collectors.joining(", ", "It shows: ", ".")));
        }
        parts.add(
                "Its data has " + Words.count(data.rows().size(), "row") + ", and can be saved from its export menu.");
        return String.join(" ", parts);
    }
}
