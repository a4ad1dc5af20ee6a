package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Bar;
import org.gatehold.charts.ChartBuilder.Point;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.QueueChart;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Traffic.Count;
import org.gatehold.queueing.QueueForecast;
import org.gatehold.scenario.AddedTraffic;
import org.gatehold.scenario.Capacities;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.PeriodEnvelope;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Demand against capacity at one airport: scheduled bars beside planned ones, under the rate line.
 *
 * @param binMinutes rounded up to whole periods
 */
public record DemandChart(Flow flow, int binMinutes, boolean handles) {
    public static final DemandChart USUAL = new DemandChart(Flow.ARRIVALS, 60);

    public DemandChart(Flow flow, int binMinutes) {
        this(flow, binMinutes, false);
    }

    /** With handles on the acceptance rate and the program, for a pane that lets them be dragged. */
    public DemandChart draggable() {
        return new DemandChart(flow, binMinutes, flow == Flow.ARRIVALS);
    }

    public enum Flow {
        ARRIVALS("Arrivals"),
        DEPARTURES("Departures");

        private final String label;

        Flow(String label) {
            this.label = label;
        }

        int of(Count count) {
            return this == ARRIVALS ? count.arrivals() : count.departures();
        }

        /** The acceptance rate, or the most departures, as a period's share. Not a number where there is no limit. */
        public double rate(Capacities capacities, String airport, int period, int periodsPerHour) {
            PeriodEnvelope envelope = capacities.forAllTraffic(airport, period);
            Integer accepted = capacities.acceptanceRate(airport, period);
            if (envelope == null || accepted == null) {
                return Double.NaN;
            }
            double rate = this == ARRIVALS ? (double) accepted / periodsPerHour : envelope.maxDepartures();
            return rate >= Envelope.UNLIMITED / 100 ? Double.NaN : rate;
        }
    }

    private record Bin(
            int from, int until, int scheduled, int planned, double capacity, String condition, double programRate) {}

    public Figure draw(PlanDisplay display, ChartArea canvas) {
        return draw(display, display.day().capacities(), canvas);
    }

    /** Against a capacity that need not be the one planned for. */
    public Figure draw(PlanDisplay display, Capacities capacities, ChartArea canvas) {
        return draw(display, capacities, null, canvas);
    }

