package org.gatehold.imports.weather;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gatehold.imports.weather.CodedReport.Word;

/**
 * A terminal forecast, with its times as the report means them. The codes from before November 2008, whose change groups
 * name no day, are read too.
 *
 * @param changes in the order written, from the opening weather on; empty if the forecast is cancelled
 */
record Taf(Instant issued, boolean corrected, Instant from, Instant until, List<Change> changes) {
    static final Pattern PERIOD = Pattern.compile("\\d{4}/\\d{4}");

    private static final Pattern OLD_VALIDITY = Pattern.compile("\\d{6}");
    private static final Pattern OLD_PERIOD = Pattern.compile("\\d{4}");
    private static final Pattern CHANGE = Pattern.compile("FM\\d{4}(?:\\d\\d)?Z?|BECMG|TEMPO|INTER|PROB[1-9]0");
    private static final Pattern TEMPORARY = Pattern.compile("TEMPO|INTER");
    private static final Duration LONGEST = Duration.ofHours(36);
    private static final int MOST_CHANGES = 60;

    /**
     * A group of the forecast. A lasting one comes about between its two times, and any other holds between them.
     *
     * @param percent as a PROB states it, or zero
     */
    record Change(String name, boolean lasting, int percent, Instant from, Instant until, Sky sky) {}

    static Taf of(CodedReport report, ReportReading reading) {
        List<Word> body = report.body();
        Word validity = body.isEmpty() ? report.station() : body.get(0);
        if (!validity.is(PERIOD) && !validity.is(OLD_VALIDITY)) {
            throw validity.refusal(
                    "the TAF has no period of validity", "Write it after the time of issue, like 1212/1318");
        }
        Instant from = reading.clock.resolve(validity, validity.pair(0), validity.pair(2), 0);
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
        return new Taf(
                issued,
                report.corrected(),
                from,
                until,
                report.says("CNL") ? List.of() : changes(body, from, until, reading));
    }

    private static List<Change> changes(List<Word> body, Instant start, Instant end, ReportReading reading) {
        List<Word> opening = groups(body, 1);
        Sky sky = reading.sky(opening);
        if (sky.silent()) {
            throw body.get(0).refusal("the TAF opens with neither ceiling nor visibility", "Give the whole report");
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
            Sky changed = reading.sky(groups);
            if (groups.isEmpty() || (sudden && changed.silent())) {
                throw word.refusal("no weather follows it", "Give the whole report");
            }
            changes.add(new Change(name, sudden || name.equals("BECMG"), percent, from, until, changed));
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
        Sky sky = new Sky(null, null);
        for (Change change : changes) {
            if (change.lasting && !time.isBefore(change.from)) {
                Sky changed = sky.changedBy(change.sky);
                sky = time.isBefore(change.until) ? sky.worse(changed) : changed;
            }
        }
        return sky;
    }
}
