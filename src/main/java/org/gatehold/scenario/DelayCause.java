package org.gatehold.scenario;

import java.util.Locale;

/** What an airline reports as the cause of a delay or a cancellation. */
public enum DelayCause {
    CARRIER("Carrier"),
    /** Only weather that stops flying. Weather that lowers an airport's rates is reported under {@link #NAS}. */
    WEATHER("Weather"),
    /** The National Airspace System: traffic, runways and air traffic control. */
    NAS("Airspace"),
    SECURITY("Security"),
    LATE_AIRCRAFT("Late aircraft");

    private final String label;
    private final String column = this + "_delay_minutes";

    DelayCause(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Its column in history.csv. */
    public String column() {
        return column;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
