package org.gatehold.scenario;

import java.util.Locale;

/** What a plan may ask of flights, and how finely turns and connections are judged. */
public enum Rules {
    /** Jacquillat's: block times may shrink or grow, and everything is rounded to periods. */
    PAPER("The paper's"),
    /** Only what a program can order: no flight is sped up, and turns and connections are judged to the minute. */
    OPERATIONAL("Operational");

    private final String label;

    Rules(String label) {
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
