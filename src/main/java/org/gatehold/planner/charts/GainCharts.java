package org.gatehold.planner.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Bar;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.MoveWords;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.report.Document;
import org.gatehold.files.DataTable;
import org.gatehold.flying.EarlyRebooking;
import org.gatehold.flying.accounts.GainSplit;
import org.gatehold.flying.accounts.GainSplit.Part;
import org.gatehold.flying.accounts.Travellers;
import org.gatehold.plan.Attribution.Role;
import org.gatehold.plan.Plan;
import org.jfree.chart.ui.TextAnchor;

/** Delay allocation against delay introduction: the size of each, and the flights behind them. */
public final class GainCharts {
    public static final String DEFINITION =
            "Introduction is what passengers would lose if no flight waited for them. Allocation is the choice of who waits for a runway.";

    /** In the order of their bars. */
    public static final List<Part> PARTS = List.of(Part.values());

    private static final int MOST_DOTS = 1500;
    private static final int MOST_BARS = 15;
    private static final String SAVED = "Passenger delay saved (h)";

    private GainCharts() {}

    static Color colour(Role role, Theme theme) {
        return switch (role) {
            case UNCHANGED -> theme.planned();
            case ADVANCED -> Theme.GREEN;
            case SET_BACK -> Theme.ORANGE;
            case HELD -> Theme.PURPLE;
        };
    }

    /** The passenger-minutes that each part saves. They add up to the gain over the run beside. */
    private static Map<Part, Long> parts(PlanDisplay display) {
        Comparison paper = display.runs().paper();
        Map<Part, Long> parts = new EnumMap<>(Part.class);
        if (paper == null) {
            GainSplit split = split(display);
            Stream.of(Part.values()).forEach(part -> parts.put(part, split.minutes(part)));
        } else {
            parts.put(Part.ALLOCATION, paper.attribution().allocation());
            parts.put(Part.INTRODUCTION, paper.attribution().introduction());
        }
        return parts;
    }

    private static Figure notYet(ChartArea canvas) {
        return new BarChartBuilder("", List.of(), SAVED)
                .whenEmpty("The gain is split once the whole day has been flown.")
                .draw(canvas, "Passengers' gain", "");
    }

    private static GainSplit split(PlanDisplay display) {
        return new GainSplit(display.run().flown(), display.beside().flown());
    }

    private static Color colour(Part part, Theme theme) {
        return theme.series(2 + PARTS.indexOf(part));
    }

    /** Like "Allocation saves passengers 120 h. Introduction costs passengers 3 h." */
    public static String sentence(PlanDisplay display) {
        return parts(display).entrySet().stream()
                .filter(part -> occurs(display, part.getKey()))
                .map(part -> effect(part.getKey(), part.getValue()) + ".")
                .collect(Collectors.joining(" "));
    }

    /** Swaps and early rebooking go unmentioned where neither run has any. */
    private static boolean occurs(PlanDisplay display, Part part) {
        return Stream.of(display.run(), display.beside())
                .map(run -> run.flown().figures().orders())
                .anyMatch(orders -> switch (part) {
                    case SWAPS -> orders.swaps() > 0;
                    case REBOOKING -> orders.rebookedEarly() > 0;
                    case ALLOCATION, INTRODUCTION -> true;
                });
    }

    private static String effect(Part part, long minutes) {
        return part.label() + (minutes < 0 ? " cost" : " save") + (part == Part.SWAPS ? "" : "s") + " passengers "
                + Words.number(Math.abs(minutes) / 60.0) + " h";
    }

    /** The parts, and the flights behind each, for a report. */
    public static List<Document.Chart> charts(PlanDisplay display) {
        List<Document.Chart> charts = new ArrayList<>(List.of(
                new Document.Chart("gain", canvas -> waterfall(display, canvas)),
                new Document.Chart("moved-flights", canvas -> movedFlights(display, canvas))));
        if (display.runs().paper() == null) {
            PARTS.stream()
                    .filter(part -> occurs(display, part))
                    .forEach(part -> charts.add(new Document.Chart(
                            part.name().toLowerCase(Locale.ROOT), canvas -> flights(display, part, canvas))));
        }
        return charts;
    }

