package org.gatehold.imports.schedule;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.Completion;
import org.gatehold.imports.common.Downloads;
import org.gatehold.imports.common.Fields;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.KnownAirports;
import org.gatehold.scenario.Limits;
import org.jspecify.annotations.Nullable;

/** Makes a scenario of any schedule in a table. It is the user's own file, so a bad row is an error to mend, not a row to drop. */
public final class ScheduleImport {

    /**
     * How to read the file.
     *
     * @param columns the header for each field that is not recognised unasked; blank for a field to leave out
     * @param date the day of times that have none
     * @param timeZone a zone's name or "local"; blank when times must state their own
     * @param dateOrder "day-first" or "month-first"; blank when dates must speak for themselves
     */
    public record Mapping(
            Map<ScheduleField, String> columns, @Nullable LocalDate date, String timeZone, String dateOrder) {}

    /** A file's header, and which of its columns each field would be read from. */
    public record Header(List<String> names, Map<ScheduleField, String> columns) {}

    private final Table table;
    private final Map<ScheduleField, String> columns;
    private final @Nullable LocalDate date;
    private final TimeReader times;
    private final Map<String, ZoneId> zones;

    private ScheduleImport(Path file, Mapping mapping, Map<String, ZoneId> givenZones) throws IOException {
        table = Table.best(
                Downloads.open(file),
                header -> 100 * match(header, mapping.columns).size()
                        + (int) header.header().stream()
                                .filter(name -> !name.isEmpty())
                                .count());
        columns = match(table, mapping.columns);
        date = mapping.date;
        zones = new HashMap<>(givenZones);
        TimeReader reader = new TimeReader(
                null,
                false,
                null,
                "Say which with --time-zone: UTC, a zone's name, or local for each airport's own",
                "Say which with --date-order: day-first or month-first");
        reader = mapping.timeZone.isBlank() ? reader : reader.withZone(mapping.timeZone.strip());
        times = mapping.dateOrder.isBlank() ? reader : reader.withOrder(mapping.dateOrder);
    }

    private static Map<ScheduleField, String> match(Table header, Map<ScheduleField, String> chosen) {
        Map<ScheduleField, String> columns = new EnumMap<>(ScheduleField.class);
        for (ScheduleField field : ScheduleField.values()) {
            (chosen.containsKey(field) ? Stream.of(chosen.get(field)) : field.headers().stream())
                    .flatMap(wanted -> header.header().stream()
                            .filter(name -> !name.isEmpty() && Table.key(name).equals(Table.key(wanted))))
                    .findFirst()
                    .ifPresent(name -> columns.put(field, name));
        }
        return columns;
    }

