package org.gatehold.charts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.scenario.TimeOfDay;

/** Tells a day's times in UTC, or on one airport's clock. */
public record DisplayClock(TimeGrid grid, ZoneId zone) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.US);
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.US);
    private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("z", Locale.US);

    private static final int DAYS_ABOUT = 180;
    private static final Pattern TYPED =
            Pattern.compile("(?i)(\\d{1,2} [a-z]{3} +)?([\\d:]{1,5}) *([a-z]{1,5}|GMT[+-][\\d:]+)?");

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

    /**
     * Reads a time as {@link #dayAndTime} tells it. With no day it is the first such time from the scenario's start, and with
     * Z it is in UTC on any clock. Empty for other text, for another zone, and for a time that the clocks skip.
     */
    public Optional<Instant> read(String text) {
        Matcher parts = TYPED.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String day = Objects.toString(parts.group(1), "").strip().replaceFirst("^0", "");
        String named = Objects.toString(parts.group(3), "");
        boolean utc = named.matches("(?i)Z|UTC");
        DisplayClock on = utc ? new DisplayClock(grid, ZoneOffset.UTC) : this;
        LocalDate first = grid.start().atZone(on.zone).toLocalDate();
        return TimeOfDay.read(parts.group(2)).flatMap(time -> first.minusDays(DAYS_ABOUT)
                .datesUntil(first.plusDays(DAYS_ABOUT))
                .map(date -> date.atTime(time))
                .flatMap(local ->
                        on.zone.getRules().getValidOffsets(local).stream().map(local::toInstant))
                .filter(found -> day.isEmpty()
                        ? !found.isBefore(grid.start())
                        : on.dayAndTime(found).regionMatches(true, 0, day, 0, day.length()))
                .filter(found -> utc || named.isEmpty() || suffix(found).strip().equalsIgnoreCase(named))
                .findFirst());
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
