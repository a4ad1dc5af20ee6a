package org.gatehold.studies.routing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.LineChartBuilder;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.files.DataTable;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.Scenario;
import org.gatehold.studies.routing.method.RobustRoutes;
import org.gatehold.studies.routing.method.RoutingComparison;
import org.gatehold.studies.routing.method.RoutingNetwork;
import org.gatehold.studies.routing.method.ShiftedDays;

/**
 * The findings of robust routing.
 *
 * @param scenario where the flights came from, if they came from one
 */
public record RoutingCharts(RoutingComparison study, Optional<Scenario> scenario) {
    /** A link that passes on this many minutes on an average day is marked. */
    private static final double TIGHT_MINUTES = 10;

    public StudyReport findings() {
        return new StudyReport(
                "Robust routes: " + study.rotations().about().name(),
                study.rotations()
                        .about()
                        .caption("Turns of " + Words.minutes(study.rotations().turnMinutes())
                                + ". Delays are on paper, by Yan's model." + modelled()),
                sentence(),
                List.of(
                        Page.of(
                                "Rotations",
                                new Chart(
                                        "before",
                                        canvas -> rotations(
                                                "Before", study.rotations().routes(), canvas)),
                                new Chart(
                                        "after",
                                        canvas -> rotations(
                                                "After, at Gamma "
                                                        + Words.cell(
                                                                study.robust().gamma()),
                                                study.robust().routes(),
                                                canvas))),
                        Page.of(
                                        study.sweep().size() > 1 ? "Against Gamma" : "Measures",
                                        new Chart(
                                                "mean",
                                                canvas -> against("Mean", RoutingComparison.Spread::mean, canvas)),
                                        new Chart(
                                                "deviation",
                                                canvas -> against(
                                                        "Deviation", RoutingComparison.Spread::deviation, canvas)),
                                        new Chart(
                                                "max",
                                                canvas -> against("Worst day", RoutingComparison.Spread::max, canvas)))
                                .over(RoutingFiles.measures(study)),
                        Page.of("Other days", new Chart("days", this::days), new Chart("shifted", this::shifted))
                                .over(RoutingFiles.shifts(study))),
                () -> RoutingFiles.of(study, scenario));
    }

    private String modelled() {
        return study.training().modelled() || study.test().modelled() ? " The delays are modelled." : "";
    }

    private String sentence() {
        return "Over " + Words.count(study.test().days().size(), "test day") + ", the robust routes pass on "
                + Words.number(
                        study.spread(study.robust().routes(), study.test()).mean()) + " min of delay a day."
                + beside("The original routes", study.rotations().routes())
                + beside("Those of least expected delay", study.expected()) + modelled();
    }

    private String beside(String name, List<List<Integer>> others) {
        return " " + name + " pass on "
                + Words.number(study.spread(others, study.test()).mean())
                + (study.toldApartFrom(others)
                        ? ", a difference beyond the days' noise."
                        : ", and cannot be told apart from them.");
    }

    private Figure shifted(ChartArea canvas) {
        List<String> names =
                study.shifts().stream().map(RoutingFiles::shift).distinct().toList();
        BarChartBuilder bars = new BarChartBuilder("Delays", names, "Saved by robust routes (min a day)").lying();
        List<ShiftedDays.Family> families = List.of(ShiftedDays.Family.values());
        for (ShiftedDays.Family family : families) {
            bars.add(
                    RoutingFiles.family(family),
                    canvas.theme().series(1 + families.indexOf(family)),
                    i -> study.shifts().stream()
                            .filter(shift -> shift.family() == family
                                    && RoutingFiles.shift(shift).equals(names.get(i)))
                            .mapToDouble(shift -> shift.expected() - shift.robust())
                            .findAny()
                            .orElse(Double.NaN));
        }
        return bars.draw(
                canvas,
                "When the delays are unlike those in training",
                "Modelled days, against the routes of least expected delay.");
    }

