package org.gatehold.program.method;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gatehold.scenario.CalledRates;
import org.gatehold.scenario.ClearingForecast;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.ForecastRow;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHours;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherEnd;

/** The ways in which the weather that a program is issued for may end. */
public final class Clearings {
    /** A better hour inside a bad spell does not end it. */
    private static final Duration LONGEST_LULL = Duration.ofHours(1);

    private static final Duration ALL_DAY = Duration.ofHours(16);

    /**
     * One outcome of a forecast.
     *
     * @param time when the program's airport clears; the program's start if the weather never comes
     * @param day the scenario as it then is
     */
    public record Outcome(String name, double chance, Instant time, Scenario day) {}

    private final Scenario scenario;
    private final Program program;

    public Clearings(Scenario scenario, Program program) {
        this.scenario = scenario;
        this.program = program;
    }

    /** Whether the scenario's own forecast speaks of the program's airport. */
    public boolean areForecast() {
        return Forecast.of(scenario.forecast()).airports().contains(program.airport());
    }

    /** Those of the scenario's own forecast, earliest first. */
    public List<Outcome> forecast() {
        return outcomes(scenario);
    }

    /** Those of typed clearing times, which this turns into a forecast of the program's spell of weather. */
    public List<Outcome> typed(Function<ClearingForecast, List<ForecastRow>> times) {
        Scenario day = withRatesOfTheSpell();
        return outcomes(day.withForecast(times.apply(weather(day))));
    }

    /** Clearing times around the spell's end. Empty if the scenario has no spell that ends within the day. */
    public Optional<String> suggestion() {
        return spell().map(unused -> weather(withRatesOfTheSpell()).suggestion());
    }

    /**
     * The program, ready to be given other ends. Higher rates that it has for the hours after the spell become its rate
     * after the end, or drawing it out would hold no flight for the weather.
     */
    public Program forTheSpell() {
        List<Integer> rates = program.rates();
        int last = rates.get(rates.size() - 1);
        int hours = spell().map(low -> Program.hoursBegun(program.firstHour(), low.until()))
                .orElse(0);
        return hours == 0 || hours >= rates.size() || last <= rates.get(hours - 1)
                ? program
                : program.withRates(rates.subList(0, hours), Objects.requireNonNullElse(program.rateAfter(), last));
    }

    private ClearingForecast weather(Scenario day) {
        Program lasting = spell().map(hours -> program.between(hours.from(), hours.until()))
                .orElse(program);
        return new ClearingForecast(day.withPrograms(List.of(lasting)), program.airport());
    }

    /** The first run of low capacity that lasts beyond the program's start. The program's end has no bearing on it. */
    private Optional<ProgramHours> spell() {
        ProgramHours run = null;
        for (ProgramHours low : ProgramHours.ofLowCapacity(scenario, program.airport()).stream()
                .filter(hours -> hours.until().isAfter(program.from()))
                .sorted(Comparator.comparing(ProgramHours::from))
                .toList()) {
            if (run == null) {
                run = low;
            } else if (!low.from().isAfter(run.until().plus(LONGEST_LULL))
                    && low.until().isAfter(run.until())) {
                run = new ProgramHours(run.from(), low.until());
            }
        }
        return Optional.ofNullable(run)
                .filter(hours -> Duration.between(hours.from(), hours.until()).compareTo(ALL_DAY) <= 0);
    }

    /** The rates that were called or observed in the spell go with the weather, and so end when it does. */
    private Scenario withRatesOfTheSpell() {
        return spell().map(hours -> scenario.withCapacity(scenario.capacity().stream()
                        .map(row -> row.airport().equals(program.airport())
                                        && row.weather() == CalledRates.Weather.ANY
                                        && row.until().isAfter(hours.from())
                                        && !row.until().isAfter(hours.until())
                                ? row.withWeather(CalledRates.Weather.DURING)
                                : row)
                        .toList()))
                .orElse(scenario);
    }

    private List<Outcome> outcomes(Scenario day) {
        Forecast forecast = Forecast.of(day.forecast());
        return forecast.branches().stream()
                .map(branch -> new Outcome(
                        branch.name(),
                        branch.probability(),
                        WeatherEnd.ofWeather(branch.spells().stream()
                                        .filter(spell -> spell.airport().equals(program.airport()))
                                        .toList())
                                .filter(program.from()::isBefore)
                                .orElse(program.from()),
                        forecast.realised(day, branch)))
                .sorted(Comparator.comparing(Outcome::time))
                .toList();
    }
}
