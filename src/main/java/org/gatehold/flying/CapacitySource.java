package org.gatehold.flying;

import java.util.Locale;

/** Where a day's capacity comes from. */
public enum CapacitySource {
    SCENARIO,
    OBSERVED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
