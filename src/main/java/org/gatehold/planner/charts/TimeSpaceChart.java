package org.gatehold.planner.charts;

import java.awt.Color;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.Bookings.Connection;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * The time-space network of one bank at one hub, read downwards: arrivals come in from the top, passengers and aircraft
 * cross the hub, and departures leave at the bottom. Each flight has a row, named on the axis, where no line can cross it.
 */
public final class TimeSpaceChart {
    private static final int MOST_FLIGHTS = 12;
    private static final int MOST_CONNECTIONS = 8;
    /** With more flights than this, only the selected one has its schedule drawn. */
    private static final int MOST_WITH_SCHEDULE = 6;

    private static final double EXPECTED_OPACITY = 0.3;

    private final PlanDisplay display;
    private final Plan plan;
    private final Focus focus;
    private final NetworkSubset bank;
    /** On the time axis. */
    private final double now;

    private final List<String> rows = new ArrayList<>();
    private final Map<Integer, Integer> rowOf = new HashMap<>();
    private final int landingRow;
    private final int leavingRow;
    private final ChartBuilder builder;

    private TimeSpaceChart(PlanDisplay display, ChartArea canvas) {
        this.display = display;
        // On paper, connections are judged in the plan's own periods.
        plan = display.runs().paper() != null ? display.plan() : display.times();
        focus = display.focus();
        now = display.now() == Run.OVER
                ? Double.POSITIVE_INFINITY
                : TimeSpaceBuilder.x(display.times().day().grid().startOf(display.now()));
        int room = TimeSpaceBuilder.roomForRows(canvas);
        int apron = room / 8;
        bank = new NetworkSubset(
                display.run(),
                plan,
                focus,
                f -> display.runs().role(f) != Attribution.Role.UNCHANGED,
                around(canvas),
                Math.min(MOST_FLIGHTS, room - apron - 2));
        addRows(bank.arrivals);
        landingRow = rows.size();
        if (!bank.arrivals.isEmpty() && !bank.departures.isEmpty()) {
            rows.add("Lands at " + focus.airport());
            rows.addAll(Collections.nCopies(apron, ""));
        }
        leavingRow = rows.size();
        rows.add((bank.departures.isEmpty() ? "Lands at " : "Leaves ") + focus.airport());
        addRows(bank.departures);

        DisplayClock clock = display.clock();
        Plan periods = display.plan();
        int first = periods.day().timetable().firstDeparture() - 1;
        int last = IntStream.range(0, periods.day().size())
                        .map(periods::arrival)
                        .max()
                        .orElse(first)
                + 2;
        builder = new TimeSpaceBuilder(canvas, Axes.time(clock, first, last), rows).builder;
        if (canvas.zoomX() == null && !rowOf.isEmpty()) {
            DoubleSummaryStatistics span = bank.flights().stream()
                    .flatMap(f -> Stream.of(
                            withSchedule(f) ? plan.day().flight(f).departure() : plan.leaves(f), plan.lands(f)))
                    .mapToDouble(TimeSpaceBuilder::x)
                    .summaryStatistics();
            builder.plot().getDomainAxis().setRange(Range.expand(new Range(span.getMin(), span.getMax()), 0.03, 0.03));
        }
    }

    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        return new TimeSpaceChart(display, canvas).figure();
    }

    /** Panning leads to other banks, and a day under way shows the bank of the moment. */
    private @Nullable Instant around(ChartArea canvas) {
        if (canvas.zoomX() != null) {
            return Instant.ofEpochMilli((long) canvas.zoomX().getCentralValue());
        } else if (focus.hasFlight()) {
            return null;
        } else if (Double.isFinite(now)) {
            return Instant.ofEpochMilli((long) now);
        }
        return focus.period() == null ? null : display.clock().grid().startOf(focus.period());
    }

    private void addRows(List<Integer> flights) {
        // The first to land is nearest to the hub and the first to leave is furthest, so that few lines cross.
        for (int i = flights.size() - 1; i >= 0; i--) {
            int f = flights.get(i);
            Flight flight = plan.day().flight(f);
            String far = bank.inbound(f) ? flight.origin() : flight.destination();
            int late = plan.departureDelay(f) * plan.day().grid().periodMinutes();
            rowOf.put(f, rows.size());
            rows.add(flight.id()
                    + (flight.id().endsWith(far) ? "" : (bank.inbound(f) ? " from " : " to ") + far)
                    + (late > 0 ? " +" + late : ""));
        }
    }

    private boolean withSchedule(int flight) {
        return flight == focus.flight() || rowOf.size() <= MOST_WITH_SCHEDULE;
    }

    private Figure figure() {
        TimeBands.add(builder, display);
        builder.stripe(landingRow - 0.3, leavingRow + 0.3);
        bank.departures.forEach(this::addTurn);
        bank.connections.stream()
                .filter(one -> bank.arrivals.contains(one.first()) && bank.departures.contains(one.second()))
                .filter(one -> plan.flown(one.first()) && plan.flown(one.second()))
                .sorted(Comparator.comparingInt(this::weight).reversed())
                .limit(MOST_CONNECTIONS)
                .forEach(this::addConnection);
        bank.flights().forEach(this::addFlight);
        String place = focus.airport()
                + (!focus.tail().isEmpty()
                        ? ", aircraft " + focus.tail()
                        : focus.carrier().isEmpty() ? "" : ", carrier " + focus.carrier());
        if (rowOf.isEmpty()) {
            builder.empty("No flight lands or leaves here at this time.");
        }
        return builder.finish(
                "Time-space network at " + place,
                (rowOf.size() == bank.matching
                                ? ""
                                : rowOf.size() + " of the bank's " + Words.count(bank.matching, "flight") + ". ")
                        + "Labels give the minutes by which each leaves late."
                        + (Double.isFinite(now) ? " Light lines are expected." : ""),
                data(display.run(), plan, bank.flights()));
    }

    /** Solid as far as it has happened, and light from there on. */
    private void add(Look look, Instant from, double fromRow, Instant until, double toRow, Mark mark) {
        double start = TimeSpaceBuilder.x(from);
        double end = TimeSpaceBuilder.x(until);
        double done = end <= start ? (now >= start ? 1 : 0) : Math.max(0, Math.min(1, (now - start) / (end - start)));
        double x = start + done * (end - start);
        double row = fromRow + done * (toRow - fromRow);
        builder.key(look.name(), look.colour(), look.stroke());
        if (done > 0) {
            builder.segment(start, fromRow, x, row, look.colour(), look.stroke(), mark);
        }
        if (done < 1) {
            builder.segment(x, row, end, toRow, Theme.faint(look.colour(), EXPECTED_OPACITY), look.stroke(), mark);
        }
    }

    private void addTurn(int f) {
        int inbound = display.run().flown().rotations().previous(f);
        if (bank.arrivals.contains(inbound) && plan.flown(inbound) && plan.flown(f)) {
            add(
                    new Look("Aircraft", builder.theme.ink(), ChartBuilder.THIN),
                    plan.lands(inbound),
                    landingRow,
                    plan.leaves(f),
                    leavingRow,
                    new Mark(display.run().tail(f) + " on the ground", new Pick.OfFlight(f)));
        }
    }

    private void addFlight(int f) {
        Flight flight = plan.day().flight(f);
        int own = Objects.requireNonNull(rowOf.get(f));
        int from = bank.inbound(f) ? own : leavingRow;
        int to = bank.inbound(f) ? landingRow : own;
        Mark mark = mark(display, f);
        if (!plan.flown(f)) {
            add(
                    new Look("Cancelled", builder.theme.ink(), ChartBuilder.DASHED),
                    flight.departure(),
                    from,
                    flight.arrival(),
                    to,
                    mark);
            return;
        }
        if (withSchedule(f) && (plan.departureDelay(f) > 0 || plan.lateness(f) > 0)) {
            add(
                    new Look("Scheduled", builder.theme.scheduled(), ChartBuilder.THIN),
                    flight.departure(),
                    from,
                    flight.arrival(),
                    to,
                    mark);
        }
        Attribution.Role role = display.runs().role(f);
        Color colour = GainCharts.colour(role, builder.theme);
        builder.key(
                display.run().equals(display.beside()) && role == Attribution.Role.UNCHANGED
                        ? display.timesName()
                        : role.label(),
                colour,
                ChartBuilder.SOLID);
        add(
                new Look("", colour, f == focus.flight() ? ChartBuilder.HEAVY : ChartBuilder.SOLID),
                plan.leaves(f),
                from,
                plan.lands(f),
                to,
                mark);
        addDot(colour, plan.leaves(f), from, mark);
        addDot(colour, plan.lands(f), to, mark);
    }

    private void addDot(Color colour, Instant time, int row, Mark mark) {
        double x = TimeSpaceBuilder.x(time);
        builder.dots(
                "",
                x > now ? Theme.faint(colour, EXPECTED_OPACITY) : colour,
                ChartBuilder.Symbol.DISC,
                List.of(new ChartBuilder.Dot(x, row, 7, mark)));
    }

    /** The selected flight's connections come first, then missed ones, then the largest. */
    private int weight(Connection connection) {
        boolean selected = connection.first() == focus.flight() || connection.second() == focus.flight();
        return connection.passengers() * (selected ? 1000 : 1) * (Rebooking.holds(plan, connection) ? 1 : 10);
    }

    private void addConnection(Connection connection) {
        boolean kept = Rebooking.holds(plan, connection);
        add(
                new Look(
                        kept ? "Connection made" : "Connection missed",
                        kept ? builder.theme.muted() : Theme.VERMILION,
                        ChartBuilder.DASHED),
                plan.lands(connection.first()),
                landingRow,
                plan.leaves(connection.second()),
                leavingRow,
                new Mark(
                        Words.count(connection.passengers(), "passenger") + " from "
                                + plan.day().flight(connection.first()).id() + " to "
                                + plan.day().flight(connection.second()).id() + (kept ? ": made" : ": missed"),
                        new Pick.OfFlight(connection.second())));
    }

    static Mark mark(PlanDisplay display, int f) {
        Plan plan = display.times();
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
                        + (display.run().swapped(f)
                                ? "\nFlown by " + display.run().tail(f) + " in place of " + flight.tail()
                                : "")
                        + "\n" + display.runs().role(f).label(),
                new Pick.OfFlight(f));
    }

    static DataTable data(Run run, Plan plan, Collection<Integer> flights) {
        Day day = plan.day();
        return DataTable.of(flights)
                .column("flight", f -> day.flight(f).id())
                .column("tail", run::tail)
                .column("origin", f -> day.flight(f).origin())
                .column("destination", f -> day.flight(f).destination())
                .column("scheduled_departure", f -> day.flight(f).departure())
                .column("scheduled_arrival", f -> day.flight(f).arrival())
                .column("planned_departure", f -> plan.flown(f) ? plan.leaves(f) : "cancelled")
                .column("planned_arrival", f -> plan.flown(f) ? plan.lands(f) : "cancelled")
                .table();
    }
}
