package org.gatehold.operations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Flies several policies through the same delays, beside doing nothing, and writes policies.csv.",
            "Ctrl-C keeps the policies flown so far."
        })
public final class CompareCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(CompareInputs.ALL, CompareInputs.LEVERS);
    }

    @Override
    protected List<String> fileNames() {
        List<String> names = new ArrayList<>(List.of(
                "policies.csv",
                "days.csv",
                PressureSweep.FILE,
                LiveSplit.FILE,
                OutcomeFiles.FIRST_DAY_FOLDER + Validation.FLIGHTS));
        if (values().get(CompareInputs.CAPACITY) == CapacitySource.OBSERVED) {
            names.addAll(List.of("real.csv", "by-hour.csv", CompareStudy.OBSERVED_FOLDER + Validation.FLIGHTS));
        }
        return names;
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        Scenario scenario = read(source);
        return new CompareStudy(
                        scenario,
                        CompareInputs.levers(values(), scenario),
                        SamplingInputs.sampling(values(), scenario),
                        values().get(CompareInputs.CAPACITY),
                        CompareInputs.policies(values()),
                        Map.of(),
                        CompareInputs.extras(values()))
                .run(stop, progress, soFar -> {});
    }
}
