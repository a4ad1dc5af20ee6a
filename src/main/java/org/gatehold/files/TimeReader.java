package org.gatehold.files;

import static org.gatehold.scenario.InputProblem.quote;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates and times as ISO 8601 and spreadsheets write them, and refuses any it would have to guess.
 *
 * @param zone the zone of times that state none
 * @param local whether times that state no zone are on their airport's clock
 * @param dayFirst whether 04/05 is the fourth of May; null when nobody has said
 * @param zoneRemedy how the user can state a zone
 * @param orderRemedy how the user can state the order of day and month
 */
public record TimeReader(
        @Nullable ZoneId zone, boolean local, @Nullable Boolean dayFirst, String zoneRemedy, String orderRemedy) {

    /** For times that must speak for themselves. */
    public static final TimeReader STRICT = new TimeReader(
            null, false, null, "Add Z for UTC, or an offset such as -07:00", "Write the year first, as in 2008-04-17");

    private static final Pattern DATE_TIME = Pattern.compile(
            "(?<date>.+?)(?:T|,?\\h+)(?<hour>\\d{1,2}(?=[:.H])|\\d\\d)[:.H]?(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?"
                    + "\\h*(?<half>[AP]M)?\\h*(?<zone>Z|UTC|GMT|(?:UTC|GMT)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?))?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
    private static final Pattern PACKED = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4}|\\d\\d)");
    private static final Pattern DAY_NAME =
            Pattern.compile("(?<day>\\d{1,2})[- /]?(?<month>[A-Z]{3})[A-Z]*[- /]?(?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY =
            Pattern.compile("(?<month>[A-Z]{3})[A-Z]* (?<day>\\d{1,2}),? (?<year>\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int LONGEST = 60;

    /** Applies a zone setting: a zone's name, an offset, or "local". */
    public TimeReader withZone(String name) {
        return name.equalsIgnoreCase("local")
                ? new TimeReader(null, true, dayFirst, zoneRemedy, orderRemedy)
                : new TimeReader(zoneNamed(name), false, dayFirst, zoneRemedy, orderRemedy);
    }

    /** Applies an order setting: "day-first" or "month-first". */
    public TimeReader withOrder(String order) {
        if (!List.of("dayfirst", "monthfirst").contains(Table.key(order))) {
            throw new UnreadableException(
                    quote(order) + " is not an order of day and month", "Write day-first or month-first");
        }
        return new TimeReader(zone, local, Table.key(order).equals("dayfirst"), zoneRemedy, orderRemedy);
    }

    public static ZoneId zoneNamed(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new UnreadableException(
                            quote(name) + " is not a time zone", "Use a name such as America/New_York or UTC")));
        }
    }

    public Instant instant(String text) {
        return instant(text, null);
    }

    public Instant instant(String text, @Nullable ZoneId airportZone) {
        try {
            if (SERIAL.matcher(text).matches()) {
                long minutes = Math.round(Double.parseDouble(text.replace(',', '.')) * 24 * 60);
                return place(SERIAL_ZERO.plusMinutes(minutes), airportZone);
            }
            Matcher parts = DATE_TIME.matcher(text.toUpperCase(Locale.ROOT));
            if (text.length() > LONGEST || !parts.matches()) {
                throw notATime(text);
            }
            int hour = Integer.parseInt(parts.group("hour"));
            int minute = Integer.parseInt(parts.group("minute"));
            int second = parts.group("second") == null ? 0 : Integer.parseInt(parts.group("second"));
            if (parts.group("half") != null) {
                if (hour > 12) {
                    throw notATime(text);
                }
                hour = hour % 12 + (parts.group("half").equals("PM") ? 12 : 0);
            }
            LocalDate date = date(parts.group("date"));
            LocalDateTime time =
                    hour == 24 && minute == 0 ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute, second);
            if (parts.group("zone") == null) {
                return place(time, airportZone);
            }
            String offset = parts.group("offset");
            return time.toInstant(offset == null ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException impossible) {
            throw notATime(text);
        }
    }

    /** Fixes a time that states no zone. */
    public Instant place(LocalDateTime time, @Nullable ZoneId airportZone) {
        ZoneId clock = local ? airportZone : zone;
        if (clock == null) {
            throw local
                    ? new UnreadableException(
                            time + " is a local time, but its airport has no known time zone",
                            "Give the airport a time zone, or the time an offset")
                    : new UnreadableException(time + " has no time zone or offset", zoneRemedy);
        }
        List<ZoneOffset> offsets = clock.getRules().getValidOffsets(time);
        if (offsets.size() != 1) {
            throw new UnreadableException(
                    time + (offsets.isEmpty() ? " never happens in " : " happens twice in ") + clock
                            + ", where the clocks change that night",
                    "Write this time with its offset");
        }
        return time.toInstant(offsets.get(0));
    }

    public LocalDate date(String text) {
        String capitals = text.toUpperCase(Locale.ROOT);
        try {
            Matcher parts = YEAR_FIRST.matcher(capitals);
            if (parts.matches() || parts.usePattern(PACKED).matches()) {
                return LocalDate.of(
                        year(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
            }
            if (parts.usePattern(DAY_NAME).matches()
                    || parts.usePattern(NAME_DAY).matches()) {
                return LocalDate.of(
                        year(parts.group("year")),
                        MONTHS.indexOf(parts.group("month")) + 1,
                        Integer.parseInt(parts.group("day")));
            }
            if (parts.usePattern(YEAR_LAST).matches()) {
                int first = Integer.parseInt(parts.group(1));
                int second = Integer.parseInt(parts.group(2));
                if (dayFirst == null && first <= 12 && second <= 12 && first != second) {
                    throw new UnreadableException(
                            quote(text) + " is ambiguous: its day and month could be swapped", orderRemedy);
                }
                boolean swap = dayFirst == null ? first > 12 : dayFirst;
                return LocalDate.of(year(parts.group(3)), swap ? second : first, swap ? first : second);
            }
            if (parts.usePattern(SERIAL).matches()) {
                return SERIAL_ZERO.toLocalDate().plusDays(Integer.parseInt(capitals.substring(0, 5)));
            }
        } catch (DateTimeException impossible) {
            throw notADate(text);
        }
        throw notADate(text);
    }

    /** Two digits are read as spreadsheets read them. */
    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 50 ? 2000 : 1900);
    }

    private static UnreadableException notADate(String text) {
        return new UnreadableException(quote(text) + " is not a date", "Write it like 2008-04-17");
    }

    private static UnreadableException notATime(String text) {
        return new UnreadableException(quote(text) + " is not a date and time", "Write it like 2008-04-17T14:05Z");
    }

    /** ISO 8601 in UTC, with seconds only when there are some. */
    public static String write(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toString();
    }
}
