package org.gatehold.studies.recovery;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.comparison.StartingRun;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.studies.recovery.method.RecoveryDays;
import org.gatehold.studies.recovery.method.RecoveryParameters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "recover",
        description = {
            "Recovers a carrier's aircraft hour by hour, with and without a forecast of its hubs' queues, against the day's real delays.",
            "Writes recovery.csv, myopic.csv, epochs.csv, queues.csv, days.csv and summary.json. Ctrl-C keeps the finished epochs."
        })
public final class RecoverCommand extends StudyCommand {
    @Parameters(
            paramLabel = "SCENARIO",
            arity = "1..*",
            description =
                    "A scenario's folder, or a project. With no history, its delays are modelled. Give several days for the saving's interval.")
    List<Path> sources;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(Input.both(RecoveryInputs.ALL, StartingRun.ALL), LeverInputs.OF_WEATHER);
    }

    @Override
    protected List<String> fileNames() {
        return List.of("recovery.csv", "myopic.csv", "epochs.csv", "queues.csv", "days.csv");
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        Values values = values();
        RecoveryParameters parameters = RecoveryInputs.parameters(values);
        List<Scenario> scenarios = sources.stream()
                .map(source -> LeverInputs.underWeather(values, read(source)))
                .toList();
        List<RunSetUp> runs = IntStream.range(0, sources.size())
                .mapToObj(i -> StartingRun.of(values, sources.get(i), scenarios.get(i)))
                .flatMap(Optional::stream)
                .toList();
        if (!runs.isEmpty()) {
            return RecoveryInputs.fromRuns(
                    new RunMaker(), runs, values.get(RecoveryInputs.DAYS), parameters, stop, progress, partial -> {});
        }
        return new RecoveryCharts(RecoveryDays.run(
                        scenarios, values.get(RecoveryInputs.DAYS), parameters, stop, progress, partial -> {}))
                .findings();
    }
}
