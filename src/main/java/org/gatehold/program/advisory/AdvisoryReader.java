package org.gatehold.program.advisory;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scenario;

/** Reads an advisory's kind, times, rates and delays. */
final class AdvisoryReader {
    /** The day of the month may be left out, and the older layout has no slash after it. */
    private static final String TIME = "(?:(\\d\\d?)/|(\\d\\d))?(\\d\\d:?\\d\\d)(?!\\d) ?Z?";

    private static final String PERIOD = TIME + " ?(?:-|TO|THRU|UNTIL) ?" + TIME.replace(" ?Z?", "(?: ?Z\\b|Z)?");
    private static final int RATE_WHEN_UNKNOWN = 60;

    private static final int LONG_STOP_HOURS = 8;
    private static final Duration DAY = Duration.ofDays(1);

    private final Lines lines;
    private final Scenario scenario;
    private final List<String> notes = new ArrayList<>();
    private final List<String> airports;
    private final String number;
    private final LocalDate date;
    private final Title title;
    private final boolean exercise;
    private final boolean strict;

    /** The line that gives its period, and so its kind. */
    private final Field kind;

    private final String periodText;
    private final Instant from;
    private final Instant until;

    AdvisoryReader(Lines lines, Scenario scenario, boolean strict) {
        this.scenario = scenario;
        this.lines = lines;
        this.strict = strict;
        Set<String> destinations =
                scenario.flights().stream().map(Flight::destination).collect(Collectors.toSet());
        airports = Lines.words(lines.need(
                                Field.ELEMENT,
                                "[A-Z0-9]++(?:(?: ?[/,&] ?| AND )(?:AND )?[A-Z0-9]{3,4}\\b){0,20}",
                                "SFO")
                        .group())
                .stream()
                .filter(word -> !word.equals("AND"))
                .map(word -> Codes.airport(word, destinations))
                .distinct()
                .toList();
        if (lines.take(Field.ELEMENT_TYPE, "F[CE]A\\b").isPresent()) {
            throw new BadInputException(
                    Lines.SOURCE, "it controls airspace, not an airport", "Set it up as an airspace flow program");
        }
        lines.take(Field.ELEMENT_TYPE, "APT|ARPT");
        MatchResult header =
                lines.need(Field.HEADER, "(\\S+) \\S+ (\\d\\d?)/(\\d\\d?)/(\\d{4})([^\\n]*)", "040 SFO/ZOA 05/14/2026");
        number = header.group(1);
        exercise = number.equals("EXERCISE");
        date = LocalDate.of(
                Integer.parseInt(header.group(4)),
                Integer.parseInt(header.group(2)),
                Integer.parseInt(header.group(3)));
        // A title may run over on to a second line, which then has no label.
        String written = header.group(5) + " "
                + lines.take(Field.HEADER, "[^:]*(?=\\n|$)")
                        .map(MatchResult::group)
                        .orElse("");
        title = Title.of(
                Lines.words(written.replace("&", " AND ")),
                word -> airports.contains(Codes.airport(word, destinations)));
        Field dated = Stream.of(Field.END_PERIOD, Field.STOP_END_PERIOD, Field.STOP_PERIOD, Field.ARRIVALS)
                .filter(lines::has)
                .findFirst()
                .orElse(
                        title.stop() || title.cancels() || !lines.has(Field.CUMULATIVE)
                                ? Field.EVENT_TIME
                                : Field.CUMULATIVE);
        kind = dated == Field.EVENT_TIME ? kindByTitle() : dated;
        if (title.cancels() && !cancellation()) {
            lines.need(title.stop() ? Field.STOP_END_PERIOD : Field.END_PERIOD, PERIOD, "14/1831Z - 14/2259Z");
        }
        MatchResult period = lines.need(lines.has(dated) ? dated : kind, PERIOD, "14/1500Z - 14/2259Z");
        lines.take(Field.EVENT_TIME, PERIOD);
        periodText = period.group().strip();
        from = time(period, 1, date.atStartOfDay().toInstant(ZoneOffset.UTC));
        // A program's period names its last minute, and a ground stop's its end.
        until = time(period, 4, from).plus(Duration.ofMinutes(kind == Field.STOP_PERIOD ? 0 : 1));
    }

    /** One that is written by hand has only the time of the event. */
    private Field kindByTitle() {
        if (title.cancels()) {
            return title.program() ? Field.END_PERIOD : Field.STOP_END_PERIOD;
        }
        return title.stop() ? Field.STOP_PERIOD : Field.ARRIVALS;
    }

    private boolean cancellation() {
        return kind == Field.END_PERIOD || kind == Field.STOP_END_PERIOD;
    }

    /** As the scenario spells them. */
    List<String> airports() {
        return airports;
    }

