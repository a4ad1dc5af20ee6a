package org.gatehold.studies.fleet;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.inputs.Input;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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

    @Override
    public List<Input<?>> inputs() {
        return FleetInputs.ALL;
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        return FleetInputs.study(values().with(FleetInputs.NETWORK, network), stop, progress, partial -> {});
    }
}
