package org.gatehold.scenario;

import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of day as people type it: 6, 6:00, 0600 or 06:00. */
public final class TimeOfDay {
    private static final Pattern CLOCK =
            Pattern.compile("([01]?\\d|2[0-3])(?::?([0-5]\\d)(?::([0-5]\\d)(?:\\.\\d{1,9})?)?)?");

    private TimeOfDay() {}

    public static Optional<LocalTime> read(String text) {
        Matcher parts = CLOCK.matcher(Numbers.trim(text));
        return parts.matches()
                ? Optional.of(LocalTime.of(part(parts, 1), part(parts, 2), part(parts, 3)))
                : Optional.empty();
    }

    private static int part(Matcher parts, int group) {
        return Integer.parseInt(Objects.toString(parts.group(group), "0"));
    }
}