    /**
     * Those of one day move together, by the first of them to start.
     *
     * @param preferred the airports to read it for, best first, should it name several
     */
    Advisory readAmong(List<AdvisoryReader> all, List<String> preferred, List<String> remarks) {
        notes.addAll(remarks);
        String airport =
                preferred.stream().filter(airports::contains).findFirst().orElse(airports.get(0));
        if (airports.size() > 1) {
            notes.add("It names " + String.join(" and ", airports) + ", and is read for " + airport + " alone.");
        }
        return read(
                airport,
                all.stream()
                        .filter(other ->
                                Duration.between(other.from, from).abs().compareTo(DAY) < 0)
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

    private Advisory read(String airport, Duration shift) {
        if (!shift.isZero()) {
            notes.add("The advisory of " + date + " was moved to the scenario's day.");
        }
        Optional<Instant> sent = sent();
        Optional<Instant> adl = adlTime(sent);
        if (strict && !exercise) {
            requireLikelyPeriod(sent.or(() -> adl));
        }
        Instant issued = adl.map(time -> time.plus(shift)).orElse(null);
        Instant start = from.plus(shift);
        boolean revises = lines.take(Field.CUMULATIVE, PERIOD)
                .filter(whole -> kind == Field.STOP_PERIOD
                        || time(whole, 1, date.atStartOfDay().toInstant(ZoneOffset.UTC))
                                .isBefore(from))
                .isPresent();
        ScopeReader scope = new ScopeReader(lines, scenario, airport, notes, strict);
        ProgramAction step =
                switch (kind) {
                    case END_PERIOD -> new ProgramAction.End(cancelled().plus(shift));
                    case STOP_END_PERIOD -> new ProgramAction.StopLifted(start);
                    case STOP_PERIOD ->
                        new ProgramAction.Stop(
                                scope.narrow(program(airport, shift), title.others())
                                        .withGroundStop(true)
                                        .withIssued(exercise ? issued : null),
                                Objects.requireNonNullElse(issued, start));
                    default ->
                        new ProgramAction.Issue(scope.narrow(program(airport, shift), title.others())
                                .withIssued(issued));
                };
        Set<String> released = null;
        if (cancellation()) {
            released = scope.released(
                            Program.of(airport, start, start.plus(DAY), List.of(RATE_WHEN_UNKNOWN)), title.others())
                    .orElse(null);
            if (released != null && kind == Field.END_PERIOD && strict) {
                throw new BadInputException(
                        Lines.SOURCE,
                        "it cancels the program for some flights only, which cannot be applied",
                        "Give a revision with the scope that is left");
            }
        }
        Advisory.PopUpLines popUps = popUps();
        Advisory.Delays delays = delays().orElse(null);
        lines.take(Field.COMMENTS, "MADE WITH GATEHOLD AS AN EXERCISE\\.(?: TIME \\+ \\d+\\.)?");
        notes.addAll(lines.unused(strict));
        return new Advisory(
                exercise ? "The exercise" : "Advisory " + number,
                airport,
                step,
                strict && kind == Field.STOP_END_PERIOD ? released : null,
                title.proposed(),
                revises,
                exercise,
                popUps,
                delays,
                List.copyOf(notes));
    }

    /** A mistyped day would otherwise hold flights that had left long before. */
    private void requireLikelyPeriod(Optional<Instant> sent) {
        Instant midnight = date.atStartOfDay().toInstant(ZoneOffset.UTC);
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

    /** EDCTs within the notice of a cancellation stand. So to keep those up to a later time, it is cancelled that long before. */
    private Instant cancelled() {
        lines.take(
                Field.DISREGARD,
                "FOR (?:DEST(?:INATION)? )?(?:"
                        + airports.stream().map(code -> "[A-Z]?" + code).collect(Collectors.joining("|")) + ")\\b\\.?");
        Optional<Instant> kept = lines.take(Field.DISREGARD, "(?:AFTER|FROM|AS OF) " + TIME + "\\.?")
                .map(found -> time(found, 1, from));
        kept.ifPresent(time -> notes.add("EDCTs up to "
                + time.atOffset(ZoneOffset.UTC).toLocalTime() + "Z stand, and later flights are released then."));
        return kept.map(time ->
                        time.minus(Duration.ofMinutes(scenario.settings().noticeMinutes())))
                .filter(from::isBefore)
                .orElse(from);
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

    private Program program(String airport, Duration shift) {
        List<Integer> rates;
        // Exercises, and advisories in projects of format 1, were saved with their rates counted from the start.
        boolean clockHours = strict && !exercise;
        if (kind == Field.STOP_PERIOD && !lines.has(Field.RATE)) {
            rates = List.of(Rates.fair(scenario, airport).orElse(RATE_WHEN_UNKNOWN));
        } else {
            rates = Advisory.rates(lines.need(Field.RATE, "\\d{1,3}(?: ?/ ?\\d{1,3}){0,200}(?!\\d)", "36/36/32")
                    .group()
                    .replaceAll("\\s", ""));
            clockHours |= lines.take(Field.RATE, "BY CLOCK HOUR").isPresent();
            int hours = Program.hoursBegun(from.truncatedTo(ChronoUnit.HOURS), until);
            if (clockHours && rates.size() > 1 && rates.size() != hours) {
                notes.add("It has " + rates.size() + " rates for " + hours
                        + " clock hours. They are laid from the first, and the last serves the rest.");
            }
        }
        while (rates.size() > 1 && rates.get(rates.size() - 1).equals(rates.get(rates.size() - 2))) {
            rates = rates.subList(0, rates.size() - 1);
        }
        Integer after = lines.take(Field.RATE_AFTER, "\\d{1,3}(?!\\d)")
                .map(found -> Integer.valueOf(found.group()))
                .orElse(null);
        return Program.of(airport, from.plus(shift), until.plus(shift), List.of(RATE_WHEN_UNKNOWN))
                .withRates(rates, after)
                .withClockHours(clockHours);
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
