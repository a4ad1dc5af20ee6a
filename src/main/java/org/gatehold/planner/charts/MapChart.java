package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.ChartBuilder.Point;
import org.gatehold.charts.ChartBuilder.Symbol;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Resources;
import org.gatehold.solver.Statistics;

/** A map of where flights land late, with the selected airport's most delayed routes. */
public final class MapChart {
    private static final List<Point> OUTLINE = Resources.table(MapChart.class, "us-outline.txt").stream()
            .map(cells -> new Point(Double.parseDouble(cells.get(1)), Double.parseDouble(cells.get(0))))
            .toList();
    private static final int MOST_ROUTES = 25;
    private static final int MOST_LABELS = 30;

    /** Airports further from the middle of the traffic are left for zooming out to. */
    private static final double NEAR_DEGREES = 32;

    private record Place(String code, double x, double y, double hours, double baselineHours) {}

    private MapChart() {}

    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        Map<String, Double> delay = lateHours(display.plan(), display.focus());
        Map<String, Double> baseline = lateHours(display.comparison().baselinePlan(), display.focus());
        List<Place> places = new ArrayList<>();
        for (Airport airport : display.day().scenario().airports()) {
            Airport.Position position = airport.position();
            if (position != null) {
                places.add(new Place(
                        airport.code(),
                        position.longitude(),
                        position.latitude(),
                        delay.getOrDefault(airport.code(), 0.0),
                        baseline.getOrDefault(airport.code(), 0.0)));
            }
        }
        places.sort(Comparator.comparingDouble(Place::hours).reversed());
        ChartBuilder builder = frame(places, canvas);
        for (int i = 1; i < OUTLINE.size(); i++) {
            builder.segment(
                    OUTLINE.get(i - 1).x(),
                    OUTLINE.get(i - 1).y(),
                    OUTLINE.get(i).x(),
                    OUTLINE.get(i).y(),
                    builder.theme.scheduled(),
                    ChartBuilder.THIN,
                    null);
        }
        addRoutes(display, places, builder);
        double greatest = Math.max(
                1,
                places.stream()
                        .mapToDouble(place -> Math.max(place.hours, place.baselineHours))
                        .max()
                        .orElse(0));
        double scale = Math.min(54, canvas.height() / 10.0) / Math.sqrt(greatest);
        builder.dots(
                "Plan",
                Theme.faint(builder.theme.planned(), 0.55),
                Symbol.DISC,
                places.stream()
                        .map(place -> dot(place, 3 + scale * Math.sqrt(place.hours)))
                        .toList());
        builder.dots(
                "Baseline",
                Theme.ORANGE,
                Symbol.RING,
                places.stream()
                        .filter(place -> scale * Math.sqrt(place.baselineHours) > 8)
                        .map(place -> dot(place, 3 + scale * Math.sqrt(place.baselineHours)))
                        .toList());
        builder.dots(
                "Selected",
                builder.theme.ink(),
                Symbol.RING,
                places.stream()
                        .filter(place -> place.code.equals(display.focus().airport()))
                        .map(place -> dot(place, 10 + scale * Math.sqrt(place.hours)))
                        .toList());
        places.stream()
                .filter(place -> builder.shows(place.x, place.y))
                .limit(MOST_LABELS)
                .forEach(place -> builder.labelIfRoom(place.code, place.x, place.y));
        if (places.isEmpty()) {
            builder.empty("The map needs positions in airports.csv.");
        }
        return builder.finish(
                "Arrival delay by airport"
                        + (display.focus().carrier().isEmpty()
                                ? ""
                                : ", carrier " + display.focus().carrier()),
                "A circle's area is the hours by which flights land late there; the largest is "
                        + Words.number(greatest) + " h.",
                new DataTable(
                        List.of("airport", "latitude", "longitude", "plan_hours", "baseline_hours"),
                        places.stream()
                                .<List<?>>map(place ->
                                        List.of(place.code, place.y, place.x, place.hours, place.baselineHours))
                                .toList()));
    }

    private static Map<String, Double> lateHours(Plan plan, Focus focus) {
        Map<String, Double> hours = new HashMap<>();
        for (int f = 0; f < plan.day().size(); f++) {
            Flight flight = plan.day().flight(f);
            if (focus.carrier().isEmpty() || focus.carrier().equals(flight.carrier())) {
                hours.merge(
                        flight.destination(),
                        (double) plan.lateness(f) / plan.day().grid().periodsPerHour(),
                        Double::sum);
            }
        }
        return hours;
    }

    private static ChartBuilder frame(List<Place> places, ChartArea canvas) {
        double middleX = places.isEmpty()
                ? -96
                : Statistics.upperMedian(places.stream().mapToDouble(Place::x).toArray());
        double middleY = places.isEmpty()
                ? 38
                : Statistics.upperMedian(places.stream().mapToDouble(Place::y).toArray());
        double[] whole = box(places, middleX, middleY, canvas);
        double[] near = box(
                places.stream()
                        .filter(place -> Math.abs(place.x - middleX) < NEAR_DEGREES
                                && Math.abs(place.y - middleY) < NEAR_DEGREES / 2)
                        .toList(),
                middleX,
                middleY,
                canvas);
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.numbers("Longitude (°)", whole[0], whole[1]),
                Axes.numbers("Latitude (°)", whole[2], whole[3]));
        if (canvas.zoomX() == null) {
            builder.plot().getDomainAxis().setRange(near[0], near[1]);
            builder.plot().getRangeAxis().setRange(near[2], near[3]);
        }
        builder.plot().setDomainGridlinesVisible(false);
        builder.plot().setRangeGridlinesVisible(false);
        return builder;
    }

    /** West, east, south and north edges that hold the places and keep the land's shape on this canvas. */
    private static double[] box(List<Place> places, double middleX, double middleY, ChartArea canvas) {
        DoubleSummaryStatistics xs = places.stream().mapToDouble(Place::x).summaryStatistics();
        DoubleSummaryStatistics ys = places.stream().mapToDouble(Place::y).summaryStatistics();
        xs.accept(middleX);
        ys.accept(middleY);
        double shape = Math.max(50, canvas.width() - 80.0)
                / Math.max(50, canvas.height() - 120.0)
                / Math.max(0.2, Math.cos(Math.toRadians(middleY)));
        double halfHeight = Math.max(ys.getMax() - ys.getMin() + 4, (xs.getMax() - xs.getMin() + 5) / shape) / 2;
        double x = (xs.getMin() + xs.getMax()) / 2;
        double y = (ys.getMin() + ys.getMax()) / 2;
        return new double[] {x - halfHeight * shape, x + halfHeight * shape, y - halfHeight, y + halfHeight};
    }

    private static void addRoutes(PlanDisplay display, List<Place> places, ChartBuilder builder) {
        String airport = display.focus().airport();
        Map<String, Integer> minutes = new HashMap<>();
        for (int f = 0; f < display.day().size(); f++) {
            Flight flight = display.day().flight(f);
            if (NetworkSubset.passes(flight, display.focus().withTail(""))) {
                minutes.merge(
                        flight.origin().equals(airport) ? flight.destination() : flight.origin(),
                        display.plan().lateness(f) * display.periodMinutes(),
                        Integer::sum);
            }
        }
        places.stream().filter(place -> place.code.equals(airport)).forEach(hub -> places.stream()
                .filter(place -> minutes.getOrDefault(place.code, 0) > 0)
                .sorted(Comparator.comparingInt(place -> -minutes.getOrDefault(place.code, 0)))
                .limit(MOST_ROUTES)
                .forEach(place -> {
                    builder.key("Most delayed routes of " + airport, Theme.faint(Theme.PURPLE, 0.6), ChartBuilder.THIN);
                    builder.segment(
                            hub.x,
                            hub.y,
                            place.x,
                            place.y,
                            Theme.faint(Theme.PURPLE, 0.6),
                            ChartBuilder.THIN,
                            Mark.of(airport + " and " + place.code + ": "
                                    + Words.minutes(minutes.getOrDefault(place.code, 0)) + " of arrival delay"));
                }));
    }

    private static Dot dot(Place place, double size) {
        return new Dot(
                place.x,
                place.y,
                size,
                new Mark(
                        place.code + "\nArrival delay " + Words.number(place.hours) + " h\nBaseline "
                                + Words.number(place.baselineHours) + " h",
                        new Pick.OfAirport(place.code)));
    }
}
