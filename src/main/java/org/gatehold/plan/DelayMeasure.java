package org.gatehold.plan;

import java.util.Locale;

/** How a connecting passenger's delay is counted. */
public enum DelayMeasure {
    /** By the scheduled arrival of the flight taken, as Jacquillat does. */
    SCHEDULED,
    /** By the planned arrival of the flight taken. */
    ACTUAL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
