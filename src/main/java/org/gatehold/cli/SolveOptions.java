package org.gatehold.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.gatehold.holding.Baseline;
import org.gatehold.holding.Levers;
import org.gatehold.holding.LookAhead;
import org.gatehold.holding.Method;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.scenario.WeatherEnd;
import org.gatehold.scenario.WeatherOverride;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that plans: the objective, the weather and the solver. */
class SolveOptions {
    @Option(
            names = "--rho",
            paramLabel = "R",
            description =
                    "Weight on passenger delay; useful from 0.0001 to 0.1. Default: 0 for plan and forecast, otherwise 0.01.")
    @Nullable
    Double rho;

    @Option(
            names = "--passenger-delay",
            paramLabel = "scheduled|actual",
            description = "How connecting passengers' delay is counted. Default: scheduled.")
    DelayMeasure measure = DelayMeasure.SCHEDULED;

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

    @Option(names = "--solver", paramLabel = "NAME", description = "fast (default), exact or exact-from-fast.")
    Method method = Method.FAST;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Improves for up to this long, then keeps the best plan.")
    @Nullable
    Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
    int seed = 1;

    Levers levers(Scenario scenario, double usualRho) {
        double weight = rho == null ? usualRho : rho;
        Subcommand.requireRange("--rho", weight, 0, Limits.RHO);
        Duration limit = null;
        if (seconds != null) {
            Subcommand.requireRange("--time-limit", seconds, 0.001, Limits.TIME_LIMIT_SECONDS);
            limit = Duration.ofMillis(Math.round(seconds * 1000));
        }
        return new Levers(
                new Objective(weight, measure), LookAhead.DAY, weather(scenario), method, limit, seed, Baseline.RHO_0);
    }

    private @Nullable WeatherChange weather(Scenario scenario) {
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
                : airports.stream().map(SolveOptions::code).toList();
        return new WeatherOverride(code(condition), codes, from, until).checkedAgainst(scenario);
    }

    static String code(String text) {
        return text.strip().toUpperCase(Locale.ROOT);
    }
}