    public static Header header(Path file) {
        try {
            ScheduleImport schedule = new ScheduleImport(file, new Mapping(Map.of(), null, "", ""), Map.of());
            return new Header(
                    schedule.table.header().stream()
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .toList(),
                    schedule.columns);
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    public static Imported read(Path file, Mapping mapping, ImportOptions options, ImportLog log) {
        try {
            ScheduleImport schedule = new ScheduleImport(file, mapping, options.zones());
            schedule.requireColumns(mapping);
            List<Flight> flights = Completion.visiting(
                    schedule.flights(log),
                    flight -> new Completion.Route(flight.tail(), flight.origin(), flight.destination()),
                    options.airports(),
                    log);
            log.note("Columns read: "
                    + schedule.columns.entrySet().stream()
                            .map(column -> column.getKey() + " from " + InputProblem.quote(column.getValue()))
                            .collect(Collectors.joining(", "))
                    + ".");
            String name = String.valueOf(file.getFileName());
            return new Completion(options, log)
                    .complete(
                            new About(
                                    name.replaceFirst("\\.[^.]*$", ""),
                                    "Schedule from " + name + "; passengers and capacities are modelled.",
                                    List.of()),
                            flights,
                            List.of(),
                            schedule.zones);
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    private void requireColumns(Mapping mapping) {
        BadInputException.throwAny(Stream.of(ScheduleField.values())
                .filter(field -> (field.required()
                                || !mapping.columns.getOrDefault(field, "").isEmpty())
                        && !columns.containsKey(field))
                .map(field -> InputProblem.error(
                        table.name(),
                        table.headerLine(),
                        field.toString(),
                        "no column was found for it",
                        "Map one, as in --map " + field + "=HEADER. The headers are "
                                + InputProblem.quote(String.join(", ", table.header()), 300)))
                .toList());
    }

    private List<Flight> flights(ImportLog log) throws IOException {
        List<Flight> flights = new ArrayList<>();
        List<InputProblem> findings = new ArrayList<>();
        Set<Flight> seen = new HashSet<>();
        Identifiers identifiers = new Identifiers();
        table.read(Limits.FLIGHTS, findings, row -> {
            log.read();
            Flight flight = flight(row);
            if (seen.add(flight)) {
                flights.add(flight.withId(identifiers.unique(flight.id())));
            } else {
                log.drop(table.name(), row.line(), "duplicate of an earlier row", flight.id());
            }
        });
        BadInputException.throwAny(findings);
        return flights;
    }

    private String column(ScheduleField field) {
        return columns.getOrDefault(field, "(no " + field + " column)");
    }

    private Flight flight(Row row) {
        String number = row.text(column(ScheduleField.FLIGHT));
        String carrier = row.optional(column(ScheduleField.CARRIER));
        String origin = row.code(column(ScheduleField.ORIGIN));
        String destination = row.code(column(ScheduleField.DESTINATION));
        Instant leaves = time(row, ScheduleField.DEPARTURE, origin, 0);
        Instant lands = time(row, ScheduleField.ARRIVAL, destination, 0);
        if (!lands.isAfter(leaves)) {
            lands = time(row, ScheduleField.ARRIVAL, destination, 1);
        }
        if (!lands.isAfter(leaves) || Duration.between(leaves, lands).toHours() >= 20) {
            throw row.refuse(
                    column(ScheduleField.ARRIVAL),
                    "the flight does not land within 20 hours of leaving",
                    "Check both times, and their time zone");
        }
        String prefix = number.replaceFirst("^([A-Za-z]{2,3}|[A-Za-z]\\d|\\d[A-Za-z])?.*$", "$1");
        return new Flight(
                number.matches("\\d+") ? carrier + number : number,
                !carrier.isEmpty() ? carrier : prefix.isEmpty() ? "XX" : prefix,
                Fields.value(row, column(ScheduleField.TAIL)),
                origin,
                destination,
                leaves,
                lands,
                Optional.ofNullable(Fields.whole(row, column(ScheduleField.SEATS), 0, Limits.SEATS))
                        .orElse(Completion.UNKNOWN_SEATS),
                Optional.ofNullable(Fields.whole(row, column(ScheduleField.TURN_MINUTES), 0, Limits.MAX_DELAY_MINUTES))
                        .orElse(Flight.DEFAULT_TURN_MINUTES),
                null,
                0,
                row.optional(column(ScheduleField.FLEET)));
    }

    /** A time of day alone is on the row's date, or so many days after it. */
    private Instant time(Row row, ScheduleField field, String airport, int daysLater) {
        KnownAirports.find(airport).map(Airport::zone).ifPresent(zone -> zones.putIfAbsent(airport, zone));
        if (!Fields.isClock(row.text(column(field)))) {
            return row.parsed(column(field), text -> times.instant(text, zones.get(airport)));
        }
        LocalDate day = columns.containsKey(ScheduleField.DATE)
                ? row.parsed(column(ScheduleField.DATE), text -> times.date(text.replaceFirst("[ T](0?0|12):00.*", "")))
                : date;
        if (day == null) {
            throw row.refuse(column(field), "the time has no date", "Map a date column, or give --date");
        }
        return row.parsed(
                column(field),
                text -> times.place(
                        day.plusDays(daysLater).atStartOfDay().plus(Fields.clock(text)), zones.get(airport)));
    }
}
