package org.gatehold.imports.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.scenario.Airports;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Resources;
import org.gatehold.synthetic.ModelledPassengers;
import org.jspecify.annotations.Nullable;

/**
 * Seats and load factors. From a T-100 file they are the means for the carrier on the route, or else for the carrier,
 * or else for the route; without one they are typical of the carrier. A known aircraft type decides the seats first.
 */
final class SeatTable {
    private static final int USUAL_SEATS = 140;
    private static final int REGIONAL_SEATS = 80;
    private static final double LARGEST = 1e9;
    private static final int BYTES_PER_TOTAL = 250;

    /** Some files name carriers rather than give their codes. */
    private record Carrier(String code, int seats, String nameBegins) {}

    private record Totals(double departures, double seats, double passengers) {
        Totals plus(Totals other) {
            return new Totals(departures + other.departures, seats + other.seats, passengers + other.passengers);
        }
    }

    private static final List<Carrier> CARRIERS = Resources.table(SeatTable.class, "carriers.txt").stream()
            .map(cells -> new Carrier(
                    cells.get(0), Integer.parseInt(cells.get(1)), cells.get(2).toLowerCase(Locale.ROOT)))
            .toList();

    private final Map<List<String>, Totals> totals = new HashMap<>();
    private long empty;
    private long overfull;

    static SeatTable read(@Nullable Path file, ImportLog log) {
        SeatTable seats = new SeatTable();
        if (file != null) {
            try {
                Table table = Table.open(Downloads.open(file), List.of("Origin", "Dest", "Seats", "Passengers"));
                String carrier = Fields.column(table, List.of("UNIQUE_CARRIER", "Carrier", "CARRIER_NAME"));
                String departures = Fields.column(table, List.of("DEPARTURES_PERFORMED", "Departures"));
                table.require(List.of(carrier, departures));

                ImportLog progress = log.forAnotherFile();
                table.read(Limits.ITINERARIES, row -> {
                    progress.read();
                    seats.add(row, row.optional(carrier).toUpperCase(Locale.ROOT), row.number(departures, 0, LARGEST));
                    Room.require(table, seats.totals.size(), BYTES_PER_TOTAL, "carriers and routes");
                });

                log.note(seats.empty, "T-100 rows with no departures or no seats, left out");
                log.warn(seats.overfull, "T-100 rows with more passengers than seats");
            } catch (IOException failure) {
                throw FileErrors.reading(file, failure);
            }
        }
        return seats;
    }

    private void add(Row row, String carrier, double departures) {
        Totals segment = new Totals(departures, row.number("Seats", 0, LARGEST), row.number("Passengers", 0, LARGEST));
        if (segment.departures > 0 && segment.seats > 0) {
            overfull += segment.passengers > segment.seats ? 1 : 0;
            String name = Table.key(carrier);
            String code = CARRIERS.stream()
                    .filter(known -> name.startsWith(known.nameBegins))
                    .map(Carrier::code)
                    .findAny()
                    .orElse(carrier);
            keys(code, Airports.iata(row.code("Origin")), Airports.iata(row.code("Dest")))
                    .forEach(key -> totals.merge(key, segment, Totals::plus));
        } else {
            empty++;
        }
    }

    private static Stream<List<String>> keys(String carrier, String origin, String destination) {
        return Stream.of(List.of(carrier, origin, destination), List.of(carrier), List.of(origin, destination));
    }

    private Optional<Totals> find(Flight flight) {
        return keys(Identifiers.operator(flight.carrier()), flight.origin(), flight.destination())
                .map(totals::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    boolean covers(Flight flight) {
        return find(flight).isPresent();
    }

    boolean knows(Flight flight) {
        return totals.containsKey(List.of(flight.origin(), flight.destination()));
    }

    int seats(Flight flight) {
        return AircraftTypes.seats(flight.fleet())
                .or(() -> find(flight)
                        .map(known -> (int) Math.min(Limits.SEATS, Math.round(known.seats / known.departures))))
                .orElseGet(() -> typicalSeats(Identifiers.operator(flight.carrier())));
    }

    double load(Flight flight) {
        return find(flight).map(known -> known.passengers / known.seats).orElse(ModelledPassengers.USUAL_LOAD);
    }

    private static int typicalSeats(String carrier) {
        return CARRIERS.stream()
                .filter(known -> known.code.equals(carrier))
                .mapToInt(Carrier::seats)
                .findAny()
                .orElse(USUAL_SEATS);
    }

    static boolean isRegional(String carrier) {
        return typicalSeats(carrier) <= REGIONAL_SEATS;
    }
}
