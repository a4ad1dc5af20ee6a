package org.gatehold.studies.prediction;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.decisions.Levers;
import org.gatehold.files.WriteGuard;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.studies.prediction.method.PredictionStudy;
import picocli.CommandLine.Command;

@Command(
        name = "predict",
        description = {
            "Learns who books what from one day, and writes another as a scenario with predicted itineraries, beside summary.json and models.csv.",
            "With --rho it also plans on the prediction, and scores that plan on the target's own passengers."
        })
public final class PredictCommand extends StudyCommand {
    private static final Input<Path> TARGET = Input.of(
                    "target", "Day to predict", Type.FOLDER.called("SCENARIO"), "The day to predict.")
            .needed();

    @Override
    public List<Input<?>> inputs() {
        return Input.both(List.of(TARGET), Input.both(PredictionInputs.ALL, LeverInputs.ON_PAPER));
    }

    @Override
    protected List<String> fileNames() {
        return WriteGuard.SCENARIO_FILES;
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        Values values = values();
        if (values.get(PredictionInputs.ONE_STEP) && values.has(PredictionInputs.KAPPA)) {
            throw values.refuse(PredictionInputs.KAPPA, "it has no meaning with --one-step", "Give one of them");
        }
        Path train = values.get(PredictionInputs.TRAIN);

        Scenario training = read(train);
        Scenario day = read(values.get(TARGET));
        Levers levers = LeverInputs.levers(values, day, 0);
        boolean plans = values.has(LeverInputs.RHO);
        if (!plans && levers.weather() != null) {
            throw values.refuse(LeverInputs.WEATHER, "nothing is planned without --rho", "Add it, as in --rho 0.01");
        }
        return new PredictionCharts(new PredictionStudy(training, day, levers.seed())
                        .run(PredictionInputs.threshold(values), plans ? levers : null, stop, progress, partial -> {}))
                .findings();
    }
}
