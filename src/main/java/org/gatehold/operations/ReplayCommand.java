package org.gatehold.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.PolicyTable;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.cli.StudyCommand;
import org.gatehold.decisions.Baseline;
import org.gatehold.decisions.Levers;
import org.gatehold.files.Summary;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.ObservedDay;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.World;
import org.gatehold.holding.ForecastDays;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.operations.method.Replay;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.plan.Plan;
import org.gatehold.policies.EnoughDays;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.Validation;
import org.gatehold.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = {
            "Flies a plan and its baseline to the minute through the same delays, and writes flown.csv and summary.json.",
            "The levers are those in the plan's summary.json, unless given here. Ctrl-C keeps the days flown so far."
        })
public final class ReplayCommand extends StudyCommand {
    private static final Input<Path> PLAN = Input.of(
                    "plan", "Plan", Type.FOLDER.called("DIR"), "The folder with plan.csv.")
            .needed();
    private static final Input<Path> BASELINE = Input.of(
                    "baseline-plan", "Baseline", Type.FILE, "Any other plan to compare with.")
            .otherwise("the folder's baseline-plan.csv, or else one made now");

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(List.of(PLAN, BASELINE), Input.both(ReplayInputs.ALL, SamplingInputs.LEVERS));
    }

    @Override
    protected List<Path> furtherSources() {
        Path folder = values().get(PLAN);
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
                "log.csv",
                "rebookings.csv",
                "baseline-log.csv",
                "baseline-rebookings.csv",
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

        long started = System.nanoTime();
        Scenario scenario = read(source);
        Path other = values().find(BASELINE);
        SavedPlan saved = SavedPlan.at(values().get(PLAN));
        Levers own = saved.levers();
        Levers levers = ReplayInputs.levers(values(), own, scenario).unpressed();
        Scenario inForce = levers.applyTo(scenario);
        DayChoice day = DayChoice.of(values(), scenario);
        SampledDays days = ForecastDays.of(inForce, levers, day.sampling());
        Plan plan = saved.read(days.world().day());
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
            baseline = SavedPlan.at(file).read(days.world().day());
            name = other == null && own != null ? own.against().label() : file.toString();
        }
        World expected = own == null ? days.world() : days.world().under(own.applyTo(scenario));
        Replay replay = Replay.fly(days, day.enough(), expected, levers, plan, baseline, stop, progress);
        List<String> notes = new ArrayList<>();
        List<StudyReport.Page> pages = new ArrayList<>(List.of(
                StudyReport.Page.of(
                                "Gain",
                                new Document.Chart(
                                        "delay",
                                        canvas -> PolicyChart.causes(
                                                canvas, replay.cases(name), "Passenger delay when flown")))
                        .over(PolicyTable.cases(replay.cases(name))),
                StudyReport.Page.of("Held connections").over(ReplayFiles.held(replay))));
        Summary summary = new Summary(scenario.about());
        ReplayFiles.addTo(
                summary, replay, name, days.part(0, replay.plan().days().size()));
        if (days.sampling().delays() == DelaySource.HISTORY) {
            if (scenario.history().stream().allMatch(outcome -> outcome.nasDelayMinutes() == null)) {
                notes.add(
                        "The history gives no airspace delay, so the real queues are counted on top of the replay's.");
            }
            SampledDays observed = ObservedDay.days(inForce, days.sampling());
            Optional<Replay> planned = values().get(ReplayInputs.SKIP_OBSERVED)
                    ? Optional.empty()
                    : planned(observed, levers, progress, notes);
            String practice = Baseline.FIRST_SCHEDULED.label();
            planned.ifPresent(again -> ReplayFiles.comparison(summary.json().putObject("observed"), again, practice));
            Replay model = planned.orElse(replay);
            RealDayBeside real = new RealDayBeside(observed);
            real.addTo(
                    summary,
                    new TreeMap<>(Map.of(
                            "baseline",
                            model.baseline().first(),
                            "plan",
                            model.plan().first())));
            pages.add(real.page(model.cases(planned.isPresent() ? practice : name)));
        }
        summary.took((System.nanoTime() - started) / 1e9, stop.stopped());
        notes.forEach(summary.json().putArray("notes")::add);
        return new StudyReport(
                        "Replay: " + scenario.about().name(),
                        scenario.about()
                                .caption(Verdict.flownThrough(
                                                days.sampling().delays(),
                                                replay.plan().days().size()) + ". Baseline: " + name + "."),
                        "The plan " + Verdict.against(replay.plan(), replay.baseline(), "its baseline") + ".",
                        pages,
                        summary::files)
                .noting(notes);
    }

    @Override
    protected List<StudyReport.Page> printedPages(StudyReport findings) {
        return findings.pages().subList(0, 1);
    }

    /** A new plan for the observed capacity beside first scheduled, first served. If there is none, a note says why. */
    private Optional<Replay> planned(SampledDays observed, Levers levers, Progress progress, List<String> notes) {
        Planner planner = new Planner(observed.world().scenario());
        Levers own = levers.withWeather(null).against(Baseline.FIRST_SCHEDULED);
        progress.at(0, "Planning for the capacity observed that day");
        try {
            Plan plan = planner.plan(own, stop, soFar -> {}).plan().plan();
            stop.throwIfStopped();
            Plan baseline = planner.baseline(own, stop, soFar -> {}).plan().plan();
            return Optional.of(Replay.fly(
                    observed, EnoughDays.exactly(1), observed.world(), levers, plan, baseline, stop, progress));
        } catch (NoFeasiblePlanException overflowing) {
            notes.add("No plan was found for the capacity observed that day.");
        } catch (CancellationException stopped) {
            notes.add("It was stopped before it had a plan for the capacity observed that day.");
        }
        return Optional.empty();
    }
}
