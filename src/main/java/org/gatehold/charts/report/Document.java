package org.gatehold.charts.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileNames;

/**
 * A report, ready to be laid out as HTML or PDF.
 *
 * @param footer says whose data it is, on every page
 */
public record Document(String title, String footer, List<Block> blocks) {
    public static final List<String> EXTENSIONS = List.of("pdf", "html");

    /** The size at which charts are drawn before they are fitted to the page. */
    static final ChartArea CANVAS = ChartArea.of(760, 450, Theme.LIGHT);

    public sealed interface Block {}

    public record Heading(String text) implements Block {}

    public record Paragraph(String text) implements Block {}

    public record PageBreak() implements Block {}

    public record Command(String text) implements Block {}

    /** The first row is the header. The first column is text, and the others are figures unless there are only two. */
    public record Grid(List<List<String>> rows) implements Block {
        public static Grid of(DataTable table) {
            return new Grid(Stream.concat(
                            Stream.of(
                                    table.header().stream().map(Words::heading).toList()),
                            table.rows().stream()
                                    .map(row -> row.stream().map(Words::cell).toList()))
                    .toList());
        }
    }

    /** Its name serves as a file name when it is exported alone. */
    public record Chart(String name, Function<ChartArea, Figure> draw) implements Block {}

    /** A chart that takes what is left of a printed page, and is left out if that is too little. */
    public record Filler(Chart chart) implements Block {}

    /** A chart that has been drawn already, by {@link #picture}. The PNG is in Base64. */
    public record Picture(String title, String png) implements Block {}

    /** A chart as a PNG, of the shape that it has in a report and fine enough to print. */
    public static byte[] picture(Function<ChartArea, Figure> chart) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            FigureExport.png(chart.apply(CANVAS), 3 * CANVAS.width(), 3 * CANVAS.height())
                    .writeTo(png);
        } catch (IOException impossible) {
            throw new IllegalStateException(impossible);
        }
        return png.toByteArray();
    }

    public void write(Path file) {
        AtomicFiles.write(file, contentOf(file));
    }

    /** PDF or HTML, as the file's name says. */
    public AtomicFiles.Content contentOf(Path file) {
        boolean pdf = FileNames.extension(file, EXTENSIONS).equals("pdf");
        return pdf ? out -> PdfLayout.write(this, out) : AtomicFiles.Content.of(HtmlLayout.of(this));
    }

    public List<Chart> charts() {
        return blocks.stream()
                .map(block -> block instanceof Filler filler ? filler.chart : block)
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .toList();
    }
}
