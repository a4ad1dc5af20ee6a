package org.gatehold.operations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.DataTable;
import org.gatehold.flying.CapacitySource;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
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
            "Ctrl-C keeps the days flown so far."
        })
public final class CompareCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(Input.both(CompareInputs.ALL, CompareInputs.LEVERS), DollarRates.ALL);
    }

    @Override
    protected List<String> fileNames() {
        List<String> names = new ArrayList<>(List.of(
                "policies.csv",
                "days.csv",
                "airlines.csv",
                PressureSweep.FILE,
                LiveSplit.FILE,
                OutcomeFiles.FIRST_DAY_FOLDER + Validation.FLIGHTS));
        if (values().get(DayChoice.CAPACITY) == CapacitySource.OBSERVED) {
            names.addAll(List.of("real.csv", "by-hour.csv", CompareStudy.OBSERVED_FOLDER + Validation.FLIGHTS));
        }
        return names;
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        Scenario scenario = read(source);
        return CompareStudy.of(scenario, CompareInputs.levers(values(), scenario), values())
                .run(stop, progress);
    }

    @Override
    protected Optional<DataTable> table(StudyReport findings) {
        return Optional.ofNullable(findings.pages().get(0).table());
    }
}
