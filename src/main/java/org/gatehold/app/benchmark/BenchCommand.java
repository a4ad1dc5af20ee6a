package org.gatehold.app.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileNames;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioReader;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = {
            "Times the fast solver, whole-day and rolling, beside the exact one.",
            "Exact runs until it matches the fast objective, or for --time-limit (default: 110 times as long as fast, at most 300 s)."
                    + " A day with no weather of its own is run in IMC."
        })
public final class BenchCommand extends Subcommand {

    private static final Input<Path> OUT = Destinations.out("FILE", "Also writes the table, as .csv or .xlsx.");

    private static final Input<Boolean> STUDIES = Input.toggle(
            "studies",
            "Time the studies",
            "Times the forecast, reroute and recover studies and the assignment of slots instead, on generated days.");

    private static final Input<Boolean> SCALING = Input.toggle(
            "scaling",
            "Time the growth",
            "Times generated days of 20,000 and 200,000 flights instead, and gives the ratio.");

    private static final Input<Boolean> TARGETS = Input.toggle(
            "targets",
            "Time the targets",
            "Times the speed targets instead. A SCENARIO is then the real US day; otherwise a generated one stands in.");

    private static final Input<Path> SEASON = Input.of(
            "season",
            "Season",
            Type.FOLDER,
            "With --targets, a folder of real days in place of thirty generated ones.");

    private static final Input<Path> BESIDE = Input.of(
            "beside",
            "Other checkout",
            Type.FILE.called("LAUNCHER"),
            "With --targets, the gatehold script of another checkout, to time on the first three targets.");

    @Parameters(
            paramLabel = "SCENARIO",
            arity = "0..*",
            description = "Scenario folders. Default: the teaching and fog samples.")
    List<Path> folders = new ArrayList<>();

    @Override
    public List<Input<?>> inputs() {
        return Input.both(
                LeverInputs.PLAN,
                List.of(
                        LeverInputs.EPOCH,
                        SolverBench.NO_EXACT,
                        SolverBench.REPLAY,
                        SolverBench.COMPARE,
                        SolverBench.RESPONSIVENESS,
                        STUDIES,
                        SCALING,
                        TARGETS,
                        SEASON,
                        BESIDE));
    }

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(OUT);
    }

    @Override
    protected int execute() throws NoFeasiblePlanException {
        if (values().get(STUDIES)) {
            new StudyBench(stop, out()).run();
            return 0;
        }
        if (values().get(SCALING)) {
            new ScalingBench(stop, out()).run();
            return 0;
        }
        Path out = values().find(OUT);
        if (out != null) {
            FileNames.extension(out, DataTable.EXTENSIONS);
        }
        if (values().get(TARGETS)) {
            return timeTargets();
        }
        if (values().has(SEASON) || values().has(BESIDE)) {
            throw new BadInputException(
                    values().has(SEASON) ? "--season" : "--beside",
                    "it has no meaning without --targets",
                    "Add --targets");
        }
        List<Scenario> scenarios = folders.isEmpty()
                ? List.of(Samples.read(Samples.TEACHING), Samples.read(Samples.FOG))
                : folders.stream().map(this::read).toList();
        err().println("Warming up on a sample, with " + Runtime.getRuntime().availableProcessors() + " cores.");
        DataTable table = new SolverBench(values(), stop, out()).run(scenarios);
        if (out != null) {
            table.write(out);
        }
        return 0;
    }

    private int timeTargets() throws NoFeasiblePlanException {
        if (folders.size() > 1
                || folders.stream()
                        .anyMatch(day ->
                                ScenarioReader.read(day).require().history().isEmpty())) {
            throw new BadInputException(
                    "--targets",
                    "it takes one scenario, which must be a real day with its history",
                    "Import a day of BTS on-time data, or give none");
        }
        DataTable table = TargetsBench.run(
                folders.isEmpty() ? null : folders.get(0), values().find(SEASON), values().find(BESIDE), stop, out());
        Path out = values().find(OUT);
        if (out != null) {
            table.write(out);
        }
        return 0;
    }
}
