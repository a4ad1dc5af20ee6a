package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One condition in place of a scenario's own weather.
 *
 * @param airports where it holds; empty for every airport with an envelope for the condition
 * @param from null for the whole day up to {@code until}
 * @param until the end of the weather, of the rates called during it and of the programs; null for weather with no end, and programs as they are
 */
public record WeatherOverride(String condition, List<String> airports, @Nullable Instant from, @Nullable Instant until)
        implements WeatherChange {
    /** Further from a scenario's start than any flight may be. */
    private static final Duration FAR = Duration.ofDays(2L * Limits.HORIZON_DAYS);

    public WeatherOverride {
        airports = List.copyOf(airports);
    }

    public static WeatherOverride allDay(String condition) {
        return new WeatherOverride(condition, List.of(), null, null);
    }

    /** IMC all day for a scenario with no weather or called rates of its own, so that there is something to plan; otherwise null. */
    public static @Nullable WeatherOverride forFairDay(Scenario scenario) {
        return scenario.weather().isEmpty()
                        && scenario.capacity().isEmpty()
                        && scenario.conditions().contains("IMC")
                ? allDay("IMC")
                : null;
    }

    /** Returns this, unless it would silently change nothing or lift every limit. */
    public WeatherOverride checkedAgainst(Scenario scenario) {
        if (!condition.equals(Envelope.FAIR)
                && !scenario.envelopes().isEmpty()
                && !scenario.conditions().contains(condition)) {
            throw new BadInputException(
                    "--weather",
                    "no airport has an envelope for " + InputProblem.quote(condition),
                    "Use one of " + String.join(", ", scenario.conditions()));
        }
        for (String airport : airports) {
            if (scenario.envelopes().stream().map(Envelope::airport).noneMatch(airport::equals)) {
                throw new BadInputException(
                        "--airports",
                        InputProblem.quote(airport) + " has no envelope",
                        "Use airports from " + Validation.ENVELOPES);
            }
        }
        if (from != null && until != null && !until.isAfter(from)) {
            throw new BadInputException(
                    "--until", "the weather does not end after it begins", "Give a time later than --from");
        }
        for (Instant time : new Instant[] {from, until}) {
            if (time != null && Duration.between(scenario.start(), time).abs().compareTo(FAR) > 0) {
                throw new BadInputException(
                        time.equals(from) ? "--from" : "--until",
                        time + " is far from the scenario's start, " + scenario.start(),
                        "Check the date");
            }
        }
        return this;
    }

    @Override
    public Scenario applyTo(Scenario scenario) {
        Instant first = Objects.requireNonNullElse(from, scenario.start().minus(FAR));
        Instant last = Objects.requireNonNullElse(until, scenario.start().plus(FAR));
        Scenario ended = until == null ? scenario : new WeatherEnd(until).applyTo(scenario);
        return ended.withWeather(scenario.envelopes().stream()
                .filter(envelope -> envelope.condition().equals(condition))
                .map(Envelope::airport)
                .filter(airport -> airports.isEmpty() || airports.contains(airport))
                .map(airport -> new WeatherSpell(airport, first, last, condition))
                .toList());
    }
}
