package org.gatehold.planner.charts;

import java.awt.Color;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.TimesDisplay;
import org.gatehold.files.DataTable;
import org.gatehold.holding.Epoch;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** The time-space network: airports as rows, flights as arcs between them, and what joins flights on the ground. */
public final class TimeSpaceChart {
    private static final int OPENING_HOURS = 8;
    private static final int MOST_LABELLED = 14;

    private static final int MOST_CONNECTIONS = 10;
    private static final int MOST_FLIGHTS = 30;

    /** The selected airport is this many rows taller on each side, to give each aircraft a lane of its own. */
    private final int apron;

    private final Map<Integer, Double> lanes = new HashMap<>();

    private final TimesDisplay display;
    private final Plan plan;
    private final Timetable timetable;
    private final DisplayClock clock;
    private final NetworkSubset subset;
    private final List<String> rows;
    private final TimeSpaceBuilder arcs;
    private final ChartBuilder builder;
    private final boolean cramped;

    private TimeSpaceChart(TimesDisplay display, ChartArea canvas) {
        this.display = display;
        plan = display.plan();
        timetable = plan.day().timetable();
        clock = display.clock();
        cramped = canvas.cramped();
        int first = timetable.firstDeparture() - 1;
        int last = IntStream.range(0, timetable.size()).map(plan::arrival).max().orElse(first) + 2;
        Range view = canvas.zoomX() == null ? openingView(first, last) : canvas.zoomX();
        int mostRows = TimeSpaceBuilder.roomForRows(canvas);
        boolean tiny = timetable.size() <= MOST_LABELLED && !cramped;
        subset = new NetworkSubset(
                display,
                clock.periodAt(view.getLowerBound()),
                clock.periodAt(view.getUpperBound()) + 1,
                tiny ? 2 * MOST_LABELLED : Math.min(15, mostRows - 2 * (mostRows / 6)),
                Math.max(MOST_LABELLED, Math.min(MOST_FLIGHTS, canvas.width() * canvas.height() / 24_000)));
        rows = subset.rows();
        int hub = rows.indexOf(display.focus().airport());
        // With arrivals alone there is nothing on the ground to tell apart, and flights that want one slot meet at one
        // point.
        boolean departures = subset.flights.stream()
                .anyMatch(
                        f -> timetable.flight(f).origin().equals(display.focus().airport()));
        apron = hub < 0 || !departures ? 0 : Math.max(1, Math.min(mostRows / 6, rows.size() / 3));
        rows.addAll(hub + 1, Collections.nCopies(apron, ""));
        rows.addAll(Math.max(0, hub), Collections.nCopies(apron, ""));
        if (apron > 0) {
            assignLanes();
        }
        arcs = new TimeSpaceBuilder(canvas, Axes.time(clock, first, last), rows);
        builder = arcs.builder;
        builder.plot().getDomainAxis().setRange(view);
    }

    public static Figure draw(TimesDisplay display, ChartArea canvas) {
        return new TimeSpaceChart(display, canvas).figure();
    }

    /** Some hours around the selection, the epoch being decided, or the worst of the delay. */
    private Range openingView(int first, int last) {
        Focus focus = display.focus();
        int span = OPENING_HOURS * clock.grid().periodsPerHour();
        if (last - first <= 2 * span || !focus.tail().isEmpty()) {
            return new Range(clock.x(first), clock.x(last));
        }
        Epoch epoch = display.epoch();
        int centre = epoch != null
                ? epoch.now() + span / 3
                : focus.hasFlight()
                        ? (timetable.departure(focus.flight()) + plan.arrival(focus.flight())) / 2
                        : focus.period() != null ? focus.period() : middleOfDelay(first, last);
        int from = Math.max(first, Math.min(last - span, centre - span / 2));
        return new Range(clock.x(from), clock.x(from + span));
    }

    /** Aircraft take lanes from the top, in the order in which they reach the selected airport. */
    private void assignLanes() {
        String hub = display.focus().airport();
        List<Integer> aircraft = subset.flights.stream()
                .filter(f -> timetable.flight(f).origin().equals(hub)
                        || timetable.flight(f).destination().equals(hub))
                .sorted(Comparator.comparingInt(
                        f -> timetable.flight(f).origin().equals(hub) ? plan.departure(f) : plan.arrival(f)))
                .map(this::firstOfRotation)
                .distinct()
                .toList();
        for (int lane = 0; lane < aircraft.size(); lane++) {
            lanes.put(aircraft.get(lane), (2 * apron + 0.6) * ((lane + 0.5) / aircraft.size() - 0.5));
        }
    }

