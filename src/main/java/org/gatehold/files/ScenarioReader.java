package org.gatehold.files;

import static org.gatehold.scenario.Validation.ENVELOPES;
import static org.gatehold.scenario.Validation.FLIGHTS;
import static org.gatehold.scenario.Validation.ITINERARIES;
import static org.gatehold.scenario.Validation.WEATHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.Finding;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Itinerary;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.scenario.WeatherSpell;
import org.jspecify.annotations.Nullable;

/** Reads a scenario folder, gathering every problem rather than stopping at the first. */
public final class ScenarioReader {
    static final String AIRPORTS = "airports.csv";
    private static final int MOST_SMALL_ROWS = 100_000;

    /**
     * What a folder holds.
     *
     * @param scenario null when there are errors
     * @param findings errors first
     */
    public record Reading(@Nullable Scenario scenario, List<Finding> findings) {
        public Scenario require() {
            if (scenario == null) {
                throw new BadInputException(
                        findings.stream().filter(Finding::error).toList());
            }
            return scenario;
        }
    }

    private final Path folder;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, List<Long>> lines = new HashMap<>();
    private final Set<String> unreadableFlights = new HashSet<>();
    private final Map<String, String> flightIds = new HashMap<>();
    private final Map<String, ZoneId> zones = new HashMap<>();
    private final Set<String> unreadFiles = new HashSet<>();
    private TimeReader times = TimeReader.STRICT;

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
                reader.findings.stream().anyMatch(Finding::error) ? null : scenario, List.copyOf(reader.findings));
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
                settings, String.valueOf(folder.toAbsolutePath().normalize().getFileName()), findings);
        times = json.times();
        List<Airport> airports = rows(AIRPORTS, Columns.AIRPORTS, MOST_SMALL_ROWS, this::airport);
        List<Flight> flights = rows(FLIGHTS, Columns.FLIGHTS, Limits.FLIGHTS, this::flight);
        List<Itinerary> itineraries = rows(ITINERARIES, Columns.ITINERARIES, Limits.ITINERARIES, this::itinerary);
        List<Envelope> envelopes = envelopes();
        List<WeatherSpell> weather = rows(WEATHER, Columns.WEATHER, MOST_SMALL_ROWS, this::spell);
        if (json.start() == null || unreadFiles.contains(FLIGHTS)) {
            return null;
        }
        Scenario scenario = new Scenario(
                json.about(), json.start(), json.settings(), flights, itineraries, envelopes, weather, airports);
        for (Finding finding : Validation.of(scenario, unreadableFlights)) {
            List<Long> known = lines.getOrDefault(finding.file(), List.of());
            findings.add(
                    finding.line() == 0
                            ? finding
                            : finding.atLine(known.get((int) finding.line() - Validation.FIRST_LINE)));
        }
        return scenario;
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

    private <T> List<T> rows(String name, Columns columns, int most, Function<Row, T> reader) throws IOException {
        List<T> values = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        lines.put(name, numbers);
        Path file = locate(name);
        try {
            if (file != null) {
                Table table = Table.open(Cells.readingsOf(TextSource.of(file)), columns.required());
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

    private Airport airport(Row row) {
        String code = row.code("airport");
        ZoneId zone = row.isBlank("time_zone") ? null : row.parsed("time_zone", TimeReader::zoneNamed);
        if (zone != null) {
            zones.put(code, zone);
        }
        return new Airport(
                code,
                zone,
                row.isBlank("latitude") && row.isBlank("longitude")
                        ? null
                        : new Airport.Position(row.number("latitude", -90, 90), row.number("longitude", -180, 180)));
    }

    /** Reads every field even after one fails, so that a row's problems are listed together. */
    private Flight flight(Row row) {
        String id = row.text("flight");
        Attempts fields = new Attempts();
        String carrier = fields.attempt(() -> row.text("carrier").intern(), "");
        String tail = fields.attempt(() -> row.optional("tail").intern(), "");
        String origin = fields.attempt(() -> row.code("origin"), "");
        String destination = fields.attempt(() -> row.code("destination"), "");
        Flight flight = new Flight(
                id,
                carrier,
                tail,
                origin,
                destination,
                fields.attempt(() -> time(row, "departure", origin), Instant.EPOCH),
                fields.attempt(() -> time(row, "arrival", destination), Instant.EPOCH),
                fields.attempt(() -> row.whole("seats", 0, Limits.SEATS), 0),
                row.isBlank("turn_minutes")
                        ? Flight.DEFAULT_TURN_MINUTES
                        : fields.attempt(() -> minutes(row, "turn_minutes"), 0),
                row.isBlank("pinned_delay_minutes")
                        ? null
                        : fields.attempt(() -> minutes(row, "pinned_delay_minutes"), 0));
        if (fields.failed()) {
            unreadableFlights.add(id);
            throw fields.refusal();
        }
        flightIds.put(id, id);
        return flight;
    }

    private static int minutes(Row row, String column) {
        return row.whole(column, 0, Limits.MAX_DELAY_MINUTES);
    }

    private Instant time(Row row, String column, String airport) {
        return row.parsed(column, text -> times.instant(text, zones.get(airport)));
    }

    private Itinerary itinerary(Row row) {
        String first = row.text("leg1");
        String second = row.optional("leg2");
        return new Itinerary(
                row.whole("passengers", 0, Limits.SEATS),
                flightIds.getOrDefault(first, first),
                second.isEmpty() ? null : flightIds.getOrDefault(second, second));
    }

    private List<Envelope> envelopes() throws IOException {
        List<Envelope> corners = rows(
                ENVELOPES,
                Columns.ENVELOPES,
                MOST_SMALL_ROWS,
                row -> new Envelope(
                        row.code("airport"),
                        row.code("condition"),
                        List.of(new Envelope.Corner(
                                rate(row, "arrivals_per_hour"), rate(row, "departures_per_hour")))));
        List<Long> cornerLines = lines.getOrDefault(ENVELOPES, List.of());
        List<Long> firstLines = new ArrayList<>();
        Map<List<String>, List<Envelope.Corner>> grouped = new LinkedHashMap<>();
        for (int i = 0; i < corners.size(); i++) {
            Envelope corner = corners.get(i);
            List<Envelope.Corner> group =
                    grouped.computeIfAbsent(List.of(corner.airport(), corner.condition()), key -> new ArrayList<>());
            if (group.isEmpty()) {
                firstLines.add(cornerLines.get(i));
            }
            group.addAll(corner.corners());
        }
        lines.put(ENVELOPES, firstLines);
        return grouped.entrySet().stream()
                .map(group -> new Envelope(group.getKey().get(0), group.getKey().get(1), group.getValue()))
                .toList();
    }

    private static double rate(Row row, String column) {
        return row.isBlank(column) ? Envelope.UNLIMITED : row.number(column, 0, Envelope.UNLIMITED);
    }

    private WeatherSpell spell(Row row) {
        String airport = row.code("airport");
        return new WeatherSpell(
                airport, time(row, "from", airport), time(row, "until", airport), row.code("condition"));
    }
}
