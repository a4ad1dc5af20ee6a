package org.gatehold.studies.routing;

import static org.gatehold.scenario.InputProblem.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.Cells;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TextSource;
import org.gatehold.files.TimeReader;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.ScenarioJson;
import org.gatehold.scenario.About;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.StopSignal;
import org.gatehold.studies.routing.method.DelayDays;
import org.gatehold.studies.routing.method.RoutingNetwork;

/** Reads the flights, routes and days of delay that robust routing works on. */
public final class RoutingReader {
    private static final List<String> DAY_COLUMNS = List.of("day", "date");
    private static final Pattern EPOCH = Pattern.compile("\\d{9,13}(\\.0+)?");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+[eE]\\+?\\d+");
    private static final int SECONDS_DIGITS = 10;
    private static final double LONGEST_DELAY = 10_000;

    private RoutingReader() {}

    public static RoutingNetwork rotations(Path flightsFile, Path routesFile, int turnMinutes) {
        Map<String, Integer> places = new HashMap<>();
        List<Flight> flights = Table.rows(
                flightsFile,
                List.of("flight_id", "origin", "destination", "departure_time", "arrival_time"),
                RoutingNetwork.MOST_FLIGHTS,
                row -> {
                    Flight flight = new Flight(
                            row.text("flight_id"),
                            "",
                            "",
                            row.code("origin"),
                            row.code("destination"),
                            row.parsed("departure_time", RoutingReader::time),
                            row.parsed("arrival_time", RoutingReader::time),
                            0,
                            turnMinutes,
                            null,
                            0,
                            row.optional("fleet"));
                    if (!flight.arrival().isAfter(flight.departure())
                            || flight.block().toHours() >= Limits.BLOCK_HOURS) {
                        throw row.refuse(
                                "arrival_time",
                                "it does not land within " + Limits.BLOCK_HOURS + " hours after it leaves",
                                "Check both times");
                    }
                    if (places.putIfAbsent(flight.id(), places.size()) != null) {
                        throw row.refuse(
                                "flight_id",
                                quote(flight.id()) + " is listed twice",
                                "Give each flight its own identifier");
                    }
                    return flight;
                });
        Map<String, List<Integer>> routes = new LinkedHashMap<>();
        Map<Integer, Row> rows = new HashMap<>();
        Table.rows(routesFile, List.of("route_id", "flight_id"), RoutingNetwork.MOST_FLIGHTS, row -> {
            Integer flight = places.get(row.text("flight_id"));
            if (flight == null || rows.putIfAbsent(flight, row) != null) {
                throw row.refuse(
                        "flight_id",
                        quote(row.text("flight_id"))
                                + (flight == null ? " is not in " + flightsFile.getFileName() : " is routed twice"),
                        "List each flight once");
            }
            return routes.computeIfAbsent(row.text("route_id"), unseen -> new ArrayList<>())
                    .add(flight);
        });
        List<Flight> named = new ArrayList<>(flights);
        routes.forEach((name, route) -> {
            route.sort(Comparator.comparing(f -> flights.get(f).departure()));
            route.forEach(f -> named.set(f, flights.get(f).withTail(name)));
            IntStream.range(1, route.size())
                    .forEach(i -> requireFollows(
                            flights.get(route.get(i - 1)),
                            flights.get(route.get(i)),
                            Objects.requireNonNull(rows.get(route.get(i)))));
        });
        BadInputException.throwAny(IntStream.range(0, flights.size())
                .filter(f -> !rows.containsKey(f))
                .mapToObj(f -> InputProblem.error(
                        String.valueOf(routesFile.getFileName()),
                        0,
                        "flight_id",
                        quote(flights.get(f).id()) + " is on no route",
                        "Add it to one"))
                .toList());
        return new RoutingNetwork(
                new About(String.valueOf(flightsFile.getFileName()), "", List.of()),
                named,
                List.copyOf(routes.values()),
                turnMinutes);
    }

