package org.gatehold.imports.weather;

import org.gatehold.inputs.Type;
import org.gatehold.scenario.Numbers;

/**
 * The speed of the wind, or of its gusts, from which an airport's weather is bad.
 *
 * @param airport blank for every airport that has none of its own
 */
public record WindLimit(String airport, int knots) {
    static final WindLimit USUAL = new WindLimit("", 30);

    /** Reads 30 or EWR=25. */
    static WindLimit parse(String text) {
        String[] parts = Type.code(text).split("=", 2);
        return new WindLimit(
                parts.length == 1 ? "" : parts[0].strip(),
                Numbers.whole(parts[parts.length - 1].replaceFirst("KT$", "").strip(), 1, 200));
    }

    @Override
    public String toString() {
        return (airport.isEmpty() ? "" : airport + "=") + knots;
    }
}
