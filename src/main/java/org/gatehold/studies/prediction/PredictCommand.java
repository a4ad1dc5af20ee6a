package org.gatehold.studies.prediction;

import java.nio.file.Path;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.PlanOptions;
import org.gatehold.cli.StudyCommand;
import org.gatehold.holding.Levers;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.studies.prediction.method.PredictionStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "predict",
        description = {
            "Learns who books what from one day, and writes another as a scenario with predicted itineraries, beside summary.json and models.csv.",
            "With --rho it also plans on the prediction, and scores that plan on the target's own passengers."
        })
public final class PredictCommand extends StudyCommand {
    @Option(names = "--train", required = true, paramLabel = "SCENARIO", description = "The day to learn from.")
    Path train;

    @Option(names = "--target", required = true, paramLabel = "SCENARIO", description = "The day to predict.")
    Path target;

    @Option(
            names = "--kappa",
            paramLabel = "K",
            description = "A pair of flights is taken to have passengers above this probability. Default: 0.3.")
    @Nullable
    Double kappa;

    @Option(names = "--one-step", description = "Predicts each pair's passengers directly, with no kappa.")
    boolean oneStep;

    @Mixin
    PlanOptions options;

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        if (oneStep && kappa != null) {
            throw new BadInputException("--kappa", "it has no meaning with --one-step", "Give one of them");
        }
        double threshold = kappa == null ? PredictionStudy.USUAL_KAPPA : kappa;
        requireRange("--kappa", threshold, 0, 1);
        requireApart(train);
        requireApart(target);
        Scenario training = read(train);
        Scenario day = read(target);
        Levers levers = options.levers(day, 0);
        if (options.rho == null && levers.weather() != null) {
            throw new BadInputException("--weather", "nothing is planned without --rho", "Add it, as in --rho 0.01");
        }
        return new PredictionCharts(new PredictionStudy(training, day, levers.seed())
                        .run(
                                oneStep ? null : threshold,
                                options.rho == null ? null : levers,
                                stop,
                                progress,
                                partial -> {}))
                .findings();
    }
}
