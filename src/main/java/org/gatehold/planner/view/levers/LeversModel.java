package org.gatehold.planner.view.levers;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.jspecify.annotations.Nullable;

/** Turns the notches of the sliders into levers and back, for one scenario. */
final class LeversModel {
    static final List<Double> RHOS = List.of(0.0, 0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1);
    static final int WHOLE_DAY_NOTCH = 13;

    private static final Duration NOTCH = Duration.ofMinutes(15);

    private final Scenario scenario;
    private final Instant first;
    private final int lastNotch;

    LeversModel(Scenario scenario) {
        this.scenario = scenario;
        first = scenario.flights().stream()
                .map(Flight::departure)
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .truncatedTo(ChronoUnit.HOURS);
        Instant last = scenario.flights().stream()
                .map(Flight::arrival)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        lastNotch = (int) Duration.between(first, last).dividedBy(NOTCH) + 2;
    }

    static int rhoNotch(double rho) {
        return IntStream.range(0, RHOS.size())
                .boxed()
                .min(Comparator.comparingDouble(notch -> Math.abs(RHOS.get(notch) - rho)))
                .orElseThrow();
    }

    static int lookAheadNotch(LookAhead lookAhead) {
        return lookAhead.wholeDay() ? WHOLE_DAY_NOTCH : Math.min(WHOLE_DAY_NOTCH - 1, lookAhead.minutes() / 60);
    }

    static LookAhead lookAheadAt(int notch) {
        return notch >= WHOLE_DAY_NOTCH ? LookAhead.DAY : LookAhead.hours(notch);
    }

    int lastNotch() {
        return lastNotch;
    }

    int timeNotch(Instant time) {
        return (int)
                Math.max(0, Math.min(lastNotch, Duration.between(first, time).dividedBy(NOTCH)));
    }

    private Instant timeAt(int notch) {
        return first.plus(NOTCH.multipliedBy(notch));
    }

    /** Whether there is any program, or any low capacity for one to meet. */
    boolean hasProgram(Levers levers) {
        Scenario day = levers.withGdpEnd(null).applyTo(scenario);
        return !day.constrainedAirports().isEmpty()
                && (WeatherEnd.of(day).isPresent() || !day.capacity().isEmpty());
    }

    /** The GDP end time. Until it is set, it is the end of the programs or else of the bad weather. Null for no end. */
    @Nullable
    Instant end(Levers levers) {
        return levers.gdpEnd() != null
                ? levers.gdpEnd()
                : WeatherEnd.ofPrograms(levers.applyTo(scenario).programs()).orElse(weatherEnd(levers));
    }

    /** Back where it began, the lever is not set. */
    Levers endingAt(Levers levers, int notch) {
        Instant usual = end(levers.withGdpEnd(null));
        return levers.withGdpEnd(
                (usual == null ? notch == lastNotch : usual.equals(timeAt(notch))) ? null : timeAt(notch));
    }

    /** Null for no end, or no bad weather. */
    @Nullable
    Instant weatherEnd(Levers levers) {
        WeatherChange weather = levers.weather();
        return weather == null ? WeatherEnd.ofWeather(scenario.weather()).orElse(null) : weather.until();
    }

    /** Asks for another day. The last notch is no end, for weather that can have none. An end stays after its start. */
    Levers weatherEndingAt(Levers levers, int notch) {
        Instant until = timeAt(notch);
        if (levers.weather() instanceof WeatherOverride weather) {
            Instant from = weather.from();
            return levers.withWeather(new WeatherOverride(
                    weather.condition(),
                    weather.airports(),
                    from,
                    notch == lastNotch ? null : from != null && !until.isAfter(from) ? from.plus(NOTCH) : until));
        }
        return levers.withWeather(until.equals(weatherEnd(levers.withWeather(null))) ? null : new WeatherEnd(until));
    }

    Levers startingAt(Levers levers, int notch) {
        if (!(levers.weather() instanceof WeatherOverride weather)) {
            return levers;
        }
        Instant from = timeAt(notch);
        Instant until = weather.until();
        return levers.withWeather(new WeatherOverride(
                weather.condition(),
                weather.airports(),
                notch == 0 ? null : until != null && !until.isAfter(from) ? until.minus(NOTCH) : from,
                until));
    }

    /** With no airport named, the weather is everywhere. */
    static Levers at(Levers levers, List<String> airports) {
        return levers.weather() instanceof WeatherOverride weather
                ? levers.withWeather(new WeatherOverride(
                        weather.condition(), airports.stream().sorted().toList(), weather.from(), weather.until()))
                : levers;
    }

    Scenario scenario() {
        return scenario;
    }
}
