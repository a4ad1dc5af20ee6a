package org.gatehold.studies.rerouting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.comparison.StartingRun;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.FileErrors;
import org.gatehold.files.plan.PlanReader;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Scenario;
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
    private static final Input<Path> PLAN = Input.of(
                    "plan", "Plan", Type.FOLDER.called("DIR"), "Starts from the times and seats of the plan.csv there.")
            .otherwise("the schedule");

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(List.of(PLAN), Input.both(ReroutingInputs.ALL, StartingRun.ALL));
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        Values values = values();
        Path plan = values.find(PLAN);
        if (plan != null && values.has(StartingRun.POLICY)) {
            throw values.refuse(StartingRun.POLICY, "it cannot go with --plan", "Leave one out");
        }
        Scenario scenario = read(source);
        RunSetUp setUp = StartingRun.of(values, source, scenario).orElse(null);
        if (setUp != null) {
            Run run = new RunMaker().run(setUp, stop, progress.between(0, 0.5), picture -> {});
            return ReroutingInputs.study(
                    values, ReroutingInputs.day(values, run), setUp.inWords(), stop, progress.between(0.5, 1));
        }
        Day day = Day.of(scenario);
        return ReroutingInputs.study(
                values,
                ReroutingInputs.day(values, plan == null ? Plan.asScheduled(day) : planned(timesIn(plan), day)),
                plan == null ? "the schedule" : "the plan on paper",
                stop,
                progress);
    }

    @Override
    protected List<Path> furtherSources() {
        Path plan = values().find(PLAN);
        return plan == null ? List.of() : List.of(timesIn(plan), timesIn(plan).resolveSibling("summary.json"));
    }

    private static Path timesIn(Path plan) {
        return Files.isDirectory(plan) ? plan.resolve("plan.csv") : plan;
    }

    private static Plan planned(Path times, Day day) {
        try {
            return PlanReader.times(times, day, "Give a plan that was made for this scenario");
        } catch (IOException failure) {
            throw FileErrors.reading(times, failure);
        }
    }
}
