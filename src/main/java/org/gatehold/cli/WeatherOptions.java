package org.gatehold.cli;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that change a scenario's weather. */
public class WeatherOptions {
    @Option(
            names = "--weather",
            paramLabel = "CONDITION",
            description = "Replaces weather.csv with one condition, such as IMC.")
    @Nullable
    String condition;

    @Option(
            names = "--airports",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Where --weather holds. Default: everywhere.")
    @Nullable
    List<String> airports;

    @Option(names = "--from", paramLabel = "TIME", description = "When --weather begins, like 2008-04-17T14:00Z.")
    @Nullable
    Instant from;

    @Option(names = "--until", paramLabel = "TIME", description = "When --weather ends: the GDP end time.")
    @Nullable
    Instant until;

    @Option(names = "--end-weather", paramLabel = "TIME", description = "Keeps weather.csv, but ends it at this time.")
    @Nullable
    Instant endWeather;

    @Nullable
    WeatherChange weather(Scenario scenario) {
        if (condition == null) {
            if (airports != null || from != null || until != null) {
                throw new BadInputException(
                        "--weather",
                        "--airports, --from and --until have no meaning without it",
                        "Add a condition, as in --weather IMC");
            }
            return endWeather == null ? null : new WeatherEnd(endWeather).checkedAgainst(scenario);
        }
        if (endWeather != null) {
            throw new BadInputException("--end-weather", "it cannot go with --weather", "Use --until");
        }
        List<String> codes = airports == null
                ? List.of()
                : airports.stream().map(WeatherOptions::code).toList();
        return new WeatherOverride(code(condition), codes, from, until).checkedAgainst(scenario);
    }

    public static String code(String text) {
        return text.strip().toUpperCase(Locale.ROOT);
    }

    public Scenario applyTo(Scenario scenario) {
        WeatherChange change = weather(scenario);
        return change == null ? scenario : change.applyTo(scenario);
    }
}