    /** Each part goes on from the one before, and the last bar is their sum. */
    public static Figure waterfall(PlanDisplay display, ChartArea canvas) {
        if (display.runs().underWay()) {
            return notYet(canvas);
        }
        Map<Part, Long> parts = parts(display);
        List<String> names = Stream.concat(parts.keySet().stream().map(Part::label), Stream.of("Gain"))
                .toList();
        List<Bar> bars = new ArrayList<>();

        List<Long> amounts = new ArrayList<>(parts.values());
        amounts.add(amounts.stream().mapToLong(Long::longValue).sum());
        double reached = 0;
        for (int i = 0; i < names.size(); i++) {
            double hours = amounts.get(i) / 60.0;
            double from = i < parts.size() ? reached : 0;
            reached = from + hours;
            Mark mark = new Mark(
                    names.get(i) + ": " + Words.number(hours) + " h",
                    i < parts.size() ? new Pick.OfPart(i) : Pick.NOTHING);
            bars.add(new Bar(i - 0.33, i + 0.33, Math.min(from, reached), Math.max(from, reached), mark));
        }
        double least = bars.stream().mapToDouble(Bar::bottom).min().orElse(0);
        double most = bars.stream().mapToDouble(Bar::top).max().orElse(0);
        ChartBuilder builder = new ChartBuilder(
                canvas, Axes.names("", names), Axes.numbers(SAVED, 1.05 * least, most + 0.12 * (most - least)));
        builder.plot().setDomainGridlinesVisible(false);
        for (int i = 0; i < names.size(); i++) {
            builder.bars(
                    "",
                    i < parts.size() ? colour(PARTS.get(i), builder.theme) : builder.theme.planned(),
                    List.of(bars.get(i)));
            builder.tag(
                    Words.number(amounts.get(i) / 60.0) + " h",
                    i,
                    bars.get(i).top() + 0.01 * (most - least),
                    TextAnchor.BOTTOM_CENTER);
        }
        double roundedApart = Words.rounded(amounts.get(parts.size()) / 60.0)
                - parts.values().stream()
                        .mapToDouble(minutes -> Words.rounded(minutes / 60.0))
                        .sum();
        return builder.finish(
                "Passengers' gain over " + display.beside().name(),
                DEFINITION + (Math.abs(roundedApart) > 0.01 ? " The parts add up before they are rounded." : ""),
                DataTable.indexed(names.size())
                        .column("part", names::get)
                        .column("passenger_hours", i -> amounts.get(i) / 60.0)
                        .table());
    }

    /** The flights behind a part: the greatest gains and losses, and the sum of the rest. */
    public static Figure flights(PlanDisplay display, Part part, ChartArea canvas) {
        if (display.runs().paper() != null) {
            return movedFlights(display, canvas);
        } else if (display.runs().underWay()) {
            return notYet(canvas);
        }
        GainSplit split = split(display);
        List<Integer> all = split.flights(part);
        int room = Math.min(MOST_BARS, TimeSpaceBuilder.roomForRows(canvas) - 1);
        List<Integer> shown = all.stream()
                .sorted(Comparator.comparingLong(f -> -Math.abs(split.minutes(part, f))))
                .limit(room)
                .sorted(Comparator.comparingLong(f -> -split.minutes(part, f)))
                .toList();
        long rest = split.minutes(part)
                - shown.stream().mapToLong(f -> split.minutes(part, f)).sum();
        ChartBuilder builder = new BarChartBuilder(
                        "Flight",
                        shown.stream().map(f -> moved(display, part, f)).toList(),
                        SAVED)
                .lying()
                .add(part.label(), colour(part, canvas.theme()), i -> split.minutes(part, shown.get(i)) / 60.0)
                .picking(i -> new Pick.OfFlight(shown.get(i)))
                .whenEmpty("No flight gains or loses by it.")
                .builder(canvas);
        return builder.finish(
                effect(part, split.minutes(part)),
                shown.size() == all.size()
                        ? ""
                        : "These flights matter most. On " + Words.count((long) all.size() - shown.size(), "other")
                                + ", passengers " + Story.fare(rest) + " in all.",
                DataTable.of(all)
                        .column("flight", f -> display.day().flight(f).id())
                        .column("passengers", f -> display.day().bookings().booked(f))
                        .column("held_minutes", f -> display.run().heldMinutes(f))
                        .column("lands_later_minutes", f -> later(display, f))
                        .column("saved_passenger_minutes", f -> split.minutes(part, f))
                        .table());
    }

