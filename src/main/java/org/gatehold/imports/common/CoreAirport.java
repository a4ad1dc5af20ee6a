package org.gatehold.imports.common;

import java.util.List;
import java.util.Optional;
import org.gatehold.scenario.Resources;

/**
 * One of the FAA's Core 30. Its rates are arrivals plus departures an hour, the middle of the ranges in the FAA's 2014
 * capacity profiles, taken from third-party transcriptions.
 */
public record CoreAirport(String code, String btsId, int visual, int instrument) {
    static final List<CoreAirport> ALL = Resources.table(CoreAirport.class, "core-30.txt").stream()
            .map(cells -> new CoreAirport(
                    cells.get(0), cells.get(1), Integer.parseInt(cells.get(2)), Integer.parseInt(cells.get(3))))
            .toList();

    static Optional<CoreAirport> find(String code) {
        return ALL.stream().filter(airport -> airport.code.equals(code)).findAny();
    }

    /** The code of a five-digit BTS identifier; anything else is left as it is. */
    public static String codeFor(String identifier) {
        return ALL.stream()
                .filter(airport -> airport.btsId.equals(identifier))
                .map(CoreAirport::code)
                .findAny()
                .orElse(identifier);
    }
}
