package org.gatehold.studies.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.cli.WeatherOptions;
import org.gatehold.holding.LookAhead;
import org.gatehold.queueing.WeatherChain;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Limits;
import org.gatehold.solver.Progress;
import org.gatehold.studies.recovery.method.CruiseSpeed;
import org.gatehold.studies.recovery.method.RecoveryCosts;
import org.gatehold.studies.recovery.method.RecoveryParameters;
import org.gatehold.studies.recovery.method.RecoveryStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "recover",
        description = {
            "Recovers a carrier's aircraft hour by hour, with and without a forecast of its hubs' queues, against the day's real delays.",
            "Writes recovery.csv, myopic.csv, epochs.csv, queues.csv and summary.json. Ctrl-C keeps the finished epochs."
        })
public final class RecoverCommand extends StudyCommand {
    @Parameters(
            paramLabel = "SCENARIO",
            description = "A scenario's folder, or a project. With no history, its delays are modelled.")
    Path source;

    @Option(
            names = "--carrier",
            required = true,
            paramLabel = "C",
            description = "The carrier, as flights.csv names it.")
    String carrier;

    @Option(
            names = "--hubs",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Where queues are forecast. Default: up to six of its busiest airports.")
    List<String> hubs = new ArrayList<>();

    @Option(names = "--scenarios", paramLabel = "N", description = "Sampled days of queues. Default: 30.")
    int scenarios = RecoveryParameters.USUAL_SCENARIOS;

    @Option(
            names = "--look-ahead",
            paramLabel = "4h",
            description = "How far past each hour the queues are heeded. Default: 4h.")
    LookAhead lookAhead = new LookAhead(RecoveryParameters.USUAL_LOOK_AHEAD_MINUTES);

    @Option(
            names = "--hold-window",
            paramLabel = "MINUTES",
            description = "The longest hold, until too many cancellations widen it. Default: 60.")
    int hold = RecoveryParameters.USUAL_HOLD_MINUTES;

    @Option(
            names = "--fuel",
            paramLabel = "FILE",
            description = "A table of speed, fuel and optionally fleet, as multiples of the scheduled plan's.")
    @Nullable
    Path fuel;

    @Option(
            names = "--delay-minute",
            paramLabel = "DOLLARS",
            description = "The cost of landing a minute late. Default: 10.")
    double delayMinute = RecoveryCosts.USUAL.delayMinute();

    @Option(
            names = "--swap",
            paramLabel = "DOLLARS",
            description = "The cost of giving a flight another aircraft. Default: 500.")
    double swap = RecoveryCosts.USUAL.swap();

    @Option(
            names = "--weather-turns",
            paramLabel = "P",
            description = "The chance in an hour that a hub's weather turns from the scenario's. Default: 0.05.")
    double turning = WeatherChain.USUAL.turning();

    @Option(
            names = "--weather-returns",
            paramLabel = "P",
            description = "The chance in an hour that it turns back. Default: 0.3.")
    double returning = WeatherChain.USUAL.returning();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the scenarios. Default: 1.")
    long seed = 1;

    @Mixin
    WeatherOptions weather;

    @Override
    protected StudyReport study(Progress progress) {
        requireRange("--scenarios", scenarios, 1, RecoveryParameters.MOST_SCENARIOS);
        requireRange("--hold-window", hold, 0, Limits.MAX_DELAY_MINUTES);
        requireRange("--delay-minute", delayMinute, 0, 10_000);
        requireRange("--swap", swap, 0, 1_000_000);
        requireRange("--weather-turns", turning, 0, 1);
        requireRange("--weather-returns", returning, 0, 1);
        RecoveryParameters parameters = new RecoveryParameters(
                carrier,
                hubs.stream().map(WeatherOptions::code).toList(),
                scenarios,
                Math.min(Limits.MAX_DELAY_MINUTES, lookAhead.minutes()),
                hold,
                new WeatherChain(turning, returning),
                RecoveryCosts.USUAL.with(
                        delayMinute, swap, fuel == null ? CruiseSpeed.USUAL : RecoveryFiles.speeds(fuel)),
                seed);
        return new RecoveryCharts(new RecoveryStudy(Day.of(weather.applyTo(read(source))), parameters)
                        .run(stop, progress, partial -> {}))
                .findings();
    }
}
