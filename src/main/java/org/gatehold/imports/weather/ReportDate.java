package org.gatehold.imports.weather;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date that a file writes beside a report. The report's own day settles the order of day and month, and whether a
 * local date is a day off UTC.
 *
 * @param readings the dates that it could be
 * @param own whether it is this report's, and not a title above several
 */
record ReportDate(List<LocalDate> readings, boolean own) {
    private static final String MONTHS = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC";
    private static final String YEAR = "(?:19|20)\\d\\d";

    /** A date in capitals, with any time of day. NCEI joins its month to the digits before. */
    static final Pattern FORM = Pattern.compile(
            "(?:\\b(?:"
                    + "(?<y>" + YEAR + ")(?:[-/.]|[,;](?=(?:\\d\\d?[,;]){3}))(?<m>\\d\\d?)[-/.,;](?<d>\\d\\d?)(?!\\d)"
                    + "(?:[,;]\\d\\d?[,;]\\d\\d?\\b)?"
                    + "|(?<packed>" + YEAR + "[01]\\d[0-3]\\d)(?:[T_]?\\d{4}(?:\\d\\d)?Z?|\\d\\d)?\\b"
                    + "|(?<a>\\d\\d?)(?<mark>[-/.])(?<b>\\d\\d?)\\k<mark>(?<c>" + YEAR + "|\\d\\d)(?![\\w/])"
                    + "|(?<before>\\d\\d?)[- ](?<name>" + MONTHS + ")[A-Z]{0,6}[- ,]{1,2}(?<after>" + YEAR
                    + "|\\d\\d)\\b"
                    + "|(?<month>" + MONTHS + ")[A-Z]{0,6}\\.? (?<day>\\d\\d?),? (?<year>" + YEAR + ")\\b)"
                    + "|(?<ncei>\\d\\d/\\d\\d/\\d\\d)(?= \\d\\d:))"
                    + "(?:[T ,]{1,2}\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?(?: ?(?:[AP]M|UTC|GMT|Z)\\b|[-+]\\d\\d:?\\d\\d)?(?:->)?)?");

    /** Whatever holds a date has one of these, which are much quicker to look for. */
    private static final Pattern SIGN = Pattern.compile("\\d(?:\\d{7}|[-/.,;]\\d\\d?[-/.,;]\\d)");

    private static final Pattern SERIAL = Pattern.compile("[345]\\d{4}(?:[.,]\\d+)?");
    private static final Pattern SECONDS = Pattern.compile("1\\d{9}");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final List<String> NAMES = List.of(MONTHS.split("\\|"));

    static boolean mayBeIn(String text) {
        return NAMES.stream().anyMatch(text::contains) || SIGN.matcher(text).find();
    }

    /** The first date in a text. */
    static @Nullable ReportDate in(String text) {
        Matcher found = FORM.matcher(text);
        while (found.find()) {
            ReportDate date = of(found, true);
            if (date != null) {
                return date;
            }
        }
        return null;
    }

    /** A field that is named as a time may also hold a spreadsheet's day number, or seconds since 1970. */
    static @Nullable ReportDate inTimeField(String text) {
        if (SERIAL.matcher(text).matches()) {
            return new ReportDate(List.of(SERIAL_ZERO.plusDays(Long.parseLong(text, 0, 5, 10))), true);
        } else if (SECONDS.matcher(text).matches()) {
            return new ReportDate(List.of(LocalDate.ofEpochDay(Long.parseLong(text) / 86_400)), true);
        }
        return in(text);
    }

    /** Null if the calendar has no such date. */
    static @Nullable ReportDate of(Matcher found, boolean own) {
        List<LocalDate> dates = new ArrayList<>();
        String packed = found.group("packed");
        String ncei = found.group("ncei");
        if (found.group("y") != null) {
            add(dates, found.group("y"), found.group("m"), found.group("d"));
        } else if (packed != null) {
            add(dates, packed.substring(0, 4), packed.substring(4, 6), packed.substring(6));
        } else if (ncei != null) {
            add(dates, ncei.substring(6), ncei.substring(0, 2), ncei.substring(3, 5));
        } else if (found.group("a") != null) {
            add(dates, found.group("c"), found.group("a"), found.group("b"));
            add(dates, found.group("c"), found.group("b"), found.group("a"));
        } else if (found.group("name") != null) {
            add(dates, found.group("after"), month(found.group("name")), found.group("before"));
        } else {
            add(dates, found.group("year"), month(found.group("month")), found.group("day"));
        }
        return dates.isEmpty() ? null : new ReportDate(dates, own);
    }

    private static String month(String name) {
        return String.valueOf(NAMES.indexOf(name) + 1);
    }

    private static void add(List<LocalDate> dates, String yearText, String monthText, String dayText) {
        int written = Integer.parseInt(yearText);
        int year = written + (written < 70 ? 2000 : written < 100 ? 1900 : 0);
        int month = Integer.parseInt(monthText);
        int day = Integer.parseInt(dayText);
        if (month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)) {
            dates.add(LocalDate.of(year, month, day));
        }
    }

    /** The date with a report's day of the month, if that is within a day of this one. */
    @Nullable
    LocalDate withDay(int day) {
        for (int off : new int[] {0, 1, -1}) {
            for (LocalDate reading : readings) {
                if (reading.plusDays(off).getDayOfMonth() == day) {
                    return reading.plusDays(off);
                }
            }
        }
        return null;
    }
}
