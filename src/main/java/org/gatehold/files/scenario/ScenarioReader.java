package org.gatehold.files.scenario;

import static org.gatehold.scenario.Validation.ENVELOPES;
import static org.gatehold.scenario.Validation.FLIGHTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.Cells;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TextSource;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** Reads a scenario folder, gathering every problem rather than stopping at the first. */
public final class ScenarioReader {

    private static final int MOST_SMALL_ROWS = 100_000;

    /**
     * What a folder holds.
     *
     * @param scenario null when there are errors
     * @param findings errors first
     */
    public record Reading(@Nullable Scenario scenario, List<InputProblem> findings) {
        public Scenario require() {
            if (scenario == null) {
                throw new BadInputException(
                        findings.stream().filter(InputProblem::error).toList());
            }
            return scenario;
        }
    }

    private final Path folder;
    private final List<InputProblem> findings = new ArrayList<>();
    private final Map<String, List<Long>> lines = new HashMap<>();
    private final Set<String> unreadableFlights = new HashSet<>();
    private final Set<String> unreadFiles = new HashSet<>();

    private boolean guarded;

    private ScenarioReader(Path folder) {
        this.folder = folder;
    }

    /** Takes the folder, or one of the files in it. */
    public static Reading read(Path path) {
        String name = String.valueOf(path.getFileName());
        boolean member = Files.isRegularFile(path)
                && (name.equalsIgnoreCase(ScenarioJson.NAME) || name.equalsIgnoreCase(FLIGHTS));
        Path folder = member ? path.toAbsolutePath().resolveSibling("") : path;
        ScenarioReader reader = new ScenarioReader(folder);
        Scenario scenario = null;
        try {
            scenario = reader.readAll();
        } catch (BadInputException refusal) {
            reader.findings.addAll(refusal.findings());
        } catch (IOException failure) {
            reader.findings.addAll(FileErrors.reading(path, failure).findings());
        }
        reader.findings.sort(Comparator.comparing(finding -> !finding.error()));
        return new Reading(
                reader.findings.stream().anyMatch(InputProblem::error) ? null : scenario, List.copyOf(reader.findings));
    }

    private @Nullable Scenario readAll() throws IOException {
        Path settings = Files.isDirectory(folder) ? locate(ScenarioJson.NAME) : null;
        if (settings == null) {
            throw new BadInputException(
                    folder.toString(),
                    Files.exists(folder) ? "it is not a folder with a " + ScenarioJson.NAME : "there is no such folder",
                    "Give the folder that holds " + ScenarioJson.NAME + " and " + FLIGHTS);
        }
        ScenarioJson json = ScenarioJson.read(
                new JsonFile(settings, findings),
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                findings);
        guarded = json.guarded();
        ScenarioRows parser = new ScenarioRows(json.times());
        List<Airport> airports = rows(Columns.AIRPORTS, MOST_SMALL_ROWS, parser::airport);
        Supplier<List<Itinerary>> trips =
                early(Columns.ITINERARIES, Limits.ITINERARIES, parser::itinerary, Threads.BACKGROUND);
        List<Flight> flights = rows(Columns.FLIGHTS, Limits.FLIGHTS, row -> flight(parser, row));
        Supplier<List<FlightOutcome>> outcomes = early(Columns.HISTORY, Limits.FLIGHTS, parser::outcome, Runnable::run);
        List<Itinerary> itineraries = trips.get();
        List<Envelope> envelopes = envelopes(parser);
        List<WeatherSpell> weather = rows(Columns.WEATHER, MOST_SMALL_ROWS, parser::spell);

        List<FlightOutcome> history = outcomes.get();
        List<ForecastRow> forecast = rows(Columns.FORECAST, MOST_SMALL_ROWS, parser::forecast);
        List<Program> programs = rows(Columns.PROGRAMS, MOST_SMALL_ROWS, parser::program);
        List<CalledRates> capacity = rows(Columns.CAPACITY, MOST_SMALL_ROWS, parser::called);
        Map<String, AddedTraffic> traffic = traffic(flights);
        List<String> cancelled = rows(Columns.CANCELLATIONS, Limits.FLIGHTS, row -> row.text("flight"));
        RevisionRows revisions = new RevisionRows(parser);
        rows(
                json.programsHoldTheDay() ? RevisionRows.WITH_TRAFFIC : RevisionRows.COLUMNS,
                MOST_SMALL_ROWS,
                revisions::read);
        if (json.start() == null || unreadFiles.contains(FLIGHTS)) {
            return null;
        }
        Scenario scenario = new Scenario(
                json.about(),
                json.start(),
                json.settings(),
                flights,
                itineraries,
                envelopes,
                weather,
                airports,
                history,
                forecast,
                capacity,
                traffic,
                Set.copyOf(cancelled),
                programs,
                revisions.histories(),
                null);
        for (InputProblem finding : Validation.of(scenario, unreadableFlights)) {
            List<Long> numbers = lines.getOrDefault(finding.file(), List.of());
            findings.add(
                    finding.line() == 0
                            ? finding
                            : finding.atLine(numbers.get((int) finding.line() - Validation.FIRST_LINE)));
        }
        Scenario joined = RevisionRows.joined(scenario);
        Scenario current = json.programsHoldTheDay() ? revisions.migrated(joined) : joined;
        Set<String> known = cancelled.isEmpty() && current.programHistories().isEmpty()
                ? Set.of()
                : Stream.concat(flights.stream(), current.addedFlights().stream())
                        .map(Flight::id)
                        .collect(Collectors.toSet());
        findings.addAll(revisions.check(programs, known));
        checkCancellations(cancelled, known);
        return current;
    }

