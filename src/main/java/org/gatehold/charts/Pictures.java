package org.gatehold.charts;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import javax.imageio.ImageIO;
import org.gatehold.files.AtomicFiles.Content;
import org.jfree.chart.ChartRenderingInfo;
import org.jspecify.annotations.Nullable;

/** Draws figures into pictures. */
public final class Pictures {
    private Pictures() {}

    /** Draws with this many pixels to each unit of the canvas, noting where things went if asked. */
    public static BufferedImage image(Figure figure, double scale, @Nullable ChartRenderingInfo drawn) {
        Canvas canvas = figure.canvas();
        BufferedImage image = new BufferedImage(
                (int) Math.round(canvas.width() * scale),
                (int) Math.round(canvas.height() * scale),
                BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = image.createGraphics();
        try {
            g.setColor(canvas.theme().paper());
            g.fillRect(0, 0, image.getWidth(), image.getHeight());
            g.scale(scale, scale);
            draw(figure, g, drawn);
        } finally {
            g.dispose();
        }
        return image;
    }

    static void draw(Figure figure, Graphics2D g, @Nullable ChartRenderingInfo drawn) {
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        figure.chart()
                .draw(
                        g,
                        new Rectangle2D.Double(
                                0, 0, figure.canvas().width(), figure.canvas().height()),
                        drawn);
    }

    public static Content png(Figure figure, double scale) {
        return out -> ImageIO.write(image(figure, scale, null), "png", out);
    }
}
