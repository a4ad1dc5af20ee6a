package org.gatehold.imports.schedule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;

/** Whether a row of a timetable flies on a date, by its days of the week and its period of validity. */
final class OperatingDays {
    private static final Pattern OPEN = Pattern.compile("|00xxx00|open|openended|ufn|tfn|ongoing|indefinite|none");
    private static final Pattern BETWEEN =
            Pattern.compile("(?i)\\h*(?:\\b(?:to|until|till|thru|through)\\b|\\.\\.|[\\p{Pd}/])\\h*|\\h+");

    private final ScheduleColumns columns;
    private final ScheduleTimes times;
    private final Weekdays weekdays;
    private final ImportLog log;
    private long blank;

    private record Period(LocalDate first, LocalDate last) {}

    /** The cells are all those of the column of days. */
    OperatingDays(Table table, ScheduleColumns columns, ScheduleTimes times, Set<String> cells, ImportLog log) {
        this.log = log;
        this.columns = columns;
        this.times = times;
        weekdays = new Weekdays(cells);
        String header = columns.of(ScheduleField.DAYS);
        if (Table.key(header).startsWith("freq")
                && !cells.isEmpty()
                && cells.stream().allMatch(cell -> cell.matches("\\d"))) {
            throw table.refuse(
                    header,
                    "its numbers could be days of the week, or flights a week",
                    "Call the column Days, or leave it out " + ScheduleField.DAYS.mapping("", log));
        }
    }

    /** Why the row does not fly that day; empty if it does. */
    Optional<String> absence(Row row, LocalDate date) {
        Period period = period(row);
        if (period.last.isBefore(period.first)) {
            throw row.refuse(
                    columns.of(columns.has(ScheduleField.VALID_TO) ? ScheduleField.VALID_TO : ScheduleField.PERIOD),
                    "the period ends before it begins",
                    "Check both dates, and " + log.name(ImportInputs.DATE_ORDER));
        } else if (date.isBefore(period.first) || date.isAfter(period.last)) {
            return Optional.of("outside its period of validity");
        }
        return flies(row, date.getDayOfWeek())
                ? Optional.empty()
                : Optional.of("does not fly on " + date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.US) + "s");
    }

    private boolean flies(Row row, DayOfWeek day) {
        if (!columns.weekdays().isEmpty()) {
            String column = columns.weekdays().get(day);
            return column != null
                    && !Fields.value(row, column).isEmpty()
                    && row.parsed(column, text -> isTicked(text, day));
        } else if (!columns.has(ScheduleField.DAYS)) {
            return true;
        } else if (Fields.value(row, columns.of(ScheduleField.DAYS)).isEmpty()) {
            blank++;
            return true;
        }
        return row.parsed(columns.of(ScheduleField.DAYS), weekdays::read).contains(day);
    }

    private static boolean isTicked(String text, DayOfWeek day) {
        String mark = text.toLowerCase(Locale.ROOT).replaceFirst("(?<=\\d)\\.0$", "");
        if (mark.matches("[0n._\\p{Pd}]|no|false")) {
            return false;
        } else if (mark.matches("[xy1*\u2022\u25cf\u2713\u2714" + day.getValue() + "]|yes|true")
                || (!mark.equals("f") && day.name().toLowerCase(Locale.ROOT).startsWith(mark))) {
            return true;
        }
        throw new UnreadableException(
                InputProblem.quote(text) + " does not say whether the flight operates that day", "Write Y or N");
    }

    private Period period(Row row) {
        Period whole = cell(row, ScheduleField.PERIOD, this::period, new Period(LocalDate.MIN, LocalDate.MAX));
        return new Period(
                cell(row, ScheduleField.VALID_FROM, text -> end(text, whole.first), whole.first),
                cell(row, ScheduleField.VALID_TO, text -> end(text, whole.last), whole.last));
    }

    private <T> T cell(Row row, ScheduleField field, Function<String, T> parser, T otherwise) {
        return Fields.value(row, columns.of(field)).isEmpty() ? otherwise : row.parsed(columns.of(field), parser);
    }

    private LocalDate end(String text, LocalDate open) {
        return OPEN.matcher(Table.key(text)).matches() ? open : times.date(text);
    }

    /** Dates hold the same signs that stand between them, so each place to part them is tried. A date alone is one day. */
    private Period period(String text) {
        if (text.length() <= Weekdays.LONGEST) {
            for (MatchResult gap : BETWEEN.matcher(text).results().toList()) {
                String first = text.substring(0, gap.start());
                String last = text.substring(gap.end());
                if (isEnd(first) && isEnd(last)) {
                    return new Period(end(first, LocalDate.MIN), end(last, LocalDate.MAX));
                }
            }
            if (isEnd(text)) {
                return new Period(end(text, LocalDate.MIN), end(text, LocalDate.MAX));
            }
        }
        throw new UnreadableException(
                InputProblem.quote(text) + " is not a period", "Write it like 2025-06-01 to 2025-09-30");
    }

    private static boolean isEnd(String text) {
        return OPEN.matcher(Table.key(text)).matches() || isDate(text, "day-first") || isDate(text, "month-first");
    }

    private static boolean isDate(String text, String order) {
        try {
            TimeReader.STRICT.withOrder(order).date(text);
            return true;
        } catch (UnreadableException notADate) {
            return false;
        }
    }

    void account() {
        log.note(blank, "Warning: rows with no days of the week, taken to fly every day");
    }
}
