package org.gatehold.planner.charts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Point;
import org.gatehold.scenario.Resources;
import org.gatehold.solver.Statistics;

/** An empty map, with the outline of the contiguous United States. */
public final class BaseMap {
    private static final List<Point> OUTLINE = Resources.table(BaseMap.class, "us-outline.txt").stream()
            .map(cells -> new Point(Double.parseDouble(cells.get(1)), Double.parseDouble(cells.get(0))))
            .toList();

    /** Outside the contiguous states, airports further from the middle of the traffic are left for zooming out to. */
    private static final double NEAR_DEGREES = 32;

    private BaseMap() {}

    /** Opens on most of these places, whose x is longitude and y latitude. */
    public static ChartBuilder around(List<Point> places, ChartArea canvas) {
        double middleX = places.isEmpty()
                ? -96
                : Statistics.upperMedian(places.stream().mapToDouble(Point::x).toArray());
        double middleY = places.isEmpty()
                ? 38
                : Statistics.upperMedian(places.stream().mapToDouble(Point::y).toArray());
        double[] whole = box(places, middleX, middleY, canvas);
        double[] near = box(
                places.stream()
                        .filter(place -> (Math.abs(place.x() - middleX) < NEAR_DEGREES
                                        && Math.abs(place.y() - middleY) < NEAR_DEGREES / 2)
                                || (contiguous(middleX, middleY) && contiguous(place.x(), place.y())))
                        .toList(),
                middleX,
                middleY,
                canvas);
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.numbers("Longitude (°)", whole[0], whole[1]),
                Axes.numbers("Latitude (°)", whole[2], whole[3]));
        if (canvas.zoomX() == null) {
            builder.plot().getDomainAxis().setRange(near[0], near[1]);
            builder.plot().getRangeAxis().setRange(near[2], near[3]);
        }
        builder.plot().setDomainGridlinesVisible(false);
        builder.plot().setRangeGridlinesVisible(false);
        for (int i = 1; i < OUTLINE.size(); i++) {
            builder.segment(
                    OUTLINE.get(i - 1).x(),
                    OUTLINE.get(i - 1).y(),
                    OUTLINE.get(i).x(),
                    OUTLINE.get(i).y(),
                    builder.theme.scheduled(),
                    ChartBuilder.THIN,
                    null);
        }
        return builder;
    }

    /** West, east, south and north edges that hold the places and keep the land's shape on this canvas. */
    private static double[] box(List<Point> places, double middleX, double middleY, ChartArea canvas) {
        DoubleSummaryStatistics xs = places.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = places.stream().mapToDouble(Point::y).summaryStatistics();
        xs.accept(middleX);
        ys.accept(middleY);
        double shape = Math.max(50, canvas.width() - 80.0)
                / Math.max(50, canvas.height() - 120.0)
                / Math.max(0.2, Math.cos(Math.toRadians(middleY)));
        double halfHeight = Math.max(ys.getMax() - ys.getMin() + 4, (xs.getMax() - xs.getMin() + 5) / shape) / 2;
        double x = (xs.getMin() + xs.getMax()) / 2;
        double y = (ys.getMin() + ys.getMax()) / 2;
        return new double[] {x - halfHeight * shape, x + halfHeight * shape, y - halfHeight, y + halfHeight};
    }

    private static boolean contiguous(double longitude, double latitude) {
        return -130 < longitude && longitude < -66 && 23 < latitude && latitude < 50;
    }
}
