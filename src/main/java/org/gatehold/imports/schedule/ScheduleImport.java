package org.gatehold.imports.schedule;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.imports.common.AirportFilter;
import org.gatehold.imports.common.Completion;
import org.gatehold.imports.common.Downloads;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.imports.common.Room;
import org.gatehold.imports.common.Services;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.BlockTimes;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.jspecify.annotations.Nullable;

/** Makes a scenario of any schedule in a table. It is the user's own file, so a bad row is an error to mend, not a row to drop. */
public final class ScheduleImport {

    /** A file's header, and which of its columns each field would be read from. */
    public record Header(List<String> names, Map<ScheduleField, String> columns) {}

    private static final String NO_CARRIER = "XX";

    private final Table table;
    private final ScheduleColumns columns;
    private final @Nullable LocalDate date;
    private final ScheduleTimes times;
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final Map<String, Long> lines = new HashMap<>();
    private final AirportNames airports = new AirportNames();
    private final RowKinds kinds;

    private long offPattern;
    private boolean hasRows;

    private ScheduleImport(Path file, Values values, Map<String, ZoneId> givenZones, ImportLog log) throws IOException {
        Map<ScheduleField, String> chosen = values.get(ScheduleField.MAP, Map.of());
        table = Table.best(
                Downloads.open(file, values.text(ImportInputs.SHEET)), header -> ScheduleColumns.score(header, chosen));
        columns = new ScheduleColumns(table, chosen);
        date = values.find(ImportInputs.DATE);
        kinds = new RowKinds(table.name(), columns);
        times = new ScheduleTimes(values, columns, givenZones, log);
    }

