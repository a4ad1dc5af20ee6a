package org.gatehold.program.airspace;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.planner.charts.BaseMap;
import org.gatehold.program.method.AirspaceFlow;
import org.gatehold.program.method.FlowLine;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Airport.Position;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Statistics;

/** An airspace flow program's line, and the routes that cross it in its hours. */
final class FlowMap {
    private static final int STEPS = 16;
    private static final int MOST_LABELS = 40;

    private final ChartBuilder builder;
    /** Longitudes are drawn within half a turn of this, so that the date line is no edge. */
    private final double middle;

    private FlowMap(Scenario scenario, FlowLine line, ChartArea canvas) {
        List<Position> places = Stream.concat(
                        scenario.flights().stream()
                                .map(Flight::destination)
                                .distinct()
                                .flatMap(code -> AirspaceFlow.position(scenario, code).stream()),
                        Stream.of(line.one(), line.other()))
                .toList();
        middle = Statistics.upperMedian(
                places.stream().mapToDouble(Position::longitude).toArray());
        builder = BaseMap.around(
                places.stream()
                        .map(place -> new ChartBuilder.Point(x(place), place.latitude()))
                        .toList(),
                canvas);
    }

    static Figure draw(Scenario scenario, AirspaceFlow flow, ChartArea canvas) {
        FlowMap map = new FlowMap(scenario, flow.line(), canvas);
        DataTable routes = map.routes(flow);
        map.airports(scenario, flow);
        map.line(flow.line());
        return map.builder.finish(
                "Flights that cross the line"
                        + (flow.direction() == FlowLine.Direction.BOTH ? "" : " " + flow.direction()) + ", "
                        + Words.cell(flow.atLine().program().from()) + " to "
                        + Words.cell(flow.atLine().program().until()),
                "Routes are great circles.",
                routes);
    }

    private double x(Position place) {
        return middle + Math.IEEEremainder(place.longitude() - middle, 360);
    }

    private static List<Position> arc(Position from, Position to) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> FlowLine.along(from, to, (double) step / STEPS))
                .toList();
    }

    private void path(List<Position> places, Color colour, Mark mark) {
        for (int i = 1; i < places.size(); i++) {
            Position from = places.get(i - 1);
            Position to = places.get(i);
            if (Math.abs(x(from) - x(to)) < 180) {
                builder.segment(x(from), from.latitude(), x(to), to.latitude(), colour, ChartBuilder.THIN, mark);
            }
        }
    }

    private DataTable routes(AirspaceFlow flow) {
        record Route(String name, int flights, long exempt, long minutes, Position crossing) {}
        Map<String, List<SlotAssignment>> routes = flow.atLine().assignments().stream()
                .collect(Collectors.groupingBy(
                        one -> one.flight().origin() + " to "
                                + flow.crosser(one).flight().destination(),
                        TreeMap::new,
                        Collectors.toList()));
        double opacity = Math.max(0.15, Math.min(0.7, 5 / Math.sqrt(routes.size() + 1.0)));
        List<Route> rows = new ArrayList<>();
        routes.forEach((route, flights) -> {
            AirspaceFlow.Crosser first = flow.crosser(flights.get(0));
            long exempt = flights.stream().filter(SlotAssignment::exempt).count();
            long minutes =
                    flights.stream().mapToLong(SlotAssignment::delayMinutes).sum();
            Color colour = exempt == flights.size() ? Theme.GREEN : builder.theme.planned();
            builder.key(
                    exempt == flights.size() ? "Route with exempt flights only" : "Route with controlled flights",
                    colour,
                    ChartBuilder.THIN);
            path(
                    arc(first.origin(), first.destination()),
                    Theme.faint(colour, opacity),
                    Mark.of(route + ": " + Words.count(flights.size(), "flight") + ", " + exempt + " exempt\n"
                            + Words.minutes(minutes) + " of delay"));
            rows.add(new Route(route, flights.size(), exempt, minutes, first.place()));
        });
        return DataTable.of(rows)
                .column("route", Route::name)
                .column("flights", Route::flights)
                .column("exempt", Route::exempt)
                .column("delay_minutes", Route::minutes)
                .column("latitude", 2, route -> route.crossing.latitude())
                .column("longitude", 2, route -> route.crossing.longitude())
                .table();
    }

    /** The busiest of those that the program's flights use, or of the day's if it has none. */
    private void airports(Scenario scenario, AirspaceFlow flow) {
        List<SlotAssignment> slots = flow.atLine().assignments();
        Map<String, Long> use = (slots.isEmpty()
                        ? scenario.flights().stream()
                        : slots.stream().map(one -> flow.crosser(one).flight()))
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting()));
        List<ChartBuilder.Dot> dots = new ArrayList<>();
        use.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_LABELS)
                .forEach(airport -> AirspaceFlow.position(scenario, airport.getKey())
                        .filter(place -> builder.shows(x(place), place.latitude()))
                        .ifPresent(place -> {
                            dots.add(new ChartBuilder.Dot(
                                    x(place),
                                    place.latitude(),
                                    5,
                                    Mark.of(airport.getKey() + ": " + Words.count(airport.getValue(), "flight"))));
                            builder.labelIfRoom(airport.getKey(), x(place), place.latitude());
                        }));
        builder.dots("", builder.theme.ink(), ChartBuilder.Symbol.DISC, dots);
    }

    private void line(FlowLine line) {
        builder.line(
                "The line",
                Theme.VERMILION,
                ChartBuilder.HEAVY,
                arc(line.one(), line.other()).stream()
                        .map(place -> new ChartBuilder.Point(x(place), place.latitude()))
                        .toList());
        List<Position> ends = List.of(line.one(), line.other());
        builder.dots(
                "",
                Theme.VERMILION,
                ChartBuilder.Symbol.SQUARE,
                IntStream.range(0, 2)
                        .mapToObj(end -> new ChartBuilder.Dot(
                                x(ends.get(end)),
                                ends.get(end).latitude(),
                                12,
                                new Mark("An end of the line", new Pick.OfEnd(end))))
                        .toList());
    }
}
