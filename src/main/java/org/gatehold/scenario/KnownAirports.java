package org.gatehold.scenario;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(KnownAirports.class.getResourceAsStream("airports.txt")),
                StandardCharsets.UTF_8))) {
            return lines.lines()
                    .map(line -> line.split(" ", -1))
                    .map(cells -> new Airport(
                            cells[0],
                            ZoneId.of(cells[1]),
                            new Airport.Position(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]))))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