    /** With the aircraft that would queue if no flight were held, if those are given. */
    public Figure draw(PlanDisplay display, Capacities capacities, @Nullable QueueForecast queue, ChartArea canvas) {
        List<QueueForecast.Spread> fan = queue == null
                ? List.of()
                : queue.fan(
                        flow == Flow.ARRIVALS
                                ? QueueForecast.Measure.ARRIVALS_WAITING
                                : QueueForecast.Measure.DEPARTURES_WAITING);
        double longest =
                fan.stream().mapToDouble(QueueForecast.Spread::ninetieth).max().orElse(0);
        DisplayClock clock = display.clock();
        List<Bin> bins = bins(display, capacities);
        NavigableMap<Integer, Long> unlisted = unlisted(display);
        ToIntFunction<Bin> added = bin -> unlisted.subMap(bin.from, bin.until).values().stream()
                .mapToInt(Long::intValue)
                .sum();
        int minutes = (bins.get(0).until - bins.get(0).from) * display.periodMinutes();
        double tallest = bins.stream()
                .mapToDouble(bin -> Math.max(bin.scheduled + added.applyAsInt(bin), bin.planned))
                .max()
                .orElse(0);
        double highest = bins.stream()
                .flatMapToDouble(bin -> DoubleStream.of(bin.capacity, bin.programRate))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.time(clock, bins.get(0).from, bins.get(bins.size() - 1).until),
                Axes.amounts(
                        "Flights in " + minutes + " min",
                        Math.max(Math.max(tallest, longest), Math.min(highest, 4 * tallest))));
        List<Bar> scheduled = new ArrayList<>();
        List<Bar> modelled = new ArrayList<>();
        List<Bar> planned = new ArrayList<>();
        List<Bar> expected = new ArrayList<>();
        List<Point> rate = new ArrayList<>();
        for (Bin bin : bins) {
            double left = clock.x(bin.from);
            double width = clock.x(bin.until) - left;
            Mark mark = new Mark(
                    clock.time(bin.from) + " to " + clock.time(bin.until) + ", " + bin.condition + "\nScheduled "
                            + bin.scheduled + (unlisted.isEmpty() ? "" : ", and " + added.applyAsInt(bin) + " added")
                            + "\n" + display.timesName() + " " + bin.planned
                            + (Double.isNaN(bin.capacity) ? ", no limit" : ", capacity " + Words.number(bin.capacity))
                            + (Double.isNaN(bin.programRate)
                                    ? ""
                                    : "\nThe program lands at most " + Words.number(bin.programRate)),
                    new Pick.OfPeriod(bin.from));
            scheduled.add(new Bar(left + 0.08 * width, left + 0.5 * width, 0, bin.scheduled, mark));
            modelled.add(new Bar(
                    left + 0.08 * width,
                    left + 0.5 * width,
                    bin.scheduled,
                    bin.scheduled + added.applyAsInt(bin),
                    mark));
            (display.happened(bin.until - 1) ? planned : expected)
                    .add(new Bar(left + 0.5 * width, left + 0.92 * width, 0, bin.planned, mark));
            rate.add(new Point(left, bin.capacity));
            rate.add(new Point(left + width, bin.capacity));
        }
        builder.bars("Scheduled", builder.theme.scheduled(), scheduled);
        if (!unlisted.isEmpty()) {
            builder.bars("Added traffic", Theme.faint(builder.theme.scheduled(), Theme.EXPECTED), modelled);
        }
        builder.bars(display.timesName(), builder.theme.planned(), planned);
        if (!expected.isEmpty()) {
            builder.bars("Expected", Theme.faint(builder.theme.planned(), Theme.EXPECTED), expected);
        }
        List<Program> programs = flow == Flow.DEPARTURES
                ? List.of()
                : display.day().scenario().programsAt(display.focus().airport());
        boolean limited = programs.isEmpty() || bins.stream().anyMatch(bin -> Double.isFinite(bin.capacity));
        if (limited) {
            builder.line(
                    flow == Flow.ARRIVALS ? "Acceptance rate" : "Capacity", Theme.VERMILION, ChartBuilder.SOLID, rate);
        }
        addPrograms(builder, programs, bins, clock);
        if (queue != null) {
            QueueChart.add(builder, "Queue with no program", Theme.PURPLE, fan, "aircraft");
        }
        if (handles) {
            ProgramHandles.add(builder, display, minutes);
            RateHandles.add(builder, display, bins.get(0).from, bins.get(bins.size() - 1).until, minutes);
        }
        TimeBands.add(builder, display);
        return builder.finish(
                flow.label + " at " + display.focus().airport(),
                flow == Flow.DEPARTURES
                        ? "The line is the most that can leave, with the runways given over to departures."
                        : ((limited ? "The solid line is what the airport lands however many want to leave. " : "")
                                        + (programs.isEmpty() ? "" : "The dashed line is the program's rate."))
                                .strip(),
                DataTable.of(bins)
                        .column("airport", bin -> display.focus().airport())
                        .column("bin_start", bin -> clock.grid().startOf(bin.from))
                        .column("condition", bin -> bin.condition)
                        .column("scheduled", bin -> bin.scheduled)
                        .column("planned", bin -> bin.planned)
                        .column("capacity", bin -> Double.isNaN(bin.capacity) ? "" : bin.capacity)
                        .table());
    }

    private static void addPrograms(ChartBuilder builder, List<Program> programs, List<Bin> bins, DisplayClock clock) {
        if (programs.isEmpty()) {
            return;
        }
        builder.line(
                "Program's arrival rate",
                builder.theme.ink(),
                ChartBuilder.DASHED,
                bins.stream()
                        .flatMap(bin -> Stream.of(
                                new Point(clock.x(bin.from), bin.programRate),
                                new Point(clock.x(bin.until), bin.programRate)))
                        .toList());
        for (Program program : programs) {
            builder.band(
                    program.groundStop() ? "Ground stop" : "Program",
                    clock.x(clock.grid().period(program.from())),
                    clock.x(clock.grid().period(program.until())),
                    Theme.faint(program.groundStop() ? Theme.VERMILION : Theme.GREEN, 0.12));
        }
    }

    /** By period, the added traffic that is due to use the same runways. */
    private NavigableMap<Integer, Long> unlisted(PlanDisplay display) {
        String airport = display.focus().airport();
        Scenario scenario = display.day().scenario();
        return scenario.trafficAt(airport).flightsIn(scenario, airport).stream()
                .filter(flight -> AddedTraffic.isDeparture(flight) == (flow == Flow.DEPARTURES))
                .collect(Collectors.groupingBy(
                        flight -> display.day()
                                .grid()
                                .period(flow == Flow.DEPARTURES ? flight.departure() : flight.arrival()),
                        TreeMap::new,
                        Collectors.counting()));
    }

    private List<Bin> bins(PlanDisplay display, Capacities capacities) {
        String airport = display.focus().airport();
        NavigableMap<Integer, Count> scheduled = display.scheduledTraffic().at(airport);
        NavigableMap<Integer, Count> planned = display.plannedTraffic().at(airport);
        int size = display.day().settings().periodsCovering(binMinutes);
        int perHour = display.day().grid().periodsPerHour();
        int first = scheduled.isEmpty() ? 0 : scheduled.firstKey();
        int last =
                Math.max(scheduled.isEmpty() ? 0 : scheduled.lastKey(), planned.isEmpty() ? first : planned.lastKey());
        int start = Math.floorDiv(planned.isEmpty() ? first : Math.min(first, planned.firstKey()), size) * size;
        List<Integer> starts =
                Stream.iterate(start, from -> from <= last, from -> from + size).toList();
        // Whole flights make 30 departures an hour 7, 8, 7, 8. Bins under the same limits all show the most that any
        // admits, so a steady rate is a level line.
        Function<Integer, List<?>> limits = from -> flow == Flow.ARRIVALS
                ? List.of(from)
                : IntStream.range(from, from + size)
                        .mapToObj(period ->
                                capacities.condition(airport, period) + " " + capacities.called(airport, period))
                        .toList();
        Map<List<?>, Double> capacity = starts.stream()
                .collect(Collectors.toMap(
                        limits,
                        from -> IntStream.range(from, from + size)
                                .mapToDouble(period -> flow.rate(capacities, airport, period, perHour))
                                .sum(),
                        Math::max));
        return starts.stream()
                .map(from -> new Bin(
                        from,
                        from + size,
                        total(scheduled, from, size),
                        total(planned, from, size),
                        Math.rint(100 * capacity.getOrDefault(limits.apply(from), Double.NaN)) / 100,
                        capacities.condition(airport, from),
                        IntStream.range(from, from + size)
                                .mapToObj(period -> capacities.programRate(airport, period))
                                .mapToDouble(rate -> rate == null ? Double.NaN : (double) rate / perHour)
                                .sum()))
                .toList();
    }

    private int total(NavigableMap<Integer, Count> traffic, int from, int size) {
        return traffic.subMap(from, from + size).values().stream()
                .mapToInt(flow::of)
                .sum();
    }
}
