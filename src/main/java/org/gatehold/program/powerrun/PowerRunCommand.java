package org.gatehold.program.powerrun;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.SlotReport;
import org.gatehold.program.method.EndTimeRuns;
import org.gatehold.program.method.EndTimeTable;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "power-run",
        description = {
            "Tries a program at other rates, scopes, times of issue or end times, and writes runs.csv, equity.csv and summary.json.",
            "Each end time is flown through every outcome of the forecast, and ends.csv has the expected and the worst.",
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
                    "What disturbs the flights: the day's own delays, sampled days, or nothing.")
            .otherwise("none, but for end times history if the scenario has it, and otherwise modelled");

    public static final Input<Integer> SAMPLES = SamplingInputs.SAMPLES.otherwise("the most that compare would fly");

    /** The flags that give the day. */
    public static final List<Input<?>> DAY = List.of(DELAYS, SAMPLES, SamplingInputs.SEED);

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(Input.both(PROGRAM, PowerRunInputs.ALL), Input.both(DAY, List.of(SlotReport.RHO)));
    }

    @Override
    protected StudyReport study(Progress progress) {
        Values values = values();
        ProgramRuns.Parameter over = values.get(PowerRunInputs.OVER);
        for (Input<?> input : PowerRunInputs.ALL) {
            List<String> suited = Stream.of(ProgramRuns.Parameter.values())
                    .filter(other -> PowerRunInputs.inputsOf(other).contains(input))
                    .map(String::valueOf)
                    .toList();
            if (values.has(input) && !suited.isEmpty() && !suited.contains(over.toString())) {
                throw values.refuse(
                        input,
                        "this run is over the " + over.words(),
                        "Add --over " + String.join(" or ", suited) + ", or leave it out");
            }
        }
        Scenario scenario = read(source);
        Program program = ProgramInputs.program(values, scenario);
        Values days = Values.NONE
                .with(
                        DELAYS,
                        values.get(
                                DELAYS,
                                over == ProgramRuns.Parameter.END ? DelaySource.usualFor(scenario) : DelaySource.NONE))
                .with(SAMPLES, values.find(SAMPLES))
                .with(SamplingInputs.SEED, values.get(SamplingInputs.SEED));
        Sampling sampling = DayChoice.of(days, scenario).sampling();
        if (over != ProgramRuns.Parameter.END) {
            return PowerRunFindings.of(
                    scenario, PowerRunInputs.runs(values, scenario, program), sampling, stop, progress);
        }
        EndTimeRuns runs = EndTimeInputs.runs(values, scenario, program);
        return EndTimeFindings.of(
                scenario,
                new EndTimeTable(runs, runs.run(scenario, sampling, stop, progress), values.get(SlotReport.RHO)),
                program,
                values.get(EndTimeInputs.SHOW),
                DisplayClock.of(scenario, program.airport(), false));
    }
}
