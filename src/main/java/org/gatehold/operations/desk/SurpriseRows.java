package org.gatehold.operations.desk;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.Cells;
import org.gatehold.files.Csv;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TableBuilder;
import org.gatehold.files.TextSource;
import org.gatehold.files.TimeReader;
import org.gatehold.flying.Situation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeGrid;

/** The rows of surprises.csv, read against their scenario, and written. */
public final class SurpriseRows {
    public static final String FILE = "surprises.csv";

    private static final List<String> COLUMNS = table(List.of()).table().header();
    private static final int MOST = 100;

    private SurpriseRows() {}

    /** Takes the scenario under its levers. The table may have no rows. */
    public static List<Surprise> read(Path file, Scenario scenario) {
        List<InputProblem> findings = new ArrayList<>();
        List<Surprise> surprises = new ArrayList<>();
        try {
            Table.open(Cells.readingsOf(TextSource.of(file)), COLUMNS.subList(0, 3))
                    .read(MOST, findings, row -> surprises.add(read(row, scenario)));
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
        BadInputException.throwAny(findings);
        return surprises;
    }

    /** Reads one row's cells, and refuses them under the name given. */
    public static Surprise read(String name, List<String> cells, Scenario scenario) {
        return read(Table.row(name, COLUMNS, 0, cells), scenario);
    }

    /** The cells of its row. */
    public static List<String> texts(Surprise surprise) {
        return table(List.of(surprise)).table().rows().get(0).stream()
                .map(Csv::cell)
                .toList();
    }

    static AtomicFiles.Content content(List<Surprise> surprises) {
        if (surprises.size() > MOST) {
            throw new BadInputException(FILE, "there are more than " + MOST + " surprises", "Remove some");
        }
        return table(surprises).plainCsv();
    }

    private static TableBuilder<Surprise> table(List<Surprise> surprises) {
        return DataTable.of(surprises)
                .column("time", Surprise::time)
                .column(
                        "kind",
                        one -> one instanceof Surprise.Weather
                                ? "weather"
                                : one instanceof Surprise.Closure ? "closure" : "cancellations")
                .column("news", Surprise::news)
                .column(
                        "airport",
                        one -> one instanceof Surprise.Weather change
                                ? change.airport()
                                : one instanceof Surprise.Closure closure ? closure.airport() : "")
                .column(
                        "until",
                        one -> one instanceof Surprise.Weather change
                                ? change.until()
                                : one instanceof Surprise.Closure closure ? closure.until() : "")
                .column("condition", one -> one instanceof Surprise.Weather change ? change.condition() : "")
                .column(
                        "percent_left",
                        one -> one instanceof Surprise.Closure closure ? Math.round(100 * closure.shareLeft()) : "")
                .column(
                        "flights",
                        one -> one instanceof Surprise.Cancellations lost ? String.join(";", lost.flights()) : "");
    }

    private static Surprise read(Row row, Scenario scenario) {
        Instant time = time(row, "time", scenario);
        if (scenario.flights().stream().noneMatch(flight -> flight.arrival().isAfter(time))) {
            throw row.refuse("time", "every flight is due before then", "Give an earlier time");
        }
        String news = row.text("news");
        return switch (row.text("kind").toLowerCase(Locale.ROOT)) {
            case "weather" -> {
                String airport = airport(row, scenario);
                yield new Surprise.Weather(
                        time, news, airport, condition(row, airport, scenario), until(row, time, scenario));
            }
            case "closure" ->
                new Surprise.Closure(
                        time,
                        news,
                        airport(row, scenario),
                        row.whole("percent_left", 0, 99) / 100.0,
                        until(row, time, scenario));
            case "cancellations" -> new Surprise.Cancellations(time, news, flights(row, time, scenario));
            default ->
                throw row.refuse(
                        "kind",
                        InputProblem.quote(row.text("kind")) + " is not a kind of surprise",
                        "Use weather, closure or cancellations");
        };
    }

    /** Capacity changes only between periods, so a time inside one would act before it was told. */
    private static Instant time(Row row, String column, Scenario scenario) {
        Instant time = row.parsed(column, TimeReader.STRICT::instant);
        TimeGrid grid = scenario.grid();
        if (time.isBefore(scenario.start())
                || Duration.between(scenario.start(), time).toDays() >= Limits.HORIZON_DAYS) {
            throw row.refuse(
                    column,
                    TimeReader.write(time) + " is outside the day that starts at " + TimeReader.write(scenario.start()),
                    "Check the date");
        }
        Instant start = grid.startOf(grid.period(time));
        if (!start.equals(time)) {
            throw row.refuse(
                    column,
                    "it falls inside a period of " + grid.periodMinutes() + " minutes",
                    "Use the start of one, like " + TimeReader.write(start));
        }
        return time;
    }

    private static Instant until(Row row, Instant time, Scenario scenario) {
        Instant until = time(row, "until", scenario);
        if (!until.isAfter(time)) {
            throw row.refuse("until", "it must end after it is told", "Check both times");
        }
        return until;
    }

    private static String airport(Row row, Scenario scenario) {
        return among(
                row,
                "airport",
                "has no envelope in the scenario",
                scenario.envelopes().stream().map(Envelope::airport));
    }

    private static String condition(Row row, String airport, Scenario scenario) {
        return among(
                row,
                "condition",
                "has no envelope at " + airport,
                scenario.envelopes().stream()
                        .filter(envelope -> envelope.airport().equals(airport))
                        .map(Envelope::condition));
    }

    private static String among(Row row, String column, String problem, Stream<String> choices) {
        List<String> known = choices.distinct().toList();
        String code = row.code(column);
        if (!known.contains(code)) {
            throw row.refuse(
                    column,
                    InputProblem.quote(code) + " " + problem,
                    "Use one of " + String.join(", ", known.stream().limit(20).toList()));
        }
        return code;
    }

    private static List<String> flights(Row row, Instant time, Scenario scenario) {
        Map<String, Instant> departures = new HashMap<>();
        scenario.flights().forEach(flight -> departures.put(flight.id(), flight.departure()));
        // An identifier may itself hold a space.
        List<String> flights = Stream.of(row.text("flights").split(";"))
                .map(String::strip)
                .flatMap(part -> departures.containsKey(part) ? Stream.of(part) : Stream.of(part.split("[\\s,]+")))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        if (flights.isEmpty()) {
            throw row.refuse("flights", "it lists no flight", "Name some from flights.csv");
        }
        for (String id : flights) {
            Instant departure = departures.get(id);
            if (departure == null) {
                throw row.refuse(
                        "flights",
                        InputProblem.quote(id) + " is not a flight of this day",
                        "Name one from flights.csv");
            } else if (Duration.between(time, departure).toMinutes() < Situation.CANCELLATION_NOTICE_MINUTES) {
                throw row.refuse(
                        "flights",
                        InputProblem.quote(id) + " leaves too soon for the usual notice of "
                                + Situation.CANCELLATION_NOTICE_MINUTES + " minutes",
                        "Tell the surprise earlier, or leave that flight out");
            }
        }
        return flights;
    }
}
