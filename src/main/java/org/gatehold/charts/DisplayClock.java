package org.gatehold.charts;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeGrid;

/** Tells a day's times in UTC, or on one airport's clock. */
public record DisplayClock(TimeGrid grid, ZoneId zone) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.US);
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.US);
    private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("z", Locale.US);

    /** An airport with no known zone keeps UTC. */
    public static DisplayClock of(Scenario scenario, String airport, boolean local) {
        return new DisplayClock(
                scenario.grid(),
                scenario.airport(airport)
                        .filter(known -> local)
                        .map(Airport::zone)
                        .orElse(ZoneOffset.UTC));
    }

    public String time(Instant time) {
        return TIME.format(time.atZone(zone)) + suffix(time);
    }

    public String time(int period) {
        return time(grid.startOf(period));
    }

    public String dayAndTime(Instant time) {
        return DAY_AND_TIME.format(time.atZone(zone)) + suffix(time);
    }

    public String zoneName() {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : suffix(grid.start()).strip();
    }

    private String suffix(Instant time) {
        return zone.equals(ZoneOffset.UTC) ? "Z" : " " + ZONE.format(time.atZone(zone));
    }

    /** Where a period begins on a time axis. */
    public double x(int period) {
        return (double) grid.startOf(period).toEpochMilli();
    }

    public int periodAt(double x) {
        return grid.period(Instant.ofEpochMilli((long) x));
    }
}
