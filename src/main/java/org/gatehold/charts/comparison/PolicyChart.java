package org.gatehold.charts.comparison;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.gatehold.charts.Axes;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
import org.gatehold.flying.FlownFigure;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.solver.Statistics;
import org.jfree.chart.ui.TextAnchor;

/** The charts of a trial. */
public final class PolicyChart {
    private static final String PASSENGERS = "Passenger delay (h)";
    private static final String CIRCLING = "Airborne holding (h)";

    /** A figure's mean, and what it lies between on eight days in ten. */
    private record Spread(double mean, double low, double high) {
        static Spread of(FlownDays days, ToDoubleFunction<DayFigures> figure) {
            return new Spread(
                    days.mean(figure),
                    Statistics.quantile(days.each(figure), 0.1),
                    Statistics.quantile(days.each(figure), 0.9));
        }

        static Spread exactly(double figure) {
            return new Spread(figure, figure, figure);
        }

        double least() {
            return Math.min(mean, low);
        }

        double most() {
            return Math.max(mean, high);
        }
    }

    private record Place(String name, Spread x, Spread y) {
        static Place of(String name, FlownDays days) {
            return new Place(
                    name, Spread.of(days, DayFigures::circlingHours), Spread.of(days, DayFigures::passengerHours));
        }
    }

    private PolicyChart() {}

    /** Passenger delay against circling: a point for each policy, with its spread over the days. */
    public static Figure draw(ChartArea canvas, PolicyTrial trial) {
        return draw(canvas, trial, "", Map.of());
    }

    /** The same, with a ring for each person who ran the trial's one day. The key names them together, as a group. */
    public static Figure draw(ChartArea canvas, PolicyTrial trial, String group, Map<String, DayFigures> people) {
        List<Place> rings = people.entrySet().stream()
                .map(one -> new Place(
                        one.getKey(),
                        Spread.exactly(one.getValue().circlingHours()),
                        Spread.exactly(one.getValue().passengerHours())))
                .toList();
        List<Place> places = new ArrayList<>(rings);
        trial.labelled().forEach((name, days) -> places.add(Place.of(name, days)));
        double right = Math.max(
                1, places.stream().mapToDouble(one -> one.x.most()).max().orElse(0));
        double bottom = places.stream().mapToDouble(one -> one.y.least()).min().orElse(0);
        double top = places.stream().mapToDouble(one -> one.y.most()).max().orElse(0);
        double margin = Math.max(1, 0.12 * (top - bottom));
        ChartBuilder chart = new ChartBuilder(
                canvas,
                Axes.numbers(CIRCLING, -0.02 * right, 1.25 * right),
                Axes.numbers(PASSENGERS, Math.max(0, bottom - margin), top + margin));

        trial.flown().forEach((name, days) -> add(chart, name, Place.of(name.label(), days)));
        if (!rings.isEmpty()) {
            chart.dots(
                    group,
                    Theme.VERMILION,
                    ChartBuilder.Symbol.RING,
                    rings.stream()
                            .map(ring -> new ChartBuilder.Dot(
                                    ring.x.mean, ring.y.mean, 13, mark(ring.name, ring.x.mean, ring.y.mean)))
                            .toList());
        }

        label(chart, canvas, places);
        return chart.finish(
                "Passenger delay against airborne holding",
                "Lower and further left is better." + (trial.days() > 1 ? " The bars span eight days in ten." : ""),
                DataTable.of(places)
                        .column("Policy", Place::name)
                        .column(CIRCLING, place -> place.x.mean)
                        .column("Airborne holding p10", place -> place.x.low)
                        .column("Airborne holding p90", place -> place.x.high)
                        .column(PASSENGERS, place -> place.y.mean)
                        .column("Passenger delay p10", place -> place.y.low)
                        .column("Passenger delay p90", place -> place.y.high)
                        .table());
    }

    /** Each name stands level with its point, at the end of its bar. Where two would overlap, the later policy has the room. */
    private static void label(ChartBuilder chart, ChartArea canvas, List<Place> places) {
        double across = chart.plot().getDomainAxis().getRange().getLength() / canvas.width() * canvas.typeScale();
        double down = chart.plot().getRangeAxis().getRange().getLength()
                / Math.max(60, canvas.height() - 110)
                * canvas.typeScale();
        List<Rectangle2D> taken = new ArrayList<>();
        for (int i = places.size() - 1; i >= 0; i--) {
            Place place = places.get(i);
            String name = place.name;
            double left = Math.max(place.x.high, place.x.mean + 5 * across) + 4 * across;
            Rectangle2D room = new Rectangle2D.Double(left, place.y.mean, 7 * name.length() * across, 11 * down);
            if (taken.stream().noneMatch(room::intersects)) {
                taken.add(room);
                chart.label(name, left, place.y.mean, TextAnchor.CENTER_LEFT);
            }
        }
    }