    private static int later(PlanDisplay display, int flight) {
        return display.times().arrival(flight) - display.beside().times().arrival(flight);
    }

    private static String moved(PlanDisplay display, Part part, int flight) {
        int held = display.run().heldMinutes(flight);
        int later = later(display, flight);
        String id = display.day().flight(flight).id();
        if (part == Part.REBOOKING) {
            List<EarlyRebooking> moves = new Travellers(display.run().flown()).movedOff(flight);
            return moves.isEmpty() ? id : id + ", " + MoveWords.passengers(moves) + " moved";
        } else if (!display.times().flown(flight) || !display.beside().times().flown(flight)) {
            return id + (display.times().flown(flight) ? ", not cancelled" : ", cancelled");
        } else if (part == Part.INTRODUCTION) {
            return id + (held == 0 ? ", not held" : ", held " + Words.minutes(held));
        }
        return later == 0 ? id : id + ", " + Words.minutes(Math.abs(later)) + (later < 0 ? " sooner" : " later");
    }

    private static Figure movedFlights(PlanDisplay display, ChartArea canvas) {
        RunPair runs = display.runs();
        Plan plan = display.plan();
        List<Integer> changed = new ArrayList<>();
        for (int f = 0; f < plan.day().size(); f++) {
            if (plan.flown(f)
                    && runs.role(f) != Role.UNCHANGED
                    && NetworkSubset.passes(runs.run().flight(f), display.focus())) {
                changed.add(f);
            }
        }
        double reach = 1.1
                * Math.max(
                        30,
                        changed.stream()
                                .mapToInt(f -> Math.abs(change(display, f)))
                                .max()
                                .orElse(0));
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.amounts(
                        "Passengers on board",
                        changed.stream()
                                .mapToInt(plan.day().bookings()::booked)
                                .max()
                                .orElse(100)),
                Axes.numbers("Change in departure (min)", -reach, reach));
        int every = changed.size() / MOST_DOTS + 1;
        for (Role role : Role.values()) {
            builder.dots(
                    role.label(),
                    Theme.faint(colour(role, builder.theme), 0.75),
                    role == Role.HELD ? ChartBuilder.Symbol.SQUARE : ChartBuilder.Symbol.DISC,
                    changed.stream()
                            .filter(f -> runs.role(f) == role && f % every == 0)
                            .map(f -> dot(display, f, role == Role.HELD ? 8 : 7))
                            .toList());
        }
        if (changed.contains(display.focus().flight())) {
            builder.dots(
                    "Selected",
                    builder.theme.ink(),
                    ChartBuilder.Symbol.RING,
                    List.of(dot(display, display.focus().flight(), 16)));
        }
        if (changed.isEmpty()) {
            builder.empty("Every flight here leaves at the same time.");
        }
        return builder.finish(
                "Flights that are moved at " + display.focus().airport(),
                "Below zero a flight leaves sooner than under "
                        + display.beside().name() + "." + (every > 1 ? " One in " + every + " is drawn." : ""),
                DataTable.of(changed)
                        .column("flight", f -> plan.day().flight(f).id())
                        .column("passengers", f -> plan.day().bookings().booked(f))
                        .column("change_minutes", f -> change(display, f))
                        .column("role", f -> runs.role(f).label())
                        .table());
    }

    private static Dot dot(PlanDisplay display, int flight, double size) {
        int passengers = display.day().bookings().booked(flight);
        int change = change(display, flight);
        return new Dot(
                passengers,
                change,
                size,
                new Mark(
                        display.day().flight(flight).id() + ", " + Words.count(passengers, "passenger") + "\nLeaves "
                                + (change == 0
                                        ? "at the same time"
                                        : Words.minutes(Math.abs(change)) + (change < 0 ? " sooner" : " later")),
                        new Pick.OfFlight(flight)));
    }

    private static int change(PlanDisplay display, int flight) {
        return display.times().departureDelay(flight) - display.beside().times().departureDelay(flight);
    }
}
