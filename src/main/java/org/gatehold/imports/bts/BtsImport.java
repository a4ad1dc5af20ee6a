package org.gatehold.imports.bts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.files.FileErrors;
import org.gatehold.files.Log;
import org.gatehold.files.Row;
import org.gatehold.files.TimeReader;
import org.gatehold.imports.common.AirportFilter;
import org.gatehold.imports.common.Completion;
import org.gatehold.imports.common.DateRange;
import org.gatehold.imports.common.Downloads;
import org.gatehold.imports.common.Identifiers;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Imported;
import org.gatehold.scenario.About;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.FlightOutcome;
import org.jspecify.annotations.Nullable;

/** Makes a scenario of one day of BTS on-time data. The file is streamed, and only that day is kept in memory. */
public final class BtsImport {
    private static final int TAXI_MINUTES = 25;
    private static final double MILES_PER_MINUTE = 8;
    private static final Duration LONGEST_BLOCK = Duration.ofHours(20);

    private final String file;
    private final LocalDate date;
    private final ImportLog log;

    private final List<BtsRow> rows = new ArrayList<>();
    private final Set<List<?>> seen = new HashSet<>();
    private int disagreeing;
    private int estimated;

    BtsImport(String file, LocalDate date, ImportLog log) {
        this.file = file;
        this.date = date;
        this.log = log;
    }

