package org.gatehold.scenario;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every airport that has an IATA code, for imports. The table is read when an airport outside {@link KnownAirports} is first asked for. */
public final class WorldAirports {
    private WorldAirports() {}

    /** A row holds the IATA code, the ICAO code or a dash, the zone, the latitude and the longitude. */
    private static final class Index {
        static final Map<String, List<String>> ROWS = load();

        private static Map<String, List<String>> load() {
            Map<String, List<String>> rows = new HashMap<>();
            for (List<String> row : Resources.table(WorldAirports.class, "world-airports.txt")) {
                rows.put(row.get(0), row);
                rows.put(row.get(1), row);
            }
            rows.remove("-");
            return rows;
        }
    }

    /** The IATA code of an airport given by its ICAO code. Any other text comes back as it is. */
    public static String iata(String code) {
        List<String> row = code.length() == 4 ? Index.ROWS.get(code) : null;
        return row == null ? code : row.get(0);
    }

    /** Takes either code. */
    public static Optional<Airport> find(String code) {
        return KnownAirports.find(iata(code)).or(() -> Optional.ofNullable(Index.ROWS.get(code))
                .map(row -> new Airport(
                        row.get(0),
                        zone(row.get(2)),
                        new Airport.Position(Double.parseDouble(row.get(3)), Double.parseDouble(row.get(4))))));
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
