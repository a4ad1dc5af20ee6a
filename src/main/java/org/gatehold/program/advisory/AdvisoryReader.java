package org.gatehold.program.advisory;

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
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.PopUpRule;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scenario;

/** Reads what an advisory does, with its rates and delays. */
final class AdvisoryReader {

    private static final int RATE_WHEN_UNKNOWN = 60;

    private final Lines lines;
    private final Scenario scenario;
    private final List<String> notes = new ArrayList<>();
    private final List<String> airports;
    private final String number;
    private final Title title;
    private final boolean exercise;
    private final boolean strict;
    private final AdvisoryTimes times;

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
        LocalDate date = LocalDate.of(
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
        times = new AdvisoryTimes(lines, title, date);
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
                        .filter(other -> Duration.between(other.times.from, times.from)
                                        .abs()
                                        .compareTo(AdvisoryTimes.DAY)
                                < 0)
                        .min(Comparator.comparing(other -> other.times.from))
                        .orElseThrow()
                        .times
                        .shift(scenario));
    }

    private Advisory read(String airport, Duration shift) {
        if (!shift.isZero()) {
            notes.add("The advisory of " + times.date + " was moved to the scenario's day.");
        }
        Instant issued = times.issued(strict && !exercise, notes)
                .map(time -> time.plus(shift))
                .orElse(null);
        Instant start = times.from.plus(shift);
        boolean revises = times.revises();
        ScopeReader scope = new ScopeReader(lines, scenario, airport, notes, strict);
        ProgramAction step =
                switch (times.kind) {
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
        if (times.cancellation()) {
            released = scope.released(
                            Program.of(airport, start, start.plus(AdvisoryTimes.DAY), List.of(RATE_WHEN_UNKNOWN)),
                            title.others())
                    .orElse(null);
            if (released != null && times.kind == Field.END_PERIOD && strict) {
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
                strict && times.kind == Field.STOP_END_PERIOD ? released : null,
                title.proposed(),
                revises,
                exercise,
                popUps,
                delays,
                List.copyOf(notes));
    }

    /** EDCTs within the notice of a cancellation stand. So to keep those up to a later time, it is cancelled that long before. */
    private Instant cancelled() {
        lines.take(
                Field.DISREGARD,
                "FOR (?:DEST(?:INATION)? )?(?:"
                        + airports.stream().map(code -> "[A-Z]?" + code).collect(Collectors.joining("|")) + ")\\b\\.?");
        Optional<Instant> kept = times.edctsKeptUntil();
        kept.ifPresent(time -> notes.add("EDCTs up to "
                + time.atOffset(ZoneOffset.UTC).toLocalTime() + "Z stand, and later flights are released then."));
        return kept.map(time ->
                        time.minus(Duration.ofMinutes(scenario.settings().noticeMinutes())))
                .filter(times.from::isBefore)
                .orElse(times.from);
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

    private Program program(String airport, Duration shift) {
        List<Integer> rates;
        // Exercises, and advisories in projects of format 1, were saved with their rates counted from the start.
        boolean clockHours = strict && !exercise;
        if (times.kind == Field.STOP_PERIOD && !lines.has(Field.RATE)) {
            rates = List.of(Rates.fair(scenario, airport).orElse(RATE_WHEN_UNKNOWN));
        } else {
            rates = Advisory.rates(lines.need(Field.RATE, "\\d{1,3}(?: ?/ ?\\d{1,3}){0,200}(?!\\d)", "36/36/32")
                    .group()
                    .replaceAll("\\s", ""));
            clockHours |= lines.take(Field.RATE, "BY CLOCK HOUR").isPresent();
            int hours = Program.hoursBegun(times.from.truncatedTo(ChronoUnit.HOURS), times.until);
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
        return Program.of(airport, times.from.plus(shift), times.until.plus(shift), List.of(RATE_WHEN_UNKNOWN))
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
}
