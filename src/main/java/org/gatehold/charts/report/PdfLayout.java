package org.gatehold.charts.report;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Typeface;

/** Lays a document out on US Letter pages, with text as text and charts as vectors. Lengths are in points. */
final class PdfLayout {
    private static final PDRectangle PAGE = PDRectangle.LETTER;
    private static final float MARGIN = 50;
    private static final float WIDTH = PAGE.getWidth() - 2 * MARGIN;
    private static final float BODY = 10;
    private static final float LEADING = 1.35f;
    private static final float GUTTER = 8;
    private static final float ROOM_TO_BEGIN = 100;
    private static final float ROOM_FOR_TWO_LINES = 60;
    private static final float LEAST_FILLER_HEIGHT = 130;
    private static final float CHART_HEIGHT = WIDTH * Document.CANVAS.height() / Document.CANVAS.width();

    /** A chart may be this much lower, to fit on what is left of a page. */
    private static final float LEAST_CHART_HEIGHT = 0.75f * CHART_HEIGHT;

    private final PDDocument pdf;
    private final PDFont font;
    private final String footer;
    private PDPageContentStream page;
    private float y;

    private PdfLayout(PDDocument pdf, String footer) throws IOException {
        this.pdf = pdf;
        this.footer = footer;
        try (InputStream in = Typeface.open()) {
            font = PDType0Font.load(pdf, in);
        }
        page = addPage(pdf, PAGE);
        y = PAGE.getHeight() - MARGIN;
    }

