package org.gatehold.imports.bts;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.files.Row;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.DateRange;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/** Works out whether a file's dates have the day or the month first. BTS writes the month first, but a spreadsheet may save it otherwise. */
final class DateOrder {
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)[-/.](?:\\d{4}|\\d\\d)");

    private static final TimeReader UNSAID = TimeReader.STRICT;
    private static final TimeReader DAY_FIRST = UNSAID.withOrder("day-first");
    private static final TimeReader MONTH_FIRST = UNSAID.withOrder("month-first");

    private final BtsLayout layout;

    /** The dates that could be read either way, each with the first line that has it. */
    private final Map<String, Long> doubtful = new LinkedHashMap<>();

    private @Nullable TimeReader shown;

    DateOrder(BtsLayout layout) throws IOException {
        this.layout = layout;
        layout.table.scan(this::undecidedAfter);
    }

    private boolean undecidedAfter(Row row) {
        try {
            String text = layout.dateText(row);
            Matcher parts = YEAR_LAST.matcher(BtsLayout.withoutTime(text));
            if (!parts.matches()) {
                layout.date(row, UNSAID);
                shown = doubtful.isEmpty() ? UNSAID : null;
                return shown == null;
            }
            layout.date(row, Integer.parseInt(parts.group(1)) > 12 ? DAY_FIRST : MONTH_FIRST);
            int first = Integer.parseInt(parts.group(1));
            int second = Integer.parseInt(parts.group(3));
            String month = layout.monthText(row);
            if (first > 12 || (first != second && month.matches("0?" + second))) {
                shown = DAY_FIRST;
            } else if (second > 12
                    || (first != second && month.matches("0?" + first))
                    || (parts.group(2).equals("/") && text.endsWith(" 12:00:00 AM"))) {
                shown = MONTH_FIRST;
            } else if (first != second) {
                doubtful.putIfAbsent(parts.group(), row.line());
            }
        } catch (BadInputException unreadable) {
            // The import lists the row.
            return true;
        }
        return shown == null;
    }

    /** What the file shows, or else the custom: the day comes first between dots. */
    TimeReader likeliest() {
        return shown != null
                ? shown
                : doubtful.keySet().stream().anyMatch(text -> text.contains(".")) ? DAY_FIRST : MONTH_FIRST;
    }

    /** The order to read some days with. If the file does not show it, and it decides which rows are of those days, the user must state it. */
    TimeReader toRead(DateRange days, String stated, ImportLog log) {
        if (!stated.isBlank()) {
            if (UNSAID.equals(shown)) {
                log.unused(ImportInputs.DATE_ORDER, "the dates can be read in only one way");
            }
            return UNSAID.withOrder(stated);
        } else if (shown != null || doubtful.isEmpty()) {
            return likeliest();
        }
        Optional<String> ifDayFirst = naming(days, DAY_FIRST);
        boolean dotted = likeliest().equals(DAY_FIRST);
        if (!dotted && ifDayFirst.isPresent() && naming(days, MONTH_FIRST).isPresent()) {
            throw new BadInputException(InputProblem.error(
                    layout.table.name(),
                    doubtful.getOrDefault(ifDayFirst.get(), 0L),
                    "",
                    InputProblem.quote(ifDayFirst.get()) + " is ambiguous: its day and month could be swapped",
                    "Say which with " + log.name(ImportInputs.DATE_ORDER) + ": day-first or month-first"));
        }
        boolean dayFirst = dotted || ifDayFirst.isPresent();
        log.note("Warning: dates like " + doubtful.keySet().iterator().next() + " were read with the "
                + (dayFirst ? "day" : "month") + " first; " + log.name(ImportInputs.DATE_ORDER) + " overrides this.");
        return dayFirst ? DAY_FIRST : MONTH_FIRST;
    }

    private Optional<String> naming(DateRange days, TimeReader order) {
        return doubtful.keySet().stream()
                .filter(text -> days.contains(order.date(text)))
                .findFirst();
    }
}
