package org.gatehold.charts.comparison;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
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
import org.gatehold.charts.FlownRunCharts;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDays;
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

        /** One with no spread. */
        static Place at(String name, ToDoubleFunction<ToDoubleFunction<DayFigures>> value) {
            return new Place(
                    name,
                    Spread.exactly(value.applyAsDouble(DayFigures::circlingHours)),
                    Spread.exactly(value.applyAsDouble(DayFigures::passengerHours)));
        }

        ChartBuilder.Dot dot(double size) {
            String tip = name + "\n" + PASSENGERS + ": " + Words.number(y.mean) + "\n" + CIRCLING + ": "
                    + Words.number(x.mean);
            return new ChartBuilder.Dot(x.mean, y.mean, size, Mark.of(tip));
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
                .map(one -> Place.at(one.getKey(), figure -> figure.applyAsDouble(one.getValue())))
                .toList();
        List<Place> places = new ArrayList<>(rings);
        trial.labelled().forEach((name, days) -> places.add(Place.of(name, days)));
        ChartBuilder chart = around(canvas, places, 1.25);

        trial.flown().forEach((name, days) -> add(chart, name, Place.of(name.label(), days)));
        chart.dots(
                group,
                Theme.VERMILION,
                ChartBuilder.Symbol.RING,
                rings.stream().map(ring -> ring.dot(13)).toList());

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

    /** The axes hold every place with its spread. Across, they reach this many times as far as the places do. */
    private static ChartBuilder around(ChartArea canvas, List<Place> places, double reach) {
        double right = Math.max(
                1, places.stream().mapToDouble(one -> one.x.most()).max().orElse(0));
        double bottom = places.stream().mapToDouble(one -> one.y.least()).min().orElse(0);
        double top = places.stream().mapToDouble(one -> one.y.most()).max().orElse(0);
        double margin = Math.max(1, 0.12 * (top - bottom));
        return new ChartBuilder(
                canvas,
                Axes.numbers(CIRCLING, -0.02 * right, reach * right),
                Axes.numbers(PASSENGERS, Math.max(0, bottom - margin), top + margin));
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
        Map<PolicyName, Map<Integer, Place>> curves = new EnumMap<>(PolicyName.class);
        trials.forEach((minutes, trial) -> trial.flown()
                .forEach((name, days) -> curves.computeIfAbsent(name, unseen -> new TreeMap<>())
                        .put(
                                name.holdsFlights() ? minutes : 0,
                                Place.at(
                                        name.label() + (name.holdsFlights() ? ", pressure " + minutes + " min" : ""),
                                        days::mean))));
        ChartBuilder chart = around(
                canvas,
                curves.values().stream()
                        .flatMap(curve -> curve.values().stream())
                        .toList(),
                1.1);
        curves.forEach((name, curve) -> {
            List<ChartBuilder.Dot> dots =
                    curve.values().stream().map(place -> place.dot(8)).toList();
            chart.line(
                    "",
                    Theme.faint(colour(chart.theme, name), 0.55),
                    ChartBuilder.SOLID,
                    dots.stream().map(ChartBuilder.Dot::point).toList());
            if (name.holdsFlights()) {
                curve.forEach((minutes, at) -> chart.labelIfRoom(String.valueOf(minutes), at.x.mean, at.y.mean));
            }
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

    private static void add(ChartBuilder chart, PolicyName policy, Place place) {
        Color colour = colour(chart.theme, policy);
        Color faint = Theme.faint(colour, 0.55);
        Spread x = place.x;
        Spread y = place.y;
        chart.segment(x.low, y.mean, x.high, y.mean, faint, ChartBuilder.SOLID, null);
        chart.segment(x.mean, y.low, x.mean, y.high, faint, ChartBuilder.SOLID, null);
        chart.dots(place.name, colour, symbol(policy), List.of(place.dot(10)));
    }

    /** Passenger delay by cause, for any named cases. */
    public static Figure causes(ChartArea canvas, Map<String, FlownDays> cases, String title) {
        List<FlownDays> days = List.copyOf(cases.values());
        BarChartBuilder bars = new BarChartBuilder("Case", List.copyOf(cases.keySet()), PASSENGERS).lying();
        return FlownRunCharts.byCause(
                        bars, canvas.theme(), (place, figure) -> days.get(place).mean(figure::of))
                .draw(canvas, title, "Over all passengers, who are rebooked in turn.");
    }
}
