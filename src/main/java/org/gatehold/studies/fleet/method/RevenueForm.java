package org.gatehold.studies.fleet.method;

import java.util.Locale;

/** The models of revenue by which fleets can be chosen. */
public enum RevenueForm {
    INDEPENDENT("Independent demand"),
    CHOICE("Choice"),
    SUBNETWORK("Subnetwork");

    private final String label;

    RevenueForm(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
