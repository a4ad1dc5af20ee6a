package org.gatehold.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gatehold.files.DataTable;
import org.gatehold.queueing.QueueForecast;

/** A queue forecast as a fan: the mean, in bands that hold half and four fifths of the sampled days. */
public final class QueueChart {
    private QueueChart() {}

    public static Figure draw(QueueForecast queue, ChartArea canvas) {
        List<QueueForecast.Spread> leaving = queue.fan(QueueForecast.Measure.DEPARTURE_MINUTES);
        List<QueueForecast.Spread> landing = queue.fan(QueueForecast.Measure.ARRIVAL_MINUTES);
        double most = Stream.concat(leaving.stream(), landing.stream())
                .mapToDouble(one -> Math.max(one.mean(), one.ninetieth()))
                .max()
                .orElse(1);
        ChartBuilder builder = new ChartBuilder(
                canvas,
                TimeSpaceBuilder.spanning(leaving.stream().map(QueueForecast.Spread::from)),
                Axes.amounts("Wait (min)", most));
        add(builder, "Arrivals", Theme.ORANGE, landing, "min");
        add(builder, "Departures", builder.theme.planned(), leaving, "min");
        return builder.finish(
                "Forecast queues at " + queue.airport(),
                "The mean, in bands that hold half and four fifths of the sampled days.",
                table(List.of(queue)));
    }

    public static void add(
            ChartBuilder builder, String name, Color colour, List<QueueForecast.Spread> fan, String unit) {
        BiConsumer<ToDoubleFunction<QueueForecast.Spread>, ToDoubleFunction<QueueForecast.Spread>> band =
                (low, high) -> builder.bars(
                        "",
                        Theme.faint(colour, 0.17),
                        fan.stream()
                                .map(one -> new ChartBuilder.Bar(
                                        TimeSpaceBuilder.x(one.from()),
                                        TimeSpaceBuilder.x(one.until()),
                                        low.applyAsDouble(one),
                                        high.applyAsDouble(one),
                                        Mark.of(name + " at " + Words.cell(one.from()) + "\nMean "
                                                + Words.number(one.mean()) + " " + unit + "\nFour days in five: "
                                                + Words.number(one.tenth()) + " to " + Words.number(one.ninetieth()))))
                                .toList());
        band.accept(QueueForecast.Spread::tenth, QueueForecast.Spread::ninetieth);
        band.accept(QueueForecast.Spread::quarter, QueueForecast.Spread::threeQuarters);
        builder.line(
                name,
                colour,
                ChartBuilder.SOLID,
                fan.stream()
                        .map(one -> new ChartBuilder.Point(
                                (TimeSpaceBuilder.x(one.from()) + TimeSpaceBuilder.x(one.until())) / 2, one.mean()))
                        .toList());
    }

    public static DataTable table(List<QueueForecast> queues) {
        record Line(String airport, String flow, QueueForecast.Spread spread) {}
        List<Line> lines = new ArrayList<>();
        for (QueueForecast queue : queues) {
            queue.fan(QueueForecast.Measure.DEPARTURE_MINUTES)
                    .forEach(one -> lines.add(new Line(queue.airport(), "departures", one)));
            queue.fan(QueueForecast.Measure.ARRIVAL_MINUTES)
                    .forEach(one -> lines.add(new Line(queue.airport(), "arrivals", one)));
        }
        return DataTable.of(lines)
                .column("airport", Line::airport)
                .column("flow", Line::flow)
                .column("from", one -> one.spread.from())
                .column("mean_minutes", 1, one -> one.spread.mean())
                .column("tenth_percentile_minutes", 1, one -> one.spread.tenth())
                .column("ninetieth_percentile_minutes", 1, one -> one.spread.ninetieth())
                .table();
    }
}
