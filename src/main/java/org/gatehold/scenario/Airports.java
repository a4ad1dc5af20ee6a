package org.gatehold.scenario;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The table of every airport that has an IATA code, placed to a tenth of a degree. */
public final class Airports {
    /**
     * The rates of one of the FAA's Core 30, in arrivals plus departures an hour. They are the middle of the ranges in the
     * FAA's 2014 capacity profiles, taken from third-party transcriptions.
     */
    public record CoreRates(int visual, int instrument) {}

    /** The columns of airports.txt. A dash, or a row that ends early, means that there is no value. */
    private enum Column {
        IATA,
        ICAO,
        ZONE,
        LATITUDE,
        LONGITUDE,
        CENTRE,
        /** The rough place by size among US airports with airline service, from 1. */
        RANK,
        BTS_ID,
        VISUAL_RATE,
        INSTRUMENT_RATE,
        CONNECTING_PERCENT
    }

    private record Row(List<String> cells) {
        @SuppressWarnings("EnumOrdinal")
        String get(Column column) {
            return column.ordinal() < cells.size() ? cells.get(column.ordinal()) : "-";
        }

        boolean has(Column column) {
            return !get(column).equals("-");
        }

        int whole(Column column) {
            return Integer.parseInt(get(column));
        }

        Airport airport() {
            return new Airport(
                    get(Column.IATA),
                    zone(get(Column.ZONE)),
                    new Airport.Position(
                            Double.parseDouble(get(Column.LATITUDE)), Double.parseDouble(get(Column.LONGITUDE))));
        }
    }

    /** An airport that was given a new IATA code is known by both. The table lists it under the old one. */
    private static final Map<String, String> OLD_CODES = Map.of("DJT", "PBI");

    private static final Map<String, Row> BY_IATA = new HashMap<>();
    private static final Map<String, String> IATA_BY_ICAO = new HashMap<>();
    private static final Map<String, String> IATA_BY_BTS_ID = new HashMap<>();
    private static final Map<String, String> CENTRE_BY_IATA = new HashMap<>();
    private static final Map<String, Airport> DOMESTIC_BY_IATA = new HashMap<>();
    private static final List<Airport> DOMESTIC;

    static {
        SortedMap<Integer, Airport> ranked = new TreeMap<>();
        for (List<String> cells : Resources.table(Airports.class, "airports.txt")) {
            Row row = new Row(cells);
            String code = row.get(Column.IATA);
            BY_IATA.put(code, row);
            if (row.has(Column.ICAO)) {
                IATA_BY_ICAO.put(row.get(Column.ICAO), code);
            }
            if (row.has(Column.BTS_ID)) {
                IATA_BY_BTS_ID.put(row.get(Column.BTS_ID), code);
            }
            if (row.has(Column.CENTRE)) {
                CENTRE_BY_IATA.put(code, row.get(Column.CENTRE));
            }
            if (row.has(Column.RANK)) {
                Airport airport = row.airport();
                ranked.put(row.whole(Column.RANK), airport);
                DOMESTIC_BY_IATA.put(code, airport);
            }
        }
        DOMESTIC = List.copyOf(ranked.values());
        OLD_CODES.forEach((code, old) -> {
            List<String> cells =
                    new ArrayList<>(Objects.requireNonNull(BY_IATA.get(old)).cells());
            cells.set(0, code);
            Row row = new Row(cells);
            BY_IATA.put(code, row);
            CENTRE_BY_IATA.put(code, row.get(Column.CENTRE));
            DOMESTIC_BY_IATA.put(code, row.airport());
            IATA_BY_ICAO.put("K" + old, old);
        });
    }

    private Airports() {}

    /** Any airport of the world, by its IATA or its ICAO code. */
    public static Optional<Airport> find(String code) {
        return having(Column.LATITUDE, iata(code)).map(Row::airport);
    }

    /** The US airports with airline service, roughly by size, largest first. */
    public static List<Airport> domestic() {
        return DOMESTIC;
    }

    /** One of {@link #domestic}, by its IATA code. */
    public static Optional<Airport> findDomestic(String code) {
        return Optional.ofNullable(DOMESTIC_BY_IATA.get(code));
    }

    /** The IATA code of an airport given by its ICAO code. Any other text comes back as it is. */
    public static String iata(String code) {
        return IATA_BY_ICAO.getOrDefault(code, code);
    }

    /** One code for an airport, whether it is given by its ICAO code or by its old or new IATA code. */
    public static String listedAs(String code) {
        return OLD_CODES.getOrDefault(code, iata(code));
    }

    /** The IATA code of a Core 30 airport given by its five-digit BTS identifier. Any other text comes back as it is. */
    public static String iataOfBts(String identifier) {
        return IATA_BY_BTS_ID.getOrDefault(identifier, identifier);
    }

    public static Optional<CoreRates> coreRates(String code) {
        return having(Column.VISUAL_RATE, code)
                .map(row -> new CoreRates(row.whole(Column.VISUAL_RATE), row.whole(Column.INSTRUMENT_RATE)));
    }

    /**
     * Of those who board at a large US airport, the fraction who connect there. It is worked out from a sample of the
     * BTS ticket survey (DB1B) for the first quarter of 2011, and is good to one to three points.
     */
    public static Optional<Double> connectingShare(String code) {
        return having(Column.CONNECTING_PERCENT, code).map(row -> row.whole(Column.CONNECTING_PERCENT) / 100.0);
    }

    static Optional<String> icao(String code) {
        return having(Column.ICAO, iata(code)).map(row -> row.get(Column.ICAO));
    }

    static Optional<String> centre(String code) {
        return Optional.ofNullable(CENTRE_BY_IATA.get(code));
    }

    static boolean anyInCentre(String centre) {
        return CENTRE_BY_IATA.containsValue(centre);
    }

    private static Optional<Row> having(Column column, String code) {
        return Optional.ofNullable(BY_IATA.get(code)).filter(row -> row.has(column));
    }

    /** Null for a zone that is newer than this Java. */
    private static @Nullable ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            return null;
        }
    }
}
