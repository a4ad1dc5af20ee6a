package org.gatehold.program.airspace;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.inputs.Input;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "afp",
        description =
                "Rations the flights that cross a line, as an airspace flow program does, and writes slots.csv, demand.csv and summary.json.")
public final class FlowCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return FlowInputs.ALL;
    }

    @Override
    protected StudyReport study(Progress progress) {
        return FlowFindings.of(read(source), values(), stop, progress);
    }
}
