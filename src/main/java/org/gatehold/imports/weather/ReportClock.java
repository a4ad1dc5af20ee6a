package org.gatehold.imports.weather;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.imports.weather.CodedReport.Word;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherSpell;
import org.jspecify.annotations.Nullable;

/**
 * Places the times of reports, which name no month, on a scenario's day. Minutes count from the start of that day's
 * flying, and run on for as long as its last flight can be delayed.
 */
final class ReportClock {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Instant start;
    private final Instant lastArrival;
    private final int length;
    private final LocalDate day;
    private final Duration shift;
    private boolean guessedMonth;

    ReportClock(Scenario scenario, @Nullable LocalDate reportDate) {
        start = scenario.flights().stream()
                .map(Flight::departure)
                .filter(scenario.start()::isAfter)
                .min(Comparator.naturalOrder())
                .orElse(scenario.start());
        lastArrival = scenario.flights().stream()
                .map(Flight::arrival)
                .max(Comparator.naturalOrder())
                .orElse(start);
        length = (int) Duration.between(start, lastArrival).toMinutes()
                + scenario.settings().maxDelayMinutes();
        day = LocalDate.ofInstant(scenario.start(), ZoneOffset.UTC);
        shift = Duration.ofDays(reportDate == null ? 0 : day.toEpochDay() - reportDate.toEpochDay());
    }

    /** The time, as the report means it, of a day of the month and a time of day. The file's date for it counts. */
    Instant resolve(CodedReport report, Word word, int dayOfMonth, int hour, int minute) {
        ReportDate given = report.station().date();
        LocalDate date = given == null ? null : given.withDay(dayOfMonth);
        if (date != null) {
            return date.atStartOfDay(ZoneOffset.UTC).toInstant().plus(timeOfDay(word, hour, minute));
        } else if (given != null && given.own()) {
            throw word.refusal(
                    "the file dates this report " + given.readings().get(0) + ", which is another day", "Check both");
        }
        Instant time = nearest(start.minus(shift), word, dayOfMonth, hour, minute);
        guessedMonth |= touches(time, time.plus(Duration.ofDays(1)));
        return time;
    }

    /** Whether a report that may bear on the day had no date. */
    boolean guessedMonth() {
        return guessedMonth;
    }

    /** Whether a stretch of the reports' time has any of the scenario's minutes. */
    boolean touches(Instant from, Instant until) {
        return minute(from) < minute(until);
    }

    /** The minutes from the scenario's start to its last scheduled arrival that are not among these. */
    BitSet missing(BitSet minutes) {
        BitSet missing = new BitSet();
        missing.set(0, (int) Math.max(0, Duration.between(start, lastArrival).toMinutes()));
        missing.andNot(minutes);
        return missing;
    }

    static Instant nearest(Instant near, Word word, int dayOfMonth, int hour, int minute) {
        Duration time = timeOfDay(word, hour, minute);
        YearMonth month = YearMonth.from(near.atZone(ZoneOffset.UTC));
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(month::plusMonths)
                .filter(candidate -> candidate.isValidDay(dayOfMonth))
                .map(candidate -> candidate
                        .atDay(dayOfMonth)
                        .atStartOfDay(ZoneOffset.UTC)
                        .toInstant()
                        .plus(time))
                .min(Comparator.comparing(
                        candidate -> Duration.between(near, candidate).abs()))
                .orElseThrow(() -> word.refusal("no month has a day " + dayOfMonth, "Check the day"));
    }

    static Duration timeOfDay(Word word, int hour, int minute) {
        if (minute > 59 || 60 * hour + minute > 24 * 60) {
            throw word.refusal("this is not a time of day", "Check the hour and the minute");
        }
        return Duration.ofMinutes(60L * hour + minute);
    }

    /** The scenario's minute for a report's time; the first or last if it lies outside. */
    int minute(Instant reported) {
        return (int) Math.max(
                0,
                Math.min(length, Duration.between(start, reported.plus(shift)).toMinutes()));
    }

    Instant time(int minute) {
        return start.plus(Duration.ofMinutes(minute));
    }

    /** Whether any of these minutes comes before the last scheduled arrival. */
    boolean meetsFlights(BitSet minutes) {
        return !minutes.isEmpty() && time(minutes.nextSetBit(0)).isBefore(lastArrival);
    }

    /** The report date that lays most of a stretch of time onto the flights. */
    LocalDate bestDate(Instant from, Instant until) {
        LocalDate first = LocalDate.ofInstant(from, ZoneOffset.UTC);
        return Stream.of(first, first.minusDays(1), first.plusDays(1))
                .max(Comparator.comparingLong(date -> {
                    long seconds = Duration.ofDays(day.toEpochDay() - date.toEpochDay())
                            .toSeconds();
                    return Math.min(until.getEpochSecond() + seconds, lastArrival.getEpochSecond())
                            - Math.max(from.getEpochSecond() + seconds, start.getEpochSecond());
                }))
                .orElse(first);
    }

    String flying() {
        return span(start, lastArrival);
    }

    LocalDate day() {
        return day;
    }

    static String span(Instant from, Instant until) {
        return TIME.format(from) + " to " + TIME.format(until);
    }

    /** One spell for each run of minutes. */
    List<WeatherSpell> spells(String airport, BitSet minutes, String condition) {
        List<WeatherSpell> spells = new ArrayList<>();
        for (int from = minutes.nextSetBit(0); from >= 0; from = minutes.nextSetBit(minutes.nextClearBit(from))) {
            spells.add(new WeatherSpell(airport, time(from), time(minutes.nextClearBit(from)), condition));
        }
        return spells;
    }

    /** One of the scenario's minutes, as the reports would give it. */
    Instant reported(int minute) {
        return time(minute).minus(shift);
    }
}
