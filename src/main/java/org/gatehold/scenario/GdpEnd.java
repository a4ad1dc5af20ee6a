package org.gatehold.scenario;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** What a scenario's GDP end time does. It moves programs and what is expected, and never the weather. */
public final class GdpEnd {
    private GdpEnd() {}

    /** The same day, with its programs cut at this time or drawn out to it, and fair weather expected from then. */
    public static Scenario set(Scenario scenario, Instant end) {
        return scenario.withPrograms(new WeatherEnd(end).programs(scenario.programs()))
                .withGdpEnd(end);
    }

    /** Programs that were made for a scenario with none of its own, as its GDP end time leaves them. */
    public static List<Program> programs(Scenario scenario, List<Program> made) {
        Instant end = scenario.gdpEnd();
        return end == null ? made : new WeatherEnd(end).programs(made);
    }

    /**
     * The day that a planner expects: fair from the GDP end time on. Where there is no program to draw out to that time,
     * the bad weather is expected to last until then.
     */
    public static Scenario expected(Scenario scenario) {
        Instant end = scenario.gdpEnd();
        if (end == null) {
            return scenario;
        }
        Scenario lasting = scenario.programs().isEmpty() ? new WeatherEnd(end).applyTo(scenario) : scenario;
        return lasting.withWeather(lasting.weather().stream()
                        .filter(spell -> spell.from().isBefore(end))
                        .map(spell -> spell.until().isAfter(end)
                                ? new WeatherSpell(spell.airport(), spell.from(), end, spell.condition())
                                : spell)
                        .toList())
                .withCapacity(lasting.capacity().stream()
                        .flatMap(row -> !row.until().isAfter(end) || !row.lowIn(scenario)
                                ? Stream.of(row)
                                : row.from().isBefore(end) ? Stream.of(row.between(row.from(), end)) : Stream.empty())
                        .toList());
    }
}