    private int firstOfRotation(int flight) {
        int first = flight;
        while (timetable.previous(first) != Timetable.NONE) {
            first = timetable.previous(first);
        }
        return first;
    }

    private int middleOfDelay(int first, int last) {
        int[] times = IntStream.range(0, timetable.size())
                .filter(f -> plan.effectiveDelay(f) > 0 && NetworkSubset.passes(timetable.flight(f), display.focus()))
                .map(plan::departure)
                .sorted()
                .toArray();
        return times.length == 0 ? (first + last) / 2 : times[times.length / 2];
    }

    private Figure figure() {
        TimeBands.add(builder, display);
        int hub = rows.indexOf(display.focus().airport());
        if (hub >= 0) {
            builder.stripe(hub - apron - 0.4, hub + apron + 0.4);
        }

        subset.flights.forEach(this::addGround);
        plan.day().bookings().connections().stream()
                .filter(connection ->
                        subset.flights.contains(connection.first()) && subset.flights.contains(connection.second()))
                .sorted(Comparator.comparingInt(this::weight).reversed())
                .limit(cramped ? MOST_CONNECTIONS / 2 : MOST_CONNECTIONS)
                .forEach(this::addConnection);
        subset.flights.stream()
                .sorted(Comparator.comparing(f -> f == display.focus().flight()))
                .forEach(this::addFlight);
        if (subset.flights.isEmpty()) {
            builder.empty("No flight in this span passes the filters.");
        }
        Focus focus = display.focus();
        String title = "Time-space network "
                + (focus.tail().isEmpty()
                        ? "at " + focus.airport() + (focus.carrier().isEmpty() ? "" : ", carrier " + focus.carrier())
                        : "of " + focus.tail());
        return builder.finish(
                title,
                subset.flights.size() == subset.matching
                        ? ""
                        : subset.flights.size() + " of " + Words.count(subset.matching, "flight")
                                + " in this span: those whose delay touches most passengers.",
                data(plan, subset.flights));
    }

    private double row(String airport, int flight) {
        return rows.indexOf(airport)
                + (airport.equals(display.focus().airport()) ? lanes.getOrDefault(firstOfRotation(flight), 0.0) : 0);
    }

    private void addGround(int f) {
        Flight flight = timetable.flight(f);
        double row = row(flight.origin(), f);
        arcs.add(
                new TimeSpaceBuilder.Look("Scheduled", Theme.faint(builder.theme.scheduled(), 0.7), ChartBuilder.THIN),
                flight.departure(),
                row,
                flight.arrival(),
                row(flight.destination(), f),
                mark(f));
        int inbound = timetable.previous(f);
        if (subset.flights.contains(inbound) && plan.flown(inbound) && plan.flown(f)) {
            arcs.add(
                    new TimeSpaceBuilder.Look("On the ground", builder.theme.muted(), ChartBuilder.SOLID),
                    plan.lands(inbound),
                    row,
                    plan.leaves(f),
                    row,
                    new Mark(flight.tail() + " on the ground at " + flight.origin(), new Pick.OfFlight(f)));
        }
    }