    static void write(Document document, OutputStream out) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            pdf.getDocumentInformation().setTitle(document.title());
            pdf.getDocumentInformation().setCreator("Gatehold");
            PdfLayout layout = new PdfLayout(pdf, document.footer());
            layout.text(document.title(), 19, Theme.LIGHT.ink());
            for (int i = 0; i < document.blocks().size(); i++) {
                layout.add(
                        document.blocks().get(i),
                        document.blocks()
                                .subList(
                                        i + 1, Math.min(i + 3, document.blocks().size())));
            }
            layout.finishPage();
            pdf.save(out);
        }
    }

    /** One figure on a page of its own size. */
    static void write(Figure figure, OutputStream out) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            pdf.getDocumentInformation().setTitle(figure.title());
            try (PDPageContentStream page = addPage(
                    pdf,
                    new PDRectangle(figure.canvas().width(), figure.canvas().height()))) {
                draw(pdf, page, figure);
            }
            pdf.save(out);
        }
    }

    private static PDPageContentStream addPage(PDDocument pdf, PDRectangle size) throws IOException {
        PDPage sheet = new PDPage(size);
        pdf.addPage(sheet);
        return new PDPageContentStream(pdf, sheet);
    }

    private static void draw(PDDocument pdf, PDPageContentStream page, Figure figure) throws IOException {
        PdfBoxGraphics2D g = new PdfBoxGraphics2D(
                pdf, figure.canvas().width(), figure.canvas().height());
        FigureExport.draw(figure, g, null);
        g.dispose();
        page.drawForm(g.getXFormObject());
    }

    private void add(Document.Block block, List<Document.Block> following) throws IOException {
        if (block instanceof Document.Heading heading) {
            need(
                    following.stream()
                                    .anyMatch(
                                            next -> next instanceof Document.Chart || next instanceof Document.Picture)
                            ? LEAST_CHART_HEIGHT + 95
                            : !following.isEmpty() && following.get(0) instanceof Document.Paragraph
                                    ? ROOM_FOR_TWO_LINES
                                    : 20 + ROOM_TO_BEGIN);
            y -= 8;
            text(heading.text(), 13.5f, Theme.LIGHT.planned());
        } else if (block instanceof Document.Paragraph paragraph) {
            text(paragraph.text(), BODY, Theme.LIGHT.ink());
        } else if (block instanceof Document.PageBreak) {
            need(PAGE.getHeight());
        } else if (block instanceof Document.Command command) {
            text(command.text(), BODY - 1, Theme.LIGHT.muted());
        } else if (block instanceof Document.Grid grid) {
            grid(grid.rows());
        } else if (block instanceof Document.Picture picture) {
            need(CHART_HEIGHT);
            y -= CHART_HEIGHT;
            page.drawImage(
                    PDImageXObject.createFromByteArray(pdf, Base64.getDecoder().decode(picture.png()), picture.title()),
                    MARGIN,
                    y,
                    WIDTH,
                    CHART_HEIGHT);
        } else if (block instanceof Document.Chart chart) {
            need(LEAST_CHART_HEIGHT);
            chart(chart);
        } else if (block instanceof Document.Filler filler && y - MARGIN >= LEAST_FILLER_HEIGHT) {
            chart(filler.chart());
        }
    }

    /** No higher than what is left of the page. */
    private void chart(Document.Chart chart) throws IOException {
        float scale = WIDTH / Document.CANVAS.width();
        int height = Math.min(Document.CANVAS.height(), (int) ((y - MARGIN) / scale));
        y -= height * scale;
        page.saveGraphicsState();
        page.transform(new Matrix(scale, 0, 0, scale, MARGIN, y));
        draw(pdf, page, chart.draw().apply(ChartArea.of(Document.CANVAS.width(), height, Document.CANVAS.theme())));
        page.restoreGraphicsState();
    }

    private void text(String text, float size, Color colour) throws IOException {
        for (String line : wrap(text, size, WIDTH)) {
            need(size * LEADING);
            y -= size * LEADING;
            show(line, MARGIN, y, size, colour);
        }
        y -= 6;
    }

    private void grid(List<List<String>> rows) throws IOException {
        float[] edges = edges(rows);
        need(ROOM_TO_BEGIN);
        for (int r = 0; r < rows.size(); r++) {
            int pages = pdf.getNumberOfPages();
            need(height(cells(rows.get(r), edges)));
            if (r > 0 && pdf.getNumberOfPages() > pages) {
                row(rows.get(0), edges, true);
            }
            row(rows.get(r), edges, r == 0);
        }
        y -= 8;
    }

    /** Where each column begins, and the last ends. Many columns share the width by their longest cells. */
    private float[] edges(List<List<String>> rows) throws IOException {
        int columns = rows.get(0).size();
        float[] edges = new float[columns + 1];
        for (int c = 0; c < columns; c++) {
            float longest = 0;
            for (int r = 0; r < rows.size(); r++) {
                String cell = Typeface.printable(rows.get(r).get(c));
                for (String part : r == 0 ? cell.split(" ", -1) : new String[] {cell}) {
                    longest = Math.max(longest, Math.min(WIDTH / 3, width(part, BODY)));
                }
            }
            float first = columns == 2 ? 0.26f : 0.4f;
            edges[c + 1] =
                    edges[c] + (columns > 4 ? longest + GUTTER + 1 : c == 0 ? first : (1 - first) / (columns - 1));
        }
        for (int c = 0; c <= columns; c++) {
            edges[c] *= WIDTH / edges[columns];
        }
        return edges;
    }

    private List<List<String>> cells(List<String> row, float[] edges) throws IOException {
        List<List<String>> cells = new ArrayList<>();
        for (int c = 0; c < row.size(); c++) {
            cells.add(wrap(row.get(c), BODY, edges[c + 1] - edges[c] - GUTTER));
        }
        return cells;
    }

    private static float height(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * BODY * LEADING + 4;
    }

    private void row(List<String> row, float[] edges, boolean header) throws IOException {
        List<List<String>> cells = cells(row, edges);
        for (int c = 0; c < cells.size(); c++) {
            for (int i = 0; i < cells.get(c).size(); i++) {
                String line = cells.get(c).get(i);
                float x = c == 0 || cells.size() == 2 ? edges[c] : edges[c + 1] - width(line, BODY);
                show(
                        line,
                        MARGIN + x,
                        y - (i + 0.9f) * BODY * LEADING,
                        BODY,
                        header ? Theme.LIGHT.muted() : Theme.LIGHT.ink());
            }
        }
        y -= height(cells);
        page.setNonStrokingColor(header ? Theme.LIGHT.scheduled() : Theme.LIGHT.grid());
        page.addRect(MARGIN, y, WIDTH, 0.5f);
        page.fill();
    }

    private void need(float height) throws IOException {
        if (y - height < MARGIN) {
            finishPage();
            page = addPage(pdf, PAGE);
            y = PAGE.getHeight() - MARGIN;
        }
    }

    private void finishPage() throws IOException {
        List<String> lines = wrap(footer, 8, WIDTH - 30);
        for (int i = 0; i < Math.min(2, lines.size()); i++) {
            show(lines.get(i), MARGIN, 32f - 10 * i, 8, Theme.LIGHT.muted());
        }
        String number = String.valueOf(pdf.getNumberOfPages());
        show(number, MARGIN + WIDTH - width(number, 8), 32, 8, Theme.LIGHT.muted());
        page.close();
    }

    private void show(String line, float x, float baseline, float size, Color colour) throws IOException {
        page.beginText();
        page.setFont(font, size);
        page.setNonStrokingColor(colour);
        page.newLineAtOffset(x, baseline);
        page.showText(line);
        page.endText();
    }

    private float width(String line, float size) throws IOException {
        return font.getStringWidth(line) / 1000 * size;
    }

    /** Breaks at spaces, or anywhere in a word too long for a line. */
    private List<String> wrap(String text, float size, float room) throws IOException {
        String plain = Typeface.printable(text);
        List<String> lines = new ArrayList<>();
        int from = 0;
        float used = 0;
        for (int at = 0; at < plain.length(); at++) {
            used += width(plain.substring(at, at + 1), size);
            if (used > room && at > from) {
                int space = plain.lastIndexOf(' ', at);
                lines.add(plain.substring(from, space > from ? space : at));
                from = space > from ? space + 1 : at;
                used = width(plain.substring(from, at + 1), size);
            }
        }
        lines.add(plain.substring(from));
        return lines;
    }
}
