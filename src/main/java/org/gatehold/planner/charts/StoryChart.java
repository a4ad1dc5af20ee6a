package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.TimeSpaceBuilder.Look;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * A {@link Story} as a time-space network, read downwards: the flights that feed it, the flight itself, and those that its
 * passengers go on to. Each connection has a lane of its own at the airport where it is made.
 */
public final class StoryChart {
    private static final int MOST_A_SIDE = 4;

    private final PlanDisplay display;
    private final Plan plan;
    private final Plan baseline;
    private final int flight;
    private final List<Connection> feeding;
    private final List<Connection> onward;
    private final List<Integer> rotation = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();
    private final Map<String, Integer> rotationRows = new HashMap<>();
    private final List<List<?>> data = new ArrayList<>();
    private final int leavesRow;
    private final int landsRow;
    private final TimeSpaceBuilder arcs;

    private StoryChart(PlanDisplay display, int flight, ChartArea canvas) {
        this.display = display;
        this.flight = flight;
        plan = display.plan();
        baseline = display.comparison().baselinePlan();
        Timetable timetable = plan.day().timetable();
        int first = flight;
        while (timetable.previous(first) != Timetable.NONE) {
            first = timetable.previous(first);
        }
        IntStream.iterate(first, f -> f != Timetable.NONE, timetable::next).forEach(rotation::add);
        Flight own = timetable.flight(flight);
        List<String> elsewhere = rotation.stream()
                .map(timetable::flight)
                .flatMap(leg -> Stream.of(leg.origin(), leg.destination()))
                .distinct()
                .filter(airport -> !airport.equals(own.origin()) && !airport.equals(own.destination()))
                .toList();
        int room = Math.max(1, (TimeSpaceBuilder.roomForRows(canvas) - 3 - elsewhere.size()) / 2);
        List<Connection> telling = telling(room);
        feeding = telling.stream()
                .filter(one -> one.second() == flight)
                .sorted(Comparator.comparingInt(one -> plan.arrival(one.first())))
                .toList();
        onward = telling.stream()
                .filter(one -> one.first() == flight)
                .sorted(Comparator.comparingInt(one -> plan.departure(one.second())))
                .toList();

        feeding.forEach(one -> rows.add(timetable.flight(one.first()).origin()));
        feeding.forEach(one -> rows.add(""));
        leavesRow = rows.size();
        rows.addAll(List.of(own.origin(), ""));
        rotationRows.put(own.origin(), leavesRow);
        landsRow = rows.size();
        rows.add(own.destination());
        rotationRows.put(own.destination(), landsRow);
        onward.forEach(one -> rows.add(""));
        onward.forEach(one -> rows.add(timetable.flight(one.second()).destination()));
        for (String airport : elsewhere) {
            rotationRows.put(airport, rows.size());
            rows.add(airport);
        }

        List<Integer> cast = Stream.concat(
                        Stream.of(flight), telling.stream().flatMap(one -> Stream.of(one.first(), one.second())))
                .toList();
        Range view = span(Stream.concat(
                cast.stream(),
                Stream.of(timetable.previous(flight), timetable.next(flight)).filter(f -> f != Timetable.NONE)));
        Range day = span(Stream.concat(cast.stream(), rotation.stream()));
        DisplayClock clock = display.clock();
        arcs = new TimeSpaceBuilder(
                canvas,
                Axes.time(clock, clock.periodAt(day.getLowerBound()), clock.periodAt(day.getUpperBound()) + 1),
                rows);
        arcs.builder.plot().getRangeAxis().setLowerBound(-0.9);
        if (canvas.zoomX() == null && canvas.width() < 900) {
            arcs.builder.plot().getDomainAxis().setRange(view);
        }
    }

