package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A scenario's own weather and programs, ending at another time: all are cut there, and the last spells and the last
 * programs to end are drawn out to it.
 */
public record WeatherEnd(Instant until) implements WeatherChange {
    /** When a scenario's programs end or, if it has none, its bad weather. */
    public static Optional<Instant> of(Scenario scenario) {
        return ofPrograms(scenario.programs()).or(() -> ofWeather(scenario.weather()));
    }

    public static Optional<Instant> ofPrograms(List<Program> programs) {
        return programs.stream().map(Program::until).max(Comparator.naturalOrder());
    }

    public static Optional<Instant> ofWeather(List<WeatherSpell> spells) {
        return spells.stream()
                .filter(spell -> !spell.condition().equals(Envelope.FAIR))
                .map(WeatherSpell::until)
                .max(Comparator.naturalOrder());
    }

    /** Returns this, unless there is nothing to end. */
    public WeatherEnd checkedAgainst(Scenario scenario) {
        if (of(scenario).isEmpty()) {
            throw new BadInputException(
                    "--end-weather",
                    "the scenario has no weather of its own, and no program",
                    "Use --weather with --until");
        }
        return this;
    }

    @Override
    public Scenario applyTo(Scenario scenario) {
        return scenario.withWeather(spells(scenario.weather())).withPrograms(programs(scenario.programs()));
    }

    public List<WeatherSpell> spells(List<WeatherSpell> spells) {
        Instant usual = ofWeather(spells).orElse(until);
        return spells.stream()
                .filter(spell -> spell.from().isBefore(until))
                .map(spell -> spell.until().equals(usual) || spell.until().isAfter(until)
                        ? new WeatherSpell(spell.airport(), spell.from(), until, spell.condition())
                        : spell)
                .toList();
    }

    /** A program that has not begun by then is left out. */
    public List<Program> programs(List<Program> programs) {
        Instant usual = ofPrograms(programs).orElse(until);
        return programs.stream()
                .filter(program -> program.from().isBefore(until.truncatedTo(ChronoUnit.MINUTES)))
                .map(program ->
                        program.until().equals(usual) || program.until().isAfter(until) ? ended(program) : program)
                .toList();
    }

    private Program ended(Program program) {
        Instant latest =
                program.from().plus(Duration.ofDays(Limits.HORIZON_DAYS).minusMinutes(1));
        return program.until(until.isAfter(latest) ? latest : until);
    }
}
