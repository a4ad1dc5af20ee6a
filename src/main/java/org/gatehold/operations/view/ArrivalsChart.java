package org.gatehold.operations.view;

import static org.gatehold.charts.TimeSpaceBuilder.x;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.files.DataTable;
import org.gatehold.operations.desk.AirportStanding;
import org.gatehold.operations.desk.DeskFlight;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.scenario.Program;

/** The demand for an airport's runways, by when flights ask to land and where they are now, under the rate. */
final class ArrivalsChart {
    private static final List<DeskFlight.Status> STATES = List.of(
            DeskFlight.Status.LANDED, DeskFlight.Status.AIRBORNE, DeskFlight.Status.HELD, DeskFlight.Status.WAITING);

    private static final Duration HOUR = Duration.ofHours(1);

    private ArrivalsChart() {}

    /** Takes the day as it would be with a decision that is being weighed, if there is one, and the minutes that a bar spans. */
    static Figure draw(DeskFrame frame, Optional<DeskFrame> weighed, int span, boolean local, ChartArea canvas) {
        DisplayClock clock = frame.clock(local);
        NavigableMap<Integer, int[]> demand = demand(frame, span);
        NavigableMap<Integer, int[]> changed =
                weighed.map(other -> demand(other, span)).orElse(demand);
        int now = clock.grid().period(frame.time());
        IntSummaryStatistics bins = Stream.of(demand.keySet(), changed.keySet(), Set.of(Math.floorDiv(now, span)))
                .flatMap(Set::stream)
                .mapToInt(bin -> bin)
                .summaryStatistics();
        List<List<ChartBuilder.Bar>> bars = STATES.stream()
                .<List<ChartBuilder.Bar>>map(state -> new ArrayList<>())
                .toList();
        List<ChartBuilder.Point> capacity = new ArrayList<>();
        List<ChartBuilder.Point> after = new ArrayList<>();
        record Bin(int minute, List<Integer> counts, double rate) {}
        List<Bin> rows = new ArrayList<>();
        double tallest = 0;
        double highest = 0;
        for (int bin = bins.getMin(); bin <= bins.getMax() + 1; bin++) {
            int[] counts = demand.getOrDefault(bin, new int[STATES.size()]);
            double left = clock.x(span * bin);
            double width = clock.x(span * bin + span) - left;
            int total = 0;
            for (int state = 0; state < counts.length; state++) {
                Mark mark = Mark.of(span + " min from " + clock.time(span * bin) + "\n"
                        + STATES.get(state).label() + ": " + counts[state]);
                bars.get(state)
                        .add(new ChartBuilder.Bar(
                                left + 0.1 * width, left + 0.9 * width, total, total + counts[state], mark));
                total += counts[state];
            }
            int other = IntStream.of(changed.getOrDefault(bin, new int[0])).sum();
            double rate = capacity(frame, span * bin, span);
            capacity.addAll(List.of(new ChartBuilder.Point(left, rate), new ChartBuilder.Point(left + width, rate)));
            after.addAll(List.of(new ChartBuilder.Point(left, other), new ChartBuilder.Point(left + width, other)));
            tallest = Math.max(tallest, Math.max(total, other));
            highest = Double.isNaN(rate) ? highest : Math.max(highest, rate);
            rows.add(new Bin(span * bin, IntStream.of(counts).boxed().toList(), rate));
        }
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.time(clock, span * bins.getMin() - 5, span * bins.getMax() + 2 * span),
                Axes.amounts("Flights in " + span + " min", Math.max(tallest, Math.min(highest, 4 * tallest))));
        List<java.awt.Color> colours = List.of(
                builder.theme.muted(),
                builder.theme.planned(),
                Theme.ORANGE,
                Theme.faint(builder.theme.planned(), 0.35));
        for (int state = 0; state < STATES.size(); state++) {
            builder.bars(STATES.get(state).label(), colours.get(state), bars.get(state));
        }
        builder.line("Acceptance rate", Theme.VERMILION, ChartBuilder.SOLID, capacity);
        weighed.ifPresent(other -> builder.line("If you give this", Theme.PURPLE, ChartBuilder.SOLID, after));
        DeskFrame ordered = weighed.orElse(frame);
        ordered.program().ifPresent(program -> {
            band(builder, "Program", program, Theme.GREEN);
            builder.line("Its rate", builder.theme.ink(), ChartBuilder.DASHED, rate(program, span));
        });
        ordered.stop().ifPresent(stop -> band(builder, "Ground stop", stop, Theme.VERMILION));
        builder.rule("Now", clock.x(now), builder.theme.ink(), ChartBuilder.SOLID);
        return builder.finish(
                "Arrivals at " + frame.airport() + ", by when they ask to land",
                "The airport lands flights up to the solid line however many want to leave. Any above it may hold in the air.",
                DataTable.of(rows)
                        .column("start", bin -> clock.grid().startOf(bin.minute))
                        .column("landed", bin -> bin.counts.get(0))
                        .column("in_the_air", bin -> bin.counts.get(1))
                        .column("held", bin -> bin.counts.get(2))
                        .column("yet_to_leave", bin -> bin.counts.get(3))
                        .column("capacity", bin -> Double.isNaN(bin.rate) ? "" : bin.rate)
                        .table());
    }

    /** A program's rate as steps, in flights to a bar. */
    static List<ChartBuilder.Point> rate(Program program, int span) {
        List<ChartBuilder.Point> rate = new ArrayList<>();
        for (Instant hour = program.firstHour(); hour.isBefore(program.until()); hour = hour.plus(HOUR)) {
            double arrivals = program.rateAt(hour) * span / 60.0;
            rate.add(new ChartBuilder.Point(Math.max(x(hour), x(program.from())), arrivals));
            rate.add(new ChartBuilder.Point(Math.min(x(hour.plus(HOUR)), x(program.until())), arrivals));
        }
        return rate;
    }

    private static void band(ChartBuilder builder, String name, Program program, java.awt.Color colour) {
        builder.band(name, x(program.from()), x(program.until()), Theme.faint(colour, 0.12));
    }

    /** By bar, a count for each state. */
    private static NavigableMap<Integer, int[]> demand(DeskFrame frame, int span) {
        NavigableMap<Integer, int[]> demand = new TreeMap<>();
        for (DeskFlight one : frame.flights()) {
            if (STATES.contains(one.status()) && one.flight().destination().equals(frame.airport())) {
                demand.computeIfAbsent(
                                Math.floorDiv(
                                        AirportStanding.overhead(frame.moment().expected(), one.place()), span),
                                bin -> new int[STATES.size()])[STATES.indexOf(one.status())]++;
            }
        }
        return demand;
    }

    /** Not a number where there is no limit. */
    private static double capacity(DeskFrame frame, int from, int span) {
        int periods = frame.periods().grid().periodsPerHour();
        int periodMinutes = 60 / periods;
        double rate = IntStream.range(from, from + span)
                .mapToDouble(minute -> DemandChart.Flow.ARRIVALS.rate(
                        frame.periods().capacities(), frame.airport(), Math.floorDiv(minute, periodMinutes), periods))
                .sum();
        return Math.rint(100 * rate / periodMinutes) / 100;
    }
}