    /** The story on show; where there is none, the selected airport's whole network. */
    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        return Story.shown(display)
                .map(story -> new StoryChart(display, story.flight(), canvas).figure(story))
                .orElseGet(() -> TimeSpaceChart.draw(display, canvas));
    }

    /** The connections that the plan changes come first, and then the largest. */
    private List<Connection> telling(int most) {
        List<Connection> all = plan.day().bookings().connections().stream()
                .filter(one -> one.first() == flight || one.second() == flight)
                .sorted(Comparator.comparing(
                                (Connection one) -> Rebooking.holds(plan, one) == Rebooking.holds(baseline, one))
                        .thenComparing(one -> -one.passengers()))
                .toList();
        return all.stream()
                .filter(one -> all.stream()
                                .takeWhile(other -> !other.equals(one))
                                .filter(other -> (other.first() == flight) == (one.first() == flight))
                                .count()
                        < MOST_A_SIDE)
                .limit(most)
                .toList();
    }

    /** With room at both ends for labels. */
    private Range span(Stream<Integer> flights) {
        DoubleSummaryStatistics times = flights.flatMap(
                        f -> Stream.of(plan.leaves(f), plan.lands(f), baseline.leaves(f), baseline.lands(f)))
                .mapToDouble(TimeSpaceBuilder::x)
                .summaryStatistics();
        return Range.expand(new Range(times.getMin(), times.getMax()), 0.04, 0.14);
    }

    private Figure figure(Story story) {
        ChartBuilder builder = arcs.builder;
        builder.stripe(leavesRow - feeding.size() - 0.45, leavesRow + 0.3);
        builder.stripe(landsRow - 0.3, landsRow + onward.size() + 0.45);
        addRotation();
        for (int i = 0; i < feeding.size(); i++) {
            Connection one = feeding.get(i);
            int lane = feeding.size() + i;
            addFlight(one.first(), i, lane, new Look("Connecting flight", builder.theme.planned(), ChartBuilder.SOLID));
            builder.tag(name(one.first()), TimeSpaceBuilder.x(plan.leaves(one.first())), i, TextAnchor.BOTTOM_LEFT);
            addConnection(one, lane, leavesRow);
            builder.tag(fate(one) + " ", TimeSpaceBuilder.x(plan.lands(one.first())), lane, TextAnchor.TOP_RIGHT);
        }
        for (int i = 0; i < onward.size(); i++) {
            Connection one = onward.get(i);
            int lane = landsRow + 1 + i;
            addFlight(
                    one.second(),
                    lane,
                    lane + onward.size(),
                    new Look("Connecting flight", builder.theme.planned(), ChartBuilder.SOLID));
            builder.tag(
                    " " + name(one.second()),
                    TimeSpaceBuilder.x(plan.lands(one.second())),
                    lane + onward.size(),
                    TextAnchor.CENTER_LEFT);
            addConnection(one, landsRow, lane);
            builder.tag(" " + fate(one), TimeSpaceBuilder.x(plan.leaves(one.second())), lane, TextAnchor.BOTTOM_LEFT);
        }
        Attribution.Role role = display.comparison().attribution().role(flight);
        addFlight(
                flight,
                leavesRow,
                landsRow,
                new Look(plan.day().flight(flight).id(), GainCharts.colour(role, builder.theme), ChartBuilder.HEAVY));
        builder.tag(" " + name(flight), TimeSpaceBuilder.x(plan.leaves(flight)), leavesRow, TextAnchor.BOTTOM_LEFT);
        Figure figure = builder.finish(
                story.action(display.comparison()) + ". " + story.outcome() + ".",
                WhyLate.of(display.comparison(), flight)
                        + " Labels give minutes of delay on paper, and connecting passengers.",
                new DataTable(
                        List.of(
                                "flight",
                                "origin",
                                "destination",
                                "baseline_departure",
                                "baseline_arrival",
                                "planned_departure",
                                "planned_arrival"),
                        data));
        if (figure.canvas().cramped()) {
            figure.chart().removeLegend();
            return figure.titled(story.action(display.comparison()));
        }
        return figure;
    }

    private void addRotation() {
        Look look = new Look("Its aircraft", arcs.builder.theme.muted(), ChartBuilder.SOLID);
        for (int f : rotation) {
            Flight leg = plan.day().flight(f);
            int from = rotationRows.getOrDefault(leg.origin(), 0);
            int to = rotationRows.getOrDefault(leg.destination(), 0);
            int before = plan.day().timetable().previous(f);
            if (before != Timetable.NONE && plan.flown(before) && plan.flown(f)) {
                arcs.add(
                        new Look("", look.colour(), ChartBuilder.THIN),
                        plan.lands(before),
                        from,
                        plan.leaves(f),
                        from,
                        null);
            }
            if (f != flight) {
                addFlight(f, from, to, look);
                arcs.builder.tag(
                        name(f),
                        (TimeSpaceBuilder.x(plan.leaves(f)) + TimeSpaceBuilder.x(plan.lands(f))) / 2,
                        (from + to) / 2.0,
                        TextAnchor.CENTER);
            }
        }
    }

    private void addFlight(int f, int from, int to, Look look) {
        Flight leg = plan.day().flight(f);
        DisplayClock clock = display.clock();
        Function<Plan, String> times =
                one -> one.flown(f) ? clock.time(one.leaves(f)) + " to " + clock.time(one.lands(f)) : "cancelled";
        Mark mark = new Mark(
                leg.id() + ", " + leg.origin() + " to " + leg.destination() + "\nBaseline " + times.apply(baseline)
                        + "\nPlan " + times.apply(plan),
                new Pick.OfFlight(f));
        if (baseline.flown(f)) {
            arcs.add(
                    new Look("In the baseline", Theme.ORANGE, ChartBuilder.DASHED),
                    baseline.leaves(f),
                    from,
                    baseline.lands(f),
                    to,
                    mark);
        }
        if (plan.flown(f)) {
            arcs.add(look, plan.leaves(f), from, plan.lands(f), to, mark);
        }
        data.add(List.of(
                leg.id(),
                leg.origin(),
                leg.destination(),
                baseline.flown(f) ? baseline.leaves(f) : "cancelled",
                baseline.flown(f) ? baseline.lands(f) : "cancelled",
                plan.flown(f) ? plan.leaves(f) : "cancelled",
                plan.flown(f) ? plan.lands(f) : "cancelled"));
    }

    private void addConnection(Connection connection, int from, int to) {
        boolean kept = Rebooking.holds(plan, connection);
        arcs.add(
                new Look(
                        kept ? "Connection made" : "Connection missed",
                        kept ? Theme.GREEN : Theme.VERMILION,
                        ChartBuilder.THIN),
                plan.lands(connection.first()),
                from,
                plan.leaves(connection.second()),
                to,
                Mark.of(fate(connection)));
    }

    private String fate(Connection connection) {
        boolean kept = Rebooking.holds(plan, connection);
        return connection.passengers()
                + (kept == Rebooking.holds(baseline, connection) ? "" : " now")
                + (kept ? " connect" : " miss it");
    }

    /** With its departure delay in minutes. */
    private String name(int f) {
        return plan.day().flight(f).id()
                + (!plan.flown(f)
                        ? " cancelled"
                        : plan.departureDelay(f) > 0 ? " +" + plan.departureDelay(f) * display.periodMinutes() : "");
    }
}
