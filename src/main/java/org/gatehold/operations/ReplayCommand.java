package org.gatehold.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.operations.method.ReplayStudy;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = {
            "Flies a plan and its baseline to the minute through the same delays, and writes flown.csv and summary.json.",
            "The levers are those in the plan's summary.json, unless given here. Ctrl-C keeps the days flown so far."
        })
public final class ReplayCommand extends StudyCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Option(names = "--plan", required = true, paramLabel = "DIR", description = "The folder with plan.csv.")
    Path folder;

    @Option(
            names = "--baseline-plan",
            paramLabel = "FILE",
            description =
                    "Any other plan to compare with. Default: the folder's baseline-plan.csv, or else one made now.")
    @Nullable
    Path other;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(ReplayInputs.ALL, SamplingInputs.LEVERS);
    }

    @Override
    protected List<String> subject() {
        List<String> words = new ArrayList<>(List.of(source.toString(), "--plan", folder.toString()));
        if (other != null) {
            words.addAll(List.of("--baseline-plan", other.toString()));
        }
        return words;
    }

    @Override
    protected List<Path> furtherSources() {
        Path plans = Files.isRegularFile(folder) ? folder.toAbsolutePath().resolveSibling("") : folder;
        return Stream.of("plan.csv", "baseline-plan.csv", "summary.json")
                .map(plans::resolve)
                .toList();
    }

    @Override
    protected List<String> fileNames() {
        return List.of(
                "flown.csv",
                "orders.csv",
                "baseline-flown.csv",
                "baseline-orders.csv",
                "days.csv",
                OutcomeFiles.FIRST_DAY_FOLDER + Validation.FLIGHTS,
                "held-connections.csv",
                "real.csv",
                "by-hour.csv");
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {

        Scenario scenario = read(source);
        SavedPlan saved = SavedPlan.at(folder);
        Levers own = saved.levers();
        Levers levers = ReplayInputs.levers(values(), own, scenario).unpressed();
        ReplayStudy study = new ReplayStudy(
                scenario,
                levers,
                SamplingInputs.sampling(values(), scenario),
                !values().get(ReplayInputs.SKIP_OBSERVED),
                stop);
        if (own != null) {
            study.expect(own.applyTo(scenario));
        }
        Plan plan = saved.read(study.minutes());
        Path file = other != null ? other : own == null || own.against() == levers.against() ? saved.baseline() : null;
        Plan baseline;
        String name;
        if (file == null) {
            progress.at(0, "Planning the baseline");
            // The baseline expects the weather that the plan expected, whatever both are flown through.
            Result made = new Planner(scenario)
                    .baseline(
                            own == null
                                    ? levers
                                    : levers.withWeather(own.weather()).withGdpEnd(own.gdpEnd()),
                            stop,
                            soFar -> {});
            baseline = made.plan().plan();
            name = made.levers().against().label();
        } else {
            baseline = SavedPlan.at(file).read(study.minutes());
            name = other == null && own != null ? own.against().label() : file.toString();
        }
        return new ReplayCharts(study.run(plan, baseline, name, progress, partial -> {})).findings();
    }
}