    public static Header header(Path file) {
        try {
            ScheduleImport schedule = new ScheduleImport(file, Values.NONE, Map.of(), ImportLog.quiet());
            return new Header(
                    schedule.table.header().stream()
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .toList(),
                    schedule.columns.all());
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    /** The values are those of {@link ScheduleField#MAP} and {@link ImportInputs#TIMES}. */
    public static Imported read(Path file, Values values, ImportOptions given, ImportLog log) {
        try {
            ImportOptions options = withIataCodes(given);
            ScheduleImport schedule = new ScheduleImport(file, values, options.zones(), log);
            schedule.columns.require(values.get(ScheduleField.MAP, Map.of()), log);
            Downloads.noteSheets(schedule.table, log);
            if (values.has(ImportInputs.SHEET) && !Downloads.isSheet(schedule.table)) {
                log.unused(ImportInputs.SHEET, "the file is no workbook");
            }
            schedule.columns.account(log);
            List<Flight> flights = DoubtfulTails.cleared(schedule.flights(log), log);
            schedule.check(AirportFilter.kept(flights, options.airports(), log), log);
            String name = String.valueOf(file.getFileName());
            return new Completion(options, null, log)
                    .complete(
                            new About(
                                    name.replaceFirst("\\.[^.]*$", ""),
                                    "Schedule from " + name + "; passengers and capacities are modelled.",
                                    List.of()),
                            flights,
                            List.of(),
                            schedule.times.zones());
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    private static ImportOptions withIataCodes(ImportOptions options) {
        Map<String, ZoneId> zones = new HashMap<>();
        options.zones().forEach((code, zone) -> zones.put(Airports.iata(code), zone));
        return options.withAirports(options.airports().stream()
                        .map(Airports::iata)
                        .distinct()
                        .toList())
                .withZones(zones);
    }

    private List<Flight> flights(ImportLog log) throws IOException {
        long lastLine = Footer.lastLine(table, columns, log);
        Set<String> dayCells = new HashSet<>();
        // What is wrong with a row is found again, and reported, when it is read.
        table.read(Limits.FLIGHTS, new ArrayList<>(), row -> {
            log.read();
            if (row.line() > lastLine) {
                log.drop(
                        table.name(),
                        row.line(),
                        "after the table's last flight",
                        InputProblem.quote(String.join(" ", row.values()).strip()));
                return;
            }
            times.survey(row);
            dayCells.add(row.optional(columns.of(ScheduleField.DAYS)));
        });
        dayCells.remove("");
        OperatingDays days = new OperatingDays(table, columns, times, dayCells, log);

        List<InputProblem> findings = new ArrayList<>();
        Map<List<?>, Flight> seen = new HashMap<>();
        List<String> differing = new ArrayList<>();

        ImportLog again = log.forAnotherFile();
        table.read(Limits.FLIGHTS, findings, row -> {
            again.read();
            if (row.line() > lastLine) {
                return;
            }
            day(row, days, log).ifPresent(day -> {
                String fault = kinds.whyNoFlight(row);
                if (!fault.isEmpty()
                        || airport(row, ScheduleField.ORIGIN).equals(airport(row, ScheduleField.DESTINATION))) {
                    log.drop(
                            table.name(),
                            row.line(),
                            fault.isEmpty() ? "lands where it leaves" : fault,
                            row.optional(columns.of(ScheduleField.CARRIER))
                                    + row.optional(columns.of(ScheduleField.FLIGHT)));
                    return;
                }
                Flight flight = flight(row, day);
                Flight first = seen.putIfAbsent(Services.departure(flight), flight);
                if (first == null) {
                    kinds.add(row, flight);
                } else if (first.equals(flight)) {
                    log.drop(table.name(), row.line(), "duplicate of an earlier row", flight.id());
                } else {
                    log.drop(table.name(), row.line(), "the same flight as an earlier row", flight.id());
                    differing.add("line " + row.line() + " gives " + flight.id()
                            + " again with other details; the earlier row was used");
                }
            });
            Room.requireForFlights(table, seen.size(), "flights");
        });
        findings.removeIf(finding -> finding.line() > lastLine);
        BadInputException.throwAny(findings);
        log.warn(differing);
        List<Flight> flights = new ArrayList<>();
        Identifiers identifiers = new Identifiers();
        for (RowKinds.Listed listed : kinds.aircraft(log)) {
            String id = identifiers.unique(listed.flight().id());
            flights.add(listed.flight().withId(id));
            lines.put(id, listed.line());
        }
        if (flights.isEmpty()) {
            throw noFlights(log);
        }
        times.account();
        days.account();
        log.note(offPattern, "Warning: flights kept for their own date, though their days or period leave it out");
        airports.account(log);
        log.warn(
                flights.stream()
                        .filter(flight -> flight.carrier().equals(NO_CARRIER)
                                && !flight.id().startsWith(NO_CARRIER))
                        .count(),
                "flights with no carrier, all taken as one airline, " + NO_CARRIER + " (name its column "
                        + ScheduleField.CARRIER.mapping("HEADER", log) + ")");
        return flights;
    }

    private BadInputException noFlights(ImportLog log) {
        if (!hasRows) {
            return new BadInputException(table.name(), "it has no rows", "Add some under the header");
        }
        return new BadInputException(
                table.name(),
                "it has no flights" + (date == null ? "" : " on " + date) + log.firstDrop(),
                dates.isEmpty()
                        ? "Choose a " + log.name(ImportInputs.DATE)
                                + " within its days of the week and periods of validity"
                        : "Choose a " + log.name(ImportInputs.DATE) + " from " + dates.first() + " to " + dates.last());
    }

    /** The date of a row's flight; empty if it does not fly on the day that was asked for. */
    private Optional<LocalDate> day(Row row, OperatingDays days, ImportLog log) {
        hasRows = true;
        LocalDate own = times.isDated(row)
                ? times.localDate(row, airport(row, ScheduleField.ORIGIN))
                : columns.has(ScheduleField.DATE) ? row.parsed(columns.of(ScheduleField.DATE), times::date) : null;
        if (own != null) {
            dates.add(own);
            if (date != null && !own.equals(date)) {
                log.skip("another date");
                return Optional.empty();
            }
            offPattern += days.absence(row, own).isPresent() ? 1 : 0;
            return Optional.of(own);
        } else if (date == null) {
            throw row.refuse(
                    columns.of(ScheduleField.DEPARTURE),
                    "the time has no date",
                    "Map a date column, or give " + log.name(ImportInputs.DATE));
        }
        Optional<String> absence = days.absence(row, date);
        absence.ifPresent(log::skip);
        return absence.isPresent() ? Optional.empty() : Optional.of(date);
    }

    private String airport(Row row, ScheduleField field) {
        return row.parsed(columns.of(field), airports::code);
    }

    private Flight flight(Row row, LocalDate day) {
        String number = Identifiers.number(row.text(columns.of(ScheduleField.FLIGHT)));
        String carrier = Identifiers.carrier(Fields.value(row, columns.of(ScheduleField.CARRIER)));
        String origin = airport(row, ScheduleField.ORIGIN);
        String destination = airport(row, ScheduleField.DESTINATION);
        Instant leaves = times.departure(row, origin, day);
        String prefix = number.replaceFirst("^([A-Za-z]{2,3}|[A-Za-z]\\d|\\d[A-Za-z])?.*$", "$1");
        if (carrier.isEmpty() && prefix.isEmpty()) {
            carrier = kinds.operator(row);
        }
        return new Flight(
                number.matches("\\d+|\\d{2,}[A-Za-z]") ? carrier + number : number,
                !carrier.isEmpty() ? carrier : prefix.isEmpty() ? NO_CARRIER : Identifiers.carrier(prefix),
                Identifiers.tail(row.optional(columns.of(ScheduleField.TAIL))),
                origin,
                destination,
                leaves,
                times.arrival(row, destination, day, leaves),
                !kinds.carriesPassengers(row)
                        ? 0
                        : Optional.ofNullable(Fields.whole(row, columns.of(ScheduleField.SEATS), 0, Limits.SEATS))
                                .orElse(Completion.UNKNOWN_SEATS),
                Optional.ofNullable(
                                Fields.whole(row, columns.of(ScheduleField.TURN_MINUTES), 0, Limits.MAX_DELAY_MINUTES))
                        .orElse(Flight.DEFAULT_TURN_MINUTES),
                null,
                0,
                row.optional(columns.of(ScheduleField.FLEET)));
    }

    /** Refuses more days than a scenario holds, and warns of doubtful blocks, at their lines in the user's file. */
    private void check(List<Flight> flights, ImportLog log) {
        Instant start = Collections.min(flights, Comparator.comparing(Flight::departure))
                .departure()
                .truncatedTo(ChronoUnit.HOURS);
        List<String> doubts = new ArrayList<>();
        for (Flight flight : flights) {
            long line = lines.getOrDefault(flight.id(), 0L);
            if (flight.arrival().isAfter(start.plus(Duration.ofDays(Limits.HORIZON_DAYS)))) {
                throw new BadInputException(InputProblem.error(
                        table.name(),
                        line,
                        columns.of(columns.has(ScheduleField.DATE) ? ScheduleField.DATE : ScheduleField.DEPARTURE),
                        InputProblem.quote(flight.id()) + " is beyond the limit of " + Limits.HORIZON_DAYS
                                + " days from the first flight, on " + LocalDate.ofInstant(start, ZoneOffset.UTC),
                        "Choose one day with " + log.name(ImportInputs.DATE) + ", or correct the date"));
            }
            BlockTimes.doubt(flight, Airports::find)
                    .ifPresent(doubt -> doubts.add(table.name() + ", line " + line + ": " + doubt));
        }
        log.warn(doubts);
        log.checkTwins(flights);
    }
}
