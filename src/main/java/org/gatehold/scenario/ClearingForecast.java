package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a forecast from the times at which one airport's weather may clear. */
public final class ClearingForecast {
    private static final String USUAL_CONDITION = "IMC";

    private final ProgramHours hours;
    private final String airport;
    private final ZoneId zone;
    private final List<WeatherSpell> spells;

    /** The airport's scheduled departures and arrivals, in seconds since 1970. */
    private final LongSummaryStatistics movements;

    /** An airport with no bad weather of its own is in IMC while its program lasts, or else from the first departure. */
    public ClearingForecast(Scenario scenario, String airport) {
        this.airport = airport;
        zone = scenario.airport(airport).map(Airport::zone).orElse(ZoneOffset.UTC);
        movements = scenario.flights().stream()
                .filter(flight ->
                        flight.origin().equals(airport) || flight.destination().equals(airport))
                .map(flight -> flight.origin().equals(airport) ? flight.departure() : flight.arrival())
                .mapToLong(Instant::getEpochSecond)
                .summaryStatistics();
        Instant dawn = scenario.flights().stream()
                .map(Flight::departure)
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .truncatedTo(ChronoUnit.HOURS);
        List<WeatherSpell> own = scenario.weather().stream()
                .filter(spell ->
                        spell.airport().equals(airport) && spell.until().isAfter(dawn))
                .map(spell -> spell.from().isBefore(dawn)
                        ? new WeatherSpell(airport, dawn, spell.until(), spell.condition())
                        : spell)
                .toList();
        boolean fair = WeatherEnd.ofWeather(own).isEmpty();
        boolean programmed = !scenario.programsAt(airport).isEmpty()
                || scenario.capacity().stream()
                        .anyMatch(row -> row.airport().equals(airport) && row.weather() == CalledRates.Weather.DURING);
        boolean rateAlone = programmed
                && scenario.envelopes().stream().map(Envelope::airport).noneMatch(airport::equals);
        hours = ProgramHours.at(scenario, airport);
        if (fair
                && !rateAlone
                && scenario.envelopes().stream()
                        .noneMatch(one ->
                                one.airport().equals(airport) && one.condition().equals(USUAL_CONDITION))) {
            throw new BadInputException(
                    "airport",
                    InputProblem.quote(airport) + " has neither bad weather nor an IMC envelope",
                    "Choose one that has, or add it to " + Validation.ENVELOPES);
        }
        spells = fair
                ? List.of(
                        programmed
                                ? new WeatherSpell(airport, hours.from(), hours.until(), USUAL_CONDITION)
                                : new WeatherSpell(airport, dawn, dawn.plus(Duration.ofDays(1)), USUAL_CONDITION))
                : own;
    }

    private Instant onset() {
        return spells.stream()
                .filter(spell -> !spell.condition().equals(Envelope.FAIR))
                .map(WeatherSpell::from)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** An hour either side of the program's end, and all well after the weather sets in. */
    public String suggestion() {
        Instant end = Collections.max(List.of(hours.until(), onset().plus(Duration.ofMinutes(15))));
        Instant middle = Duration.between(onset(), end).toHours() < 2 ? end.plus(Duration.ofHours(1)) : end;
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(shift -> told(middle.plus(Duration.ofHours(shift))) + (shift == 0 ? "=40" : "=30"))
                .collect(Collectors.joining(", "));
    }

    private String told(Instant time) {
        return LocalTime.ofInstant(time, zone).truncatedTo(ChronoUnit.MINUTES)
                + (zone.equals(ZoneOffset.UTC) ? "Z" : "");
    }

    /**
     * Returns the forecast's rows. Each outcome becomes known as it clears.
     *
     * @param chances by time of day: on the airport's clock, or in UTC with a Z
     */
    public List<ForecastRow> at(List<Map.Entry<String, Double>> chances) {
        Map<Instant, Double> byTime = new TreeMap<>();
        chances.forEach(chance -> byTime.merge(afterOnset(chance.getKey()), chance.getValue(), Double::sum));
        List<ForecastRow> rows = new ArrayList<>();
        byTime.forEach((time, probability) -> {
            List<WeatherSpell> cut = new WeatherEnd(time).spells(spells);
            for (int i = 0; i < cut.size(); i++) {
                rows.add(new ForecastRow("Clears at " + told(time), i == 0 ? probability : null, null, "", cut.get(i)));
            }
        });
        return rows;
    }

    private Instant afterOnset(String text) {
        String typed = Numbers.trim(text);
        boolean utc = typed.endsWith("Z") || typed.endsWith("z");
        LocalTime clock = TimeOfDay.read(utc ? typed.substring(0, typed.length() - 1) : typed)
                .orElseThrow(() -> new BadInputException(
                        "clearing times",
                        InputProblem.quote(text) + " is not a time of day",
                        "Write 10:00 for the airport's clock, or 17:00Z for UTC"));
        ZonedDateTime onset = onset().atZone(utc ? ZoneOffset.UTC : zone);
        ZonedDateTime time = onset.with(clock.truncatedTo(ChronoUnit.MINUTES));
        // A day that spans many time zones begins on the airport's eve, and the clock time meant is the one among its
        // flights.
        if (time.toEpochSecond() < movements.getMin() && time.plusDays(1).toEpochSecond() < movements.getMax()) {
            time = time.plusDays(1);
        }
        ZonedDateTime next = time.isAfter(onset) ? time : time.plusDays(1);
        if (!time.isAfter(onset) && Duration.between(time, onset).toHours() < 4) {
            throw new BadInputException(
                    "clearing times",
                    InputProblem.quote(text) + " is not after the weather at " + airport + " sets in, at "
                            + told(onset()),
                    "Give a later time");
        }
        return next.toInstant();
    }
}
