package org.gatehold.program.advisory;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;

/** Reads an advisory's period and its other times, which name a day of the month at most. */
final class AdvisoryTimes {
    /** The day of the month may be left out, and the older layout has no slash after it. */
    private static final String TIME = "(?:(\\d\\d?)/|(\\d\\d))?(\\d\\d:?\\d\\d)(?!\\d) ?Z?";

    private static final String PERIOD = TIME + " ?(?:-|TO|THRU|UNTIL) ?" + TIME.replace(" ?Z?", "(?: ?Z\\b|Z)?");

    private static final int LONG_STOP_HOURS = 8;

    static final Duration DAY = Duration.ofDays(1);

    /** The line that gives its period, and so its kind. */
    final Field kind;

    final LocalDate date;
    final Instant from;
    final Instant until;

    private final Lines lines;
    private final Instant midnight;
    private final String periodText;

    AdvisoryTimes(Lines lines, Title title, LocalDate date) {
        this.lines = lines;
        this.date = date;
        midnight = date.atStartOfDay().toInstant(ZoneOffset.UTC);
        Field dated = Stream.of(Field.END_PERIOD, Field.STOP_END_PERIOD, Field.STOP_PERIOD, Field.ARRIVALS)
                .filter(lines::has)
                .findFirst()
                .orElse(
                        title.stop() || title.cancels() || !lines.has(Field.CUMULATIVE)
                                ? Field.EVENT_TIME
                                : Field.CUMULATIVE);
        kind = dated == Field.EVENT_TIME ? kindOf(title) : dated;
        if (title.cancels() && !cancellation()) {
            lines.need(title.stop() ? Field.STOP_END_PERIOD : Field.END_PERIOD, PERIOD, "14/1831Z - 14/2259Z");
        }
        MatchResult period = lines.need(lines.has(dated) ? dated : kind, PERIOD, "14/1500Z - 14/2259Z");
        lines.take(Field.EVENT_TIME, PERIOD);
        periodText = period.group().strip();
        from = time(period, 1, midnight);
        // A program's period names its last minute, and a ground stop's its end.
        until = time(period, 4, from).plus(Duration.ofMinutes(kind == Field.STOP_PERIOD ? 0 : 1));
    }

    /** Its ADL time, if it has one. If asked to check, it refuses a period that is far from when it was sent. */
    Optional<Instant> issued(boolean check, List<String> notes) {
        Optional<Instant> sent = sent();
        Optional<Instant> adl = adlTime(sent);
        if (check) {
            requireLikelyPeriod(sent.or(() -> adl), notes);
        }
        return adl;
    }

    /** Whether it names a program that began before its own period. */
    boolean revises() {
        return lines.take(Field.CUMULATIVE, PERIOD)
                .filter(whole ->
                        kind == Field.STOP_PERIOD || time(whole, 1, midnight).isBefore(from))
                .isPresent();
    }

    /** The time up to which a cancellation lets EDCTs stand, if it names one. */
    Optional<Instant> edctsKeptUntil() {
        return lines.take(Field.DISREGARD, "(?:AFTER|FROM|AS OF) " + TIME + "\\.?")
                .map(found -> time(found, 1, from));
    }

    /** One that is written by hand has only the time of the event. */
    private static Field kindOf(Title title) {
        if (title.cancels()) {
            return title.program() ? Field.END_PERIOD : Field.STOP_END_PERIOD;
        }
        return title.stop() ? Field.STOP_PERIOD : Field.ARRIVALS;
    }

    boolean cancellation() {
        return kind == Field.END_PERIOD || kind == Field.STOP_END_PERIOD;
    }

    /** The whole days by which it must move to fall on a scenario's day. */
    Duration shift(Scenario scenario) {
        boolean onTheDay =
                scenario.flights().stream().anyMatch(flight -> flight.arrival().isAfter(from))
                        && until.isAfter(scenario.start());
        return Duration.ofDays(
                onTheDay
                        ? 0
                        : -Math.floorDiv(
                                Duration.between(scenario.start(), from).toMinutes(), DAY.toMinutes()));
    }

    /** A mistyped day would otherwise hold flights that had left long before. */
    private void requireLikelyPeriod(Optional<Instant> sent, List<String> notes) {
        boolean stop = kind == Field.STOP_PERIOD;
        String problem = null;
        if (from.isBefore(sent.orElse(midnight).minus(stop || cancellation() ? DAY.dividedBy(2) : DAY))) {
            problem = "starts long before it was sent";
        } else if (from.isAfter(
                sent.orElse(midnight.plus(DAY)).plus(stop || cancellation() ? DAY.dividedBy(2) : DAY))) {
            problem = "starts long after it was sent";
        } else if (!cancellation() && !until.isAfter(from)) {
            problem = "ends before it starts";
        } else if (!cancellation()
                && Duration.between(from, until)
                                .compareTo(stop ? DAY : DAY.multipliedBy(3).dividedBy(2))
                        > 0) {
            problem = "lasts more than a day";
        } else if (stop && Duration.between(from, until).toHours() >= LONG_STOP_HOURS) {
            notes.add("Its period, " + periodText + ", is long for a ground stop. Check its days.");
        }
        if (problem != null) {
            throw new BadInputException(
                    Lines.SOURCE, "the period " + periodText + " " + problem, "Check the day of the month at each end");
        }
    }

    private Optional<Instant> sent() {
        Optional<Instant> effective = lines.take(Field.EFFECTIVE, "(\\d\\d)(\\d{4}) ?- ?\\d{6}")
                .map(found -> time(found.group(1), found.group(2)));
        Optional<Instant> signed = lines.take(Field.SIGNATURE, "\\d\\d/\\d\\d/(\\d\\d) (\\d\\d:\\d\\d)")
                .map(found -> time(found.group(1), found.group(2)));
        return effective.or(() -> signed);
    }

    /** The header has the day on which it was sent. The ADL time is a little before that, so it can be on the day before. */
    private Optional<Instant> adlTime(Optional<Instant> sent) {
        return lines.take(Field.ADL_TIME, "(\\d\\d:?\\d\\d)Z?(?!\\d)").map(adl -> {
            Instant time = on(date, adl.group(1));
            Instant latest = sent.orElse(from).plus(DAY.dividedBy(sent.isPresent() || kind == Field.ARRIVALS ? 4 : 2));
            return time.isAfter(latest) ? time.minus(DAY) : time;
        });
    }

    /** The {@link #TIME} whose groups begin at some number. Without a day, it is the first such time from a given one on. */
    private Instant time(MatchResult found, int group, Instant earliest) {
        String day = found.group(group) != null ? found.group(group) : found.group(group + 1);
        if (day != null) {
            return time(day, found.group(group + 2));
        }
        Instant time = on(LocalDate.ofInstant(earliest, ZoneOffset.UTC), found.group(group + 2));
        return time.isBefore(earliest) ? time.plus(DAY) : time;
    }

    /** A day of the month and a time, on the date nearest the advisory's. */
    private Instant time(String day, String clock) {
        return on(
                IntStream.rangeClosed(-15, 15)
                        .boxed()
                        .sorted(Comparator.comparingInt(Math::abs))
                        .map(date::plusDays)
                        .filter(near -> near.getDayOfMonth() == Integer.parseInt(day))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException(day)),
                clock);
    }

    private static Instant on(LocalDate day, String clock) {
        int digits = Integer.parseInt(clock.replace(":", ""));
        return (digits == 2400 ? day.plusDays(1).atStartOfDay() : day.atTime(digits / 100, digits % 100))
                .toInstant(ZoneOffset.UTC);
    }
}
