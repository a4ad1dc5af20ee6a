package org.gatehold.charts;

import java.awt.Color;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gatehold.files.RecoveryFiles;
import org.gatehold.queueing.QueueForecast;

/** A queue forecast as a fan: the mean, in bands that hold half and four fifths of the sampled days. */
final class QueueChart {
    private QueueChart() {}

    static Figure draw(QueueForecast queue, Canvas canvas) {
        List<QueueForecast.Spread> leaving = queue.fan(QueueForecast.Measure.DEPARTURE_MINUTES);
        List<QueueForecast.Spread> landing = queue.fan(QueueForecast.Measure.ARRIVAL_MINUTES);
        double most = Stream.concat(leaving.stream(), landing.stream())
                .mapToDouble(one -> Math.max(one.mean(), one.ninetieth()))
                .max()
                .orElse(1);
        Sketch sketch = new Sketch(
                canvas,
                Arcs.spanning(leaving.stream().map(QueueForecast.Spread::from)),
                Axes.amounts("Wait (min)", most));
        add(sketch, "Arrivals", Theme.ORANGE, landing, "min");
        add(sketch, "Departures", sketch.theme.planned(), leaving, "min");
        return sketch.finish(
                "Forecast queues at " + queue.airport(),
                "The mean, in bands that hold half and four fifths of the sampled days.",
                RecoveryFiles.queues(List.of(queue)));
    }

    static void add(Sketch sketch, String name, Color colour, List<QueueForecast.Spread> fan, String unit) {
        BiConsumer<ToDoubleFunction<QueueForecast.Spread>, ToDoubleFunction<QueueForecast.Spread>> band =
                (low, high) -> sketch.bars(
                        "",
                        Theme.faint(colour, 0.17),
                        fan.stream()
                                .map(one -> new Sketch.Bar(
                                        Arcs.x(one.from()),
                                        Arcs.x(one.until()),
                                        low.applyAsDouble(one),
                                        high.applyAsDouble(one),
                                        Mark.of(name + " at " + Words.cell(one.from()) + "\nMean "
                                                + Words.number(one.mean()) + " " + unit + "\nFour days in five: "
                                                + Words.number(one.tenth()) + " to " + Words.number(one.ninetieth()))))
                                .toList());
        band.accept(QueueForecast.Spread::tenth, QueueForecast.Spread::ninetieth);
        band.accept(QueueForecast.Spread::quarter, QueueForecast.Spread::threeQuarters);
        sketch.line(
                name,
                colour,
                Sketch.SOLID,
                fan.stream()
                        .map(one -> new Sketch.Point((Arcs.x(one.from()) + Arcs.x(one.until())) / 2, one.mean()))
                        .toList());
    }
}
