package org.gatehold.scenario;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** US airports with airline service, placed to a tenth of a degree. */
public final class KnownAirports {
    private static final List<Airport> ALL = load();
    private static final Map<String, Airport> BY_CODE =
            ALL.stream().collect(Collectors.toMap(Airport::code, airport -> airport));

    private KnownAirports() {}

    /** Roughly by size, largest first. */
    public static List<Airport> all() {
        return ALL;
    }

    public static Optional<Airport> find(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    private static List<Airport> load() {
        return Resources.table(KnownAirports.class, "airports.txt").stream()
                .map(cells -> new Airport(
                        cells.get(0),
                        ZoneId.of(cells.get(1)),
                        new Airport.Position(Double.parseDouble(cells.get(2)), Double.parseDouble(cells.get(3)))))
                .toList();
    }
}
