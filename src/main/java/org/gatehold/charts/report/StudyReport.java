package org.gatehold.charts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Words;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.jspecify.annotations.Nullable;

/**
 * What a study has found, in the one shape that the window, the command line and the report all take.
 *
 * @param caption says whose data it is
 * @param command the command line that repeats it, or blank
 * @param files what goes in its folder of results
 * @param notes what is said in small print after the sentence
 */
public record StudyReport(
        String title,
        String caption,
        String sentence,
        List<Page> pages,
        Supplier<Map<String, AtomicFiles.Content>> files,
        String command,
        List<String> notes) {
    private static final int MOST_ROWS_IN_A_REPORT = 60;

    /**
     * Charts side by side, over a table if there is one.
     *
     * @param picks what a click on a row of the table selects
     */
    public record Page(String name, List<Document.Chart> charts, @Nullable DataTable table, IntFunction<Pick> picks) {
        public static Page of(String name, Document.Chart... charts) {
            return new Page(name, List.of(charts), null, row -> Pick.NOTHING);
        }

        public Page over(DataTable rows) {
            return new Page(name, charts, rows, picks);
        }

        public Page picking(IntFunction<Pick> byRow) {
            return new Page(name, charts, table, byRow);
        }
    }

    public StudyReport(
            String title,
            String caption,
            String sentence,
            List<Page> pages,
            Supplier<Map<String, AtomicFiles.Content>> files) {
        this(title, caption, sentence, pages, files, "", List.of());
    }

    public StudyReport repeatedBy(String line) {
        return new StudyReport(title, caption, sentence, pages, files, line, notes);
    }

    public StudyReport noting(List<String> further) {
        return new StudyReport(title, caption, sentence, pages, files, command, further);
    }

    public Document document() {
        List<Document.Block> blocks = new ArrayList<>(List.of(new Document.Paragraph(sentence)));
        notes.forEach(note -> blocks.add(new Document.Paragraph(note)));
        for (Page page : pages) {
            blocks.add(new Document.Heading(page.name));
            blocks.addAll(page.charts);
            DataTable table = page.table;
            if (table != null && !table.rows().isEmpty()) {
                blocks.add(new Document.Grid(Document.Grid.of(table).rows().stream()
                        .limit(1 + MOST_ROWS_IN_A_REPORT)
                        .toList()));
                if (table.rows().size() > MOST_ROWS_IN_A_REPORT) {
                    blocks.add(new Document.Paragraph("These are the first " + MOST_ROWS_IN_A_REPORT + " of "
                            + Words.count(table.rows().size(), "row") + "."));
                }
            }
        }
        if (!command.isEmpty()) {
            blocks.add(new Document.Heading("To repeat this"));
            blocks.add(new Document.Paragraph(command));
        }
        return new Document(title, caption, blocks);
    }
}
