package org.gatehold.studies.forecast;

import java.nio.file.Path;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.SolveOptions;
import org.gatehold.cli.StudyCommand;
import org.gatehold.cli.Subcommand;
import org.gatehold.cli.WeatherOptions;
import org.gatehold.holding.Levers;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.studies.forecast.method.ForecastParameters;
import org.gatehold.studies.forecast.method.ForecastStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "forecast",
        description = {
            "Compares ways of planning under the scenario's forecast, and writes summary.json, outcomes.csv, sequences.csv and plans.csv.",
            "A time limit holds for each decision. Ctrl-C keeps the finished policies."
        })
public final class ForecastCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Option(names = "--airport", paramLabel = "CODE", description = "The airport that --clears is about.")
    @Nullable
    String airport;

    @Option(
            names = "--clears",
            paramLabel = "TIME=P,...",
            description =
                    "In place of forecast.csv: when the airport clears, on its clock or with Z, like 10:00=0.3,11:00=0.7.")
    @Nullable
    String clears;

    @Option(
            names = "--formulation",
            paramLabel = "I1|I2|I3",
            description =
                    "For policies that bet on one outcome. I2 lands airborne flights first, and I3 also cancels. Default: I1.")
    ForecastParameters.Model model = ForecastParameters.Model.I1;

    @Option(names = "--cancellation-cost", paramLabel = "C", description = "Default: the scenario's own.")
    @Nullable
    Double cancellationCost;

    @Option(
            names = "--spares",
            paramLabel = "all|none|A,B",
            description = "Where a spare aircraft follows a cancelled flight. Default: all.")
    String spares = "all";

    @Option(
            names = "--wait-for",
            paramLabel = "N",
            description = "Flights always wait for a connection of N passengers or more.")
    int guaranteedFrom;

    @Option(
            names = "--compare",
            paramLabel = "policies|sequences|both",
            description = "Sequences are all the runs of forecasts that could be acted on. Default: policies.")
    ForecastParameters.Scope scope = ForecastParameters.Scope.POLICIES;

    @Mixin
    SolveOptions options;

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        requireRange("--wait-for", guaranteedFrom, 0, Limits.SEATS);
        requireRange("--cancellation-cost", cancellationCost == null ? 0 : cancellationCost, 0, 1e6);
        Scenario scenario = read(source);
        Levers levers = options.levers(scenario, 0);
        if (clears != null || airport != null) {
            scenario = scenario.withForecast(ForecastFiles.clearing(
                    levers.applyTo(scenario),
                    WeatherOptions.code(Subcommand.required(airport, "--airport")),
                    Subcommand.required(clears, "--clears")));
        }
        ForecastParameters parameters = new ForecastParameters(
                model, cancellationCost, ForecastParameters.spares(spares), guaranteedFrom, scope);
        return new ForecastCharts(new ForecastStudy(scenario, levers, parameters, stop).run(progress, partial -> {}))
                .findings();
    }
}
