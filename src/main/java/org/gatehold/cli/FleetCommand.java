package org.gatehold.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.gatehold.charts.Findings;
import org.gatehold.charts.FleetCharts;
import org.gatehold.files.OfferReader;
import org.gatehold.fleet.FleetStudy;
import org.gatehold.fleet.Offer;
import org.gatehold.fleet.Pieces;
import org.gatehold.fleet.RevenueForm;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Limits;
import org.gatehold.solver.Progress;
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
final class FleetCommand extends StudyCommand {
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
    int turn = Offer.USUAL_TURN_MINUTES;

    @Option(names = "--keep-all", description = "Drops no flight.")
    boolean keepAll;

    @Option(
            names = "--composites",
            paramLabel = "N",
            description = "The most ways of fleeting one small subnetwork. Default: 100.")
    int mostColumns = Pieces.USUAL.mostColumns();

    @Option(
            names = "--plain-share",
            paramLabel = "S",
            description = "The share of flights that may stay in larger subnetworks. Default: two thirds.")
    double plainShare = Pieces.USUAL.plainShare();

    @Option(
            names = "--prorate",
            description = "Shares fares among subnetworks by flying time, without optimising the split.")
    boolean prorate;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: 270.")
    double seconds = (double) FleetStudy.USUAL_TIME_LIMIT.toSeconds();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
    long seed = 1;

    @Override
    Findings study(Progress progress) throws NoFeasiblePlanException {
        requireRange("--turn", turn, 0, Limits.MAX_DELAY_MINUTES);
        requireRange("--composites", mostColumns, 1, 100_000);
        requireRange("--plain-share", plainShare, 0, 1);
        requireRange("--time-limit", seconds, 0.001, Limits.TIME_LIMIT_SECONDS);
        Offer offer = network == null ? OfferReader.sample(turn, keepAll) : OfferReader.read(network, turn, keepAll);
        return new FleetCharts(new FleetStudy(offer, new Pieces(mostColumns, plainShare, !prorate), seed)
                        .run(
                                forms == null ? EnumSet.allOf(RevenueForm.class) : EnumSet.copyOf(forms),
                                Duration.ofMillis(Math.round(1000 * seconds)),
                                stop,
                                progress,
                                partial -> {}))
                .findings();
    }
}