    private static void requireFollows(Flight before, Flight flight, Row row) {
        if (!before.destination().equals(flight.origin()) || !flight.departure().isAfter(before.departure())) {
            throw row.refuse(
                    "flight_id",
                    quote(flight.id()) + " cannot follow " + quote(before.id()) + ", which lands at "
                            + before.destination(),
                    "Give it a route of its own");
        }
    }

    /** Milliseconds or seconds since 1970, or a time with its zone. */
    private static Instant time(String text) {
        if (ROUNDED.matcher(text).matches()) {
            throw new UnreadableException(
                    quote(text) + " has been rounded by a spreadsheet", "Save the column as whole numbers");
        }
        if (!EPOCH.matcher(text).matches()) {
            return TimeReader.STRICT.instant(text);
        }
        String digits = text.replaceFirst("\\..*", "");
        return digits.length() <= SECONDS_DIGITS
                ? Instant.ofEpochSecond(Long.parseLong(digits))
                : Instant.ofEpochMilli(Long.parseLong(digits));
    }

    /** Each source is a table with a column for each flight, an imported day, or a folder of imported days. */
    public static DelayDays days(List<Path> sources, RoutingNetwork rotations, StopSignal stop) {
        List<double[]> days = new ArrayList<>();
        for (Path source : sources) {
            try {
                if (!Files.isDirectory(source)) {
                    days.addAll(table(source, rotations));
                    continue;
                }
                for (Path folder : scenarios(source)) {
                    stop.throwIfStopped();
                    days.add(imported(folder, rotations));
                }
            } catch (IOException failure) {
                throw FileErrors.reading(source, failure);
            }
        }
        return DelayDays.filled(days);
    }

    private static List<Path> scenarios(Path source) throws IOException {
        try (Stream<Path> inside = Files.list(source)) {
            List<Path> folders = Stream.concat(Stream.of(source), inside.sorted())
                    .filter(folder -> Files.exists(folder.resolve(ScenarioJson.NAME)))
                    .toList();
            if (folders.isEmpty() || folders.size() > DelayDays.MOST_DAYS) {
                throw new BadInputException(
                        source.toString(),
                        "it must hold from 1 to " + DelayDays.MOST_DAYS + " scenarios",
                        "Import each day into a folder of its own there");
            }
            return folders;
        }
    }

    private static double[] imported(Path folder, RoutingNetwork rotations) {
        double[] delays = DelayDays.from(ProjectFile.open(folder).scenario(), rotations);
        if (DoubleStream.of(delays).allMatch(Double::isNaN)) {
            throw new BadInputException(
                    folder.resolve(Validation.HISTORY).toString(),
                    "it has an arrival delay for none of the flights to route",
                    "Use days imported from BTS that have this carrier");
        }
        return delays;
    }

    private static List<double[]> table(Path file, RoutingNetwork rotations) throws IOException {
        List<String> ids = rotations.flights().stream().map(Flight::id).toList();
        Set<String> wanted = Set.copyOf(ids);
        Table table = Table.best(Cells.readingsOf(TextSource.of(file)), candidate ->
                (int) candidate.header().stream().filter(wanted::contains).count());
        List<String> header = table.header();
        BadInputException.throwAny(ids.stream()
                .filter(id -> Collections.frequency(header, id) != 1)
                .map(id -> InputProblem.error(
                        table.name(),
                        table.headerLine(),
                        id,
                        header.contains(id) ? "two columns have this name" : "this column is missing",
                        "The header must name each flight once"))
                .toList());
        int[] places = ids.stream().mapToInt(header::indexOf).toArray();
        return table.rows(DelayDays.MOST_DAYS, row -> {
            if (DAY_COLUMNS.stream().anyMatch(column -> row.optional(column).matches("(?i)totals?|sum|mean|average"))) {
                throw row.refuse("", "this row is not a day", "Remove it");
            }
            return IntStream.range(0, places.length)
                    .mapToDouble(f -> row.only(places[f]).number(ids.get(f), 0, LONGEST_DELAY))
                    .toArray();
        });
    }
}
