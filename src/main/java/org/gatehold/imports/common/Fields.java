package org.gatehold.imports.common;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Reading the columns of other people's files. */
public final class Fields {
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,2}):(\\d\\d)(?::00)?|(\\d{1,4})(?:[.,]0*)?) ?([AP]M)? ?(?:\\+(\\d))?");
    private static final Pattern WHOLE = Pattern.compile("(\\d+)\\.0+");
    private static final List<String> MISSING = List.of("", "NA", "N/A", "NAN", "NULL");

    private Fields() {}

    /** The first of these names that the table has, or a name that no column has. */
    public static String column(Table table, List<String> names) {
        return names.stream().filter(table::has).findFirst().orElse(names.get(0));
    }

    /** Blank also for the words that statistics programs write in an empty cell. */
    public static String value(Row row, String column) {
        String text = row.optional(column);
        return text.length() <= 4 && MISSING.contains(text.toUpperCase(Locale.ROOT)) ? "" : text;
    }

    /** An identifier, without the ".0" that some programs give numbers. */
    public static String identifier(Row row, String column) {
        Matcher whole = WHOLE.matcher(value(row, column));
        return whole.matches() ? whole.group(1) : value(row, column);
    }

    public static @Nullable Integer whole(Row row, String column, int least, int most) {
        return value(row, column).isEmpty() ? null : row.whole(column, least, most);
    }

    public static boolean isClock(String text) {
        return CLOCK.matcher(text.toUpperCase(Locale.ROOT)).matches();
    }

    /** The time since midnight of "14:05", "2:05 PM", "1405", "5" (00:05), "408.0", "2400" or "00:30+1". */
    public static Duration clock(String text) {
        Matcher parts = CLOCK.matcher(text.toUpperCase(Locale.ROOT));
        if (parts.matches()) {
            int packed = Integer.parseInt(parts.group(3) == null ? parts.group(1) + parts.group(2) : parts.group(3));
            int hour = packed / 100;
            boolean halved = parts.group(4) != null;
            if (packed % 100 < 60 && packed <= 2400 && (!halved || (hour >= 1 && hour <= 12))) {
                return Duration.ofHours(halved ? hour % 12 + (parts.group(4).equals("PM") ? 12 : 0) : hour)
                        .plusMinutes(packed % 100)
                        .plusDays(parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5)));
            }
        }
        throw new UnreadableException(
                InputProblem.quote(text) + " is not a time of day", "Write it like 1405 or 14:05");
    }
}
