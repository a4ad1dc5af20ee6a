package org.gatehold.studies.recovery;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Day;
import org.gatehold.solver.Progress;
import org.gatehold.studies.recovery.method.RecoveryParameters;
import org.gatehold.studies.recovery.method.RecoveryStudy;
import picocli.CommandLine.Command;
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

    @Override
    public List<Input<?>> inputs() {
        return Input.both(RecoveryInputs.ALL, LeverInputs.OF_WEATHER);
    }

    @Override
    protected List<String> fileNames() {
        return List.of("recovery.csv", "myopic.csv", "epochs.csv", "queues.csv");
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        RecoveryParameters parameters = RecoveryInputs.parameters(values);
        return new RecoveryCharts(new RecoveryStudy(Day.of(LeverInputs.underWeather(values, read(source))), parameters)
                        .run(stop, progress, partial -> {}))
                .findings();
    }
}
