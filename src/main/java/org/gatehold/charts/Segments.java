package org.gatehold.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.LineUtils;
import org.jspecify.annotations.Nullable;

/** Many separate straight lines, each with a look and a mark of its own. Those out of view are skipped. */
final class Segments extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1;
    private static final Stroke TOUCH = new BasicStroke(8);

    record Segment(double x0, double y0, double x1, double y1, Color colour, Stroke stroke, @Nullable Mark mark) {}

    static final class Entity extends ChartEntity {
        private static final long serialVersionUID = 1;
        private final transient Mark mark;

        Entity(Shape area, Mark mark) {
            super(area);
            this.mark = mark;
        }

        Mark mark() {
            return mark;
        }
    }

    private final transient List<Segment> segments = new ArrayList<>();

    void add(Segment segment) {
        segments.add(segment);
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis x,
            ValueAxis y,
            int renderer,
            @Nullable PlotRenderingInfo info) {
        for (Segment segment : segments) {
            Line2D line = new Line2D.Double(
                    x.valueToJava2D(segment.x0, area, plot.getDomainAxisEdge()),
                            y.valueToJava2D(segment.y0, area, plot.getRangeAxisEdge()),
                    x.valueToJava2D(segment.x1, area, plot.getDomainAxisEdge()),
                            y.valueToJava2D(segment.y1, area, plot.getRangeAxisEdge()));
            if (LineUtils.clipLine(line, area)) {
                g.setPaint(segment.colour);
                g.setStroke(segment.stroke);
                g.draw(line);
                if (info != null && segment.mark != null) {
                    info.getOwner().getEntityCollection().add(new Entity(TOUCH.createStrokedShape(line), segment.mark));
                }
            }
        }
    }
}
