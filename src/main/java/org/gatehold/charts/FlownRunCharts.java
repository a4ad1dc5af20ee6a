package org.gatehold.charts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.TableBuilder;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.PowerRun;
import org.jfree.chart.axis.ValueAxis;

/**
 * The flown figures of any power run, as columns and charts.
 *
 * @param parameter the name of what is varied
 * @param values its value in each run
 */
public record FlownRunCharts(PowerRun<?, ?> run, String parameter, List<String> values) {
    private static final int LONGEST_LABEL = 9;

    /** A sentence on the days that were flown. */
    public String how() {
        return switch (run.sampling().delays()) {
            case NONE -> "Flown with no other delays.";
            case HISTORY -> "Flown with the day's real delays.";
            case MODELLED -> "Flown through " + Words.count(run.sampling().days(), "day") + " of modelled delays.";
        };
    }

    private double mean(int place, FlownFigure figure) {
        return run.runs().get(place).mean(figure);
    }

    /** Adds to a table with a row for each run the flown columns that it lacks, named with this prefix. */
    public DataTable after(DataTable own, String prefix) {
        TableBuilder<Integer> table = own.widened();
        for (FlownFigure figure : FlownFigure.values()) {
            if (!own.header().contains(prefix + figure.column())) {
                table.column(prefix + figure.column(), place -> cell(mean(place, figure)));
            }
        }
        return table.table();
    }

    /** A count stays a whole number. */
    private static Object cell(double value) {
        if (value == Math.rint(value)) {
            return (long) value;
        }
        return Decimals.round(value, 1);
    }

    private DataTable table() {
        return after(DataTable.of(values).column(parameter, value -> value).table(), "");
    }

    /** An axis that fits the values closely. */
    public static ValueAxis around(String label, DoubleStream measures) {
        DoubleSummaryStatistics range = measures.summaryStatistics();
        if (range.getCount() == 0) {
            return Axes.numbers(label, 0, 1);
        }
        double margin = Math.max(0.12 * (range.getMax() - range.getMin()), 0.002 * range.getMax() + 0.5);
        return Axes.numbers(label, range.getMin() - margin, range.getMax() + margin);
    }

    public Figure tradeOff(ChartArea canvas) {
        return new TradeOff(
                        canvas,
                        parameter,
                        values,
                        FlownFigure.CIRCLING.label(),
                        place -> mean(place, FlownFigure.CIRCLING),
                        place -> mean(place, FlownFigure.PASSENGER_DELAY))
                .plotted(parameter)
                .finish(
                        "Passenger delay against airborne holding",
                        how() + " Lower and further left is better.",
                        table());
    }

    /** A bar for each run. */
    public BarChartBuilder bars(String valueLabel) {
        return new BarChartBuilder(
                        parameter,
                        values.stream()
                                .map(text -> text.length() > LONGEST_LABEL
                                        ? text.substring(0, LONGEST_LABEL - 1) + "…"
                                        : text)
                                .toList(),
                        valueLabel)
                .picking(Pick.OfRun::new);
    }

    public Figure causes(ChartArea canvas) {
        return byCause(bars("Passenger-hours"), canvas.theme(), this::mean)
                .draw(canvas, "Passenger delay by cause", how());
    }

    /** Stacks passenger delay by its causes. Takes a figure of each bar, by the bar's place. */
    public static BarChartBuilder byCause(
            BarChartBuilder bars, Theme theme, ToDoubleBiFunction<Integer, FlownFigure> figure) {
        return bars.stacked()
                .add("Late flights", theme.planned(), place -> figure.applyAsDouble(place, FlownFigure.LATE_FLIGHTS))
                .add("Missed connections", Theme.ORANGE, place -> figure.applyAsDouble(place, FlownFigure.MISSES))
                .add(
                        "Cancellations",
                        theme.scheduled(),
                        place -> figure.applyAsDouble(place, FlownFigure.CANCELLATIONS));
    }
}