    private Figure against(String name, ToDoubleFunction<RoutingComparison.Spread> measure, ChartArea canvas) {
        List<RobustRoutes> sweep = study.sweep();
        if (sweep.size() == 1) {
            List<String> names = List.copyOf(study.all().keySet());
            List<List<List<Integer>>> routings = List.copyOf(study.all().values());
            return new BarChartBuilder(
                            "Routes", names.stream().map(Words::heading).toList(), "Propagated delay a day (min)")
                    .lying()
                    .add(
                            name,
                            canvas.theme().planned(),
                            one -> measure.applyAsDouble(study.spread(routings.get(one), study.test())))
                    .draw(canvas, name, "On the test days.");
        }
        return new LineChartBuilder("Gamma", "Propagated delay a day (min)")
                .fromZero()
                .add(
                        "Robust",
                        canvas.theme().planned(),
                        sweep,
                        RobustRoutes::gamma,
                        one -> measure.applyAsDouble(study.spread(one.routes(), study.test())))
                .add(
                        "In training",
                        Theme.GREEN,
                        ChartBuilder.THIN,
                        sweep.stream()
                                .map(one -> new ChartBuilder.Point(
                                        one.gamma(),
                                        measure.applyAsDouble(study.spread(one.routes(), study.training()))))
                                .toList())
                .level("Expected", Theme.ORANGE, measure.applyAsDouble(study.spread(study.expected(), study.test())))
                .level(
                        "Original",
                        canvas.theme().scheduled(),
                        measure.applyAsDouble(study.spread(study.rotations().routes(), study.test())))
                .draw(canvas, name, "On the test days. Choose Gamma by the training line.");
    }

    private Figure days(ChartArea canvas) {
        LineChartBuilder curves = new LineChartBuilder("Test day", "Propagated delay (min)").fromZero();
        Iterator<Color> colours = List.of(
                        canvas.theme().scheduled(), Theme.ORANGE, canvas.theme().planned())
                .iterator();
        study.all().forEach((name, routing) -> {
            double[] totals = study.totals(routing, study.test());
            curves.add(
                    Words.heading(name),
                    colours.next(),
                    IntStream.range(0, totals.length).boxed().toList(),
                    day -> day + 1,
                    day -> totals[day]);
        });
        return curves.draw(canvas, "Each test day", "");
    }

    /** The mean minutes that each flight of a route inherits on the test days. */
    private double[] inherited(List<Integer> route) {
        double[] mean = new double[route.size()];
        for (double[] day : study.test().days()) {
            double[] own = study.rotations().propagated(route, day);
            Arrays.setAll(mean, i -> mean[i] + own[i] / study.test().days().size());
        }
        return mean;
    }

    private Figure rotations(String title, List<List<Integer>> routing, ChartArea canvas) {
        RoutingNetwork rotations = study.rotations();
        List<String> tails = rotations.tails();
        List<Integer> shown = IntStream.range(0, tails.size())
                .mapToObj(aircraft -> Map.entry(
                        aircraft,
                        -DoubleStream.of(inherited(rotations.routes().get(aircraft)))
                                .sum()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .limit(TimeSpaceBuilder.roomForRows(canvas) + 2L)
                .toList();
        TimeSpaceBuilder arcs = new TimeSpaceBuilder(
                canvas,
                TimeSpaceBuilder.spanning(rotations.flights().stream()
                        .flatMap(flight -> Stream.of(flight.departure(), flight.arrival()))),
                shown.stream().map(tails::get).toList());
        record Line(String tail, Flight flight, double inherited) {}
        List<Line> rows = new ArrayList<>();
        for (int aircraft = 0; aircraft < routing.size(); aircraft++) {
            List<Integer> route = routing.get(aircraft);
            double[] inherited = inherited(route);
            int row = shown.indexOf(aircraft);
            for (int i = 0; i < route.size(); i++) {
                Flight flight = rotations.flights().get(route.get(i));
                rows.add(new Line(tails.get(aircraft), flight, inherited[i]));
                TimeSpaceBuilder.Look look = inherited[i] >= TIGHT_MINUTES
                        ? new TimeSpaceBuilder.Look(
                                "Inherits " + Words.number(TIGHT_MINUTES) + " min or more",
                                Theme.VERMILION,
                                ChartBuilder.HEAVY)
                        : new TimeSpaceBuilder.Look("Flight", canvas.theme().planned(), ChartBuilder.HEAVY);
                if (row >= 0) {
                    arcs.add(
                            look,
                            flight.departure(),
                            row,
                            flight.arrival(),
                            row,
                            Mark.of(flight.id() + ", " + flight.origin() + " to " + flight.destination() + "\nInherits "
                                    + Words.number(inherited[i]) + " min on an average test day"));
                }
            }
        }
        return arcs.builder.finish(
                title,
                shown.size() < tails.size()
                        ? "The " + shown.size() + " of " + tails.size() + " aircraft that passed on most before."
                        : "",
                DataTable.of(rows)
                        .column("aircraft", Line::tail)
                        .column("flight", one -> one.flight.id())
                        .column("origin", one -> one.flight.origin())
                        .column("destination", one -> one.flight.destination())
                        .column("departure", one -> one.flight.departure())
                        .column("arrival", one -> one.flight.arrival())
                        .column("inherited_minutes", Line::inherited)
                        .table());
    }
}
