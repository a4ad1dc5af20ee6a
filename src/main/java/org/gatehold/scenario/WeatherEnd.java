package org.gatehold.scenario;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Another day: the scenario's own weather, the rates called during it and its programs end at another time. All are cut
 * there, and the last of each to end are drawn out to it.
 */
public record WeatherEnd(Instant until) implements WeatherChange {
    /** When a scenario's programs end or, if it has none, its bad weather. */
    public static Optional<Instant> of(Scenario scenario) {
        return ofPrograms(scenario.programs())
                .or(() -> ofWeather(scenario.weather()))
                .or(() -> ofCapacity(scenario.capacity()));
    }

    private static Optional<Instant> ofCapacity(List<CalledRates> rows) {
        return rows.stream()
                .filter(row -> row.weather() == CalledRates.Weather.DURING)
                .map(CalledRates::until)
                .max(Comparator.naturalOrder());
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
        return scenario.withWeather(spells(scenario.weather()))
                .withCapacity(capacity(scenario.capacity()))
                .withPrograms(programs(scenario.programs()));
    }

    /** Moves the rows that go with the weather, and keeps the order of all. */
    public List<CalledRates> capacity(List<CalledRates> rows) {
        Instant usual = ofCapacity(rows).orElse(until);
        Predicate<Instant> moves = end -> end.equals(usual) || end.isAfter(until);

        List<CalledRates> moved = new ArrayList<>();
        for (CalledRates row : rows) {
            boolean during = row.weather() == CalledRates.Weather.DURING;
            if (row.weather() == CalledRates.Weather.ANY || !moves.test(during ? row.until() : row.from())) {
                moved.add(row);
            } else if (during && row.from().isBefore(until)) {
                moved.add(row.between(row.from(), until));
            } else if (!during && spellStart(row, rows).isBefore(until)) {
                moved.add(row.between(until, until.plus(Duration.between(row.from(), row.until()))));
            }
        }
        return moved;
    }

    /** When the unbroken run of rows began that this one follows. */
    private static Instant spellStart(CalledRates after, List<CalledRates> rows) {
        Instant start = after.from();
        for (CalledRates row : rows.stream()
                .filter(row -> row.weather() == CalledRates.Weather.DURING
                        && row.airport().equals(after.airport()))
                .sorted(Comparator.comparing(CalledRates::from).reversed())
                .toList()) {
            if (row.from().isBefore(start) && !row.until().isBefore(start)) {
                start = row.from();
            }
        }
        return start;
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
