package org.gatehold.planner.charts;

import java.awt.Color;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.MoveWords;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.files.DataTable;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.Order;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Rotations;
import org.gatehold.flying.World;
import org.gatehold.flying.accounts.FlightAccount;
import org.gatehold.flying.accounts.FlightAccount.Spell;
import org.gatehold.flying.accounts.FlightAccount.Stage;
import org.gatehold.flying.accounts.Travellers;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Timetable;

/** A {@link Story} as a time line under both runs, with its aircraft and its orders, over the reasons in words. */
public final class StoryChart {
    /** A lower chart has no room for the reasons. */
    public static final int HEIGHT_FOR_WORDS = 400;

    private static final double HALF_BAR = 0.3;
    /** An order that was given more than this before the flight was due is drawn from the edge. */
    private static final int MOST_MINUTES_AHEAD = 180;

    private final PlanDisplay display;
    private final int flight;
    private final World world;
    private final List<String> rows = new ArrayList<>();
    private final Map<Stage, List<ChartBuilder.Bar>> bars = new EnumMap<>(Stage.class);
    private final List<ChartBuilder.Dot> moves = new ArrayList<>();
    private final IntSummaryStatistics span = new IntSummaryStatistics();

    private StoryChart(PlanDisplay display, int flight) {
        this.display = display;
        this.flight = flight;
        world = display.run().flown().world();
    }

