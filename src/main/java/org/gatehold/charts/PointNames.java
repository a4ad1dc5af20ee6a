package org.gatehold.charts;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** The names of points. They are placed as the chart is drawn, each clear of the plot's edge and of the names before it. */
final class PointNames extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1;

    /** In lines of text, how far above its point a name may stand. The nearest that is free is taken. */
    private static final List<Double> NEAR = List.of(0.55, -0.55);

    private static final List<Double> FAR =
            List.of(0.0, 0.4, -0.4, 0.8, -0.8, 1.8, -1.8, 2.8, -2.8, 3.8, -3.8, 4.8, -4.8);

    /** @param needed whether it moves away on a leader line when crowded, or is left out */
    record Name(String text, double x, double y, Font font, boolean needed) {}

    private final transient List<Name> names = new ArrayList<>();
    private final transient Theme theme;

    PointNames(Theme theme) {
        this.theme = theme;
    }

    void add(Name name) {
        names.add(name);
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
        Function<Name, Point2D> pointOf = name -> new Point2D.Double(
                x.valueToJava2D(name.x, area, plot.getDomainAxisEdge()),
                y.valueToJava2D(name.y, area, plot.getRangeAxisEdge()));
        List<Rectangle2D> taken = new ArrayList<>();
        names.stream()
                .filter(Name::needed)
                .map(pointOf)
                .forEach(point -> taken.add(new Rectangle2D.Double(point.getX() - 5, point.getY() - 5, 10, 10)));
        for (Name name : names) {
            Point2D point = pointOf.apply(name);
            Rectangle2D size = name.font.getStringBounds(name.text, g.getFontRenderContext());
            places(name, point, size)
                    .filter(place -> area.contains(place) && taken.stream().noneMatch(place::intersects))
                    .findFirst()
                    .ifPresent(place -> {
                        taken.add(place);
                        if (Math.abs(place.getCenterY() - point.getY()) > 0.6 * size.getHeight()) {
                            g.setPaint(theme.muted());
                            g.setStroke(ChartBuilder.THIN);
                            g.draw(new Line2D.Double(
                                    point.getX(),
                                    point.getY(),
                                    place.getX() > point.getX() ? place.getX() - 1 : place.getMaxX() + 1,
                                    place.getCenterY()));
                        }
                        g.setPaint(Theme.faint(theme.paper(), 0.8));
                        g.fill(place);
                        g.setPaint(theme.ink());
                        g.setFont(name.font);
                        g.drawString(name.text, (float) place.getX(), (float) (place.getY() - size.getY()));
                    });
        }
    }

    /** To the right of the point and then to its left, at each height. */
    private static Stream<Rectangle2D> places(Name name, Point2D point, Rectangle2D size) {
        double gap = (name.needed ? 0.9 : 0.5) * size.getHeight();
        return (name.needed ? FAR : NEAR).stream().flatMap(lines -> Stream.of(
                        point.getX() + gap, point.getX() - gap - size.getWidth())
                .map(left -> new Rectangle2D.Double(
                        left, point.getY() - (lines + 0.5) * size.getHeight(), size.getWidth(), size.getHeight())));
    }
}
