package org.gatehold.planner.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.charts.Typeface;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.FlownPlan;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.cli.Subcommand;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileNames;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Planner;
import org.gatehold.holding.Result;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.planner.charts.FlightRow;
import org.gatehold.planner.charts.WhyLate;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Plans a day and its baseline, and writes a report: a one-page brief, then findings, inputs and charts.")
public final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Ending in .pdf or .html.")
    Path out;

    @Override
    public List<Input<?>> inputs() {
        return Input.both(Input.both(LeverInputs.PLAN, PlanReport.ALL), PlanReport.DAYS);
    }

    @Option(
            names = "--focus",
            paramLabel = "AIRPORT",
            description = "The airport that the charts show. Default: the most congested.")
    @Nullable
    String airport;

    @Option(names = "--local-time", description = "Tells times on that airport's clock, not in UTC.")
    boolean localTime;

    @Option(
            names = "--why",
            paramLabel = "FLIGHT",
            description = "Prints why this flight is late, and selects it in the charts.")
    @Nullable
    String flight;

    @Option(
            names = "--charts",
            paramLabel = "DIR",
            description = "Also writes each chart as PNG, SVG, PDF and CSV, and the flight table as CSV and xlsx.")
    @Nullable
    Path charts;

    @Override
    protected List<Path> outputs() {
        List<Path> files = new ArrayList<>(List.of(out));
        if (charts != null) {
            files.addAll(filesIn(charts, List.of("flights.csv", "flights.xlsx")));
        }
        return files;
    }

    @Override
    protected int execute() throws NoFeasiblePlanException {
        FileNames.extension(out, Document.EXTENSIONS);
        Typeface.prepare();
        Scenario scenario = read(source);
        Levers levers = LeverInputs.levers(values(), scenario, Levers.USUAL.rho());
        String code = airport == null ? null : Type.code(airport);
        if (code != null
                && scenario.flights().stream()
                        .noneMatch(one ->
                                one.origin().equals(code) || one.destination().equals(code))) {
            throw new BadInputException(
                    "--focus", "no flight uses " + InputProblem.quote(code), "Give an airport from flights.csv");
        }
        if (flight != null
                && scenario.flights().stream().noneMatch(one -> one.id().equals(flight))) {
            throw new BadInputException(
                    "--why", "unknown flight " + InputProblem.quote(flight), "Give an identifier from flights.csv");
        }
        Planner planner = new Planner(scenario);
        Result result = planner.plan(levers, stop, this::showProgress);
        Comparison comparison =
                Comparison.of(result, levers.isOwnBaseline() ? result : planner.baseline(levers, stop, progress -> {}));
        Focus focus = Focus.on(code == null ? comparison.mostCongested() : code);
        PlanDisplay display = new PlanDisplay(
                comparison,
                flight == null
                        ? focus
                        : focus.withFlight(comparison.day().timetable().find(flight)),
                localTime);
        PlanReport wanted = new PlanReport(
                display, PlanReport.sampling(values(), scenario), values(), source.toString(), "", List.of());
        FlownPlan flown = wanted.flown(stop);
        Document report = wanted.document(String.valueOf(out.getFileName()), flown, stop);
        Map<Path, AtomicFiles.Content> all = new LinkedHashMap<>(Map.of(out, report.contentOf(out)));
        if (charts != null) {
            Map<String, AtomicFiles.Content> files = FigureExport.everyFormat(report);
            DataTable flights = FlightRow.table(comparison, FlightRow.search(comparison, ""));
            files.put("flights.csv", flights.csv());
            files.put("flights.xlsx", flights.xlsx());
            all.putAll(AtomicFiles.in(charts, files));
        }
        AtomicFiles.writeAll(all);
        if (flown != null) {
            out().println(Verdict.of(flown.trial(), PolicyName.PLAN));
        }
        out().println(comparison.headline().sentence());
        if (display.focus().hasFlight()) {
            out().println(WhyLate.of(display, display.focus().flight()));
        }
        out().println("Wrote " + out);
        return 0;
    }
}
