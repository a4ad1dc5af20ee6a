package org.gatehold.studies.rerouting;

import java.nio.file.Path;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Limits;
import org.gatehold.solver.Progress;
import org.gatehold.studies.rerouting.method.LateFlight;
import org.gatehold.studies.rerouting.method.ReroutingResult;
import org.gatehold.studies.rerouting.method.ReroutingStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reroute",
        description = {
            "Moves a late flight's passengers before its delay is known, and writes moves.csv, journeys.csv and summary.json.",
            "Ctrl-C keeps the best answer so far."
        })
public final class RerouteCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Option(names = "--flight", required = true, paramLabel = "ID", description = "The late flight.")
    String flight;

    @Option(
            names = "--delays",
            required = true,
            paramLabel = "MINUTES:P,...",
            description = "Its possible delays, like 45:0.5,180:0.5. With no probabilities they are equal.")
    String delays;

    @Option(
            names = "--weights",
            paramLabel = "WHO=W,...",
            description = "Weights for passengers, by their other flight, their final airport, or nonstop. Default: 1.")
    String weights = "";

    @Option(
            names = "--notice",
            paramLabel = "MINUTES",
            description = "How long before its departure the delay is discovered. Default: 0.")
    int notice;

    @Option(
            names = "--method",
            paramLabel = "benders|single",
            description = "Benders decomposition (default), or the single integer program.")
    ReroutingResult.Approach approach = ReroutingResult.Approach.BENDERS;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the comparison method's order. Default: 1.")
    long seed = 1;

    @Override
    protected StudyReport study(Progress progress) {
        requireRange("--notice", notice, 0, Limits.MAX_DELAY_MINUTES);
        LateFlight late =
                new LateFlight(flight, ReroutingFiles.delays(delays), ReroutingFiles.weights(weights), notice);
        return new ReroutingCharts(new ReroutingStudy(Day.of(read(source)), late).run(approach, seed, stop, progress))
                .findings();
    }
}
