package org.gatehold.endtime;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.endtime.method.EndTimeDesign;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.rationing.Rates;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "design",
        description = {
            "Evaluates planned durations of a program, with each airline's recovery, and writes design.csv, costs.csv and summary.json.",
            "The rate after the end defaults to the most that the VMC envelope lands. Ctrl-C keeps the finished durations."
        })
public final class DesignCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(ProgramInputs.SET_UP, DesignInputs.ALL);
    }

    @Override
    protected StudyReport study(Progress progress) {
        Scenario scenario = read(source);
        Values values = ProgramInputs.filled(values(), scenario);
        Instant anyEnd = values.get(ProgramInputs.FROM).plus(Duration.ofHours(1));
        Program program = ProgramInputs.program(values.with(ProgramInputs.UNTIL, anyEnd), scenario);
        int after = Rates.fair(scenario, program.airport())
                .map(rate -> values.get(ProgramInputs.RATE_AFTER, rate))
                .orElseGet(() -> values.get(ProgramInputs.RATE_AFTER));
        EndTimeDesign design = DesignInputs.run(values, program.withRates(program.rates(), after))
                .run(
                        scenario,
                        stop,
                        soFar -> progress.at(
                                (double) soFar.options().size() / soFar.wanted(),
                                "Duration " + soFar.options().size() + " of " + soFar.wanted()));
        return DesignCharts.findings(design, scenario.about());
    }
}
