package org.gatehold.imports.rates;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.FileErrors;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.Downloads;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;

/**
 * A scenario with the rates of a table in its capacity.csv, where they win over any earlier rows.
 *
 * @param rates the rows that were added, with neighbours of equal rates joined
 */
public record RatesImport(Scenario scenario, List<CalledRates> rates, List<String> notes) {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration QUARTER = Duration.ofMinutes(15);
    private static final int MOST_ROWS = 2_000_000;

    public static RatesImport read(Scenario scenario, Path file, Values values, ImportLog log) {
        try {
            RateRows rows = new RateRows(Downloads.open(file, values.text(ImportInputs.SHEET)), scenario, values);
            Downloads.noteSheets(rows.table, log);
            log.unread("Columns", rows.unread());
            List<CalledRates> rates = hourly(ofTheDay(rows, scenario, log), rows, scenario, values, log);
            if (!scenario.history().isEmpty()) {
                log.warn(rates.stream()
                        .map(CalledRates::airport)
                        .distinct()
                        .filter(airport -> scenario.trafficAt(airport).perHour() == 0)
                        .map(
                                airport -> airport
                                        + " has no added traffic, so real rates understate its delay. Import the day again, and fill in the missing traffic")
                        .toList());
            }
            return new RatesImport(Validation.require(scenario.calling(rates)), rates, log.notes());
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    /** The rows for the scenario's airports that touch the hours in which it can fly, by airport and time. */
    private static List<RateRows.Listed> ofTheDay(RateRows rows, Scenario scenario, ImportLog log) throws IOException {
        Instant last = scenario.flights().stream()
                .map(Flight::arrival)
                .reduce(scenario.start(), BinaryOperator.maxBy(Comparator.<Instant>naturalOrder()));
        Instant end = last.plus(Duration.ofMinutes(scenario.settings().maxDelayMinutes()));
        List<RateRows.Listed> kept = new ArrayList<>();
        Map<String, Long> left = new TreeMap<>();

        rows.table.read(MOST_ROWS, row -> {
            log.read();
            if (rows.isNote(row)) {
                left.merge("Notes and totals, which were passed over", 1L, Long::sum);
                return;
            }
            String airport = rows.airport(row);
            RateRows.Listed one = airport.isEmpty() ? null : rows.read(row, airport);
            if (one == null) {
                left.merge("Rows left out, for airports that no flight uses", 1L, Long::sum);
            } else if (!one.from().isBefore(end)
                    || (one.until() == null
                            ? one.from().isBefore(scenario.start())
                            : !one.until().isAfter(scenario.start()))) {
                left.merge("Rows left out, for other days or hours", 1L, Long::sum);
            } else if (Math.min(one.arrivals(), one.departures()) == Envelope.UNLIMITED) {
                left.merge("Warning: rows with no rate, which were left out", 1L, Long::sum);
            } else {
                kept.add(one);
            }
        });

        left.forEach((what, count) -> log.note(count, what));
        if (kept.isEmpty()) {
            throw new BadInputException(
                    rows.table.name(),
                    "it has no rates for the scenario's airports from " + TimeReader.write(scenario.start()) + " to "
                            + TimeReader.write(last),
                    "Check its airports, dates and time zone");
        }
        kept.sort(Comparator.comparing(RateRows.Listed::airport).thenComparing(RateRows.Listed::from));
        return kept;
    }

    /** A row with no end lasts an hour, or else the shortest step between an airport's rows. */
    private static Duration step(List<RateRows.Listed> rows, boolean byQuarter) {
        return IntStream.range(1, rows.size())
                .filter(i -> rows.get(i - 1).airport().equals(rows.get(i).airport()))
                .mapToObj(i ->
                        Duration.between(rows.get(i - 1).from(), rows.get(i).from()))
                .filter(gap -> !gap.isZero())
                .reduce(byQuarter ? QUARTER : HOUR, BinaryOperator.minBy(Comparator.<Duration>naturalOrder()));
    }

    private static List<CalledRates> hourly(
            List<RateRows.Listed> listed, RateRows rows, Scenario scenario, Values values, ImportLog log) {
        Duration step = step(listed, rows.byQuarter());
        String per = values.get(RatesInputs.PER, rows.saysPerHour() ? "hour" : "");
        List<CalledRates> rates = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        for (RateRows.Listed row : listed) {
            Instant until = Objects.requireNonNullElse(row.until(), row.from().plus(step));
            long minutes = Duration.between(row.from(), until).toMinutes();
            if (per.isEmpty() && minutes < HOUR.toMinutes()) {
                throw new BadInputException(InputProblem.error(
                        rows.table.name(),
                        row.line(),
                        "",
                        "the rate is ambiguous: it could be for these " + minutes + " minutes, or for an hour",
                        "Say which with " + values.nameOf(RatesInputs.PER) + ": row or hour"));
            } else if (minutes < scenario.settings().periodMinutes()) {
                throw new BadInputException(InputProblem.error(
                        rows.table.name(),
                        row.line(),
                        "",
                        "the row lasts " + minutes + " minutes, which is less than the scenario's period",
                        "Give longer rows, or shorten periodMinutes"));
            }
            CalledRates next = new CalledRates(
                            row.airport(), row.from(), until, row.arrivals(), row.departures(), CalledRates.Weather.ANY)
                    .scaled(per.equals("row") ? 60.0 / minutes : 1);
            CalledRates before = rates.isEmpty() ? null : rates.get(rates.size() - 1);
            if (before != null && before.airport().equals(next.airport())) {
                if (before.until().isBefore(next.from())) {
                    doubts.add(next.airport() + " has no rates from " + TimeReader.write(before.until()) + " to "
                            + TimeReader.write(next.from()) + ", and keeps its own there");
                } else if (before.corner().equals(next.corner())) {
                    rates.remove(rates.size() - 1);
                    next = next.between(before.from(), until.isAfter(before.until()) ? until : before.until());
                } else if (before.until().isAfter(next.from())) {
                    doubts.add("line " + row.line() + " overlaps another row for " + next.airport() + ", and wins");
                }
            }
            rates.add(next);
        }
        log.warn(doubts);
        return rates;
    }

    /** A line for each row, and then the notes. */
    public List<String> report() {
        return Stream.concat(
                        rates.stream()
                                .map(row -> row.airport() + " " + TimeReader.write(row.from()) + " to "
                                        + TimeReader.write(row.until()) + ": "
                                        + Stream.of(
                                                        words(row.arrivalsPerHour(), "arrivals"),
                                                        words(row.departuresPerHour(), "departures"))
                                                .flatMap(Optional::stream)
                                                .collect(Collectors.joining(" and "))
                                        + " an hour"),
                        notes.stream())
                .toList();
    }

    private static Optional<String> words(double rate, String kind) {
        return rate == Envelope.UNLIMITED ? Optional.empty() : Optional.of(Numbers.plain(rate) + " " + kind);
    }
}
