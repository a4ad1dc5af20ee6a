package org.gatehold.program;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.program.method.Rates;
import org.gatehold.program.method.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/**
 * A program in the shape of the FAA's advisories. Gatehold claims no conformance, and marks what it writes as an exercise.
 *
 * @param notes what was changed or passed over in reading it
 */
public record Advisory(Program program, List<String> notes) {
    private static final String SOURCE = "advisory";
    private static final String MARK = "EXERCISE ONLY - NOT AN FAA ADVISORY - NOT FOR OPERATIONAL USE";
    private static final String PERIOD = "(\\d\\d/\\d{4})Z ?- ?(\\d\\d/\\d{4})Z";
    private static final int RATE_WHEN_UNKNOWN = 60;

    /** Reads one on any number of lines. One for another day is moved to the scenario's, at the same time of day. */
    public static Advisory read(String pasted, Scenario scenario) {
        String text =
                pasted.toUpperCase(Locale.ROOT).replaceAll("[\\s\\h]+", " ").replace('–', '-');
        List<String> notes = new ArrayList<>();
        String airport = field(text, "CTL ELEMENT", "([A-Z0-9]+)")
                .orElseThrow(() -> missing("CTL ELEMENT", "SFO"))
                .group(1);
        Optional<Matcher> stopped = field(text, "GROUND STOP PERIOD", PERIOD);
        Matcher period = stopped.or(() -> field(text, "CUMULATIVE PROGRAM PERIOD", PERIOD))
                .or(() -> field(text, "ARRIVALS ESTIMATED FOR", PERIOD))
                .orElseThrow(() -> missing("CUMULATIVE PROGRAM PERIOD", "14/1500Z - 14/2259Z"));
        Matcher dated = field(text, "ADVZY \\S+ \\S+", "(\\d\\d)/(\\d\\d)/(\\d{4})")
                .orElseThrow(() -> missing("ADVZY", "040 SFO/ZOA 05/14/2026"));
        try {
            LocalDate date = LocalDate.of(
                    Integer.parseInt(dated.group(3)),
                    Integer.parseInt(dated.group(1)),
                    Integer.parseInt(dated.group(2)));
            Instant from = time(period.group(1), date);
            // A program's period names its last minute, and a ground stop's its end.
            Instant until = time(period.group(2), date).plus(Duration.ofMinutes(stopped.isPresent() ? 0 : 1));
            Optional<Instant> issued = field(text, "ADL TIME", "(\\d{4})Z")
                    .map(adl -> date.atTime(clock(adl.group(1))).toInstant(ZoneOffset.UTC));
            boolean onTheDay = scenario.flights().stream()
                            .anyMatch(flight -> flight.arrival().isAfter(from))
                    && until.isAfter(scenario.start());
            Duration shift = Duration.ofDays(
                    onTheDay
                            ? 0
                            : -Math.floorDiv(
                                    Duration.between(scenario.start(), from).toMinutes(), 24 * 60));
            if (!shift.isZero()) {
                notes.add("The advisory of " + date + " was moved to the scenario's day.");
            }
            if (text.contains("DEP FACILITIES INCLUDED") || text.matches(".*DEP SCOPE: ?[^\\d ].*")) {
                notes.add("A scope by centres is not modelled, so flights from every distance are included.");
            }
            List<Integer> rates = field(text, "PROGRAM RATE", "(\\d{1,3}(?: ?/ ?\\d{1,3}){0,200})")
                    .map(found -> rates(found.group(1)))
                    .or(() -> stopped.map(
                            stop -> List.of(Rates.high(scenario, airport).orElse(RATE_WHEN_UNKNOWN))))
                    .orElseThrow(() -> missing("PROGRAM RATE", "36/36/32"));
            Set<String> exemptions = field(pasted.replaceAll("\\s+", " "), "EXEMPT FLIGHTS", "\\(([^)]*)\\)")
                    .map(found -> names(found.group(1)))
                    .orElse(Set.of());
            return new Advisory(
                    new Program(
                            airport,
                            from.plus(shift),
                            until.plus(shift),
                            rates,
                            field(text, "RATE AFTER END", "(\\d{1,3})")
                                    .map(found -> Integer.valueOf(found.group(1)))
                                    .orElse(null),
                            field(text, "DEP SCOPE", "(\\d{1,5})")
                                    .map(found -> Integer.valueOf(found.group(1)))
                                    .orElse(null),
                            issued.filter(time -> stopped.isEmpty())
                                    .map(time -> time.plus(shift))
                                    .orElse(null),
                            exemptions,
                            stopped.isPresent()),
                    notes);
        } catch (DateTimeException impossible) {
            throw new BadInputException(SOURCE, "one of its dates or times does not exist", "Paste it again, whole");
        }
    }

