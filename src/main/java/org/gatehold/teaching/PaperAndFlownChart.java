package org.gatehold.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;

/** A plan's passenger delay on each flown day, against what it promised on paper. */
final class PaperAndFlownChart {
    private static final String HOURS = "Passenger delay (h)";

    private PaperAndFlownChart() {}

    static Figure draw(ChartArea canvas, double onPaper, FlownDays flown) {
        double[] days =
                Arrays.stream(flown.each(DayFigures::passengerHours)).sorted().toArray();
        double mean = flown.mean(DayFigures::passengerHours);
        ChartBuilder chart = new ChartBuilder(
                canvas,
                Axes.numbers("Flown days, from the best to the worst", 0, days.length + 1),
                Axes.amounts(HOURS, Math.max(onPaper, days[days.length - 1])));
        List<ChartBuilder.Bar> bars = new ArrayList<>();

        for (int i = 0; i < days.length; i++) {
            bars.add(new ChartBuilder.Bar(i + 0.6, i + 1.4, 0, days[i], Mark.of(Words.number(days[i]) + " h")));
        }
        chart.bars("A flown day", chart.theme.scheduled(), bars);
        chart.line(
                "Mean flown: " + Words.number(mean) + " h",
                Theme.VERMILION,
                ChartBuilder.SOLID,
                level(mean, days.length));
        chart.line(
                "On paper: " + Words.number(onPaper) + " h",
                chart.theme.planned(),
                ChartBuilder.SOLID,
                level(onPaper, days.length));
        return chart.finish(
                "The plan on paper and flown",
                "On paper nothing goes wrong. Each flown day has delays of its own.",
                DataTable.indexed(days.length)
                        .column("rank", i -> i + 1)
                        .column("flown_passenger_hours", i -> days[i])
                        .column("paper_passenger_hours", i -> onPaper)
                        .table());
    }

    private static List<ChartBuilder.Point> level(double hours, int days) {
        return List.of(new ChartBuilder.Point(0, hours), new ChartBuilder.Point(days + 1, hours));
    }
}
