package org.gatehold.program;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.cli.Subcommand;
import org.gatehold.program.method.DesignRun;
import org.gatehold.program.method.EndTimeDesign;
import org.gatehold.program.method.Program;
import org.gatehold.program.method.Rates;
import org.gatehold.program.response.DelayCosts;
import org.gatehold.program.voting.Ballot;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "design",
        description = {
            "Evaluates planned durations of a program, with each airline's recovery, and writes design.csv, costs.csv and summary.json.",
            "The rate after the end defaults to the most that the VMC envelope lands. Ctrl-C keeps the finished durations."
        })
public final class DesignCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Mixin
    ProgramOptions options;

    @Option(
            names = "--durations",
            paramLabel = "H,H",
            split = ",",
            hideParamSyntax = true,
            description = "Planned hours. Default: 3 to 9.5 by halves.")
    @Nullable
    List<Double> durations;

    @Option(
            names = "--outcomes",
            paramLabel = "H,H",
            split = ",",
            hideParamSyntax = true,
            description = "True hours, equally likely. Default: 3 to 10.")
    @Nullable
    List<Double> outcomes;

    @Option(
            names = "--seat-minute",
            paramLabel = "DOLLARS",
            description = "Operating cost of a seat for a minute on the ground. Default: 0.25.")
    double seatMinute = DelayCosts.USUAL.seatMinute();

    @Option(
            names = "--passenger-hour",
            paramLabel = "DOLLARS",
            description = "The value of a passenger's hour. Default: 37.6.")
    double passengerHour = DelayCosts.USUAL.passengerHour();

    @Option(
            names = "--largest-share",
            paramLabel = "S",
            description = "The most of the vote that the largest airline has. Default: 0.4.")
    double largestShare = Ballot.USUAL_LARGEST_SHARE;

    @Override
    protected StudyReport study(Progress progress) {

        List<Double> planned = durations == null
                ? DesignRun.USUAL_DURATIONS
                : durations.stream().distinct().sorted().toList();
        List<Double> real = outcomes == null ? DesignRun.USUAL_OUTCOMES : outcomes;
        Stream.concat(planned.stream(), real.stream())
                .forEach(hours -> requireRange("--durations and --outcomes", hours, 0.25, 24));
        requireRange("--seat-minute", seatMinute, 0, 100);
        requireRange("--passenger-hour", passengerHour, 0, 10_000);
        requireRange("--largest-share", largestShare, 0, 1);
        Scenario scenario = read(source);
        Program program = options.program(
                scenario, Subcommand.required(options.from, "--from").plus(Duration.ofHours(1)), false);
        int after = options.rateAfter != null
                ? options.rateAfter
                : Subcommand.required(Rates.high(scenario, program.airport()).orElse(null), "--rate-after");
        EndTimeDesign design = new DesignRun(
                        program.withRates(program.rates(), after),
                        planned,
                        real,
                        new DelayCosts(seatMinute, passengerHour),
                        largestShare)
                .run(
                        scenario,
                        stop,
                        soFar -> progress.at(
                                (double) soFar.options().size() / soFar.wanted(),
                                "Duration " + soFar.options().size() + " of " + soFar.wanted()));
        return DesignCharts.findings(design, scenario.about());
    }
}
