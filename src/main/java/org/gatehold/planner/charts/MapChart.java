package org.gatehold.planner.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** A map of where flights land late, with the selected airport's most delayed routes. */
public final class MapChart {
    private static final int MOST_ROUTES = 25;
    private static final int MOST_LABELS = 30;

    private record Place(String code, double x, double y, double hours, double baselineHours) {}

    private MapChart() {}

    public static Figure draw(PlanDisplay display, ChartArea canvas) {
        Map<String, Double> delay = lateHours(display.times(), display.focus());
        Map<String, Double> baseline = lateHours(display.beside().times(), display.focus());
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
        ChartBuilder builder = BaseMap.around(
                places.stream().map(place -> new Point(place.x, place.y)).toList(), canvas);
        display.day()
                .scenario()
                .programsAt(display.focus().airport())
                .forEach(program -> ScopeChart.addOutline(builder, display.day().scenario(), program));
        addRoutes(display, places, builder);
        double greatest = Math.max(
                1,
                places.stream()
                        .mapToDouble(place -> Math.max(place.hours, place.baselineHours))
                        .max()
                        .orElse(0));
        double scale = Math.min(54, canvas.height() / 10.0) / Math.sqrt(greatest);
        builder.dots(
                display.run().name(),
                Theme.faint(builder.theme.planned(), 0.55),
                Symbol.DISC,
                places.stream()
                        .map(place -> dot(place, 3 + scale * Math.sqrt(place.hours)))
                        .toList());
        builder.dots(
                display.beside().name(),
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
                DataTable.of(places)
                        .column("airport", place -> place.code)
                        .column("latitude", place -> place.y)
                        .column("longitude", place -> place.x)
                        .column("plan_hours", place -> place.hours)
                        .column("baseline_hours", place -> place.baselineHours)
                        .table());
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

    private static void addRoutes(PlanDisplay display, List<Place> places, ChartBuilder builder) {
        String airport = display.focus().airport();
        Map<String, Integer> minutes = new HashMap<>();
        for (int f = 0; f < display.day().size(); f++) {
            Flight flight = display.day().flight(f);
            if (NetworkSubset.passes(flight, display.focus().withTail(""))) {
                minutes.merge(
                        flight.origin().equals(airport) ? flight.destination() : flight.origin(),
                        display.times().lateness(f),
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
                        place.code + "\nArrival delay " + Words.number(place.hours) + " h\nBeside it "
                                + Words.number(place.baselineHours) + " h",
                        new Pick.OfAirport(place.code)));
    }
}
