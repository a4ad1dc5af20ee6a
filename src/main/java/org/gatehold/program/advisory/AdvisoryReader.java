package org.gatehold.program.advisory;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scenario;

/** Reads an advisory's kind, times, rates and delays. */
final class AdvisoryReader {
    private static final String PERIOD = "(\\d\\d/\\d{4})Z? ?- ?(\\d\\d/\\d{4})Z?(?!\\d)";
    private static final int RATE_WHEN_UNKNOWN = 60;

    private static final Duration DAY = Duration.ofDays(1);

    private final Lines lines;
    private final Scenario scenario;
    private final List<String> notes = new ArrayList<>();
    private final String airport;
    private final String number;
    private final LocalDate date;
    private final boolean proposed;
    private final boolean exercise;
    private final boolean strict;

    /** The line that gives its period, and so its kind. */
    private final Field kind;

    private final Instant from;
    private final Instant until;

    AdvisoryReader(Lines lines, Scenario scenario, boolean strict) {
        this.scenario = scenario;
        this.lines = lines;
        this.strict = strict;
        String element = lines.need(Field.ELEMENT, "[A-Z0-9]+", "SFO").group().toUpperCase(Locale.ROOT);
        airport = scenario.flights().stream()
                        .anyMatch(flight -> flight.destination().equals(element))
                ? element
                : element.replaceFirst("^K(?=...$)", "");
        if (lines.take(Field.ELEMENT_TYPE, "F[CE]A\\b").isPresent()) {
            throw new BadInputException(
                    Lines.SOURCE, "it controls airspace, not an airport", "Set it up as an airspace flow program");
        }
        lines.take(Field.ELEMENT_TYPE, "APT|ARPT");
        MatchResult header =
                lines.need(Field.HEADER, "(\\S+) \\S+ (\\d\\d?)/(\\d\\d?)/(\\d{4})", "040 SFO/ZOA 05/14/2026");
        number = header.group(1);
        exercise = number.equals("EXERCISE");
        date = LocalDate.of(
                Integer.parseInt(header.group(4)),
                Integer.parseInt(header.group(2)),
                Integer.parseInt(header.group(3)));
        proposed = lines.rest(Field.HEADER).contains("PROPOSED");
        boolean cancels = lines.rest(Field.HEADER).matches(".*\\b(?:CNX|CANCELLATION)\\b.*");
        boolean stop = lines.rest(Field.HEADER).matches(".*\\b(?:GROUND STOP|GS)\\b.*");
        lines.take(Field.HEADER, "K?" + airport + "\\b");
        lines.takeWords(
                Field.HEADER,
                Set.of(
                        "CDM",
                        "PROPOSED",
                        "GROUND",
                        "DELAY",
                        "PROGRAM",
                        "STOP",
                        "GDP",
                        "GS",
                        "CNX",
                        "CANCELLATION",
                        "REVISION")::contains);
        Field dated = Stream.of(Field.END_PERIOD, Field.STOP_END_PERIOD, Field.STOP_PERIOD, Field.ARRIVALS)
                .filter(lines::has)
                .findFirst()
                .orElse(stop ? Field.EVENT_TIME : Field.CUMULATIVE);
        // A ground stop that is written by hand has only the time of the event.
        kind = dated != Field.EVENT_TIME ? dated : cancels ? Field.STOP_END_PERIOD : Field.STOP_PERIOD;
        if (cancels && kind != Field.END_PERIOD && kind != Field.STOP_END_PERIOD) {
            lines.need(Field.END_PERIOD, PERIOD, "14/1831Z - 14/2259Z");
        }
        MatchResult period = lines.need(lines.has(dated) ? dated : kind, PERIOD, "14/1500Z - 14/2259Z");
        from = time(period.group(1), date);
        // A program's period names its last minute, and a ground stop's its end.
        until = time(period.group(2), date).plus(Duration.ofMinutes(kind == Field.STOP_PERIOD ? 0 : 1));
    }

    /** Those of one day move together, by the first of them to start. */
    Advisory readAmong(List<AdvisoryReader> all, List<String> remarks) {
        notes.addAll(remarks);
        return read(all.stream()
                .filter(other -> Duration.between(other.from, from).abs().compareTo(DAY) < 0)
                .min(Comparator.comparing(other -> other.from))
                .orElseThrow()
                .shift());
    }

    private Duration shift() {
        boolean onTheDay =
                scenario.flights().stream().anyMatch(flight -> flight.arrival().isAfter(from))
                        && until.isAfter(scenario.start());
        return Duration.ofDays(
                onTheDay
                        ? 0
                        : -Math.floorDiv(
                                Duration.between(scenario.start(), from).toMinutes(), DAY.toMinutes()));
    }

    private Advisory read(Duration shift) {
        if (!shift.isZero()) {
            notes.add("The advisory of " + date + " was moved to the scenario's day.");
        }
        Instant issued = issued().map(time -> time.plus(shift)).orElse(null);
        Instant start = from.plus(shift);
        boolean revises = lines.take(Field.CUMULATIVE, PERIOD)
                .filter(whole ->
                        kind == Field.STOP_PERIOD || time(whole.group(1), date).isBefore(from))
                .isPresent();
        ProgramAction step =
                switch (kind) {
                    case END_PERIOD -> new ProgramAction.End(start);
                    case STOP_END_PERIOD -> new ProgramAction.StopLifted(start);
                    case STOP_PERIOD ->
                        new ProgramAction.Stop(
                                program(shift).withGroundStop(true).withIssued(exercise ? issued : null),
                                Objects.requireNonNullElse(issued, start));
                    default -> new ProgramAction.Issue(program(shift).withIssued(issued));
                };
        Advisory.PopUpLines popUps = popUps();
        Advisory.Delays delays = delays().orElse(null);
        lines.take(Field.COMMENTS, "MADE WITH GATEHOLD AS AN EXERCISE\\.(?: TIME \\+ \\d+\\.)?");
        notes.addAll(lines.unused(strict));
        return new Advisory(
                exercise ? "The exercise" : "Advisory " + number,
                airport,
                step,
                proposed,
                revises,
                exercise,
                popUps,
                delays,
                List.copyOf(notes));
    }