    /** The story on show. A plan on paper has no orders or queues, so its story is told on the flight's bank. */
    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        Story story = Story.shown(display).orElse(null);
        if (story == null) {
            return TimeSpaceChart.draw(display, canvas);
        }
        String title = story.action()
                + (display.runs().underWay()
                        ? "."
                        : ". " + story.outcome() + " against "
                                + display.beside().name() + ".");
        Figure figure = display.runs().paper() == null
                ? new StoryChart(display, story.flight()).figure(title, canvas)
                : TimeSpaceChart.draw(onFlight(display, story.flight()), canvas)
                        .titled(title)
                        .withData(data(display, story.flight()));
        return canvas.height() < HEIGHT_FOR_WORDS * canvas.typeScale()
                ? figure
                : figure.explained(WhyLate.inFull(display, story.flight()));
    }

    private static PlanDisplay onFlight(PlanDisplay display, int f) {
        Flight flight = display.day().flight(f);
        String airport = flight.origin().equals(display.focus().airport()) ? flight.origin() : flight.destination();
        return new PlanDisplay(display.runs(), display.focus().withFlight(f).withAirport(airport), display.localTime());
    }

    private Figure figure(String title, ChartArea canvas) {
        Run run = display.run();
        int inbound = run.flown().rotations().previous(flight);
        if (inbound != Timetable.NONE) {
            addRow(
                    (run.flown().rotations().previous(flight) == world.previous(flight)
                                    ? "Its aircraft, as "
                                    : "Its new aircraft, as ")
                            + world.flight(inbound).id(),
                    run,
                    inbound);
        }
        if (inbound != world.previous(flight)) {
            addRow(
                    "Its planned aircraft, as "
                            + world.flight(world.previous(flight)).id(),
                    run,
                    world.previous(flight));
        }
        int scheduleRow = rows.size();
        rows.add("Scheduled");
        span.accept(world.departure(flight));
        span.accept(world.arrival(flight));
        addRow(display.beside().name(), display.beside(), flight);
        addRow(run.name(), run, flight);
        Travellers travellers = new Travellers(run.flown());
        addMoves(travellers.movedOff(flight), " moved off", some -> WhyLate.movedOff(display, some));
        addMoves(travellers.movedOnto(flight), " moved onto it", some -> WhyLate.movedOnto(display, travellers, some));
        List<Order> orders = WhyLate.told(run, flight);
        for (Order order : orders) {
            rows.add(order.kind().label() + " " + WhyLate.given(display, order));
            span.accept(Math.max(order.minute(), world.departure(flight) - MOST_MINUTES_AHEAD));
            span.accept(order.kind() == OrderKind.SWAP ? world.departure(flight) : order.departure());
        }
        int margin = 5 + (span.getMax() - span.getMin()) / 50;
        DisplayClock clock =
                new DisplayClock(world.day().grid(), display.clock().zone());
        ChartBuilder builder = new TimeSpaceBuilder(
                        canvas, Axes.time(clock, span.getMin() - margin, span.getMax() + margin), rows)
                .builder;
        builder.plot().setRangeGridlinesVisible(false);
        builder.bars(
                "",
                builder.theme.scheduled(),
                List.of(bar("Scheduled", world.departure(flight), world.arrival(flight), scheduleRow, flight)));
        bars.forEach((stage, own) -> builder.bars(stage.label(), colour(stage, builder.theme), own));
        for (int i = 0; i < orders.size(); i++) {
            addOrder(builder, orders.get(i), rows.size() - orders.size() + i);
        }
        builder.dots(OrderKind.REBOOK.label(), Theme.VERMILION, ChartBuilder.Symbol.DISC, moves);
        if (!run.over()) {
            builder.band(
                    "Expected",
                    x(run.now()),
                    x(Math.max(run.now(), span.getMax() + margin)),
                    Theme.faint(builder.theme.muted(), 0.12));
        }
        return builder.finish(title, "", data(display, flight));
    }

    /** The flights of the aircraft that flies this one, under both runs. */
    private static DataTable data(PlanDisplay display, int flight) {
        Rotations rotations = display.run().flown().rotations();
        int first = flight;
        while (rotations.previous(first) != Timetable.NONE) {
            first = rotations.previous(first);
        }
        Day day = display.day();
        Plan beside = display.beside().times();
        Plan own = display.times();
        return DataTable.of(Stream.iterate(first, f -> f != Timetable.NONE, rotations::next)
                        .toList())
                .column("flight", f -> day.flight(f).id())
                .column("origin", f -> day.flight(f).origin())
                .column("destination", f -> day.flight(f).destination())
                .column("baseline_departure", f -> beside.flown(f) ? beside.leaves(f) : "cancelled")
                .column("baseline_arrival", f -> beside.flown(f) ? beside.lands(f) : "cancelled")
                .column("planned_departure", f -> own.flown(f) ? own.leaves(f) : "cancelled")
                .column("planned_arrival", f -> own.flown(f) ? own.lands(f) : "cancelled")
                .table();
    }

    private void addRow(String name, Run run, int f) {
        for (Spell spell : new FlightAccount(run.flown(), f).spells()) {
            // Of the aircraft's flight before, only the end matters.
            span.accept(
                    f == flight
                            ? spell.until()
                            : Math.max(run.times().arrival(f) - 30, world.departure(flight) - MOST_MINUTES_AHEAD));
            bars.computeIfAbsent(spell.stage(), unseen -> new ArrayList<>())
                    .add(bar(spell.stage().label(), spell.from(), spell.until(), rows.size(), f));
        }
        rows.add(name + (run.times().flown(f) ? "" : ": cancelled"));
    }

    /** One row, with a dot for each minute in which some were moved. */
    private void addMoves(List<EarlyRebooking> all, String what, Function<List<EarlyRebooking>, String> words) {
        all.stream()
                .collect(Collectors.groupingBy(EarlyRebooking::minute, TreeMap::new, Collectors.toList()))
                .forEach((minute, some) -> {
                    int at = Math.max(minute, world.departure(flight) - MOST_MINUTES_AHEAD);
                    span.accept(at);
                    moves.add(new ChartBuilder.Dot(x(at), rows.size(), 9, Mark.of(words.apply(some))));
                });
        if (!all.isEmpty()) {
            rows.add(MoveWords.passengers(all) + what);
        }
    }

    private ChartBuilder.Bar bar(String what, int from, int until, int row, int f) {
        DisplayClock clock = display.clock();
        String tip = what + ": " + Words.minutes((long) until - from) + "\n" + clock.time(time(from)) + " to "
                + clock.time(time(until));
        return new ChartBuilder.Bar(
                x(from),
                x(until),
                row - HALF_BAR,
                row + HALF_BAR,
                new Mark(tip, f == flight ? Pick.NOTHING : new Pick.OfFlight(f)));
    }

    private void addOrder(ChartBuilder builder, Order order, int row) {
        Mark mark = Mark.of(WhyLate.order(display, order));
        Color ink = builder.theme.ink();
        if (order.kind() == OrderKind.SWAP) {
            builder.dots(
                    "",
                    ink,
                    ChartBuilder.Symbol.RING,
                    List.of(new ChartBuilder.Dot(x(Math.max(order.minute(), span.getMin())), row, 8, mark)));
            return;
        }
        builder.key("Order, from when it is given to its time", ink, ChartBuilder.DASHED);
        builder.segment(x(order.minute()), row, x(order.departure()), row, ink, ChartBuilder.DASHED, mark);
        builder.dots("", ink, ChartBuilder.Symbol.RING, List.of(new ChartBuilder.Dot(x(order.minute()), row, 8, mark)));
        builder.dots(
                "", ink, ChartBuilder.Symbol.SQUARE, List.of(new ChartBuilder.Dot(x(order.departure()), row, 8, mark)));
    }

    private static Color colour(Stage stage, Theme theme) {
        return switch (stage) {
            case AIRCRAFT -> Theme.GREEN;
            case TROUBLE -> theme.muted();
            case NOTICE -> Theme.faint(Theme.GREEN, 0.45);
            case HELD -> Theme.ORANGE;
            case RUNWAY -> Theme.PURPLE;
            case FLYING -> theme.planned();
            case HOLDING -> Theme.VERMILION;
        };
    }

    private Instant time(int minute) {
        return world.day().grid().startOf(minute);
    }

    private double x(int minute) {
        return TimeSpaceBuilder.x(time(minute));
    }
}
