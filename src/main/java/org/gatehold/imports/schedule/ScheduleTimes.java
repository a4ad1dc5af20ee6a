package org.gatehold.imports.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatehold.files.Row;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Reads a timetable's dates and times, and remembers which of the user's settings they needed. */
final class ScheduleTimes {
    private static final int LONGEST_BLOCK_HOURS = 20;
    private static final Pattern UTC_HEADER = Pattern.compile("(?i).*(utc|gmt|[^a-z]z|zulu)\\W*|(utc|gmt).*");
    private static final Pattern LOCAL_HEADER = Pattern.compile("(?i).*(local|[^a-z]lt)\\W*|local.*");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<!\\d)(\\d\\d?)([-/.])(\\d\\d?)\\2(?:\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* +");

    private final Values values;
    private final ScheduleColumns columns;
    private final Map<String, ZoneId> zones;
    private final Set<String> ordersShown = new TreeSet<>();
    private TimeReader reader;
    private final Set<String> overruled = new TreeSet<>();
    private ClockTime.Style style = ClockTime.Style.PLAIN;
    private boolean zoneUsed;
    private final ImportLog log;
    private boolean orderUsed;
    private boolean stated;

    ScheduleTimes(Values values, ScheduleColumns columns, Map<String, ZoneId> givenZones, ImportLog log) {
        this.log = log;
        this.values = values;
        this.columns = columns;
        zones = new HashMap<>(givenZones);
        TimeReader bare = new TimeReader(
                null,
                false,
                null,
                "Say which with " + log.name(ImportInputs.TIME_ZONE)
                        + ": UTC, a zone's name, or local for each airport's own",
                "Say which with " + log.name(ImportInputs.DATE_ORDER) + ": day-first or month-first");
        bare = values.has(ImportInputs.TIME_ZONE) ? bare.withZone(values.text(ImportInputs.TIME_ZONE)) : bare;
        reader = values.has(ImportInputs.DATE_ORDER) ? bare.withOrder(values.text(ImportInputs.DATE_ORDER)) : bare;
    }

    /** Must see every row before any is read. */
    void survey(Row row) {
        for (ScheduleField field : List.of(ScheduleField.DEPARTURE, ScheduleField.ARRIVAL)) {
            ClockTime.Style shown = ClockTime.Style.shownBy(row.optional(columns.of(field)));
            style = shown.compareTo(style) > 0 ? shown : style;
        }
        Stream.of(
                        ScheduleField.DATE,
                        ScheduleField.VALID_FROM,
                        ScheduleField.VALID_TO,
                        ScheduleField.PERIOD,
                        ScheduleField.DEPARTURE,
                        ScheduleField.ARRIVAL)
                .filter(columns::has)
                .map(field -> row.optional(columns.of(field)))
                .forEach(this::surveyOrder);
    }

    /** A number over 12 is a day, and settles the order of the file's other dates unless another date gainsays it. */
    private void surveyOrder(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        while (date.find() && !text.matches("\\d{4}.*") && !ClockTime.isOne(text)) {
            int first = Integer.parseInt(date.group(1));
            int second = Integer.parseInt(date.group(3));
            if (Math.min(first, second) <= 12
                    && Math.max(first, second) > 12
                    && Math.max(first, second) <= 31
                    && ordersShown.add(first > 12 ? "day-first" : "month-first")
                    && !values.has(ImportInputs.DATE_ORDER)) {
                reader = new TimeReader(
                        reader.zone(),
                        reader.local(),
                        ordersShown.size() > 1 ? null : first > 12,
                        reader.zoneRemedy(),
                        reader.orderRemedy());
            }
        }
    }

    Map<String, ZoneId> zones() {
        return zones;
    }

    private @Nullable ZoneId zone(String airport) {
        return zones.computeIfAbsent(
                airport, code -> Airports.find(code).map(Airport::zone).orElse(null));
    }

    /** Passes over a weekday before the date, and the midnight or noon that programs put after it. */
    LocalDate date(String text) {
        String bare = WEEKDAY.matcher(text).replaceFirst("").replaceFirst("[ T](0?0|12):00.*|[ T]23:59.*", "");
        noteOrder(bare);
        return reader.date(bare);
    }

    private void noteOrder(String text) {
        orderUsed = orderUsed || text.matches("\\d\\d?[-/.]\\d\\d?[-/.].*");
    }

    /** Whether the departure carries its own date. */
    boolean isDated(Row row) {
        return !ClockTime.isOne(row.text(columns.of(ScheduleField.DEPARTURE)));
    }

    /** The date of a dated departure on its origin's clock, or as near to that as is known. */
    LocalDate localDate(Row row, String origin) {
        Instant leaves = whole(row, ScheduleField.DEPARTURE, origin);
        return LocalDate.ofInstant(
                leaves,
                Optional.ofNullable(zone(origin)).orElse(Objects.requireNonNullElse(reader.zone(), ZoneOffset.UTC)));
    }

    Instant departure(Row row, String origin, LocalDate day) {
        return isDated(row)
                ? whole(row, ScheduleField.DEPARTURE, origin)
                : clocked(row, ScheduleField.DEPARTURE, origin, day, null);
    }

    Instant arrival(Row row, String destination, LocalDate day, Instant leaves) {
        String column = columns.of(ScheduleField.ARRIVAL);
        Instant lands = ClockTime.isOne(row.text(column))
                ? clocked(row, ScheduleField.ARRIVAL, destination, day, leaves)
                : whole(row, ScheduleField.ARRIVAL, destination);
        if (!lands.isAfter(leaves) || Duration.between(leaves, lands).toHours() >= LONGEST_BLOCK_HOURS) {
            throw row.refuse(
                    column,
                    "the flight does not land within " + LONGEST_BLOCK_HOURS + " hours of leaving",
                    "Check both times, and their time zone");
        }
        return lands;
    }

    private Instant whole(Row row, ScheduleField field, String airport) {
        return row.parsed(columns.of(field), text -> {
            noteOrder(text);
            boolean statesZone =
                    text.matches("(?i).*\\d\\d\\h*([AP]M\\h*)?(Z|UTC|GMT|(UTC|GMT)?[+-]\\d\\d(:?\\d\\d)?)");
            return statesZone
                    ? readerFor(field, airport, "UTC").instant(text)
                    : readerFor(field, airport, "").instant(text, zone(airport));
        });
    }

    /** An arrival that does not say its day is the first after leaving, which across the date line can be on the day before. */
    private Instant clocked(Row row, ScheduleField field, String airport, LocalDate day, @Nullable Instant leaves) {
        return row.parsed(columns.of(field), text -> {
            ClockTime clock = ClockTime.read(text, style);
            TimeReader placing = readerFor(field, airport, clock.zone());
            ZoneId zone = placing.local() ? zone(airport) : placing.zone();
            LocalDateTime time = day.atStartOfDay().plus(clock.sinceMidnight());
            if (clock.daysLater() != null) {
                // 24:00 (+1) names the next day twice.
                time = time.plusDays(clock.daysLater()
                        - (clock.daysLater() > 0 ? clock.sinceMidnight().toDays() : 0));
            } else if (leaves != null && zone != null) {
                time = LocalDate.ofInstant(leaves, zone).atTime(time.toLocalTime());
                time = time.atZone(zone).withLaterOffsetAtOverlap().toInstant().isAfter(leaves)
                        ? time
                        : time.plusDays(1);
            }
            return placing.place(time, zone);
        });
    }

    /** A time's own zone comes first, then the user's setting, then what its header says. */
    private TimeReader readerFor(ScheduleField field, String airport, String own) {
        String header = columns.of(field);
        String headed = UTC_HEADER.matcher(header).matches()
                ? "UTC"
                : LOCAL_HEADER.matcher(header).matches() ? "local" : "";
        TimeReader chosen = reader;
        if (!own.isEmpty()) {
            stated = true;
            chosen = reader.withZone(own);
        } else if (values.has(ImportInputs.TIME_ZONE)) {
            zoneUsed = true;
            if (!headed.isEmpty() && headed.equals("local") != reader.local()) {
                overruled.add(header);
            }
        } else if (!headed.isEmpty()) {
            chosen = reader.withZone(headed);
        }
        if (zone(airport) == null && chosen.local()) {
            throw new UnreadableException(
                    "the time is local, but the time zone of " + InputProblem.quote(airport) + " is not known",
                    "Check the code, or say which it is, as in " + log.name(ImportInputs.ZONE) + " " + airport
                            + "=America/Chicago");
        }
        return chosen;
    }

    void account() {
        if (values.has(ImportInputs.TIME_ZONE) && !zoneUsed) {
            log.unused(ImportInputs.TIME_ZONE, "every time states its own zone");
        } else if (zoneUsed && stated) {
            log.note("Warning: some times state their own zone, and " + log.name(ImportInputs.TIME_ZONE)
                    + " was not used for those.");
        }
        if (values.has(ImportInputs.DATE_ORDER) && !orderUsed) {
            log.unused(ImportInputs.DATE_ORDER, "no date has a day and month that could be swapped");
        }
        if (ordersShown.size() > 1) {
            log.note("Warning: some dates have the day first, and others the month.");
        }
        log.warn(overruled.stream()
                .map(header -> InputProblem.quote(header) + " was read by " + log.name(ImportInputs.TIME_ZONE)
                        + ", though its header says otherwise")
                .toList());
    }
}
