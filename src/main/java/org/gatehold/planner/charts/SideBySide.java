package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.FlownRunCharts;
import org.gatehold.charts.Pick;
import org.gatehold.charts.TradeOff;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunFigure;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.TableBuilder;
import org.gatehold.flying.DayFigures;
import org.gatehold.holding.Result;

/**
 * Any number of runs in one table and its charts.
 *
 * @param what what tells them apart, like "Policy" or "Rho"
 * @param sampled for each run, the sampled days flown so far; empty if there are none
 */
public record SideBySide(String what, List<Run> runs, List<List<DayFigures>> sampled) {
    /** A figure of each run, by the run's place. */
    public record Column(String heading, IntToDoubleFunction value) {}

    public static SideBySide of(RunPair pair) {
        return new SideBySide("Policy", List.of(pair.beside(), pair.run()), List.of());
    }

    private boolean onPaper() {
        return !runs.isEmpty() && runs.stream().allMatch(run -> run.paper().isPresent());
    }

    /** Points and gaps are among them only if every run is a plan on paper. */
    public List<Column> columns(DollarRates rates) {
        List<Column> columns = new ArrayList<>();
        for (RunFigure figure : RunFigure.values()) {
            columns.add(new Column(figure.heading(), place -> figure.of(runs.get(place), rates)));
        }
        if (onPaper()) {
            columns.add(new Column(
                    "Flight cost (points)", place -> paper(place).plan().flightCost()));
            columns.add(new Column(
                    "Gap (%)",
                    place -> 100 * Objects.requireNonNullElse(paper(place).gap(), Double.NaN)));
        } else if (!sampled.isEmpty()) {
            columns.add(new Column(
                    "Passenger delay, mean of " + Words.count(sampled.get(0).size(), "day") + " (h)",
                    place -> sampled.get(place).stream()
                            .mapToDouble(DayFigures::passengerHours)
                            .average()
                            .orElse(Double.NaN)));
        }
        return columns;
    }

    private Result paper(int place) {
        return runs.get(place).paper().orElseThrow();
    }

    public DataTable table(DollarRates rates) {
        TableBuilder<Integer> table = DataTable.indexed(runs.size())
                .column(what, place -> runs.get(place).name());
        for (Column column : columns(rates)) {
            table.column(column.heading, place -> Summary.known(column.value.applyAsDouble(place), 3));
        }
        return table.table();
    }

    /** Passenger delay against what it is traded for: airborne holding when flown, and flight cost on paper. */
    public Figure tradeOff(int onShow, DollarRates rates, ChartArea canvas) {
        TradeOff points = new TradeOff(
                canvas,
                what,
                names(),
                onPaper() ? "Flight cost (points)" : RunFigure.AIRBORNE.heading(),
                place -> onPaper() ? paper(place).plan().flightCost() : RunFigure.AIRBORNE.of(runs.get(place), rates),
                place -> runs.get(place).passengerHours());
        ChartBuilder builder = points.plotted("");
        if (onShow >= 0 && onShow < runs.size()) {
            ChartBuilder.Dot dot = points.dots.get(onShow);
            builder.dots(
                    "",
                    builder.theme.ink(),
                    ChartBuilder.Symbol.RING,
                    List.of(new ChartBuilder.Dot(dot.x(), dot.y(), 18, dot.mark())));
        }
        return builder.finish(
                "Passenger delay against " + (onPaper() ? "flight cost" : "airborne holding"),
                "Lower and further left is better. The ring is the run on show.",
                table(rates));
    }

    /** A plan on paper has no causes to tell apart. */
    public Figure causes(ChartArea canvas) {
        BarChartBuilder bars = new BarChartBuilder(what, names(), RunFigure.PASSENGER_DELAY.heading())
                .lying()
                .picking(Pick.OfRun::new);
        if (runs.stream().anyMatch(run -> run.paper().isPresent())) {
            return bars.add("Passenger delay", canvas.theme().planned(), place -> runs.get(place)
                            .passengerHours())
                    .draw(canvas, "Passenger delay", "");
        }
        return FlownRunCharts.byCause(
                        bars,
                        canvas.theme(),
                        (place, figure) -> figure.of(runs.get(place).flown().figures()))
                .draw(canvas, "Passenger delay by cause", "");
    }

    private List<String> names() {
        return runs.stream().map(Run::name).toList();
    }
}
