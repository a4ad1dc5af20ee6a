package org.gatehold.operations;

import java.util.Locale;

/** Where a comparison gets what the runways take. */
enum CapacitySource {
    SCENARIO("The scenario's"),
    OBSERVED("Observed that day");

    private final String label;

    CapacitySource(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
