package org.gatehold.imports.schedule;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as a timetable writes it: 14:05, 1405, 14.05, 14h05, 2:05 PM, 2230Z, 0800L or 06:55 (+1).
 *
 * @param zone "UTC" or an offset, "local", or blank if it states none
 * @param daysLater how many days after its row's date it is, if it says
 */
record ClockTime(Duration sinceMidnight, String zone, @Nullable Integer daysLater) {
    private static final int LONGEST = 40;
    private static final Pattern FORM = Pattern.compile(
            "(?:(?<hour>\\d{1,2})(?:[:.,H](?<minute>\\d\\d)(?::00(?:\\.0+)?)?|H)|(?<packed>\\d{1,4})(?:[.,]0*)?)"
                    + " ?(?:HRS?|H)? ?(?:(?<half>[AP])(?:\\.?M\\.?)?)?"
                    + " ?\\(?(?<zone>Z|UTC|GMT|LOCAL|LT|L|[+-]\\d\\d:?\\d\\d)?\\)?"
                    + " ?[(\\[]?(?:(?<days>[+-] ?\\d) ?(?:DAYS?|D)?|(?<next>NEXT DAY))?[)\\]]?");

    /** How a file's numbers are to be read, which only its other times can say. */
    enum Style {
        /** 8.00 is eight o'clock, and 8 alone could be anything. */
        PLAIN,
        /** There are times like 805, so 5 is 00:05. */
        PACKED,
        /** There are times like 805.00, so 5.00 is 00:05 too. */
        DECIMAL;

        static Style shownBy(String text) {
            Matcher parts = matcher(text);
            String packed = parts.matches() ? parts.group("packed") : null;
            return packed == null || packed.length() < 3 ? PLAIN : text.matches("\\d+[.,]00.*") ? DECIMAL : PACKED;
        }
    }

    private static Matcher matcher(String text) {
        return FORM.matcher(
                text.length() > LONGEST
                        ? ""
                        : text.toUpperCase(Locale.ROOT).replaceAll("\\h+", " ").replace('\u2212', '-'));
    }

    static boolean isOne(String text) {
        return matcher(text).matches();
    }

    static ClockTime read(String text, Style style) {
        Matcher parts = matcher(text);
        if (!parts.matches()) {
            throw notATime(text);
        }
        int packed = packed(parts, text, style);
        int hour = packed / 100;
        String half = parts.group("half");
        if (packed % 100 >= 60 || hour >= 48 || (half != null && (hour < 1 || hour > 12))) {
            throw notATime(text);
        }
        if (hour >= 24 && packed > 2400 && !text.contains(":")) {
            throw notATime(text);
        }
        String zone = Objects.requireNonNullElse(parts.group("zone"), "");
        String days = parts.group("next") == null ? parts.group("days") : "1";
        return new ClockTime(
                Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("P") ? 12 : 0))
                        .plusMinutes(packed % 100),
                zone.startsWith("L") ? "local" : zone.matches("[A-Z]+") ? "UTC" : zone,
                days == null ? null : Integer.valueOf(days.replace(" ", "")));
    }

    /** The hour and minute as one number, like 1405. */
    private static int packed(Matcher parts, String text, Style style) {
        String digits = parts.group("packed");
        if (digits == null) {
            int hour = Integer.parseInt(parts.group("hour"));
            return style == Style.DECIMAL && text.matches("\\d+[.,]00")
                    ? hour
                    : 100 * hour + Integer.parseInt(Objects.requireNonNullElse(parts.group("minute"), "0"));
        }
        int number = Integer.parseInt(digits);
        if (digits.length() > 2 || number == 0) {
            return number;
        } else if (parts.group("half") != null) {
            return 100 * number;
        } else if (style == Style.PLAIN && number <= 24) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " is ambiguous: it could be an hour, or minutes after midnight",
                    "Write it like 08:00 or 0800");
        }
        return number;
    }

    private static UnreadableException notATime(String text) {
        return new UnreadableException(
                InputProblem.quote(text) + " is not a time of day", "Write it like 1405 or 14:05");
    }
}
