package org.gatehold.program.powerrun;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.FlownRunCharts;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.TableBuilder;
import org.gatehold.files.TimeReader;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.PowerRun.Run;
import org.gatehold.flying.Sampling;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.rationing.Rates;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** A power run's sentence, charts and files. */
public final class PowerRunFindings {

    private final ProgramRuns runs;
    private final PowerRun<Program, SlotAllocation> run;
    private final List<Run<SlotAllocation>> trials;

    private final FlownRunCharts flown;

    private PowerRunFindings(ProgramRuns runs, PowerRun<Program, SlotAllocation> run) {
        this.runs = runs;
        this.run = run;
        trials = run.runs();
        flown = new FlownRunCharts(
                run,
                switch (runs.over()) {
                    case END -> "End";
                    case RATE -> "Rate (arrivals an hour)";
                    case SCOPE -> "Scope (nm, or by name)";
                    case ISSUE -> "Notice before the start (min)";
                },
                trials.stream().map(this::value).toList());
    }

    public static StudyReport of(
            Scenario scenario, ProgramRuns runs, Sampling sampling, StopSignal stop, Progress progress) {
        PowerRunFindings found = new PowerRunFindings(runs, runs.run(scenario, sampling, stop, progress));
        return new StudyReport(
                "Power run over the " + runs.over().words() + " at "
                        + runs.programs().get(0).airport() + " (an exercise)",
                scenario.about().caption(),
                found.sentence(),
                List.of(
                        StudyReport.Page.of(
                                        "Delay",
                                        new Document.Chart("delay", found::delay),
                                        new Document.Chart("unrecoverable", found::unrecoverable))
                                .over(found.table(
                                        "controlled",
                                        "exempt",
                                        "stack",
                                        "total_delay_minutes",
                                        "average_delay_minutes",
                                        "maximum_delay_minutes",
                                        "unrecoverable_minutes")),
                        StudyReport.Page.of(
                                        "Flown",
                                        new Document.Chart("passengers", found.flown::causes),
                                        new Document.Chart("trade-off", found.flown::tradeOff))
                                .over(found.table(
                                        "passenger_hours",
                                        "missed_connections",
                                        "unseated",
                                        "circling_hours",
                                        "longest_hold_minutes",
                                        "diversions",
                                        "largest_holding_stack")),
                        StudyReport.Page.of("Equity", new Document.Chart("equity", found::equity))
                                .over(found.carriers())),
                () -> found.files(runs.world(scenario)));
    }

    private String value(Run<SlotAllocation> trial) {
        return runs.over().of(trial.made().program());
    }

    private String column() {
        return runs.over() == ProgramRuns.Parameter.ISSUE
                ? "notice_minutes"
                : runs.over().toString();
    }

    private String named(Run<SlotAllocation> trial) {
        return switch (runs.over()) {
            case END -> "an end at " + value(trial);
            case RATE -> "a rate of " + value(trial);
            case SCOPE ->
                trial.made().program().scope().everywhere()
                        ? "no scope set"
                        : "a scope of " + value(trial) + (value(trial).matches("\\d+") ? " nm" : "");
            case ISSUE ->
                trial.made().program().issued() == null
                        ? "issue before any flight leaves"
                        : value(trial) + " min of notice";
        };
    }

    private String sentence() {
        return (trials.size() < runs.programs().size()
                        ? "After " + trials.size() + " of " + runs.programs().size() + " runs: "
                        : "")
                + Stream.of(trials.get(0), trials.get(trials.size() - 1))
                        .distinct()
                        .map(trial -> "With " + named(trial) + ", the program holds flights for "
                                + Words.number(trial.made().totalDelayMinutes() / 60.0)
                                + " h on the ground, flights hold in the air for "
                                + Words.number(trial.mean(FlownFigure.CIRCLING)) + " h, and passengers lose "
                                + Words.number(trial.mean(FlownFigure.PASSENGER_DELAY)) + " h.")
                        .collect(Collectors.joining(" "))
                + " " + flown.how();
    }

    private Figure delay(ChartArea canvas) {
        return flown.bars("Hours")
                .stacked()
                .add(
                        "Held by the program",
                        canvas.theme().planned(),
                        run -> trials.get(run).made().totalDelayMinutes() / 60.0)
                .add("Airborne holding", Theme.VERMILION, run -> trials.get(run).mean(FlownFigure.CIRCLING))
                .draw(canvas, "Ground delay and airborne holding", flown.how());
    }

    private Figure unrecoverable(ChartArea canvas) {
        return flown.bars("Hours")
                .add(
                        "Unrecoverable",
                        Theme.ORANGE,
                        run -> trials.get(run).made().unrecoverableMinutes(runs.cancelAt()) / 60.0)
                .draw(
                        canvas,
                        "Unrecoverable at " + Words.cell(runs.cancelAt()),
                        "Ground delay already served if it is cancelled then.");
    }

    private Figure equity(ChartArea canvas) {
        BarChartBuilder bars = flown.bars("Share of delay / share of flights");
        List<String> largest = trials.stream()
                .flatMap(trial -> trial.made().carriers().stream())
                .collect(Collectors.groupingBy(
                        SlotAllocation.CarrierShare::carrier,
                        TreeMap::new,
                        Collectors.summingLong(SlotAllocation.CarrierShare::flights)))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(5)
                .map(Map.Entry::getKey)
                .toList();
        for (String carrier : largest) {
            bars.add(
                    carrier,
                    canvas.theme().series(1 + largest.indexOf(carrier)),
                    run -> trials.get(run).made().carriers().stream()
                            .filter(share -> share.carrier().equals(carrier))
                            .mapToDouble(SlotAllocation.CarrierShare::equity)
                            .findAny()
                            .orElse(Double.NaN));
        }
        ChartBuilder builder = bars.builder(canvas);
        builder.line(
                "Even",
                canvas.theme().ink(),
                ChartBuilder.DASHED,
                List.of(new ChartBuilder.Point(-0.5, 1), new ChartBuilder.Point(trials.size() - 0.5, 1)));
        return builder.finish(
                "Equity of the largest carriers",
                "Above 1, a carrier's controlled flights bear more than their share.",
                bars.data());
    }

    /** A row for each run, with these figures or, if none is named, all. */
    private DataTable table(String... only) {
        DataTable all = RunTables.runs(
                column(), run, flown.values(), place -> trials.get(place).made().unrecoverableMinutes(runs.cancelAt()));
        if (only.length == 0) {
            return all;
        }
        TableBuilder<List<?>> some = DataTable.of(all.rows()).column(column(), row -> row.get(0));
        for (String name : only) {
            some.column(
                    name.equals("stack") ? "pushed_past_the_end" : name,
                    row -> row.get(all.header().indexOf(name)));
        }
        return some.table();
    }

    private DataTable carriers() {
        return RunTables.carriers(column(), run, flown.values());
    }

    private Map<String, AtomicFiles.Content> files(Scenario world) {
        Summary summary = new Summary(world.about());
        Program program = runs.programs().get(0);
        summary.json()
                .put("airport", program.airport())
                .put("over", runs.over().toString())
                .put("runs", trials.size())
                .put("stopped", trials.size() < runs.programs().size())
                .put("cancelAt", TimeReader.write(runs.cancelAt()))
                .put("capacityAfter", PowerRunInputs.capacityAfter(world, program));
        Rates.hourly(world, program.airport(), program.from(), program.until())
                .orElse(List.of(Program.HIGHEST_RATE))
                .forEach(summary.json().putArray("capacity")::add);
        return summary.with("runs.csv", table()).with("equity.csv", carriers()).files();
    }
}