    /** Reads rates like 36/36/32. */
    public static List<Integer> rates(String text) {
        List<String> rates = List.of(text.strip().split("[/, ]+", -1));
        if (!rates.stream().allMatch(rate -> rate.matches("\\d{1,4}"))) {
            throw new BadInputException(
                    "rate",
                    InputProblem.quote(text) + " is not a list of hourly rates",
                    "Write it like 30, or 26/26/30");
        }
        return rates.stream().map(Integer::valueOf).toList();
    }

    /** Reads names between commas or spaces. */
    public static Set<String> names(String text) {
        return Stream.of(text.split("[,\\s]+", -1))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    private static Optional<Matcher> field(String text, String name, String value) {
        return Optional.of(Pattern.compile(name + ":? ?" + value).matcher(text)).filter(Matcher::find);
    }

    private static BadInputException missing(String name, String example) {
        return new BadInputException(InputProblem.error(
                SOURCE,
                0,
                name,
                "it is missing or unreadable",
                "Paste the whole advisory, with a line like " + name + " " + example));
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

    public static String write(SlotAllocation slots) {
        Program program = slots.program();
        Instant issued = program.issued();
        String period = stamp("dd/HHmm'Z'", program.from()) + " - "
                + stamp("dd/HHmm'Z'", program.until().minus(Duration.ofMinutes(program.groundStop() ? 0 : 1)));
        int hours = (int) (Duration.between(program.from(), program.until()).toMinutes() + 59) / 60;
        return Stream.of(
                        MARK,
                        "ATCSCC ADVZY EXERCISE " + program.airport() + " "
                                + stamp("MM/dd/yyyy", issued == null ? program.from() : issued) + " CDM GROUND "
                                + (program.groundStop() ? "STOP" : "DELAY PROGRAM"),
                        "MESSAGE:",
                        "CTL ELEMENT: " + program.airport(),
                        "ELEMENT TYPE: APT",
                        issued == null ? "" : "ADL TIME: " + stamp("HHmm'Z'", issued),
                        program.groundStop()
                                ? "GROUND STOP PERIOD: " + period
                                : "ARRIVALS ESTIMATED FOR: " + period + "\nCUMULATIVE PROGRAM PERIOD: " + period,
                        "PROGRAM RATE: "
                                + IntStream.range(
                                                0,
                                                Math.max(hours, program.rates().size()))
                                        .mapToObj(hour -> String.valueOf(program.rateInHour(hour)))
                                        .collect(Collectors.joining("/")),
                        program.rateAfter() == null ? "" : "RATE AFTER END: " + program.rateAfter(),
                        "FLT INCL: ALL",
                        program.scopeMiles() == null ? "" : "DEP SCOPE: " + program.scopeMiles(),
                        program.exemptions().isEmpty()
                                ? ""
                                : "EXEMPT FLIGHTS: ("
                                        + program.exemptions().stream().sorted().collect(Collectors.joining(" ")) + ")",
                        "MAXIMUM DELAY: " + slots.maximumDelayMinutes(),
                        "AVERAGE DELAY: " + Math.round(slots.averageDelayMinutes()),
                        "IMPACTING CONDITION: OTHER / EXERCISE",
                        "COMMENTS: MADE WITH GATEHOLD AS AN EXERCISE.",
                        "EFFECTIVE TIME: " + stamp("ddHHmm", issued == null ? program.from() : issued) + "-"
                                + stamp("ddHHmm", program.until()),
                        MARK)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String stamp(String pattern, Instant time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(time);
    }
}
