package org.gatehold.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.scenario.Numbers;

/**
 * Writes tables as UTF-8 CSV. An apostrophe keeps a spreadsheet from running a user's text as a formula. Text that
 * could be mistaken for guarded text gets one too, so that reading takes off just what writing put on.
 */
public final class Csv {
    private static final String FORMULA = "'*[=+\\-@\\t\\r]";

    /** A spreadsheet that splits on semicolons or tabs heeds quotes only in the first column, and elsewhere starts a cell here. */
    private static final String BREAK = "(?<=[;\\t\\r\\n])";

    private static final String INNER_FORMULA = "[\"']*[=+\\-@]";
    private static final Pattern IN_FIRST_COLUMN =
            Pattern.compile("\\A(?=" + FORMULA + ")|" + BREAK + "(?='" + INNER_FORMULA + ")");
    private static final Pattern IN_OTHER_COLUMNS =
            Pattern.compile("\\A(?=" + FORMULA + ")|" + BREAK + "(?=" + INNER_FORMULA + ")");
    private static final Pattern GUARD =
            Pattern.compile("\\A\\s*'(?=" + FORMULA + ")|" + BREAK + "'(?=" + INNER_FORMULA + ")");

    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String text) {
            return text.indexOf(';') >= 0 || text.indexOf('\t') >= 0;
        }
    };

    private Csv() {}

    /** Numbers are written plainly; times in UTC, and anything else as its text, guarded. */
    static AtomicFiles.Content table(List<String> header, Supplier<Stream<List<?>>> rows) {
        return out -> {
            try (CsvWriter writer = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .quoteStrategy(OTHER_SEPARATORS)
                    .build(out)) {
                // A day has few minutes, and so few times to spell.
                Map<Object, String> times = new HashMap<>();
                writer.writeRecord(guarded(header, times));
                rows.get().forEachOrdered(row -> writer.writeRecord(guarded(row, times)));
            }
        };
    }

    public static String cell(Object value) {
        if (value instanceof Instant time) {
            return TimeReader.write(time);
        }
        return value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    private static String[] guarded(List<?> row, Map<Object, String> times) {
        String[] cells = new String[row.size()];
        for (int column = 0; column < cells.length; column++) {
            Object value = row.get(column);
            String text = value instanceof Instant ? times.computeIfAbsent(value, Csv::cell) : cell(value);
            boolean safe = value instanceof Number || value instanceof Instant || plainlySafe(text);
            cells[column] = safe
                    ? text
                    : (column == 0 ? IN_FIRST_COLUMN : IN_OTHER_COLUMNS)
                            .matcher(text)
                            .replaceAll("'");
        }
        return cells;
    }

    /** Spares most cells the patterns, which are slow. */
    private static boolean plainlySafe(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (i == 0 ? !Character.isLetterOrDigit(letter) : letter == ';' || letter < ' ') {
                return false;
            }
        }
        return true;
    }

    static boolean isGuarded(String cell) {
        return cell.indexOf('\'') >= 0 && GUARD.matcher(cell).find();
    }

    static String unguarded(String cell) {
        return GUARD.matcher(cell).replaceAll("");
    }
}
