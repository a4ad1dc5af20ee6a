package org.gatehold.studies.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** The findings of fleet assignment. The networks and the dropped flights are those of the answer that makes most. */
public record FleetCharts(FleetComparison study) {
    public StudyReport findings() {
        FleetInstance instance = study.instance();
        List<Page> pages = new ArrayList<>(
                List.of(Page.of("Forms", new Chart("profit", this::profit), new Chart("spill", this::spill))
                        .over(FleetFiles.forms(study))));
        study.best().map(study::of).ifPresent(best -> {
            pages.add(Page.of("Dropped", new Chart("dropped", canvas -> network(best, FleetInstance.DROPPED, canvas)))
                    .over(FleetFiles.flights(
                            instance, best, service -> best.types().get(service) == FleetInstance.DROPPED)));
            IntStream.range(0, instance.types().size())
                    .forEach(type -> pages.add(Page.of(
                            instance.types().get(type).name(),
                            new Chart("network-" + type, canvas -> network(best, type, canvas)))));
        });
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

    private BarChartBuilder byForm(String valueLabel) {
        return new BarChartBuilder(
                        "Form",
                        study.answers().keySet().stream()
                                .map(RevenueForm::label)
                                .toList(),
                        valueLabel)
                .lying();
    }

    private IntToDoubleFunction each(ToDoubleFunction<FleetAssignment> measure) {
        return place -> measure.applyAsDouble(
                List.copyOf(study.answers().values()).get(place).assignment());
    }

    private Figure profit(ChartArea canvas) {
        return byForm("Profit a day ($1,000)")
                .add("Profit", canvas.theme().planned(), each(one -> one.profit() / 1000))
                .draw(
                        canvas,
                        "Profit under the choice model",
                        Double.isNaN(study.bound())
                                ? ""
                                : "No answer can make more than " + Words.dollars(study.bound()) + ".");
    }

    private Figure spill(ChartArea canvas) {
        return byForm("Passengers a day")
                .stacked()
                .add("Recaptured", Theme.GREEN, each(FleetAssignment::recaptured))
                .add("Lost", Theme.ORANGE, each(one -> one.spilled() - one.recaptured()))
                .draw(canvas, "Spill and recapture", "Those who cannot buy their first choice.");
    }

    private Figure network(FleetAssignment assignment, int type, ChartArea canvas) {
        FleetInstance instance = study.instance();
        IntPredicate own = service -> assignment.types().get(service) == type;
        Map<String, Long> visits = IntStream.range(0, instance.services().size())
                .filter(own)
                .mapToObj(instance.services()::get)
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
        IntStream.range(0, instance.services().size()).filter(own).forEach(service -> {
            FleetInstance.Service flight = instance.services().get(service);
            double passengers = assignment.passengers().get(service);
            TimeSpaceBuilder.Look look = type == FleetInstance.DROPPED
                    ? new TimeSpaceBuilder.Look("", Theme.VERMILION, ChartBuilder.DASHED)
                    : passengers > instance.seats(type) - 0.5
                            ? new TimeSpaceBuilder.Look("Full", canvas.theme().planned(), ChartBuilder.SOLID)
                            : new TimeSpaceBuilder.Look("With empty seats", Theme.ORANGE, ChartBuilder.SOLID);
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
        });
        if (rows.isEmpty()) {
            arcs.builder.empty(type == FleetInstance.DROPPED ? "No flight is dropped." : "This fleet flies nothing.");
        }
        String flights = Words.count(
                IntStream.range(0, instance.services().size()).filter(own).count(), "flight");
        return arcs.builder.finish(
                type == FleetInstance.DROPPED
                        ? flights + " dropped"
                        : "Fleet " + instance.types().get(type).name() + ": " + flights + " on "
                                + assignment.aircraft().get(type) + " of "
                                + instance.types().get(type).aircraft() + " aircraft of " + instance.seats(type)
                                + " seats",
                rows.size() < visits.size()
                        ? "Between the " + rows.size() + " busiest of " + visits.size() + " airports."
                        : "",
                FleetFiles.flights(instance, assignment, own));
    }
}
