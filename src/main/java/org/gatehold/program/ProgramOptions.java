package org.gatehold.program;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gatehold.cli.Subcommand;
import org.gatehold.cli.WeatherOptions;
import org.gatehold.program.method.Program;
import org.gatehold.program.method.Rates;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set a program up. */
public final class ProgramOptions {
    @Option(names = "--airport", paramLabel = "CODE", description = "Where the program is.")
    @Nullable
    String airport;

    @Option(names = "--from", paramLabel = "TIME", description = "Its start, like 2008-04-17T16:00Z.")
    @Nullable
    Instant from;

    @Option(
            names = "--rate",
            paramLabel = "N[/N...]",
            description = "Arrivals in each hour; the last serves the rest. Default: half the IMC envelope.")
    @Nullable
    String rates;

    @Option(
            names = "--rate-after",
            paramLabel = "N",
            description = "The rate after the end, at which later flights join the queue until it clears.")
    @Nullable
    Integer rateAfter;

    @Option(names = "--scope", paramLabel = "NM", description = "Flights from further away are exempt.")
    @Nullable
    Integer scope;

    @Option(names = "--issued", paramLabel = "TIME", description = "Flights that have left by then are exempt.")
    @Nullable
    Instant issued;

    @Option(
            names = "--exempt",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Exempt flights, origins or carriers.")
    List<String> exemptions = new ArrayList<>();

    String airport() {
        return WeatherOptions.code(Subcommand.required(airport, "--airport"));
    }

    Program program(Scenario scenario, Instant until, boolean groundStop) {
        List<Integer> hourly = rates != null
                ? Advisory.rates(rates)
                : List.of(Subcommand.required(
                        (groundStop ? Rates.high(scenario, airport()) : Rates.low(scenario, airport())).orElse(null),
                        "--rate"));
        return new Program(
                airport(),
                Subcommand.required(from, "--from"),
                until,
                hourly,
                rateAfter,
                scope,
                issued,
                Set.copyOf(exemptions),
                groundStop);
    }

    boolean anyGiven() {
        return airport != null
                || from != null
                || rates != null
                || rateAfter != null
                || scope != null
                || issued != null
                || !exemptions.isEmpty();
    }
}
