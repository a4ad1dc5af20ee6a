package org.gatehold.program.powerrun;

import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "power-run",
        description = {
            "Tries a program at other rates, scopes or times of issue, and writes runs.csv, equity.csv and summary.json.",
            "Ctrl-C keeps the finished runs."
        })
public final class PowerRunCommand extends StudyCommand {
    /** The flags that give the program. */
    public static final List<Input<?>> PROGRAM =
            Input.both(ProgramInputs.SET_UP, List.of(ProgramInputs.UNTIL, ProgramInputs.GROUND_STOP));

    public static final Input<DelaySource> DELAYS = Input.of(
                    "delays",
                    "Delays",
                    SamplingInputs.DELAYS.type(),
                    "What disturbs the flights: the day's own delays, one sampled day, or nothing.")
            .usually(DelaySource.NONE);

    /** The flags that give the day. */
    public static final List<Input<?>> DAY = List.of(DELAYS, SamplingInputs.SEED);

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(Input.both(PROGRAM, PowerRunInputs.ALL), DAY);
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        ProgramRuns.Parameter over = values.get(PowerRunInputs.OVER);
        for (ProgramRuns.Parameter other : ProgramRuns.Parameter.values()) {
            if (other != over && values.has(PowerRunInputs.valuesOf(other))) {
                throw values.refuse(
                        PowerRunInputs.valuesOf(other),
                        "this run is over the " + over.words(),
                        "Add --over " + other + ", or leave it out");
            }
        }
        Scenario scenario = read(source);
        Program program = ProgramInputs.program(values, scenario);
        return PowerRunFindings.of(
                scenario,
                PowerRunInputs.runs(values, scenario, program),
                new Sampling(values.get(DELAYS), 1, values.get(SamplingInputs.SEED)),
                stop,
                progress);
    }
}
