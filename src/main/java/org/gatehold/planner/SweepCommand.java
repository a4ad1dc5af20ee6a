package org.gatehold.planner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Typeface;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.FigureExport;
import org.gatehold.cli.Destinations;
import org.gatehold.cli.Subcommand;
import org.gatehold.decisions.Levers;
import org.gatehold.decisions.LookAhead;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.FileNames;
import org.gatehold.files.TimeReader;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.Sampling;
import org.gatehold.holding.Result;
import org.gatehold.holding.SweptLever;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Fairness;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.planner.charts.PowerRunCharts;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.UnreadableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "A power run: plans a day at several settings of one lever. Ctrl-C keeps the finished runs.")
public final class SweepCommand extends Subcommand {
    private static final Input<SweptLever> OVER = Input.of(
                    "over", "Lever", Type.choice(List.of(SweptLever.values())), "The lever to vary.")
            .usually(SweptLever.RHO);
    private static final Input<List<String>> SETTINGS = Input.of(
                    "values", "Settings", Type.text("A").list("A,B"), "The settings to try.")
            .otherwise("a useful spread");
    private static final Input<Path> OUT = Destinations.out(
                    "DIR|FILE",
                    "A folder for sweep.csv and the charts, or one file ending in .pdf, .html, .csv or .xlsx.")
            .needed();

    @Parameters(paramLabel = "SCENARIO", description = "A scenario's folder, or a project.")
    Path source;

    @Override
    protected List<Input<Path>> destinations() {
        return List.of(OUT);
    }

    @Override
    public List<Input<?>> inputs() {
        return Input.both(List.of(OVER, SETTINGS), LeverInputs.PLAN);
    }

    @Override
    protected List<Path> outputs() {
        return oneFile() ? List.of(destination()) : filesIn(destination(), List.of("sweep.csv"));
    }

    private boolean oneFile() {
        String kind = FileNames.extension(destination());
        return Document.EXTENSIONS.contains(kind) || DataTable.EXTENSIONS.contains(kind);
    }

    @Override
    protected int execute() throws NoFeasiblePlanException {
        String kind = FileNames.extension(destination());
        if (!kind.equals("csv")) {
            Typeface.prepare();
        }

        Scenario scenario = read(source);
        Levers levers = LeverInputs.levers(values(), scenario, Levers.USUAL.rho());
        SweptLever lever = values().get(OVER);
        List<String> values = values().find(SETTINGS);
        List<Levers> settings = values == null
                ? lever.spread(scenario, levers)
                : values.stream()
                        .map(value -> setting(lever, scenario, levers, value))
                        .toList();
        PowerRun<Levers, Result> run =
                lever.run(scenario, settings, Sampling.usualFor(scenario), stop, progress -> err().println(
                                "run " + progress.done() + " of " + settings.size()));
        PowerRunCharts charts = new PowerRunCharts(lever, run, DisplayClock.of(scenario, "", false));
        List<String> flags = new ArrayList<>(List.of(
                "--over",
                lever.toString(),
                "--out",
                String.valueOf(destination().getFileName())));
        if (values != null) {
            flags.addAll(List.of("--values", String.join(",", values)));
        }
        Document report = PlanReports.powerRun(
                charts, scenario, levers, CommandText.of("sweep", source.toString(), levers, flags));
        DataTable table = charts.table(scenario.about().provenance());
        if (Document.EXTENSIONS.contains(kind)) {
            report.write(destination());
        } else if (oneFile()) {
            table.write(destination());
        } else {
            Map<String, AtomicFiles.Content> files = FigureExport.everyFormat(report);
            files.keySet().removeIf(name -> name.endsWith(".csv"));
            files.put("sweep.csv", table.csv());
            AtomicFiles.writeAll(destination(), files);
        }
        run.runs().forEach(one -> out().printf(
                        Locale.ROOT,
                        "%s %s: on paper, flight cost %,.1f, passenger delay %,d min by actual arrival, %,d missed connections; flown, passenger delay %,.0f h, airborne holding %,.0f h%n",
                        lever,
                        charts.setting(one.made().levers()),
                        one.made().plan().flightCost(),
                        one.made().plan().passengerMinutes(DelayMeasure.ACTUAL),
                        one.made().passengers().missed(),
                        one.mean(FlownFigure.PASSENGER_DELAY),
                        one.mean(FlownFigure.CIRCLING)));
        out().println(charts.flown().how());
        run.infeasible()
                .forEach(none -> out().println(lever + " " + charts.setting(none) + ": no feasible plan found"));
        out().println("Wrote " + destination());
        return 0;
    }

    private static Levers setting(SweptLever lever, Scenario scenario, Levers levers, String value) {
        try {
            return switch (lever) {
                case RHO -> levers.withRho(LeverInputs.RHO.type().parser().apply(value));
                case FAIRNESS -> {
                    String[] parts = value.split("\\+", 2);
                    yield levers.withFairness(new Fairness(
                            LeverInputs.FAIR.type().parser().apply(parts[0]),
                            parts.length == 1
                                    ? null
                                    : LeverInputs.MAX_EXTRA.type().parser().apply(parts[1])));
                }
                case PRESSURE ->
                    levers.withOrdering(levers.ordering()
                            .withPressureMinutes(
                                    LeverInputs.PRESSURE.type().parser().apply(value)));
                case LOOK_AHEAD -> levers.withLookAhead(LookAhead.parse(value));
                case END_TIME -> SweptLever.endingAt(scenario, levers, TimeReader.STRICT.instant(value));
            };
        } catch (IllegalArgumentException | UnreadableException unreadable) {
            throw new BadInputException(
                    "--values",
                    InputProblem.quote(value) + " is not a setting of " + lever,
                    "Write them like 0,0.01 or 0,15 or 2h,day or none,airline+60 or 2008-04-17T18:00Z");
        }
    }
}
