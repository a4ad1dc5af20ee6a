package org.gatehold.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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

    private ValueAxis around(FlownFigure figure) {
        return around(figure.label(), run.runs().stream().mapToDouble(one -> one.mean(figure)));
    }

    public Figure tradeOff(ChartArea canvas) {
        ChartBuilder builder =
                new ChartBuilder(canvas, around(FlownFigure.CIRCLING), around(FlownFigure.PASSENGER_DELAY));
        List<ChartBuilder.Dot> dots = new ArrayList<>();
        for (int place = 0; place < values.size(); place++) {
            double circling = mean(place, FlownFigure.CIRCLING);
            double hours = mean(place, FlownFigure.PASSENGER_DELAY);
            dots.add(new ChartBuilder.Dot(
                    circling,
                    hours,
                    10,
                    new Mark(
                            parameter + ": " + values.get(place) + "\nPassenger delay " + Words.number(hours)
                                    + " h\nAirborne holding " + Words.number(circling) + " h",
                            new Pick.OfRun(place))));
            builder.name(values.get(place), dots.get(place));
        }
        builder.dots(parameter, builder.theme.planned(), ChartBuilder.Symbol.DISC, dots);
        if (dots.isEmpty()) {
            builder.empty("No run has finished yet.");
        }
        return builder.finish(
                "Passenger delay against airborne holding", how() + " Lower and further left is better.", table());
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
        return bars("Passenger-hours")
                .stacked()
                .add("Late flights", canvas.theme().planned(), place -> mean(place, FlownFigure.LATE_FLIGHTS))
                .add("Missed connections", Theme.PURPLE, place -> mean(place, FlownFigure.MISSES))
                .add("Cancellations", Theme.VERMILION, place -> mean(place, FlownFigure.CANCELLATIONS))
                .draw(canvas, "Passenger delay by cause", how());
    }
}