    /** The date order is day-first, month-first, or blank to tell it from the file. */
    public static Imported read(Path file, LocalDate date, String dateOrder, ImportOptions options, ImportLog log) {
        try (BtsDays days = new BtsDays(file, DateRange.of(date), dateOrder, log)) {
            days.sort();
            return days.read(date, options);
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    /** The date of the first flight; empty if the file is not BTS on-time data. */
    public static Optional<LocalDate> firstDate(Path file) {
        try {
            BtsLayout layout = new BtsLayout(Downloads.open(file));
            List<LocalDate> first = new ArrayList<>();
            TimeReader order = new DateOrder(layout).likeliest();
            layout.table.scan(row -> !first.add(layout.date(row, order)));
            return first.stream().findAny();
        } catch (IOException | BadInputException notBts) {
            Log.detail(file + " was not taken for BTS data", notBts);
            return Optional.empty();
        }
    }

    void take(BtsRows reader, Row row) {
        try {
            row.requireNoSpill();
            BtsRow flight = reader.read(row, date);
            if (flight.origin().equals(flight.destination())) {
                log.drop(file, row.line(), "lands where it leaves", flight.origin());
            } else if (seen.add(List.of(
                    flight.carrier(),
                    flight.number().isEmpty() ? flight.tail() : flight.number(),
                    flight.origin(),
                    flight.destination(),
                    flight.leaves()))) {
                rows.add(flight);
            } else {
                log.drop(file, row.line(), "duplicate of an earlier row", flight.carrier() + flight.number());
            }
        } catch (BadInputException refusal) {
            log.drop(file, row, refusal);
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    Imported finish(ImportOptions options) {
        Clocks clocks = new Clocks(rows, options.zones());
        List<BtsRow> wanted = AirportFilter.kept(
                rows,
                row -> new AirportFilter.Route(row.tail(), row.origin(), row.destination()),
                options.airports(),
                log);
        List<String> unsettled = wanted.stream()
                .flatMap(row -> Stream.of(row.origin(), row.destination()))
                .distinct()
                .filter(clocks.unsettled()::contains)
                .sorted()
                .toList();
        if (!unsettled.isEmpty()) {
            throw new BadInputException(
                    file,
                    "neither a known zone nor the scheduled elapsed times settle the time zone of "
                            + String.join(", ", unsettled),
                    "Say which it is, as in " + log.name(ImportInputs.ZONE) + " " + unsettled.get(0)
                            + "=America/Chicago");
        }
        clocks.derived()
                .forEach((airport, offset) -> log.note(
                        "The clock at " + airport + " was derived from scheduled elapsed times: UTC" + offset + "."));
        List<Flight> flights = new ArrayList<>();
        List<FlightOutcome> history = new ArrayList<>();
        Map<String, ZoneId> zones = new HashMap<>();
        Identifiers identifiers = new Identifiers();
        Brands brands = new Brands(options.partners() == null ? rows : List.of());
        for (BtsRow row : rows) {
            if (Stream.of(row.origin(), row.destination()).anyMatch(clocks.unsettled()::contains)) {
                log.skip(AirportFilter.ELSEWHERE);
                continue;
            }
            Instant leaves = clocks.departure(row);
            Instant lands = leaves == null ? null : arrival(row, leaves, clocks);
            if (leaves == null
                    || lands == null
                    || Duration.between(leaves, lands).compareTo(LONGEST_BLOCK) > 0) {
                log.drop(
                        file,
                        row.line(),
                        leaves == null ? "leaves in the hour that happens twice" : "no believable arrival time",
                        row.carrier() + row.number());
                continue;
            }
            String id = identifiers.unique(row.carrier() + row.number() + "-" + row.origin());
            flights.add(new Flight(
                    id,
                    brands.carrier(row),
                    row.tail(),
                    row.origin(),
                    row.destination(),
                    leaves,
                    lands,
                    Completion.UNKNOWN_SEATS,
                    Flight.DEFAULT_TURN_MINUTES,
                    null));
            history.add(row.outcome().withFlight(id));
            Stream.of(row.origin(), row.destination()).forEach(code -> zones.put(code, clocks.zone(code)));
        }
        List<Flight> kept = AirportFilter.kept(flights, options.airports(), log);
        Set<String> keptIds = kept.stream().map(Flight::id).collect(Collectors.toSet());
        log.checkBlocks(kept);
        log.note(disagreeing, "Flights whose clocks and elapsed time disagree, timed by their clocks");
        log.note(estimated, "Flights with no scheduled arrival, timed from air time or distance");
        List<FlightOutcome> outcomes = history.stream()
                .filter(outcome -> keptIds.contains(outcome.flight()))
                .toList();
        log.note(
                outcomes.stream()
                        .filter(outcome -> outcome.status() == FlightOutcome.Status.CANCELLED)
                        .count(),
                "Cancelled flights, kept in the schedule");
        Map<Boolean, Long> diverted = outcomes.stream()
                .filter(outcome -> outcome.status() == FlightOutcome.Status.DIVERTED)
                .collect(Collectors.partitioningBy(FlightOutcome::lost, Collectors.counting()));
        log.note(diverted.getOrDefault(false, 0L), "Diverted flights that reached their destinations");
        log.note(diverted.getOrDefault(true, 0L), "Diverted flights with no arrival at their destinations");
        List<String> numbered = zones.keySet().stream()
                .filter(code -> code.matches("\\d{5}"))
                .sorted()
                .toList();
        if (!numbered.isEmpty()) {
            log.note("These five-digit BTS airport ids have no code in the file, and are kept as names: "
                    + String.join(", ", numbered) + ".");
        }
        About about = new About(
                "BTS " + date + (options.airports().isEmpty() ? "" : " " + String.join(", ", options.airports())),
                "Schedule, tails and history from US Bureau of Transportation Statistics on-time data for " + date
                        + "; seats, passengers and capacities are modelled.",
                estimated > 0 ? List.of("arrival times") : List.of());
        return UnimpededTaxi.addTo(
                new Completion(options, brands.partners(), log).complete(about, flights, history, zones), rows);
    }

    private @Nullable Instant arrival(BtsRow row, Instant leaves, Clocks clocks) {
        Instant byClock = clocks.arrivalByClock(row, leaves);
        Instant byElapsed = row.elapsed() == null ? null : leaves.plus(Duration.ofMinutes(row.elapsed()));
        if (byClock != null
                && (byElapsed == null || Duration.between(leaves, byClock).compareTo(LONGEST_BLOCK) <= 0)) {
            disagreeing += byElapsed == null || byElapsed.equals(byClock) ? 0 : 1;
            return byClock;
        } else if (byElapsed != null) {
            return byElapsed;
        }
        Integer airborne = row.airTime() != null && row.airTime() > 0
                ? row.airTime()
                : row.miles() == null || row.miles() <= 0
                        ? null
                        : Integer.valueOf(10 + (int) (row.miles() / MILES_PER_MINUTE));
        estimated += airborne == null ? 0 : 1;
        return airborne == null ? null : leaves.plus(Duration.ofMinutes((long) airborne + TAXI_MINUTES));
    }
}
