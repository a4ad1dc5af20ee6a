package org.gatehold.flying;

import java.util.Locale;
import org.gatehold.scenario.Scenario;

/** Where a replay's disturbances come from. */
public enum DelaySource {
    HISTORY("The day's own"),
    MODELLED("Sampled days"),
    NONE("None");

    private final String label;

    DelaySource(String label) {
        this.label = label;
    }

    public static DelaySource usualFor(Scenario scenario) {
        return scenario.history().isEmpty() ? MODELLED : HISTORY;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
