package org.gatehold.charts;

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
import org.gatehold.charts.Document.Chart;
import org.gatehold.charts.Findings.Page;
import org.gatehold.files.FleetFiles;
import org.gatehold.fleet.Fleeting;
import org.gatehold.fleet.Fleetings;
import org.gatehold.fleet.Offer;
import org.gatehold.fleet.RevenueForm;
import org.gatehold.scenario.EpochMinutes;
import org.jfree.chart.axis.ValueAxis;

/** The findings of fleet assignment. The networks and the dropped flights are those of the answer that makes most. */
public record FleetCharts(Fleetings study) {
    public Findings findings() {
        Offer offer = study.offer();
        List<Page> pages = new ArrayList<>(
                List.of(Page.of("Forms", new Chart("profit", this::profit), new Chart("spill", this::spill))
                        .over(FleetFiles.forms(study))));
        study.best().map(study::of).ifPresent(best -> {
            pages.add(Page.of("Dropped", new Chart("dropped", canvas -> network(best, Offer.DROPPED, canvas)))
                    .over(FleetFiles.flights(
                            offer, best, service -> best.types().get(service) == Offer.DROPPED)));
            IntStream.range(0, offer.types().size())
                    .forEach(type -> pages.add(Page.of(
                            offer.types().get(type).name(),
                            new Chart("network-" + type, canvas -> network(best, type, canvas)))));
        });
        return new Findings(
                "Fleet assignment: " + offer.about().name(),
                offer.about().caption(),
                sentence(),
                pages,
                () -> FleetFiles.of(study));
    }

    private String sentence() {
        return study.best()
                .map(form -> {
                    Fleeting best = study.of(form);
                    double gap = study.gap(best);
                    return "The best answer drops " + best.dropped() + " of "
                            + Words.count(best.types().size(), "flight") + " and makes " + Words.dollars(best.profit())
                            + " a day"
                            + (Double.isNaN(gap)
                                    ? ""
                                    : gap == 0
                                            ? ", which is proven optimal"
                                            : ", within " + Words.percent(Math.max(gap, 1e-4)) + " of the bound")
                            + ". It comes from the " + form.label().toLowerCase(Locale.ROOT) + " form."
                            + (form != RevenueForm.INDEPENDENT
                                            && study.answers().containsKey(RevenueForm.INDEPENDENT)
                                    ? " Ignoring that passengers choose again makes "
                                            + Words.dollars(best.profit()
                                                    - study.of(RevenueForm.INDEPENDENT)
                                                            .profit()) + " less."
                                    : "")
                            + (study.outOfTime() ? " The time limit cut the search short." : "");
                })
                .orElse("No form has an answer yet.");
    }

    private Bars byForm(String valueLabel) {
        return new Bars(
                        "Form",
                        study.answers().keySet().stream()
                                .map(RevenueForm::label)
                                .toList(),
                        valueLabel)
                .lying();
    }

    private IntToDoubleFunction each(ToDoubleFunction<Fleeting> measure) {
        return place -> measure.applyAsDouble(
                List.copyOf(study.answers().values()).get(place).fleeting());
    }

    private Figure profit(Canvas canvas) {
        return byForm("Profit a day ($1,000)")
                .add("Profit", canvas.theme().planned(), each(one -> one.profit() / 1000))
                .draw(
                        canvas,
                        "Profit under the choice model",
                        Double.isNaN(study.bound())
                                ? ""
                                : "No answer can make more than " + Words.dollars(study.bound()) + ".");
    }

    private Figure spill(Canvas canvas) {
        return byForm("Passengers a day")
                .stacked()
                .add("Recaptured", Theme.GREEN, each(Fleeting::recaptured))
                .add("Lost", Theme.ORANGE, each(one -> one.spilled() - one.recaptured()))
                .draw(canvas, "Spill and recapture", "Those who cannot buy their first choice.");
    }

    private Figure network(Fleeting fleeting, int type, Canvas canvas) {
        Offer offer = study.offer();
        IntPredicate own = service -> fleeting.types().get(service) == type;
        Map<String, Long> visits = IntStream.range(0, offer.services().size())
                .filter(own)
                .mapToObj(offer.services()::get)
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.groupingBy(airport -> airport, TreeMap::new, Collectors.counting()));
        // The busiest airports go in the middle, so that few lines are long.
        List<String> rows = new ArrayList<>();
        visits.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(Arcs.roomForRows(canvas))
                .forEach(airport -> rows.add(rows.size() % 2 == 0 ? rows.size() : 0, airport.getKey()));
        ValueAxis day =
                Arcs.spanning(Stream.of(EpochMinutes.instant(15), EpochMinutes.instant(Offer.DAY_MINUTES - 30)));
        day.setLabel("Time of day");
        Arcs arcs = new Arcs(canvas, day, rows);
        IntStream.range(0, offer.services().size()).filter(own).forEach(service -> {
            Offer.Service flight = offer.services().get(service);
            double passengers = fleeting.passengers().get(service);
            Arcs.Look look = type == Offer.DROPPED
                    ? new Arcs.Look("", Theme.VERMILION, Sketch.DASHED)
                    : passengers > offer.seats(type) - 0.5
                            ? new Arcs.Look("Full", canvas.theme().planned(), Sketch.SOLID)
                            : new Arcs.Look("With empty seats", Theme.ORANGE, Sketch.SOLID);
            Mark mark = Mark.of(flight.id() + ", " + flight.origin() + " to " + flight.destination() + " at "
                    + FleetFiles.clock(flight.departure())
                    + (type == Offer.DROPPED
                            ? ""
                            : "\n" + Words.number(passengers) + " passengers in " + offer.seats(type) + " seats"));
            for (int leaves : new int[] {flight.departure(), flight.departure() - Offer.DAY_MINUTES}) {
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
            arcs.sketch.empty(type == Offer.DROPPED ? "No flight is dropped." : "This fleet flies nothing.");
        }
        String flights = Words.count(
                IntStream.range(0, offer.services().size()).filter(own).count(), "flight");
        return arcs.sketch.finish(
                type == Offer.DROPPED
                        ? flights + " dropped"
                        : "Fleet " + offer.types().get(type).name() + ": " + flights + " on "
                                + fleeting.aircraft().get(type) + " of "
                                + offer.types().get(type).aircraft() + " aircraft of " + offer.seats(type) + " seats",
                rows.size() < visits.size()
                        ? "Between the " + rows.size() + " busiest of " + visits.size() + " airports."
                        : "",
                FleetFiles.flights(offer, fleeting, own));
    }
}