    private Map<String, AddedTraffic> traffic(List<Flight> flights) {
        Map<String, AddedTraffic> traffic = new HashMap<>();
        rows(Columns.TRAFFIC, Limits.AIRPORTS_WITH_ENVELOPES, row -> {
            Map.Entry<String, AddedTraffic> at = ScenarioRows.traffic(row);
            if (traffic.putIfAbsent(at.getKey(), at.getValue()) != null) {
                throw row.refuse("airport", InputProblem.quote(at.getKey()) + " is listed twice", "Give it one row");
            }
            if (unreadableFlights.isEmpty()
                    && flights.stream().map(Flight::destination).noneMatch(at.getKey()::equals)) {
                findings.add(InputProblem.warning(
                        AddedTraffic.FILE,
                        row.line(),
                        "airport",
                        "no flight lands at " + InputProblem.quote(at.getKey()) + ", so nothing is added there",
                        "Check the code"));
            }
            return at;
        });
        return traffic;
    }

    private void checkCancellations(List<String> cancelled, Set<String> known) {
        for (int row = 0; row < cancelled.size(); row++) {
            String id = cancelled.get(row);
            if (!known.contains(id) && !unreadableFlights.contains(id)) {
                findings.add(InputProblem.warning(
                        Scenario.CANCELLATIONS,
                        lines.getOrDefault(Scenario.CANCELLATIONS, List.of()).get(row),
                        "flight",
                        "unknown flight " + InputProblem.quote(id),
                        "Use an identifier from " + FLIGHTS + ", or remove the row"));
            }
        }
    }

    private @Nullable Path locate(String name) throws IOException {
        if (Files.exists(folder.resolve(name))) {
            return folder.resolve(name);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> name.equalsIgnoreCase(String.valueOf(file.getFileName())))
                    .findFirst()
                    .orElse(null);
        }
    }

    /** Reads a large table that needs no other ahead of its turn, on some thread. Its findings join the rest when it is asked for. */
    private <T> Supplier<List<T>> early(Columns<?> columns, int most, Function<Row, T> reader, Executor thread) {
        ScenarioReader other = new ScenarioReader(folder);
        other.guarded = guarded;
        CompletableFuture<List<T>> reading =
                CompletableFuture.supplyAsync(() -> other.rows(columns, most, reader), thread);
        return () -> {
            List<T> values = Threads.await(reading);
            findings.addAll(other.findings);
            lines.putAll(other.lines);
            return values;
        };
    }

    private <T> List<T> rows(Columns<?> columns, int most, Function<Row, T> reader) {
        String name = columns.file;
        List<T> values = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        lines.put(name, numbers);
        try {
            Path file = locate(name);
            if (file != null) {
                Table table = Table.open(Cells.readingsOf(TextSource.of(file), guarded), columns.required());
                findings.addAll(table.strangers(columns.all()));
                table.read(most, findings, row -> {
                    values.add(reader.apply(row));
                    numbers.add(row.line());
                });
            } else if (name.equals(FLIGHTS) || name.equals(ENVELOPES)) {
                throw new BadInputException(
                        name, "the file is missing", "Add it, with the header " + String.join(",", columns.required()));
            }
        } catch (BadInputException refusal) {
            findings.addAll(refusal.findings());
            unreadFiles.add(name);
        } catch (IOException failure) {
            findings.addAll(FileErrors.reading(folder.resolve(name), failure).findings());
            unreadFiles.add(name);
        }
        return values;
    }

    /** Notes a flight that cannot be read, so that its itineraries are not faulted as well. */
    private Flight flight(ScenarioRows parser, Row row) {
        try {
            return parser.flight(row);
        } catch (BadInputException refusal) {
            unreadableFlights.add(row.optional("flight"));
            throw refusal;
        }
    }

    /** An envelope's line is that of its first corner. */
    private List<Envelope> envelopes(ScenarioRows parser) {
        List<Envelope> corners = rows(Columns.ENVELOPES, MOST_SMALL_ROWS, parser::corner);
        List<Long> cornerLines = lines.getOrDefault(ENVELOPES, List.of());
        Set<List<String>> seen = new HashSet<>();
        lines.put(
                ENVELOPES,
                IntStream.range(0, corners.size())
                        .filter(i -> seen.add(
                                List.of(corners.get(i).airport(), corners.get(i).condition())))
                        .mapToObj(cornerLines::get)
                        .toList());
        return ScenarioRows.joined(corners);
    }
}
