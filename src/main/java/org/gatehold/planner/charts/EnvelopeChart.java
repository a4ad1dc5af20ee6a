package org.gatehold.planner.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.ChartBuilder.Point;
import org.gatehold.charts.ChartBuilder.Symbol;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.Run;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Traffic.Count;
import org.gatehold.scenario.Envelope;
import org.gatehold.scenario.PeriodEnvelope;

/** An airport's capacity envelopes, with the operating point of each period as scheduled and as planned. */
public final class EnvelopeChart {
    private static final int MOST_TIMES_IN_TIP = 6;
    private static final int MOST_ENVELOPES = 3;
    private static final String CALLED = "hours with called rates";
    private static final String OTHER = "other conditions";

    private final PlanDisplay display;
    private final String airport;
    private final DisplayClock clock;
    private final int perHour;
    private final NavigableMap<Integer, Count> scheduled;
    private final NavigableMap<Integer, Count> planned;
    private final List<Envelope> envelopes;
    private final List<Integer> programRates;
    private final double edge;
    private final ChartBuilder builder;

    private EnvelopeChart(PlanDisplay display, ChartArea canvas) {
        this.display = display;
        airport = display.focus().airport();
        clock = display.clock();
        perHour = display.day().grid().periodsPerHour();
        scheduled = display.scheduledTraffic().at(airport);
        planned = display.plannedTraffic().at(airport);
        envelopes = display.day().scenario().envelopes().stream()
                .filter(envelope -> envelope.airport().equals(airport))
                .sorted(Comparator.comparingLong(envelope -> -prominence(envelope)))
                .limit(MOST_ENVELOPES)
                .toList();
        double arrivals = perHour;
        double departures = perHour;
        for (NavigableMap<Integer, Count> traffic : List.of(scheduled, planned)) {
            for (Count count : traffic.values()) {
                arrivals = Math.max(arrivals, count.arrivals() * perHour);
                departures = Math.max(departures, count.departures() * perHour);
            }
        }
        for (Envelope envelope : envelopes) {
            for (Envelope.Corner corner : envelope.corners()) {
                arrivals = Math.max(arrivals, corner.arrivalsPerHour() % Envelope.UNLIMITED + perHour / 2.0);
                departures = Math.max(departures, corner.departuresPerHour() % Envelope.UNLIMITED + perHour / 2.0);
            }
        }
        programRates = planned.keySet().stream()
                .flatMap(period -> Stream.ofNullable(display.day().capacities().programRate(airport, period)))
                .distinct()
                .sorted()
                .toList();
        arrivals = Math.max(
                arrivals, programRates.stream().mapToInt(rate -> rate).max().orElse(0));
        edge = 2 * Math.max(arrivals, departures);
        builder = new ChartBuilder(
                canvas,
                Axes.numbers("Arrivals an hour", -0.02 * arrivals, 1.1 * arrivals),
                Axes.numbers("Departures an hour", -0.04 * departures, 1.1 * departures));
    }

    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        return new EnvelopeChart(display, canvas).figure();
    }

    private Figure figure() {
        for (Envelope envelope : envelopes) {
            builder.line("", Theme.faint(colour(envelope.condition()), 0.6), ChartBuilder.THIN, outline(envelope));
            builder.line(
                    envelope.condition() + " envelope",
                    colour(envelope.condition()),
                    ChartBuilder.SOLID,
                    outerOutline(envelope));
        }
        builder.dots(
                "Scheduled", builder.theme.scheduled(), Symbol.RING, points(scheduled, period -> true, "Scheduled", 3));
        for (String condition : planned.keySet().stream()
                .map(this::group)
                .collect(Collectors.toCollection(TreeSet::new))
                .descendingSet()) {
            builder.dots(
                    display.timesName() + " in " + condition,
                    Theme.faint(colour(condition), 0.85),
                    Symbol.DISC,
                    points(
                            planned,
                            period -> group(period).equals(condition) && display.happened(period),
                            display.timesName() + " in " + condition,
                            0));
            builder.dots(
                    "",
                    Theme.faint(colour(condition), Theme.EXPECTED),
                    Symbol.DISC,
                    points(
                            planned,
                            period -> group(period).equals(condition) && !display.happened(period),
                            "Expected in " + condition,
                            0));
        }
        if (display.now() != Run.OVER) {
            builder.key("Light: expected", Theme.faint(builder.theme.planned(), Theme.EXPECTED), ChartBuilder.HEAVY);
        }
        for (int rate : programRates) {
            double most = Math.ceil((double) rate / perHour) * perHour;
            builder.segment(
                    most,
                    0,
                    most,
                    edge,
                    Theme.GREEN,
                    ChartBuilder.DASHED,
                    Mark.of("Program rate: " + rate + " arrivals an hour"));
        }
        if (!programRates.isEmpty()) {
            builder.key("Program rate", Theme.GREEN, ChartBuilder.DASHED);
        }
        envelopes.forEach(this::addHandles);
        Integer period = display.focus().period();
        if (period != null) {
            addSelected(period);
        }
        return builder.finish(
                "Capacity envelope at " + airport,
                envelopes.isEmpty()
                        ? airport + " has no envelope, so "
                                + (programRates.isEmpty() ? "it takes any traffic." : "only its program limits it.")
                        : "A point is a " + display.periodMinutes()
                                + "-minute period, and larger for more of them. The heavy line is the most that one period takes, in whole flights. The thin line is the mean over an hour.",
                data());
    }

    /** Where an airport has many envelopes, those drawn are the one in force at the selected time and those most used. */
    private long prominence(Envelope envelope) {
        Integer selected = display.focus().period();
        return selected != null && condition(selected).equals(envelope.condition())
                ? Integer.MAX_VALUE
                : planned.keySet().stream()
                        .filter(period -> condition(period).equals(envelope.condition()))
                        .count();
    }

    private String group(int period) {
        if (display.day().capacities().called(airport, period) != null) {
            return CALLED;
        }
        return envelopes.isEmpty()
                        || envelopes.stream()
                                .anyMatch(envelope -> envelope.condition().equals(condition(period)))
                ? condition(period)
                : OTHER;
    }

    private String condition(int period) {
        return display.day().capacities().condition(airport, period);
    }

    private Color colour(String condition) {
        if (condition.equals(CALLED)) {
            return Theme.PURPLE;
        }
        int place = envelopes.stream().map(Envelope::condition).toList().indexOf(condition);
        return condition.equals(Envelope.FAIR)
                ? builder.theme.planned()
                : condition.equals("IMC")
                        ? Theme.VERMILION
                        : place < 0
                                ? builder.theme.muted()
                                : List.of(Theme.PURPLE, Theme.GREEN, Theme.ORANGE)
                                        .get(place);
    }

    /** The hull of a whole hour, in hundredths of a flight so that fractional rates keep their place. */
    private List<Point> outline(Envelope envelope) {
        Envelope fine = new Envelope(
                airport,
                envelope.condition(),
                envelope.corners().stream()
                        .map(corner ->
                                new Envelope.Corner(100 * corner.arrivalsPerHour(), 100 * corner.departuresPerHour()))
                        .toList());
        return outline(PeriodEnvelope.of(fine, 0, 1), 0.01);
    }

    /** Periods take whole flights, so some take more than their share of an hour. This holds what any of a day's periods admits. */
    private List<Point> outerOutline(Envelope envelope) {
        List<Envelope.Corner> corners = IntStream.range(0, 24 * perHour)
                .mapToObj(period -> PeriodEnvelope.of(envelope, period, perHour))
                .flatMap(period -> period.corners().stream())
                .distinct()
                .map(corner -> new Envelope.Corner(corner.arrivals(), corner.departures()))
                .toList();
        return outline(PeriodEnvelope.of(new Envelope(airport, envelope.condition(), corners), 0, 1), perHour);
    }

    private List<Point> outline(PeriodEnvelope envelope, double scale) {
        List<Point> points = new ArrayList<>();
        points.add(new Point(0, Math.min(edge, scale * envelope.maxDepartures())));
        envelope.corners()
                .forEach(corner -> points.add(new Point(
                        Math.min(edge, scale * corner.arrivals()), Math.min(edge, scale * corner.departures()))));
        points.add(new Point(Math.min(edge, scale * envelope.maxArrivals()), 0));
        return points;
    }

    private void addHandles(Envelope envelope) {
        List<Dot> handles = new ArrayList<>();
        for (int i = 0; i < envelope.corners().size(); i++) {
            Envelope.Corner corner = envelope.corners().get(i);
            handles.add(new Dot(
                    corner.arrivalsPerHour(),
                    corner.departuresPerHour(),
                    9,
                    new Mark(
                            envelope.condition() + " corner: " + Words.number(corner.arrivalsPerHour())
                                    + " arrivals and " + Words.number(corner.departuresPerHour())
                                    + " departures an hour",
                            new Pick.OfCorner(airport, envelope.condition(), i))));
        }
        builder.dots("", colour(envelope.condition()), Symbol.SQUARE, handles);
    }

    private List<Dot> points(NavigableMap<Integer, Count> traffic, IntPredicate included, String kind, double larger) {
        Map<Count, List<Integer>> periods = new LinkedHashMap<>();
        traffic.forEach((period, count) -> {
            if (included.test(period)) {
                periods.computeIfAbsent(count, same -> new ArrayList<>()).add(period);
            }
        });
        List<Dot> dots = new ArrayList<>();
        periods.forEach((count, times) -> dots.add(new Dot(
                count.arrivals() * perHour,
                count.departures() * perHour,
                larger + Math.min(20, 3 + 3 * Math.sqrt(times.size())),
                new Mark(
                        kind + ": " + describe(count) + "\n"
                                + times.stream()
                                        .limit(MOST_TIMES_IN_TIP)
                                        .map(clock::time)
                                        .collect(Collectors.joining(", "))
                                + (times.size() > MOST_TIMES_IN_TIP
                                        ? " and " + (times.size() - MOST_TIMES_IN_TIP) + " more"
                                        : ""),
                        new Pick.OfPeriod(times.get(0))))));
        return dots;
    }

    private static String describe(Count count) {
        return Words.count(count.arrivals(), "arrival") + " and " + Words.count(count.departures(), "departure");
    }

    private void addSelected(int period) {
        Color ink = builder.theme.ink();
        PeriodEnvelope envelope = display.day().capacities().at(airport, period);
        if (envelope != null) {
            builder.line("Limit at " + clock.time(period), ink, ChartBuilder.DASHED, outline(envelope, perHour));
        }
        Count wanted = scheduled.getOrDefault(period, Count.NONE);
        Count given = planned.getOrDefault(period, Count.NONE);
        Mark mark = Mark.of(clock.time(period) + "\nScheduled: " + describe(wanted) + "\n" + display.timesName() + ": "
                + describe(given));
        Dot from = new Dot(wanted.arrivals() * perHour, wanted.departures() * perHour, 13, mark);
        Dot to = new Dot(given.arrivals() * perHour, given.departures() * perHour, 9, mark);
        builder.segment(from.x(), from.y(), to.x(), to.y(), ink, ChartBuilder.THIN, null);
        builder.dots("", ink, Symbol.RING, List.of(from));
        builder.dots(display.timesName() + " at " + clock.time(period), ink, Symbol.DISC, List.of(to));
    }

    private DataTable data() {
        TreeSet<Integer> periods = new TreeSet<>(scheduled.keySet());
        periods.addAll(planned.keySet());
        return DataTable.of(periods)
                .column("airport", period -> airport)
                .column("period_start", period -> clock.grid().startOf(period))
                .column("condition", period -> condition(period))
                .column(
                        "scheduled_arrivals",
                        period -> scheduled.getOrDefault(period, Count.NONE).arrivals())
                .column(
                        "scheduled_departures",
                        period -> scheduled.getOrDefault(period, Count.NONE).departures())
                .column("planned_arrivals", period -> planned.getOrDefault(period, Count.NONE)
                        .arrivals())
                .column("planned_departures", period -> planned.getOrDefault(period, Count.NONE)
                        .departures())
                .table();
    }
}
