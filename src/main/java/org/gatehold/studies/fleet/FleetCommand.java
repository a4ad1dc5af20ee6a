package org.gatehold.studies.fleet;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Limits;
import org.gatehold.solver.Progress;
import org.gatehold.studies.fleet.method.FleetInstance;
import org.gatehold.studies.fleet.method.FleetStudy;
import org.gatehold.studies.fleet.method.PartitionSettings;
import org.gatehold.studies.fleet.method.RevenueForm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fleet",
        description = {
            "Gives each flight a fleet or drops it, by three forms of revenue, and writes assignment.csv and summary.json.",
            "Every answer is priced by the choice model. Ctrl-C keeps the best so far."
        })
public final class FleetCommand extends StudyCommand {
    @Parameters(
            paramLabel = "NETWORK",
            arity = "0..1",
            description =
                    "A folder with flight.json, fleet.json, market.json and perhaps products.csv. Default: a sample.")
    @Nullable
    Path network;

    @Option(
            names = "--forms",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Of independent, choice and subnetwork. Default: all.")
    @Nullable
    List<RevenueForm> forms;

    @Option(
            names = "--turn",
            paramLabel = "MINUTES",
            description = "The ground time that an aircraft needs. Default: 35.")
    int turn = FleetInstance.USUAL_TURN_MINUTES;

    @Option(names = "--keep-all", description = "Drops no flight.")
    boolean keepAll;

    @Option(
            names = "--composites",
            paramLabel = "N",
            description = "The most ways of fleeting one small subnetwork. Default: 100.")
    int mostColumns = PartitionSettings.USUAL.mostColumns();

    @Option(
            names = "--plain-share",
            paramLabel = "S",
            description = "The share of flights that may stay in larger subnetworks. Default: two thirds.")
    double plainShare = PartitionSettings.USUAL.plainShare();

    @Option(
            names = "--prorate",
            description = "Shares fares among subnetworks by flying time, without optimising the split.")
    boolean prorate;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: 270.")
    double seconds = (double) FleetStudy.USUAL_TIME_LIMIT.toSeconds();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
    long seed = 1;

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        requireRange("--turn", turn, 0, Limits.MAX_DELAY_MINUTES);
        requireRange("--composites", mostColumns, 1, 100_000);
        requireRange("--plain-share", plainShare, 0, 1);
        requireRange("--time-limit", seconds, 0.001, Limits.TIME_LIMIT_SECONDS);
        FleetInstance instance = network == null
                ? FleetInstanceReader.sample(turn, keepAll)
                : FleetInstanceReader.read(network, turn, keepAll);
        return new FleetCharts(new FleetStudy(instance, new PartitionSettings(mostColumns, plainShare, !prorate), seed)
                        .run(
                                forms == null ? EnumSet.allOf(RevenueForm.class) : EnumSet.copyOf(forms),
                                Duration.ofMillis(Math.round(1000 * seconds)),
                                stop,
                                progress,
                                partial -> {}))
                .findings();
    }
}
