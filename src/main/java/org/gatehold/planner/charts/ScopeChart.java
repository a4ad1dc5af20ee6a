package org.gatehold.planner.charts;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.ChartBuilder.Point;
import org.gatehold.charts.ChartBuilder.Symbol;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.scenario.Airport;
import org.gatehold.scenario.Centres;
import org.gatehold.scenario.Estimates;
import org.gatehold.scenario.Exemptions;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** A map of a program's scope, with the origins of its flights. */
public final class ScopeChart {
    private static final int CIRCLE_STEP_DEGREES = 3;
    private static final int HALF_THE_EARTH_MILES = 10_800;

    private record Origin(String code, Airport.@Nullable Position position, int flights, int exempt) {}

    private ScopeChart() {}

    public static Figure draw(Scenario scenario, Program program, ChartArea canvas) {
        Exemptions exemptions = new Exemptions(scenario, program);
        List<Origin> origins = Estimates.of(scenario).flights().stream()
                .filter(program::covers)
                .collect(Collectors.groupingBy(Flight::origin, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(from -> new Origin(
                        from.getKey(),
                        scenario.position(from.getKey()).orElse(null),
                        from.getValue().size(),
                        (int) from.getValue().stream()
                                .filter(exemptions::exempt)
                                .count()))
                .sorted(Comparator.comparingInt(Origin::flights).reversed())
                .toList();
        List<Dot> home = scenario.position(program.airport()).stream()
                .map(place -> new Dot(place.longitude(), place.latitude(), 11, Mark.of(program.airport())))
                .toList();
        List<Dot> placed = Stream.concat(home.stream(), dots(origins, origin -> true).stream())
                .toList();
        ChartBuilder builder = BaseMap.around(
                Stream.concat(
                                placed.stream().map(Dot::point),
                                exemptions.centres().stream()
                                        .flatMap(centre -> Centres.outlines().getOrDefault(centre, List.of()).stream())
                                        .map(ScopeChart::point))
                        .toList(),
                canvas);
        addOutline(builder, scenario, program);
        builder.dots(
                "Controlled",
                Theme.faint(builder.theme.planned(), 0.75),
                Symbol.DISC,
                dots(origins, origin -> origin.exempt == 0));
        builder.dots(
                "Partly exempt",
                Theme.faint(Theme.PURPLE, 0.75),
                Symbol.DISC,
                dots(origins, origin -> origin.exempt > 0 && origin.exempt < origin.flights));
        builder.dots("Exempt", Theme.ORANGE, Symbol.RING, dots(origins, origin -> origin.exempt == origin.flights));
        builder.dots(program.airport(), builder.theme.ink(), Symbol.SQUARE, home);
        for (Origin origin : origins) {
            Airport.Position place = origin.position;
            if (place != null && builder.shows(place.longitude(), place.latitude())) {
                builder.labelIfRoom(origin.code, place.longitude(), place.latitude());
            }
        }
        if (placed.isEmpty()) {
            builder.empty("The map needs positions in airports.csv.");
        }
        return builder.finish(
                "Scope of the program at " + program.airport(),
                "Exempt: " + origins.stream().mapToInt(Origin::exempt).sum() + " of the "
                        + Words.count(origins.stream().mapToInt(Origin::flights).sum(), "flight")
                        + " due while it lasts. A larger circle has more flights."
                        + (exemptions.centres().isEmpty() ? "" : " The centres' outlines are rough."),
                DataTable.of(origins)
                        .column("origin", origin -> origin.code)
                        .column("centre", origin -> Centres.of(origin.code).orElse(""))
                        .column("flights", origin -> origin.flights)
                        .column("exempt", origin -> origin.exempt)
                        .table());
    }

    /** Draws the circle and the centres that a program's scope has. */
    static void addOutline(ChartBuilder builder, Scenario scenario, Program program) {
        Integer miles = program.scopeMiles();
        if (miles != null && miles < HALF_THE_EARTH_MILES) {
            scenario.position(program.airport())
                    .ifPresent(middle -> addRing(
                            builder,
                            IntStream.range(0, 360 / CIRCLE_STEP_DEGREES)
                                    .mapToObj(step -> middle.towards(step * CIRCLE_STEP_DEGREES, miles))
                                    .toList(),
                            Words.number(miles) + " nautical miles from " + program.airport()));
        }
        for (String centre : new Exemptions(scenario, program).centres()) {
            List<Airport.Position> outline = Centres.outlines().get(centre);
            if (outline != null) {
                addRing(builder, outline, centre);
                DoubleSummaryStatistics x = outline.stream()
                        .mapToDouble(Airport.Position::longitude)
                        .summaryStatistics();
                DoubleSummaryStatistics y =
                        outline.stream().mapToDouble(Airport.Position::latitude).summaryStatistics();
                builder.labelIfRoom(centre, (x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
            }
        }
    }

    private static void addRing(ChartBuilder builder, List<Airport.Position> ring, String name) {
        builder.key("Scope", Theme.GREEN, ChartBuilder.SOLID);
        for (int i = 0; i < ring.size(); i++) {
            Point from = point(ring.get(i));
            Point to = point(ring.get((i + 1) % ring.size()));
            if (Math.abs(from.x() - to.x()) < 180) {
                builder.segment(from.x(), from.y(), to.x(), to.y(), Theme.GREEN, ChartBuilder.SOLID, Mark.of(name));
            }
        }
    }

    private static Point point(Airport.Position place) {
        return new Point(place.longitude(), place.latitude());
    }

    private static List<Dot> dots(List<Origin> origins, Predicate<Origin> kind) {
        return origins.stream()
                .filter(kind)
                .flatMap(origin -> Stream.ofNullable(origin.position)
                        .map(place -> new Dot(
                                place.longitude(),
                                place.latitude(),
                                4 + 3.5 * Math.sqrt(origin.flights),
                                Mark.of(origin.code
                                        + Centres.of(origin.code)
                                                .map(centre -> ", in " + centre)
                                                .orElse("") + "\n" + Words.count(origin.flights, "flight") + ", "
                                        + origin.exempt + " exempt"))))
                .toList();
    }
}