    public static Color colour(Theme theme, PolicyName policy) {
        return policy == PolicyName.NO_QUEUES
                ? theme.muted()
                : theme.series(List.of(PolicyName.values()).indexOf(policy) - 1);
    }

    /** Each policy as a curve through its trials, which are by minutes of pressure. One that holds no flight is a point. */
    public static Figure curves(ChartArea canvas, SortedMap<Integer, PolicyTrial> trials, DataTable data) {
        Map<PolicyName, Map<Integer, ChartBuilder.Point>> curves = new EnumMap<>(PolicyName.class);
        trials.forEach((minutes, trial) -> trial.flown()
                .forEach((name, days) -> curves.computeIfAbsent(name, unseen -> new TreeMap<>())
                        .put(
                                name.holdsFlights() ? minutes : 0,
                                new ChartBuilder.Point(
                                        days.mean(DayFigures::circlingHours), days.mean(DayFigures::passengerHours)))));
        List<ChartBuilder.Point> all = curves.values().stream()
                .flatMap(curve -> curve.values().stream())
                .toList();
        double right = Math.max(
                1, all.stream().mapToDouble(ChartBuilder.Point::x).max().orElse(0));
        DoubleSummaryStatistics delay =
                all.stream().mapToDouble(ChartBuilder.Point::y).summaryStatistics();
        double margin = Math.max(1, 0.12 * (delay.getMax() - delay.getMin()));
        ChartBuilder chart = new ChartBuilder(
                canvas,
                Axes.numbers(CIRCLING, -0.02 * right, 1.1 * right),
                Axes.numbers(PASSENGERS, Math.max(0, delay.getMin() - margin), delay.getMax() + margin));
        curves.forEach((name, curve) -> {
            chart.line(
                    "", Theme.faint(colour(chart.theme, name), 0.55), ChartBuilder.SOLID, List.copyOf(curve.values()));
            List<ChartBuilder.Dot> dots = new ArrayList<>();
            curve.forEach((minutes, at) -> {
                dots.add(new ChartBuilder.Dot(
                        at.x(),
                        at.y(),
                        8,
                        mark(
                                name.label() + (name.holdsFlights() ? ", pressure " + minutes + " min" : ""),
                                at.x(),
                                at.y())));
                if (name.holdsFlights()) {
                    chart.labelIfRoom(String.valueOf(minutes), at.x(), at.y());
                }
            });
            chart.dots(name.label(), colour(chart.theme, name), symbol(name), dots);
        });
        return chart.finish(
                "Passenger delay against airborne holding, by pressure",
                "Lower and further left is better. Points are labelled with their minutes of pressure.",
                data);
    }

    private static ChartBuilder.Symbol symbol(PolicyName policy) {
        return policy == PolicyName.NO_QUEUES ? ChartBuilder.Symbol.RING : ChartBuilder.Symbol.DISC;
    }

    private static Mark mark(String name, double circling, double passengers) {
        return Mark.of(name + "\n" + PASSENGERS + ": " + Words.number(passengers) + "\n" + CIRCLING + ": "
                + Words.number(circling));
    }

    private static void add(ChartBuilder chart, PolicyName policy, Place place) {
        Color colour = colour(chart.theme, policy);
        Color faint = Theme.faint(colour, 0.55);
        Spread x = place.x;
        Spread y = place.y;
        chart.segment(x.low, y.mean, x.high, y.mean, faint, ChartBuilder.SOLID, null);
        chart.segment(x.mean, y.low, x.mean, y.high, faint, ChartBuilder.SOLID, null);
        Mark mark = mark(place.name, x.mean, y.mean);
        chart.dots(place.name, colour, symbol(policy), List.of(new ChartBuilder.Dot(x.mean, y.mean, 10, mark)));
    }

    /** Passenger delay by cause, for any named cases. */
    public static Figure causes(ChartArea canvas, Map<String, FlownDays> cases, String title) {
        List<FlownDays> days = List.copyOf(cases.values());
        return new BarChartBuilder("Case", List.copyOf(cases.keySet()), PASSENGERS)
                .lying()
                .stacked()
                .add("Late flights", canvas.theme().planned(), i -> days.get(i).mean(FlownFigure.LATE_FLIGHTS::of))
                .add("Missed connections", Theme.ORANGE, i -> days.get(i).mean(FlownFigure.MISSES::of))
                .add("Cancellations", canvas.theme().scheduled(), i -> days.get(i)
                        .mean(FlownFigure.CANCELLATIONS::of))
                .draw(canvas, title, "Over all passengers, who are rebooked in turn.");
    }
}
