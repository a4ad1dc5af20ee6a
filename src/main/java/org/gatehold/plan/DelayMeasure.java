package org.gatehold.plan;

import java.util.Locale;
import org.gatehold.scenario.Rules;

/** How a connecting passenger's delay is counted. */
public enum DelayMeasure {
    /** By the scheduled arrival of the flight taken, as Jacquillat does. */
    SCHEDULED,
    /** By the planned arrival of the flight taken. */
    ACTUAL;

    public static DelayMeasure usualUnder(Rules rules) {
        return rules == Rules.OPERATIONAL ? ACTUAL : SCHEDULED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
