package org.gatehold.workbench.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.report.FigureExport;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;

/** A figure as drawn for the screen, with what is needed to tell what lies under the pointer. */
record Drawing(Figure figure, Image image, Rectangle2D plotArea, List<Figure.Spot> spots) {

    /** Slow: call it off the UI thread. */
    static Drawing of(Figure figure, double scale) {
        ChartRenderingInfo info = new ChartRenderingInfo();
        BufferedImage drawn = FigureExport.image(figure, scale, info);
        WritableImage image = new WritableImage(drawn.getWidth(), drawn.getHeight());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        drawn.getWidth(),
                        drawn.getHeight(),
                        PixelFormat.getIntArgbPreInstance(),
                        ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData(),
                        0,
                        drawn.getWidth());
        return new Drawing(figure, image, info.getPlotInfo().getDataArea(), figure.spots(info));
    }

    Optional<Mark> markAt(double x, double y) {
        for (int i = spots.size() - 1; i >= 0; i--) {
            if (spots.get(i).area().intersects(x - 2, y - 2, 4, 4)) {
                return Optional.of(spots.get(i).mark());
            }
        }
        return Optional.empty();
    }

    ValueAxis xAxis() {
        return figure.chart().getXYPlot().getDomainAxis();
    }

    ValueAxis yAxis() {
        return figure.chart().getXYPlot().getRangeAxis();
    }

    double valueX(double x) {
        return xAxis().java2DToValue(x, plotArea, RectangleEdge.BOTTOM);
    }

    double valueY(double y) {
        return yAxis().java2DToValue(y, plotArea, RectangleEdge.LEFT);
    }
}
