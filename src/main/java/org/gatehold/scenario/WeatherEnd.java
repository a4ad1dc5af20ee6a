package org.gatehold.scenario;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;

/** A scenario's own weather, ending at another time: every spell is cut there, and the last to end are drawn out to it. */
public record WeatherEnd(Instant until) implements WeatherChange {

    /** When a scenario's bad weather ends, if it has any. */
    public static Optional<Instant> of(Scenario scenario) {
        return scenario.weather().stream()
                .filter(spell -> !spell.condition().equals(Envelope.FAIR))
                .map(WeatherSpell::until)
                .max(Comparator.naturalOrder());
    }

    /** Returns this, unless there is no weather to end. */
    public WeatherEnd checkedAgainst(Scenario scenario) {
        if (of(scenario).isEmpty()) {
            throw new BadInputException(
                    "--end-weather", "the scenario has no weather of its own", "Use --weather with --until");
        }
        return this;
    }

    @Override
    public Scenario applyTo(Scenario scenario) {
        Instant usual = of(scenario).orElse(until);
        return scenario.withWeather(scenario.weather().stream()
                .filter(spell -> spell.from().isBefore(until))
                .map(spell -> spell.until().equals(usual) || spell.until().isAfter(until)
                        ? new WeatherSpell(spell.airport(), spell.from(), until, spell.condition())
                        : spell)
                .toList());
    }
}
