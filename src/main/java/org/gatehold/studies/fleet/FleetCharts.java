package org.gatehold.studies.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document.Chart;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.charts.report.StudyReport.Page;
import org.gatehold.scenario.EpochMinutes;
import org.gatehold.studies.fleet.method.FleetAssignment;
import org.gatehold.studies.fleet.method.FleetComparison;
import org.gatehold.studies.fleet.method.FleetInstance;
import org.gatehold.studies.fleet.method.RevenueForm;
import org.jfree.chart.axis.ValueAxis;

/** The findings of fleet assignment. The network and the dropped flights are those of the answer that makes most. */
public record FleetCharts(FleetComparison study) {
    public StudyReport findings() {
        FleetInstance instance = study.instance();
        List<Page> pages = new ArrayList<>(
                List.of(Page.of("Forms", new Chart("spill", this::spill)).over(FleetFiles.forms(study))));
        study.best()
                .map(study::of)
                .ifPresent(best -> pages.add(Page.of("Network", new Chart("flights", canvas -> network(best, canvas)))
                        .over(FleetFiles.flights(
                                instance, best, service -> best.types().get(service) == FleetInstance.DROPPED))));
        return new StudyReport(
                "Fleet assignment: " + instance.about().name(),
                instance.about().caption(),
                sentence(),
                pages,
                () -> FleetFiles.of(study));
    }

    private String sentence() {
        return study.best()
                .map(form -> {
                    FleetAssignment best = study.of(form);
                    double gap = study.gap(best);
                    return "The best answer drops " + best.dropped() + " of "
                            + Words.count(best.types().size(), "flight") + " and makes " + Words.dollars(best.profit())
                            + " a day"
                            + (Double.isNaN(gap)
                                    ? ""
                                    : gap == 0
                                            ? ", which is proven optimal"
                                            : ", within " + Words.percent(Math.max(gap, 1e-4)) + " of the bound")
                            + "."
                            + study.answers().keySet().stream()
                                    .filter(other -> other != form)
                                    .map(other -> " The " + other.label().toLowerCase(Locale.ROOT) + " form "
                                            + (study.surelyBeaten(other)
                                                    ? "makes "
                                                            + Words.dollars(best.profit()
                                                                    - study.of(other)
                                                                            .profit()) + " less than"
                                                    : "cannot be told apart from")
                                            + " the " + form.label().toLowerCase(Locale.ROOT) + " form.")
                                    .collect(Collectors.joining())
                            + (study.outOfTime() ? " The time limit cut the search short." : "");
                })
                .orElse("No form has an answer yet.");
    }

    private Figure spill(ChartArea canvas) {
        List<RevenueForm> forms = List.copyOf(study.answers().keySet());
        IntFunction<FleetAssignment> answer = i -> study.of(forms.get(i));
        return new BarChartBuilder(
                        "Form", forms.stream().map(RevenueForm::label).toList(), "Passengers a day")
                .lying()
                .stacked()
                .add("Recaptured", Theme.GREEN, i -> answer.apply(i).recaptured())
                .add(
                        "Lost",
                        Theme.ORANGE,
                        i -> answer.apply(i).spilled() - answer.apply(i).recaptured())
                .draw(canvas, "Spill and recapture", "Those who cannot buy their first choice.");
    }

    private Figure network(FleetAssignment assignment, ChartArea canvas) {
        FleetInstance instance = study.instance();

        Map<String, Long> visits = instance.services().stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.groupingBy(airport -> airport, TreeMap::new, Collectors.counting()));
        // The busiest airports go in the middle, so that few lines are long.
        List<String> rows = new ArrayList<>();
        visits.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(TimeSpaceBuilder.roomForRows(canvas))
                .forEach(airport -> rows.add(rows.size() % 2 == 0 ? rows.size() : 0, airport.getKey()));
        ValueAxis day = TimeSpaceBuilder.spanning(
                Stream.of(EpochMinutes.instant(15), EpochMinutes.instant(FleetInstance.DAY_MINUTES - 30)));
        day.setLabel("Time of day");
        TimeSpaceBuilder arcs = new TimeSpaceBuilder(canvas, day, rows);
        for (int service = 0; service < instance.services().size(); service++) {
            int type = assignment.types().get(service);
            FleetInstance.Service flight = instance.services().get(service);
            double passengers = assignment.passengers().get(service);
            TimeSpaceBuilder.Look look = type == FleetInstance.DROPPED
                    ? new TimeSpaceBuilder.Look("Dropped", canvas.theme().ink(), ChartBuilder.DASHED)
                    : new TimeSpaceBuilder.Look(
                            instance.types().get(type).name() + " ("
                                    + assignment.aircraft().get(type) + " of "
                                    + instance.types().get(type).aircraft() + " aircraft, " + instance.seats(type)
                                    + " seats)",
                            canvas.theme().series(1 + type),
                            ChartBuilder.SOLID);
            Mark mark = Mark.of(flight.id() + ", " + flight.origin() + " to " + flight.destination() + " at "
                    + FleetFiles.clock(flight.departure())
                    + (type == FleetInstance.DROPPED
                            ? ""
                            : "\n" + Words.number(passengers) + " passengers in " + instance.seats(type) + " seats"));
            for (int leaves : new int[] {flight.departure(), flight.departure() - FleetInstance.DAY_MINUTES}) {
                arcs.add(
                        look,
                        EpochMinutes.instant(leaves),
                        flight.origin(),
                        EpochMinutes.instant(leaves + flight.blockMinutes()),
                        flight.destination(),
                        mark);
            }
        }
        return arcs.builder.finish(
                "Which fleet flies each flight",
                (rows.size() < visits.size()
                                ? "Between the " + rows.size() + " busiest of " + visits.size() + " airports. "
                                : "")
                        + "The table has the flights that are dropped.",
                FleetFiles.flights(instance, assignment, service -> true));
    }
}
