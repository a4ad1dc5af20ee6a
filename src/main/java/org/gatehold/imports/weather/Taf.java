package org.gatehold.imports.weather;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gatehold.imports.weather.CodedReport.Word;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/**
 * A terminal forecast, with its times as the report means them. The codes from before November 2008, whose change groups
 * name no day, are read too.
 *
 * @param damage why it cannot be read, which matters only if it is in force on the day
 * @param changes in the order written, from the opening weather on; empty if the forecast is cancelled
 */
record Taf(
        Instant issued,
        boolean corrected,
        boolean amended,
        Instant from,
        Instant until,
        List<Change> changes,
        @Nullable BadInputException damage) {
    static final Pattern PERIOD = Pattern.compile("\\d{4}/\\d{4}");

    private static final Pattern OLD_VALIDITY = Pattern.compile("\\d{6}");
    private static final Pattern OLD_PERIOD = Pattern.compile("\\d{4}");
    private static final Pattern CHANGE = Pattern.compile("FM\\d{4}(?:\\d\\d)?Z?|BECMG|TEMPO|INTER|PROB[1-9]0");
    private static final Pattern STRAY_TIME = Pattern.compile("[A-Z]{0,6}\\d{3,5}[-/]\\d{3,5}");
    private static final Pattern TEMPORARY = Pattern.compile("TEMPO|INTER");
    private static final Duration LONGEST = Duration.ofHours(36);
    private static final int MOST_CHANGES = 60;

    /**
     * A group of the forecast. A lasting one comes about between its two times, and any other holds between them.
     *
     * @param percent as a PROB states it, or zero
     */
    record Change(String name, boolean lasting, int percent, Instant from, Instant until, Sky sky) {}

    /** A TAF whose validity is damaged is placed by its time of issue, or else by the file's date. */
    static Taf of(CodedReport report, ReportReading reading) {
        try {
            return withValidity(report, reading);
        } catch (BadInputException damage) {
            Instant issued = roughlyIssued(report, reading.clock);
            if (issued == null) {
                throw damage;
            }
            return new Taf(
                    issued, report.corrected(), report.amended(), issued, issued.plus(LONGEST), List.of(), damage);
        }
    }

    private static @Nullable Instant roughlyIssued(CodedReport report, ReportClock clock) {
        List<Word> times = new ArrayList<>(
                report.body().stream().limit(1).filter(word -> word.is(PERIOD)).toList());
        if (report.issued() != null) {
            times.add(0, report.issued());
        }
        for (Word time : times) {
            try {
                return clock.resolve(report, time, time.pair(0), time.pair(2), time.is(PERIOD) ? 0 : time.pair(4));
            } catch (BadInputException damagedToo) {
                // The next may do.
            }
        }
        ReportDate date = report.station().date();
        return date == null
                ? null
                : date.readings().get(0).atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    private static Taf withValidity(CodedReport report, ReportReading reading) {
        List<Word> body = report.body();
        Word validity = body.isEmpty() ? report.station() : body.get(0);
        if (!validity.is(PERIOD) && !validity.is(OLD_VALIDITY)) {
            throw validity.refusal(
                    "the TAF has no period of validity", "Write it after the time of issue, like 1212/1318");
        }
        Instant from = reading.clock.resolve(report, validity, validity.pair(0), validity.pair(2), 0);
        Instant until = validity.is(PERIOD)
                ? ReportClock.nearest(from, validity, validity.pair(5), validity.pair(7), 0)
                : next(from.plusSeconds(1), validity, validity.pair(4), 0);
        if (!until.isAfter(from) || until.isAfter(from.plus(LONGEST))) {
            throw validity.refusal(
                    "a TAF cannot be valid from " + ReportClock.span(from, until),
                    "Check the period or, if the month is wrong, give the report date");
        }
        Word stamp = report.issued();
        Instant issued =
                stamp == null ? from : ReportClock.nearest(from, stamp, stamp.pair(0), stamp.pair(2), stamp.pair(4));
        try {
            List<Change> changes = report.says("CNL") ? List.of() : changes(body, from, until, reading);
            return new Taf(issued, report.corrected(), report.amended(), from, until, changes, null);
        } catch (BadInputException damage) {
            return new Taf(issued, report.corrected(), report.amended(), from, until, List.of(), damage);
        }
    }

    /** When it takes over from the TAF before. An amendment may come up to an hour ahead of its validity. */
    Instant takesOver() {
        boolean late = issued.isAfter(from);
        return (amended && !issued.isBefore(from.minus(Duration.ofHours(1)))) || (late && !corrected) ? issued : from;
    }

    /** The weather of one change. A period or a wind too many shows that the word which began another is lost. */
    private static Sky sky(List<Word> groups, ReportReading reading) {
        boolean wind = false;
        for (int place = 0; place < groups.size(); place++) {
            Word word = groups.get(place);
            if (word.is(STRAY_TIME) || (wind && word.is(Sky.WIND))) {
                throw word.refusal(
                        "no change group begins here"
                                + (place == 0
                                        ? ""
                                        : ", after "
                                                + InputProblem.quote(
                                                        groups.get(place - 1).text(), 20)),
                        "Put FM, BECMG, TEMPO or PROB before each new time");
            }
            wind |= word.is(Sky.WIND);
        }
        return Sky.of(groups, reading.warnings);
    }

    private static List<Change> changes(List<Word> body, Instant start, Instant end, ReportReading reading) {
        List<Word> opening = groups(body, 1);
        Sky sky = sky(opening, reading);
        if (sky.silent()) {
            throw body.get(0).refusal("the TAF opens with neither ceiling nor visibility", "Give the whole report");
        }
        if (sky.ceiling() == null || sky.visibility() == null) {
            reading.warnings.count(
                    "A TAF opens without a ceiling or a visibility, which was taken to be above the minima",
                    body.get(0));
        }
        List<Change> changes = new ArrayList<>(List.of(new Change("FM", true, 0, start, start, sky)));
        Instant latest = start;
        for (int place = 1 + opening.size(); place < body.size(); ) {
            Word word = body.get(place++);
            String name = word.text();
            boolean sudden = name.startsWith("FM");
            int percent = name.startsWith("PROB") ? word.pair(4) : 0;
            if (percent > 0 && place < body.size() && body.get(place).is(TEMPORARY)) {
                name += " " + body.get(place++).text();
            }
            Word time = sudden || place == body.size() ? word : body.get(place++);
            Instant from;
            Instant until;
            if (sudden) {
                from = name.length() >= 8
                        ? ReportClock.nearest(start, word, word.pair(2), word.pair(4), word.pair(6))
                        : next(latest, word, word.pair(2), word.pair(4));
                until = from;
            } else if (time.is(PERIOD)) {
                from = ReportClock.nearest(start, time, time.pair(0), time.pair(2), 0);
                until = ReportClock.nearest(start, time, time.pair(5), time.pair(7), 0);
            } else if (time.is(OLD_PERIOD) && body.get(0).is(OLD_VALIDITY)) {
                from = next(latest.truncatedTo(ChronoUnit.HOURS), time, time.pair(0), 0);
                until = next(from.plusSeconds(1), time, time.pair(2), 0);
            } else {
                throw word.refusal("no period follows it", "Write it like " + name + " 1218/1222");
            }
            if (from.isAfter(end) || until.isBefore(start) || (sudden ? from.isBefore(latest) : !until.isAfter(from))) {
                throw time.refusal(
                        "this time is out of order, or outside the TAF's validity", "Check the day and the hour");
            } else if (changes.size() > MOST_CHANGES) {
                throw word.refusal(
                        "the TAF has more than " + MOST_CHANGES + " change groups", "Look for a lost heading");
            }
            List<Word> groups = groups(body, place);
            Sky changed = sky(groups, reading);
            if (groups.isEmpty() || (sudden && changed.silent())) {
                throw word.refusal("no weather follows it", "Give the whole report");
            }
            if (sudden && (changed.ceiling() == null || changed.visibility() == null)) {
                reading.warnings.count(
                        "An FM group lacks a ceiling or a visibility, so the one before it was kept", word);
            }
            changes.add(new Change(
                    name, sudden || name.equals("BECMG"), percent, from, until, sudden ? changed.asWhole() : changed));
            latest = sudden ? from : latest;
            place += groups.size();
        }
        return changes;
    }

    private static List<Word> groups(List<Word> body, int from) {
        return body.subList(from, body.size()).stream()
                .takeWhile(word -> !word.is(CHANGE))
                .toList();
    }

    /** The first such time of day that is not before another time. */
    private static Instant next(Instant earliest, Word word, int hour, int minute) {
        long wanted = ReportClock.timeOfDay(word, hour, minute).toSeconds();
        return earliest.plusSeconds(Math.floorMod(
                wanted - earliest.getEpochSecond(), Duration.ofDays(1).toSeconds()));
    }

    /** The weather without any TEMPO or PROB. While it is becoming another, the worse of the two counts. */
    Sky prevailing(Instant time) {
        Sky sky = changes.get(0).sky;
        for (Change change : changes) {
            if (change.lasting && !time.isBefore(change.from)) {
                Sky changed = sky.changedBy(change.sky);
                sky = time.isBefore(change.until) ? sky.worse(changed) : changed;
            }
        }
        return sky;
    }
}
