package org.gatehold.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes tables as UTF-8 CSV. */
public final class Csv {
    private Csv() {}

    /** Numbers are written plainly; times in UTC, and anything else as its text, guarded. */
    public static AtomicFiles.Content table(List<String> header, Supplier<Stream<List<?>>> rows) {
        return out -> {
            try (CsvWriter writer =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                writer.writeRecord(header.stream().map(Csv::guarded).toList());
                rows.get()
                        .forEachOrdered(row -> writer.writeRecord(row.stream()
                                .map(cell -> cell instanceof String text ? guarded(text) : cell(cell))
                                .toList()));
            }
        };
    }

    public static String cell(Object value) {
        if (value instanceof Instant time) {
            return TimeReader.write(time);
        }
        return value instanceof Double number ? Row.plain(number) : value.toString();
    }

    /** Whether a spreadsheet would run this text, or it would be mistaken for such text with its guard on. */
    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
    }

    /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
    private static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static boolean isGuarded(String cell) {
        String text = cell.stripLeading();
        return text.startsWith("'") && needsGuard(text);
    }

    static String unguarded(String cell) {
        return isGuarded(cell) ? cell.stripLeading().substring(1) : cell;
    }
}
