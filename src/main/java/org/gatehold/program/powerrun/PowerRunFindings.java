package org.gatehold.program.powerrun;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.Summary;
import org.gatehold.files.TimeReader;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.program.method.ProgramRuns.Trial;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** A power run's sentence, charts and files. */
public final class PowerRunFindings {
    private static final int LONGEST_LABEL = 9;

    private final ProgramRuns runs;
    private final List<Trial> trials;

    private PowerRunFindings(ProgramRuns runs, List<Trial> trials) {
        this.runs = runs;
        this.trials = trials;
    }

    public static StudyReport of(Scenario scenario, ProgramRuns runs, StopSignal stop, Progress progress) {
        PowerRunFindings found = new PowerRunFindings(runs, runs.run(scenario, stop, progress));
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
                                        "total_delay_minutes",
                                        "average_delay_minutes",
                                        "holding_minutes",
                                        "unrecoverable_minutes")),
                        StudyReport.Page.of(
                                        "Passengers",
                                        new Document.Chart("passengers", found::passengers),
                                        new Document.Chart("missed", found::missed))
                                .over(found.table("passenger_hours", "missed_connections")),
                        StudyReport.Page.of("Equity", new Document.Chart("equity", found::equity))
                                .over(found.carriers()),
                        StudyReport.Page.of("Flights", new Document.Chart("flights", found::flights))
                                .over(found.table(
                                        "controlled",
                                        "exempt",
                                        "stack",
                                        "maximum_delay_minutes",
                                        "longest_hold_minutes"))),
                () -> found.files(scenario.about()));
    }

    private String value(Trial trial) {
        return runs.over().of(trial.slots().program());
    }

    private String column() {
        return runs.over() == ProgramRuns.Parameter.ISSUE
                ? "notice_minutes"
                : runs.over().toString();
    }

    private String named(Trial trial) {
        return switch (runs.over()) {
            case RATE -> "a rate of " + value(trial);
            case SCOPE ->
                trial.slots().program().scope().everywhere()
                        ? "every origin in scope"
                        : "a scope of " + value(trial) + (value(trial).matches("\\d+") ? " nm" : "");
            case ISSUE ->
                trial.slots().program().issued() == null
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
                        .map(trial -> "With " + named(trial) + ", flights wait "
                                + Words.number(trial.slots().totalDelayMinutes() / 60.0) + " h on the ground and "
                                + Words.number(trial.holdingMinutes() / 60.0) + " h in the air, and passengers lose "
                                + Words.number(trial.passengerHours()) + " h.")
                        .collect(Collectors.joining(" "));
    }

    private BarChartBuilder bars(String valueLabel) {
        return new BarChartBuilder(
                        switch (runs.over()) {
                            case RATE -> "Rate (arrivals an hour)";
                            case SCOPE -> "Scope (nm, or by name)";
                            case ISSUE -> "Notice before the start (min)";
                        },
                        trials.stream()
                                .map(this::value)
                                .map(text -> text.length() > LONGEST_LABEL
                                        ? text.substring(0, LONGEST_LABEL - 1) + "…"
                                        : text)
                                .toList(),
                        valueLabel)
                .picking(Pick.OfRun::new);
    }

    private Figure delay(ChartArea canvas) {
        return bars("Hours")
                .stacked()
                .add(
                        "On the ground",
                        canvas.theme().planned(),
                        run -> trials.get(run).slots().totalDelayMinutes() / 60.0)
                .add("Airborne holding", Theme.VERMILION, run -> trials.get(run).holdingMinutes() / 60.0)
                .draw(
                        canvas,
                        "Ground delay and holding",
                        "The airport really lands "
                                + ProgramInputs.RATE.type().printer().apply(runs.capacity()) + " an hour.");
    }

    private Figure unrecoverable(ChartArea canvas) {
        return bars("Hours")
                .add("Unrecoverable", Theme.ORANGE, run -> trials.get(run).unrecoverableMinutes() / 60.0)
                .draw(
                        canvas,
                        "Unrecoverable at " + Words.cell(runs.cancelAt()),
                        "Ground delay already served if it is cancelled then.");
    }

    private Figure flights(ChartArea canvas) {
        return bars("Flights")
                .stacked()
                .add("Controlled", canvas.theme().planned(), run ->
                        (double) trials.get(run).slots().controlled())
                .add(
                        "Exempt",
                        Theme.GREEN,
                        run -> (double) trials.get(run).slots().assignments().size()
                                - trials.get(run).slots().controlled())
                .draw(canvas, "Flights in the program", "The controlled flights share all the ground delay.");
    }

    private Figure passengers(ChartArea canvas) {
        return bars("Passenger-hours")
                .add("Passenger delay", canvas.theme().planned(), run -> trials.get(run)
                        .passengerHours())
                .draw(canvas, "Passenger delay", "With holding, later legs and missed connections.");
    }

    private Figure missed(ChartArea canvas) {
        return bars("Passengers")
                .add("Missed connections", Theme.PURPLE, run -> trials.get(run).missedConnections())
                .draw(canvas, "Missed connections", "Passengers who reach their next flight too late.");
    }

    private Figure equity(ChartArea canvas) {
        BarChartBuilder bars = bars("Share of delay / share of flights");
        List<String> largest = trials.stream()
                .flatMap(trial -> trial.slots().carriers().stream())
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
                    run -> trials.get(run).slots().carriers().stream()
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

    private Map<String, Function<Trial, Object>> figures() {
        Map<String, Function<Trial, Object>> figures = new LinkedHashMap<>();
        figures.put(column(), this::value);
        figures.put("controlled", trial -> trial.slots().controlled());
        figures.put(
                "exempt",
                trial -> trial.slots().assignments().size() - trial.slots().controlled());
        figures.put("total_delay_minutes", trial -> trial.slots().totalDelayMinutes());
        figures.put(
                "average_delay_minutes", trial -> Decimals.round(trial.slots().averageDelayMinutes(), 1));
        figures.put("maximum_delay_minutes", trial -> trial.slots().maximumDelayMinutes());
        figures.put("stack", trial -> trial.slots().stack());
        figures.put("holding_minutes", Trial::holdingMinutes);
        figures.put("longest_hold_minutes", Trial::longestHoldMinutes);
        figures.put("unrecoverable_minutes", Trial::unrecoverableMinutes);
        figures.put("worst_off", trial -> trial.worstOff()
                .map(SlotAllocation.CarrierShare::carrier)
                .orElse(""));
        figures.put("its_equity", trial -> trial.worstOff()
                .<Object>map(share -> Decimals.round(share.equity(), 2))
                .orElse(""));
        figures.put("passenger_hours", trial -> Decimals.round(trial.passengerHours(), 1));
        figures.put("missed_connections", Trial::missedConnections);
        return figures;
    }

    /** A row for each run, with these figures or, if none is named, all. */
    private DataTable table(String... only) {
        Map<String, Function<Trial, Object>> figures = figures();
        figures.keySet()
                .removeIf(name -> only.length > 0
                        && !name.equals(column())
                        && !List.of(only).contains(name));
        return new DataTable(
                List.copyOf(figures.keySet()),
                trials.stream()
                        .<List<?>>map(trial -> figures.values().stream()
                                .map(figure -> figure.apply(trial))
                                .toList())
                        .toList());
    }

    private DataTable carriers() {
        return new DataTable(
                List.of(column(), "carrier", "flights", "delay_minutes", "equity"),
                trials.stream()
                        .flatMap(trial -> trial.slots().carriers().stream()
                                .<List<?>>map(share -> List.of(
                                        value(trial),
                                        share.carrier(),
                                        share.flights(),
                                        share.delayMinutes(),
                                        Decimals.round(share.equity(), 2))))
                        .toList());
    }

    private Map<String, AtomicFiles.Content> files(About about) {
        Summary summary = new Summary(about);
        summary.json()
                .put("airport", runs.programs().get(0).airport())
                .put("over", runs.over().toString())
                .put("runs", trials.size())
                .put("stopped", trials.size() < runs.programs().size())
                .put("cancelAt", TimeReader.write(runs.cancelAt()))
                .put("capacityAfter", runs.capacityAfter());
        runs.capacity().forEach(summary.json().putArray("capacity")::add);
        return summary.with("runs.csv", table()).with("equity.csv", carriers()).files();
    }
}
