package org.gatehold.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import org.gatehold.charts.Sketch.Bar;
import org.gatehold.charts.Sketch.Point;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Traffic.Count;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.PeriodEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * Demand against capacity at one airport: scheduled bars beside planned ones, under the rate line.
 *
 * @param binMinutes rounded up to whole periods
 */
public record DemandChart(Flow flow, int binMinutes) {
    public static final DemandChart USUAL = new DemandChart(Flow.OPERATIONS, 60);

    public enum Flow {
        OPERATIONS("Arrivals and departures"),
        ARRIVALS("Arrivals"),
        DEPARTURES("Departures");

        private final String label;

        Flow(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        int of(Count count) {
            return (this == DEPARTURES ? 0 : count.arrivals()) + (this == ARRIVALS ? 0 : count.departures());
        }

        /** Not a number where there is no limit. */
        double most(PeriodEnvelope envelope) {
            int most = this == OPERATIONS
                    ? envelope.maxOperations()
                    : this == ARRIVALS ? envelope.maxArrivals() : envelope.maxDepartures();
            return most >= Envelope.UNLIMITED / 100 ? Double.NaN : most;
        }
    }

    private record Bin(int from, int until, int scheduled, int planned, double capacity, String condition) {}

    public Figure draw(Scene scene, Canvas canvas) {
        return draw(scene, scene.day().capacities(), canvas);
    }

    /** Against a capacity that need not be the one planned for. */
    public Figure draw(Scene scene, Capacities capacities, Canvas canvas) {
        return draw(scene, capacities, null, canvas);
    }

    /** With the aircraft that would queue if no flight were held. */
    public Figure draw(Scene scene, QueueForecast queue, Canvas canvas) {
        return draw(scene, scene.day().capacities(), queue, canvas);
    }

    private Figure draw(Scene scene, Capacities capacities, @Nullable QueueForecast queue, Canvas canvas) {
        List<QueueForecast.Spread> fan = queue == null
                ? List.of()
                : queue.fan(
                        flow == Flow.OPERATIONS
                                ? QueueForecast.Measure.ALL_WAITING
                                : flow == Flow.ARRIVALS
                                        ? QueueForecast.Measure.ARRIVALS_WAITING
                                        : QueueForecast.Measure.DEPARTURES_WAITING);
        double longest =
                fan.stream().mapToDouble(QueueForecast.Spread::ninetieth).max().orElse(0);
        Clock clock = scene.clock();
        List<Bin> bins = bins(scene, capacities);
        int minutes = (bins.get(0).until - bins.get(0).from) * scene.periodMinutes();
        double tallest = bins.stream()
                .mapToDouble(bin -> Math.max(bin.scheduled, bin.planned))
                .max()
                .orElse(0);
        double highest = bins.stream()
                .mapToDouble(Bin::capacity)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Sketch sketch = new Sketch(
                canvas,
                Axes.time(clock, bins.get(0).from, bins.get(bins.size() - 1).until),
                Axes.amounts(
                        "Flights in " + minutes + " min",
                        Math.max(Math.max(tallest, longest), Math.min(highest, 4 * tallest))));
        List<Bar> scheduled = new ArrayList<>();
        List<Bar> planned = new ArrayList<>();
        List<Point> rate = new ArrayList<>();
        for (Bin bin : bins) {
            double left = clock.x(bin.from);
            double width = clock.x(bin.until) - left;
            Mark mark = new Mark(
                    clock.time(bin.from) + " to " + clock.time(bin.until) + ", " + bin.condition + "\nScheduled "
                            + bin.scheduled + ", planned " + bin.planned
                            + (Double.isNaN(bin.capacity) ? ", no limit" : ", capacity " + Words.number(bin.capacity)),
                    new Pick.OfPeriod(bin.from));
            scheduled.add(new Bar(left + 0.08 * width, left + 0.5 * width, 0, bin.scheduled, mark));
            planned.add(new Bar(left + 0.5 * width, left + 0.92 * width, 0, bin.planned, mark));
            rate.add(new Point(left, bin.capacity));
            rate.add(new Point(left + width, bin.capacity));
        }
        sketch.bars("Scheduled", sketch.theme.scheduled(), scheduled);
        sketch.bars("Planned", sketch.theme.planned(), planned);
        sketch.line("Capacity", Theme.VERMILION, Sketch.SOLID, rate);
        if (queue != null) {
            QueueChart.add(sketch, "Queue with no program", Theme.PURPLE, fan, "aircraft");
        }
        TimeBands.add(sketch, scene);
        return sketch.finish(
                flow.label + " at " + scene.focus().airport(),
                flow == Flow.OPERATIONS
                        ? "The line is the most flights the envelope admits. Scheduled bars above it must wait."
                        : "The line is the most " + flow.label.toLowerCase(Locale.ROOT)
                                + " the envelope admits, with the runways given over to them.",
                new DataTable(
                        List.of("airport", "bin_start", "condition", "scheduled", "planned", "capacity"),
                        bins.stream()
                                .<List<?>>map(bin -> List.of(
                                        scene.focus().airport(),
                                        clock.grid().startOf(bin.from),
                                        bin.condition,
                                        bin.scheduled,
                                        bin.planned,
                                        Double.isNaN(bin.capacity) ? "" : bin.capacity))
                                .toList()));
    }

    private List<Bin> bins(Scene scene, Capacities capacities) {
        String airport = scene.focus().airport();
        NavigableMap<Integer, Count> scheduled =
                scene.comparison().scheduledTraffic().at(airport);
        NavigableMap<Integer, Count> planned =
                scene.comparison().plannedTraffic().at(airport);
        int size = scene.day().settings().periodsCovering(binMinutes);
        int first = scheduled.isEmpty() ? 0 : scheduled.firstKey();
        int last =
                Math.max(scheduled.isEmpty() ? 0 : scheduled.lastKey(), planned.isEmpty() ? first : planned.lastKey());
        List<Bin> bins = new ArrayList<>();
        for (int from = Math.floorDiv(planned.isEmpty() ? first : Math.min(first, planned.firstKey()), size) * size;
                from <= last;
                from += size) {
            double capacity = 0;
            for (int period = from; period < from + size; period++) {
                PeriodEnvelope envelope = capacities.at(airport, period);
                capacity += envelope == null ? Double.NaN : flow.most(envelope);
            }
            bins.add(new Bin(
                    from,
                    from + size,
                    total(scheduled, from, size),
                    total(planned, from, size),
                    capacity,
                    capacities.condition(airport, from)));
        }
        return bins;
    }

    private int total(NavigableMap<Integer, Count> traffic, int from, int size) {
        return traffic.subMap(from, from + size).values().stream()
                .mapToInt(flow::of)
                .sum();
    }
}