    private void addFlight(int f) {
        Flight flight = timetable.flight(f);
        double from = row(flight.origin(), f);
        double to = row(flight.destination(), f);
        if (!plan.flown(f)) {
            arcs.add(
                    new TimeSpaceBuilder.Look("Cancelled", builder.theme.ink(), ChartBuilder.DASHED),
                    flight.departure(),
                    from,
                    flight.arrival(),
                    to,
                    mark(f));
            return;
        }
        boolean selected = f == display.focus().flight();
        Attribution.Role role = display.role(f).orElse(Attribution.Role.UNCHANGED);
        Color colour = GainCharts.colour(role, builder.theme);
        builder.key(
                role == Attribution.Role.UNCHANGED ? display.timesName() : role.label(), colour, ChartBuilder.SOLID);
        arcs.add(
                new TimeSpaceBuilder.Look(
                        "",
                        display.focus().hasFlight() && !selected ? Theme.faint(colour, 0.6) : colour,
                        selected ? ChartBuilder.HEAVY : ChartBuilder.SOLID),
                plan.leaves(f),
                from,
                plan.lands(f),
                to,
                mark(f));
        if (apron == 0 && flight.destination().equals(display.focus().airport())) {
            builder.dots(
                    "",
                    colour,
                    ChartBuilder.Symbol.DISC,
                    List.of(new ChartBuilder.Dot(TimeSpaceBuilder.x(plan.lands(f)), to, 9, mark(f))));
        }
        if (selected || (subset.matching <= MOST_LABELLED && !cramped)) {
            boolean outbound = flight.origin().equals(display.focus().airport());
            String label = flight.id()
                    + (plan.departureDelay(f) > 0 ? " +" + plan.departureDelay(f) * display.periodMinutes() : "");
            builder.label(
                    " " + label,
                    TimeSpaceBuilder.x(outbound ? plan.lands(f) : plan.leaves(f)),
                    outbound ? to : from,
                    outbound ? TextAnchor.CENTER_LEFT : (from < to ? TextAnchor.BOTTOM_LEFT : TextAnchor.TOP_LEFT));
        } else if (!cramped) {
            boolean outbound = flight.origin().equals(display.focus().airport());
            builder.labelIfRoom(
                    flight.id(), TimeSpaceBuilder.x(outbound ? plan.lands(f) : plan.leaves(f)), outbound ? to : from);
        }
    }

    /** The selected flight's connections come first, then missed ones, then the largest. */
    private int weight(Connection connection) {
        boolean selected = connection.first() == display.focus().flight()
                || connection.second() == display.focus().flight();
        return connection.passengers() * (selected ? 1000 : 1) * (Rebooking.holds(plan, connection) ? 1 : 10);
    }

    private void addConnection(Connection connection) {
        boolean kept = Rebooking.holds(plan, connection);
        Color colour = kept ? builder.theme.muted() : Theme.VERMILION;
        String airport = timetable.flight(connection.first()).destination();
        Mark mark = new Mark(
                Words.count(connection.passengers(), "passenger") + " from "
                        + timetable.flight(connection.first()).id() + " to "
                        + timetable.flight(connection.second()).id() + (kept ? ": kept" : ": missed"),
                new Pick.OfFlight(connection.second()));
        Instant leaves = plan.leaves(connection.second());
        arcs.add(
                new TimeSpaceBuilder.Look(kept ? "Connection kept" : "Connection missed", colour, ChartBuilder.DASHED),
                plan.lands(connection.first()),
                row(airport, connection.first()),
                leaves,
                row(airport, connection.second()),
                mark);
        if (!kept) {
            builder.dots(
                    "",
                    colour,
                    ChartBuilder.Symbol.SQUARE,
                    List.of(new ChartBuilder.Dot(
                            TimeSpaceBuilder.x(leaves), row(airport, connection.second()), 6, mark)));
        }
    }

    private Mark mark(int f) {
        return mark(display, f);
    }

    static Mark mark(TimesDisplay display, int f) {
        Plan plan = display.plan();
        DisplayClock clock = display.clock();
        Flight flight = plan.day().flight(f);
        return new Mark(
                flight.id() + ", " + flight.origin() + " to " + flight.destination()
                        + "\nScheduled " + clock.time(flight.departure()) + " to " + clock.time(flight.arrival())
                        + (plan.flown(f)
                                ? "\n" + display.timesName() + " " + clock.time(plan.leaves(f)) + " to "
                                        + clock.time(plan.lands(f))
                                : "\nCancelled")
                        + "\n" + Words.count(plan.day().bookings().booked(f), "passenger")
                        + display.role(f).map(role -> "\n" + role.label()).orElse(""),
                new Pick.OfFlight(f));
    }

    static DataTable data(Plan plan, Collection<Integer> flights) {
        List<List<?>> table = new ArrayList<>();
        for (int f : flights) {
            Flight flight = plan.day().flight(f);
            table.add(List.of(
                    flight.id(),
                    flight.tail(),
                    flight.origin(),
                    flight.destination(),
                    flight.departure(),
                    flight.arrival(),
                    plan.flown(f) ? plan.leaves(f) : "cancelled",
                    plan.flown(f) ? plan.lands(f) : "cancelled"));
        }
        return new DataTable(
                List.of(
                        "flight",
                        "tail",
                        "origin",
                        "destination",
                        "scheduled_departure",
                        "scheduled_arrival",
                        "planned_departure",
                        "planned_arrival"),
                table);
    }
}
