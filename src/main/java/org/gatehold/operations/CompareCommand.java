package org.gatehold.operations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.files.AtomicFiles;
import org.gatehold.flying.CapacitySource;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Flies several policies through the same delays, beside doing nothing, and writes policies.csv.",
            "Ctrl-C keeps the days flown so far."
        })
public final class CompareCommand extends StudyCommand {
    @Parameters(
            paramLabel = "SCENARIO",
            arity = "1..*",
            description =
                    "A scenario's folder or a project. Several, or a folder that holds them, are compared as a season.")
    List<Path> sources;

    private @Nullable List<SeasonSource> season;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(Input.both(CompareInputs.ALL, CompareInputs.LEVERS), DollarRates.ALL);
    }

    @Override
    protected List<String> fileNames() {
        List<String> names = new ArrayList<>(List.of(
                "policies.csv",
                "days.csv",
                "airlines.csv",
                PressureSweep.FILE,
                LiveSplit.FILE,
                OutcomeFiles.FIRST_DAY_FOLDER + Validation.FLIGHTS));
        if (values().get(DayChoice.CAPACITY) == CapacitySource.OBSERVED) {
            names.addAll(List.of("real.csv", "by-hour.csv", CompareStudy.OBSERVED_FOLDER + Validation.FLIGHTS));
        }
        List<String> all = new ArrayList<>(SeasonFiles.NAMES);
        season().forEach(day -> names.forEach(name -> all.add(day.name() + "/" + name)));
        return season().isEmpty() ? names : all;
    }

    @Override
    protected StudyReport study(Progress progress) throws NoFeasiblePlanException {
        Values values = values();
        if (season().isEmpty()) {
            Scenario scenario = read(sources.get(0));
            return CompareStudy.of(scenario, values)
                    .run(true, stop, progress)
                    .report()
                    .orElseThrow();
        }
        return new SeasonStudy(season(), values)
                .run(
                        stop,
                        progress,
                        (day, files) -> AtomicFiles.writeAll(destination().resolve(day.name()), files),
                        soFar -> {});
    }

    /** Empty for one scenario. */
    private List<SeasonSource> season() {
        if (season == null) {
            season =
                    sources.size() > 1 || SeasonSource.holdsDays(sources.get(0)) ? SeasonSource.in(sources) : List.of();
        }
        return season;
    }

    @Override
    protected List<StudyReport.Page> printedPages(StudyReport findings) {
        return season().isEmpty() ? findings.pages().subList(0, 1) : findings.pages();
    }
}
