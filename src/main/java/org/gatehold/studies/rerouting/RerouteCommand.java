package org.gatehold.studies.rerouting;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.Day;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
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

    @Override
    public List<Input<?>> inputs() {
        return ReroutingInputs.ALL;
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        return ReroutingInputs.study(values, Day.of(read(source)), stop, progress);
    }
}
