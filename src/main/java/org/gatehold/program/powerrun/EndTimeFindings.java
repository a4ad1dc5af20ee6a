package org.gatehold.program.powerrun;

import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.FlownRunCharts;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.TableBuilder;
import org.gatehold.files.TimeReader;
import org.gatehold.program.method.Clearings;
import org.gatehold.program.method.EndTimeRuns;
import org.gatehold.program.method.EndTimeTable;
import org.gatehold.program.method.EndTimeTable.Measure;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;

/** The sentence, table, chart and files of a power run over the end time. */
public final class EndTimeFindings {
    private static final String EXPECTED = "Expected";
    private static final String WORST = "Worst";
    private static final List<Measure> FIGURES = Stream.of(Measure.values())
            .filter(measure -> measure != Measure.COST)
            .toList();

    private final EndTimeTable table;
    private final Measure shown;
    private final DisplayClock clock;
    private final Program own;
    private final int best;

    private EndTimeFindings(EndTimeTable table, Program own, Measure shown, DisplayClock clock) {
        this.own = own;
        this.table = table;
        this.shown = shown;
        this.clock = clock;
        best = table.best();
    }

    /**
     * A click on the chart or on a row picks an end time by its place.
     *
     * @param own the program as it is now
     */
    public static StudyReport of(
            Scenario scenario, EndTimeTable table, Program own, Measure shown, DisplayClock clock) {
        EndTimeFindings found = new EndTimeFindings(table, own, shown, clock);
        return new StudyReport(
                        "Power run over the end time at " + found.airport() + " (an exercise)",
                        scenario.about().caption(),
                        found.sentence(),
                        List.of(
                                StudyReport.Page.of("End times", new Document.Chart("end-times", found::chart))
                                        .over(found.matrix())
                                        .picking(Pick.OfRun::new),
                                StudyReport.Page.of("Every figure")
                                        .over(found.cells())
                                        .picking(row -> new Pick.OfRun(
                                                row / (table.outcomes().size() + 2)))),
                        () -> found.files(scenario))
                .noting(found.notes());
    }

    private String airport() {
        return table.runs().programs().get(0).airport();
    }

    private boolean stopped() {
        return table.ends() < table.runs().programs().size();
    }

    private String time(int end) {
        return clock.time(table.end(end));
    }

