package org.gatehold.charts.report;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.files.AtomicFiles.Content;
import org.jfree.chart.ChartRenderingInfo;
import org.jspecify.annotations.Nullable;

/** Draws figures into pictures. */
public final class FigureExport {
    private FigureExport() {}

    /** Draws with this many pixels to each unit of the canvas, noting where things went if asked. */
    public static BufferedImage image(Figure figure, double scale, @Nullable ChartRenderingInfo drawn) {
        ChartArea canvas = figure.canvas();
        return image(
                figure, (int) Math.round(canvas.width() * scale), (int) Math.round(canvas.height() * scale), drawn);
    }

    private static BufferedImage image(Figure figure, int width, int height, @Nullable ChartRenderingInfo drawn) {
        ChartArea canvas = figure.canvas();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = image.createGraphics();
        try {
            g.setColor(canvas.theme().paper());
            g.fillRect(0, 0, image.getWidth(), image.getHeight());
            g.scale((double) width / canvas.width(), (double) height / canvas.height());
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

    public static Content svg(Figure figure) {
        return out -> Content.of("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + Svg.element(figure, ""))
                .writeTo(out);
    }

    public static Content pdf(Figure figure) {
        return out -> PdfLayout.write(figure, out);
    }

    /** A document's charts as files, each in every format and with the document's footer under it. */
    public static Map<String, Content> everyFormat(Document document) {
        Map<String, Content> files = new LinkedHashMap<>();
        for (Document.Chart chart : document.charts()) {
            Figure figure =
                    chart.draw().apply(ChartArea.of(960, 540, Theme.LIGHT)).captioned(document.footer());
            files.put(chart.name() + ".png", png(figure, 1920, 1080));
            files.put(chart.name() + ".svg", svg(figure));
            files.put(chart.name() + ".pdf", pdf(figure));
            files.put(
                    chart.name() + ".csv",
                    figure.data().noting(document.footer()).csv());
        }
        return files;
    }

    /** A picture that fills a wide slide. */
    public static Content slide(Function<ChartArea, Figure> chart) {
        return png(chart.apply(ChartArea.of(960, 540, Theme.LIGHT)), 1920, 1080);
    }

    public static Content png(Figure figure, int width, int height) {
        return out -> ImageIO.write(image(figure, width, height, null), "png", out);
    }
}
