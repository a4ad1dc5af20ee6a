package org.gatehold.planner.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatehold.charts.Typeface;
import org.gatehold.charts.comparison.DayRange;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.decisions.Levers;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileNames;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.Type;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.planner.charts.FlightRow;
import org.gatehold.planner.charts.WhyLate;
import org.gatehold.planner.review.DayReview;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Flies one policy beside another, and writes a report: a one-page brief, then findings, inputs and charts. For an imported day, the brief says what happened and what should have been run.")
public final class ReportCommand extends Subcommand {
    private static final Input<String> FOCUS = Input.of(
                    "focus", "Airport", Type.CODE.called("AIRPORT"), "The airport that the charts show.")
            .otherwise("the most congested");
    private static final Input<Boolean> LOCAL_TIME =
            Input.toggle("local-time", "Local time", "Tells times on that airport's clock, not in UTC.");
    private static final Input<String> WHY = Input.of(
            "why", "Flight", Type.text("FLIGHT"), "Prints why this flight is late, and selects it in the charts.");
    private static final Input<Path> OUT =
            Destinations.out("FILE", "Ending in .pdf or .html.").needed();
    private static final Input<Path> CHARTS = Input.of(
            "charts",
            "Charts",
            Type.FOLDER.called("DIR"),
            "Also writes each chart as PNG, SVG, PDF and CSV, and the flight table as CSV and xlsx.");

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(OUT, CHARTS);
    }

    @Override
    public List<Input<?>> inputs() {
        return Stream.of(
                        List.<Input<?>>of(RunChoice.POLICY, RunChoice.BESIDE, LeverInputs.EPOCH, LeverInputs.FORESIGHT),
                        PlanReport.DAYS,
                        LeverInputs.PLAN,
                        PlanReport.ALL,
                        List.<Input<?>>of(FOCUS, LOCAL_TIME, WHY))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    protected List<Path> outputs() {
        List<Path> files = new ArrayList<>(List.of(destination()));
        if (values().has(CHARTS)) {
            files.addAll(filesIn(values().get(CHARTS), List.of("flights.csv", "flights.xlsx")));
        }
        return files;
    }

    @Override
    protected int execute() throws NoFeasiblePlanException {
        FileNames.extension(destination(), Document.EXTENSIONS);
        Typeface.prepare();
        Scenario scenario = read(source);
        Levers levers = LeverInputs.levers(values(), scenario, Levers.USUAL.rho());
        String code = values().find(FOCUS);
        String flight = values().find(WHY);
        if (code != null
                && scenario.flights().stream()
                        .noneMatch(one ->
                                one.origin().equals(code) || one.destination().equals(code))) {
            throw values().refuse(
                            FOCUS, "no flight uses " + InputProblem.quote(code), "Give an airport from flights.csv");
        }
        if (flight != null
                && scenario.flights().stream().noneMatch(one -> one.id().equals(flight))) {
            throw values().refuse(
                            WHY, "unknown flight " + InputProblem.quote(flight), "Give an identifier from flights.csv");
        }
        RunChoice policy = policy();
        RunSetUp setUp = new RunSetUp(
                scenario,
                policy.equals(RunChoice.PAPER) ? againstBaseline(levers) : levers,
                PlanReport.day(values(), scenario),
                policy,
                ProjectFile.isProject(source) ? ownDay(ProjectFile.open(source)) : null,
                null);
        RunChoice beside = values().get(RunChoice.BESIDE);
        RunMaker maker = new RunMaker();
        Progress progress = progressLines();
        RunPair runs = maker.pair(setUp, beside, stop, progress.between(0, 0.5), picture -> {});
        Focus focus = code == null ? Focus.opening(runs) : Focus.on(code);
        PlanDisplay display = new PlanDisplay(
                runs,
                flight == null ? focus : focus.withFlight(runs.day().timetable().find(flight)),
                values().get(LOCAL_TIME),
                setUp.dayInWords());
        PlanReport wanted = new PlanReport(display, setUp, beside, values(), source.toString(), "", List.of());
        DayRange range = wanted.range(maker, stop, progress.between(0.5, 1));
        DayReview review = wanted.review(maker, stop, progress.between(0.5, 1));
        Document report = wanted.document(String.valueOf(destination().getFileName()), range, review);
        Map<Path, AtomicFiles.Content> all =
                new LinkedHashMap<>(Map.of(destination(), report.contentOf(destination())));
        if (values().has(CHARTS)) {
            Map<String, AtomicFiles.Content> files = FigureExport.everyFormat(report);
            DataTable flights = FlightRow.table(display, FlightRow.search(runs, ""));
            files.put("flights.csv", flights.csv());
            files.put("flights.xlsx", flights.xlsx());
            all.putAll(AtomicFiles.in(values().get(CHARTS), files));
        }
        AtomicFiles.writeAll(all);
        if (review != null) {
            out().println(review.happened().flights() + " " + review.happened().passengers());
            out().println(review.advice(display.clock()) + " " + review.savings());
        }
        out().println(Headline.sentence(runs));
        if (range != null) {
            out().println(range.sentence());
        }
        if (display.focus().hasFlight()) {
            out().println(WhyLate.of(display, display.focus().flight()));
        }
        out().println("Wrote " + destination());
        return 0;
    }

    /** With no policy named, a flag that only the plan on paper heeds asks for that plan. */
    private RunChoice policy() {
        return !values().has(RunChoice.POLICY)
                        && Stream.of(
                                        LeverInputs.SOLVER,
                                        LeverInputs.TIME_LIMIT,
                                        LeverInputs.BUFFER,
                                        LeverInputs.PASSENGER_DELAY,
                                        LeverInputs.RULES,
                                        LeverInputs.AGAINST)
                                .anyMatch(values()::has)
                ? RunChoice.PAPER
                : values().get(RunChoice.POLICY);
    }

    private Levers againstBaseline(Levers levers) {
        return values().has(RunChoice.BESIDE)
                ? levers.against(values().get(RunChoice.BESIDE).baseline().orElseThrow(() -> values().refuse(
                                RunChoice.BESIDE,
                                "a plan on paper can only go beside another plan on paper",
                                "Give rho-0 or rbs, or fly the plan with --policy plan")))
                : levers;
    }

    private static @Nullable DayRecord ownDay(Project project) {
        DayRecord day = project.day();
        return day != null && day.exercise().isEmpty() ? day : null;
    }
}
