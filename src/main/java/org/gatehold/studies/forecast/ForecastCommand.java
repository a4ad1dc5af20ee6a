package org.gatehold.studies.forecast;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.studies.forecast.method.ForecastStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "forecast",
        description = {
            "Compares ways of planning under the scenario's forecast, and writes summary.json, outcomes.csv, sequences.csv and plans.csv.",
            "A time limit holds for each decision. Ctrl-C keeps the finished policies."
        })
public final class ForecastCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(ForecastInputs.ALL, LeverInputs.SOLVE);
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        Values values = values();
        Scenario scenario = read(source);
        Levers levers = LeverInputs.levers(values, scenario, 0).withLookAhead(LookAhead.DAY);
        return new ForecastCharts(new ForecastStudy(
                                ForecastInputs.scenario(values, scenario, levers),
                                levers,
                                ForecastInputs.parameters(values),
                                stop)
                        .run(progress, partial -> {}))
                .findings();
    }
}
