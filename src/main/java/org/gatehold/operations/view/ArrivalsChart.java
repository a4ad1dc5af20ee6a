package org.gatehold.operations.view;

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
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Situation;
import org.gatehold.operations.desk.AirportStanding;
import org.gatehold.planner.charts.DemandChart;
import org.gatehold.scenario.Program;

/** The demand for an airport's runways, by when flights ask to land and where they are now, under the rate. */
final class ArrivalsChart {
    private static final List<String> STATES = List.of("Landed", "In the air", "Held on the ground", "Yet to leave");

    private ArrivalsChart() {}

    /** Takes the day as it would be with a decision that is being weighed, if there is one. */
    static Figure draw(DeskFrame frame, Optional<DeskFrame> weighed, boolean local, ChartArea canvas) {
        DisplayClock clock = frame.clock(local);
        NavigableMap<Integer, int[]> demand = demand(frame);
        NavigableMap<Integer, int[]> changed =
                weighed.map(ArrivalsChart::demand).orElse(demand);
        int now = clock.grid().period(frame.time());
        IntSummaryStatistics hours = Stream.of(demand.keySet(), changed.keySet(), Set.of(Math.floorDiv(now, 60)))
                .flatMap(Set::stream)
                .mapToInt(hour -> hour)
                .summaryStatistics();
        List<List<ChartBuilder.Bar>> bars = STATES.stream()
                .<List<ChartBuilder.Bar>>map(state -> new ArrayList<>())
                .toList();
        List<ChartBuilder.Point> capacity = new ArrayList<>();
        List<ChartBuilder.Point> after = new ArrayList<>();
        List<List<?>> rows = new ArrayList<>();
        double tallest = 0;
        double highest = 0;
        for (int hour = hours.getMin(); hour <= hours.getMax() + 1; hour++) {
            int[] counts = demand.getOrDefault(hour, new int[STATES.size()]);
            double left = clock.x(60 * hour);
            double width = clock.x(60 * hour + 60) - left;
            int total = 0;
            for (int state = 0; state < counts.length; state++) {
                Mark mark = Mark.of(
                        "The hour from " + clock.time(60 * hour) + "\n" + STATES.get(state) + ": " + counts[state]);
                bars.get(state)
                        .add(new ChartBuilder.Bar(
                                left + 0.1 * width, left + 0.9 * width, total, total + counts[state], mark));
                total += counts[state];
            }
            int other = IntStream.of(changed.getOrDefault(hour, new int[0])).sum();
            double rate = capacity(frame, hour);
            capacity.addAll(List.of(new ChartBuilder.Point(left, rate), new ChartBuilder.Point(left + width, rate)));
            after.addAll(List.of(new ChartBuilder.Point(left, other), new ChartBuilder.Point(left + width, other)));
            tallest = Math.max(tallest, Math.max(total, other));
            highest = Double.isNaN(rate) ? highest : Math.max(highest, rate);
            rows.add(List.of(
                    clock.grid().startOf(60 * hour),
                    counts[0],
                    counts[1],
                    counts[2],
                    counts[3],
                    Double.isNaN(rate) ? "" : rate));
        }
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.time(clock, 60 * hours.getMin() - 5, 60 * hours.getMax() + 120),
                Axes.amounts("Flights an hour", Math.max(tallest, Math.min(highest, 4 * tallest))));
        List<java.awt.Color> colours = List.of(
                builder.theme.muted(),
                builder.theme.planned(),
                Theme.ORANGE,
                Theme.faint(builder.theme.planned(), 0.35));
        for (int state = 0; state < STATES.size(); state++) {
            builder.bars(STATES.get(state), colours.get(state), bars.get(state));
        }
        builder.line("Acceptance rate", Theme.VERMILION, ChartBuilder.SOLID, capacity);
        weighed.ifPresent(other -> builder.line("If you give this", Theme.PURPLE, ChartBuilder.HEAVY, after));
        DeskFrame ordered = weighed.orElse(frame);
        ordered.program().ifPresent(program -> addProgram(builder, program, clock));
        ordered.stop().ifPresent(stop -> band(builder, "Ground stop", stop, Theme.VERMILION));
        builder.rule("Now", clock.x(now), builder.theme.ink(), ChartBuilder.SOLID);
        return builder.finish(
                "Arrivals at " + frame.airport() + ", by when they ask to land",
                "The airport lands flights up to the solid line however many want to leave. Any above it may hold in the air.",
                new DataTable(List.of("hour_start", "landed", "in_the_air", "held", "yet_to_leave", "capacity"), rows));
    }

    private static void addProgram(ChartBuilder builder, Program program, DisplayClock clock) {
        band(builder, "Program", program, Theme.GREEN);
        List<ChartBuilder.Point> rate = new ArrayList<>();
        int from = clock.grid().period(program.from());
        int until = clock.grid().period(program.until());
        for (int minute = from; minute < until; minute += 60) {
            int arrivals = program.rateInHour((minute - from) / 60);
            rate.add(new ChartBuilder.Point(clock.x(minute), arrivals));
            rate.add(new ChartBuilder.Point(clock.x(Math.min(until, minute + 60)), arrivals));
        }
        builder.line("Its rate", builder.theme.ink(), ChartBuilder.DASHED, rate);
    }

    private static void band(ChartBuilder builder, String name, Program program, java.awt.Color colour) {
        builder.band(
                name,
                (double) program.from().toEpochMilli(),
                (double) program.until().toEpochMilli(),
                Theme.faint(colour, 0.12));
    }

    /** By hour, a count for each state. */
    private static NavigableMap<Integer, int[]> demand(DeskFrame frame) {
        Situation known = frame.moment().known();
        FlownDay expected = frame.moment().expected();
        NavigableMap<Integer, int[]> demand = new TreeMap<>();
        for (int f = 0; f < frame.periods().size(); f++) {
            if (frame.times().flown(f)
                    && frame.periods().flight(f).destination().equals(frame.airport())) {
                int state = known.landed(f) != Situation.UNKNOWN
                        ? 0
                        : known.left(f) != Situation.UNKNOWN
                                ? 1
                                : expected.hold(f) != null && !known.released(f) ? 2 : 3;
                demand.computeIfAbsent(
                                Math.floorDiv(AirportStanding.overhead(expected, f), 60),
                                hour -> new int[STATES.size()])[state]++;
            }
        }
        return demand;
    }

    /** Not a number where there is no limit. */
    private static double capacity(DeskFrame frame, int hour) {
        int periods = frame.periods().grid().periodsPerHour();
        double rate = IntStream.range(hour * periods, (hour + 1) * periods)
                .mapToDouble(period ->
                        DemandChart.Flow.ARRIVALS.rate(frame.periods().capacities(), frame.airport(), period, periods))
                .sum();
        return Math.rint(100 * rate) / 100;
    }
}