    private String sentence() {
        return (stopped()
                        ? "After " + table.ends() + " of "
                                + table.runs().programs().size() + " end times: "
                        : "")
                + "Ending at " + time(best) + " is best: expect "
                + Words.number(table.expected(best, Measure.PASSENGERS))
                + " h of passenger delay and " + Words.number(table.expected(best, Measure.HOLDING))
                + " h of airborne holding.";
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Best is the least expected cost of flight delay, airborne holding and passenger delay, at rho "
                + Words.rho(table.rho()) + ".");
        if (table.safest() != best) {
            notes.add("Ending at " + time(table.safest()) + " has the mildest worst case.");
        }
        if (!stopped() && table.ends() > 1 && (best == 0 || best == table.ends() - 1)) {
            notes.add("No " + (best == 0 ? "earlier" : "later") + " end was tried.");
        }
        if (table.runs().assumed()) {
            notes.add("With no forecast, these outcomes are assumed: "
                    + table.outcomes().stream().map(this::heading).collect(Collectors.joining(", ")) + ".");
        }
        notes.add(new FlownRunCharts(table.flown(), "", List.of()).how());
        return notes;
    }

    /** Outcomes are named by when they clear, on the clock of the end times, unless two clear together. */
    private String heading(Clearings.Outcome outcome) {
        boolean alone = table.outcomes().stream()
                        .filter(other -> other.time().equals(outcome.time()))
                        .count()
                == 1;
        return (alone && outcome.time().isAfter(table.runs().programs().get(0).from())
                        ? "Clears " + clock.time(outcome.time())
                        : outcome.name())
                + " (" + Math.round(100 * outcome.chance()) + "%)";
    }

    private boolean isOwn(int end) {
        return table.runs().programs().get(end).equals(own);
    }

    private String marked(int end) {
        return time(end) + (end == best ? " best" : "") + (isOwn(end) ? (end == best ? ", yours" : " yours") : "");
    }

    /** The measure on show, with a row for each end time. */
    private DataTable matrix() {
        TableBuilder<Integer> matrix = DataTable.indexed(table.ends()).column("End", this::marked);
        IntStream.range(0, table.outcomes().size())
                .forEach(outcome -> matrix.column(
                        heading(table.outcomes().get(outcome)), end -> Words.rounded(table.at(end, outcome, shown))));
        return matrix.column(EXPECTED, end -> Words.rounded(table.expected(end, shown)))
                .column(WORST, end -> Words.rounded(table.worst(end, shown)))
                .column("Expected cost", end -> Words.rounded(table.expected(end, Measure.COST)))
                .table();
    }

    /** Every measure but the cost, with a row for each cell and two more for each end time. */
    private DataTable cells() {
        record Line(int end, String outcome, ToDoubleFunction<Measure> value) {}
        List<Line> lines = new ArrayList<>();
        IntStream.range(0, table.ends()).forEach(end -> {
            IntStream.range(0, table.outcomes().size())
                    .forEach(outcome -> lines.add(new Line(
                            end, heading(table.outcomes().get(outcome)), measure -> table.at(end, outcome, measure))));
            lines.add(new Line(end, EXPECTED, measure -> table.expected(end, measure)));
            lines.add(new Line(end, WORST, measure -> table.worst(end, measure)));
        });
        TableBuilder<Line> cells =
                DataTable.of(lines).column("End", one -> time(one.end)).column("Outcome", Line::outcome);
        FIGURES.forEach(
                measure -> cells.column(measure.label(), one -> Words.rounded(one.value.applyAsDouble(measure))));
        return cells.table();
    }

    private Figure chart(ChartArea canvas) {
        ChartBuilder chart = new ChartBuilder(
                canvas,
                Axes.names(
                        "The program's end",
                        IntStream.range(0, table.ends()).mapToObj(this::time).toList()),
                FlownRunCharts.around(
                        shown.label(),
                        IntStream.range(0, table.flown().runs().size()).mapToDouble(place -> table.at(place, shown))));
        chart.band("Best", best - 0.3, best + 0.3, Theme.faint(Theme.GREEN, 0.18));
        IntStream.range(0, table.ends())
                .filter(end -> isOwn(end))
                .forEach(end -> chart.rule("Yours", end, chart.theme.muted(), ChartBuilder.DASHED));
        IntStream.range(0, table.outcomes().size())
                .forEach(outcome -> series(
                        chart,
                        heading(table.outcomes().get(outcome)),
                        chart.theme.series(1 + outcome),
                        ChartBuilder.THIN,
                        (end, measure) -> table.at(end, outcome, measure)));
        series(chart, EXPECTED, chart.theme.ink(), ChartBuilder.HEAVY, table::expected);
        return chart.finish(
                shown.label() + " by the end time at " + airport(),
                table.runs().whenWrong() == EndTimeRuns.WhenWrong.REVISE
                        ? "The program is revised once its end proves wrong."
                        : "The program is left as issued.",
                matrix());
    }

    private void series(
            ChartBuilder chart, String name, Color colour, Stroke stroke, ToDoubleBiFunction<Integer, Measure> value) {
        List<ChartBuilder.Dot> dots = IntStream.range(0, table.ends())
                .mapToObj(end -> new ChartBuilder.Dot(
                        end,
                        value.applyAsDouble(end, shown),
                        9,
                        new Mark(
                                Stream.of(Measure.values())
                                        .map(measure -> measure.label() + ": "
                                                + Words.number(value.applyAsDouble(end, measure)))
                                        .collect(
                                                Collectors.joining("\n", "Ends " + time(end) + ". " + name + "\n", "")),
                                new Pick.OfRun(end))))
                .toList();
        chart.line(
                name, colour, stroke, dots.stream().map(ChartBuilder.Dot::point).toList());
        chart.dots("", colour, ChartBuilder.Symbol.DISC, dots);
    }

    private Map<String, AtomicFiles.Content> files(Scenario scenario) {
        List<EndTimeRuns.Cell> cells =
                table.flown().settings().subList(0, table.flown().runs().size());
        List<String> ends = cells.stream()
                .map(cell -> TimeReader.write(cell.program().until()))
                .toList();

        List<String> outcomeOfShare = IntStream.range(0, cells.size())
                .boxed()
                .flatMap(place -> table.flown().runs().get(place).made().carriers().stream()
                        .map(share -> cells.get(place).outcome().name()))
                .toList();
        Summary summary = new Summary(scenario.about());
        summary.json()
                .put("airport", airport())
                .put("over", ProgramRuns.Parameter.END.toString())
                .put("runs", cells.size())
                .put("stopped", stopped())
                .put("whenWrong", table.runs().whenWrong().toString())
                .put("rho", table.rho())
                .put("bestEnd", TimeReader.write(table.end(best)))
                .put("safestEnd", TimeReader.write(table.end(table.safest())));
        return summary.with(
                        "runs.csv",
                        RunTables.runs("end", table.flown(), ends, place ->
                                        (long) table.at(place, Measure.UNRECOVERABLE))
                                .widened()
                                .column(
                                        "outcome",
                                        place -> cells.get(place).outcome().name())
                                .column("probability", 6, place -> cells.get(place)
                                        .outcome()
                                        .chance())
                                .column(
                                        "clears",
                                        place -> cells.get(place).outcome().time())
                                .column("cost", 1, place -> table.at(place, Measure.COST))
                                .table())
                .with("ends.csv", ends())
                .with(
                        "equity.csv",
                        RunTables.carriers("end", table.flown(), ends)
                                .widened()
                                .column("outcome", outcomeOfShare::get)
                                .table())
                .files();
    }

    private DataTable ends() {
        TableBuilder<Integer> ends =
                DataTable.indexed(table.ends()).column("end", table::end).column("best", end -> end == best);
        for (Measure measure : Measure.values()) {
            ends.column("expected_" + measure.column(), 1, end -> table.expected(end, measure))
                    .column("worst_" + measure.column(), 1, end -> table.worst(end, measure));
        }
        return ends.table();
    }
}
