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

    /** Numbers are written plainly; times in UTC, and anything else as its text. */
    public static AtomicFiles.Content table(List<String> header, Supplier<Stream<List<?>>> rows) {
        return out -> {
            try (CsvWriter writer =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                writer.writeRecord(header);
                rows.get()
                        .forEachOrdered(row ->
                                writer.writeRecord(row.stream().map(Csv::cell).toList()));
            }
        };
    }

    public static String cell(Object value) {
        if (value instanceof Instant time) {
            return TimeReader.write(time);
        }
        return value instanceof Double number ? Row.plain(number) : value.toString();
    }

    /** Keeps a spreadsheet from running a user's text as a formula. */
    public static String inert(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