    private Advisory.PopUpLines popUps() {
        Integer factor = null;
        Optional<MatchResult> hourly =
                lines.take(Field.POP_UP_FACTOR, "[1-5]?\\d(?: ?/ ?[1-5]?\\d){0,200}(?![\\d/])|60\\b");
        if (hourly.isPresent()) {
            List<Integer> kept = Advisory.rates(hourly.get().group().replaceAll("\\s", ""));
            factor = (int) Math.round(
                    kept.stream().mapToInt(Integer::intValue).average().orElseThrow());
            if (Set.copyOf(kept).size() > 1) {
                notes.add("Its pop-up factors are taken at their mean, " + factor + " an hour.");
            }
        } else if (lines.take(Field.POP_UP_FACTOR, "(?:LOW|MED(?:IUM)?|HIGH)\\b")
                .isPresent()) {
            notes.add("Its pop-up factor is a word and no number, so it sets no number of slots to keep.");
        }
        return new Advisory.PopUpLines(
                lines.take(Field.MODE, "(?:DAS|GAAP|UDP)\\b")
                        .map(found -> PopUpRule.Mode.valueOf(found.group().toUpperCase(Locale.ROOT)))
                        .orElse(null),
                minutes(Field.DELAY_LIMIT)
                        .map(limit -> Math.min(limit, Limits.MAX_DELAY_MINUTES))
                        .orElse(null),
                factor);
    }

    /** The header has the day on which it was sent. The ADL time is a little before that, so it can be on the day before. */
    private Optional<Instant> issued() {
        Optional<Instant> sent = lines.take(Field.EFFECTIVE, "(\\d\\d)(\\d{4}) ?- ?\\d{6}")
                .map(found -> time(found.group(1) + "/" + found.group(2), date));
        Optional<Instant> signed = lines.take(Field.SIGNATURE, "\\d\\d/\\d\\d/(\\d\\d) (\\d\\d):(\\d\\d)")
                .map(found -> time(found.group(1) + "/" + found.group(2) + found.group(3), date));
        return lines.take(Field.ADL_TIME, "(\\d\\d):?(\\d\\d)Z?(?!\\d)").map(adl -> {
            Instant time = date.atTime(clock(adl.group(1) + adl.group(2))).toInstant(ZoneOffset.UTC);
            Instant latest = sent.or(() -> signed)
                    .orElse(from)
                    .plus(DAY.dividedBy(sent.isPresent() || signed.isPresent() || kind == Field.ARRIVALS ? 4 : 2));
            return time.isAfter(latest) ? time.minus(DAY) : time;
        });
    }

    private Program program(Duration shift) {
        List<Integer> rates;
        if (kind == Field.STOP_PERIOD && !lines.has(Field.RATE)) {
            rates = List.of(Rates.fair(scenario, airport).orElse(RATE_WHEN_UNKNOWN));
        } else {
            rates = Advisory.rates(lines.need(Field.RATE, "\\d{1,3}(?: ?/ ?\\d{1,3}){0,200}(?!\\d)", "36/36/32")
                    .group()
                    .replaceAll("\\s", ""));
            long hours = (Duration.between(from, until).toMinutes() + 59) / 60;
            if (!exercise
                    && rates.size() > 1
                    && (rates.size() != hours
                            || !from.truncatedTo(ChronoUnit.HOURS).equals(from))) {
                notes.add("Its " + rates.size() + " rates are laid an hour each from the start of its " + hours
                        + "-hour period, and the last serves the rest.");
            }
        }
        while (rates.size() > 1 && rates.get(rates.size() - 1).equals(rates.get(rates.size() - 2))) {
            rates = rates.subList(0, rates.size() - 1);
        }
        Integer after = lines.take(Field.RATE_AFTER, "\\d{1,3}(?!\\d)")
                .map(found -> Integer.valueOf(found.group()))
                .orElse(null);
        return new ScopeReader(lines, scenario, notes, strict)
                .narrow(new Program(
                        airport, from.plus(shift), until.plus(shift), rates, after, null, null, Set.of(), false));
    }

    private Optional<Advisory.Delays> delays() {
        Optional<Integer> maximum = minutes(Field.MAXIMUM);
        Optional<Integer> average = minutes(Field.AVERAGE);
        return lines.take(Field.NEW_DELAYS, "\\d+ ?/ ?(\\d{1,5}) ?/ ?(\\d{1,5})")
                .map(found -> new Advisory.Delays(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
                .or(() -> maximum.flatMap(most -> average.map(mean -> new Advisory.Delays(most, mean))));
    }

    private Optional<Integer> minutes(Field field) {
        return lines.take(field, "(\\d{1,5})(?: MIN(?:UTES|S)?\\b)?").map(found -> Integer.valueOf(found.group(1)));
    }

    private static LocalTime clock(String digits) {
        return LocalTime.of(Integer.parseInt(digits.substring(0, 2)), Integer.parseInt(digits.substring(2)));
    }

    /** A day of the month and a time, on the date nearest the advisory's. */
    private static Instant time(String text, LocalDate near) {
        return IntStream.rangeClosed(-15, 15)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .map(near::plusDays)
                .filter(date -> date.getDayOfMonth() == Integer.parseInt(text.substring(0, 2)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(text))
                .atTime(clock(text.substring(3)))
                .toInstant(ZoneOffset.UTC);
    }
}
