package org.gatehold.files;

import static org.gatehold.files.PlanFiles.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.fleet.Fleeting;
import org.gatehold.fleet.Fleetings;
import org.gatehold.fleet.Offer;
import org.gatehold.fleet.RevenueForm;

/** What the fleet command writes. */
public final class FleetFiles {
    private FleetFiles() {}

    public static String clock(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
    }

    /** One row for each flight that is wanted. */
    public static DataTable flights(Offer offer, Fleeting fleeting, IntPredicate wanted) {
        return new DataTable(
                List.of("flight", "origin", "destination", "departure", "fleet", "seats", "passengers"),
                IntStream.range(0, offer.services().size())
                        .filter(wanted)
                        .<List<?>>mapToObj(service -> {
                            Offer.Service flight = offer.services().get(service);
                            int type = fleeting.types().get(service);
                            return List.of(
                                    flight.id(),
                                    flight.origin(),
                                    flight.destination(),
                                    clock(flight.departure()),
                                    type == Offer.DROPPED
                                            ? "dropped"
                                            : offer.types().get(type).name(),
                                    offer.seats(type),
                                    round(fleeting.passengers().get(service), 1));
                        })
                        .toList());
    }

    public static DataTable forms(Fleetings study) {
        List<List<?>> rows = new ArrayList<>();
        study.answers().forEach((form, answer) -> {
            Fleeting one = answer.fleeting();
            rows.add(List.of(
                    form.label(),
                    round(one.profit(), 0),
                    Objects.requireNonNullElse(Summary.known(100 * study.gap(one), 2), ""),
                    round(answer.ownProfit(), 0),
                    one.dropped(),
                    round(one.sold(), 0),
                    round(one.spilled(), 0),
                    round(one.recaptured(), 0)));
        });
        return new DataTable(
                List.of(
                        "form",
                        "profit",
                        "gap_percent",
                        "its_own_estimate",
                        "flights_dropped",
                        "passengers",
                        "spilled",
                        "recaptured"),
                rows);
    }

    public static Map<String, AtomicFiles.Content> of(Fleetings study) {
        Offer offer = study.offer();
        Summary summary = new Summary(offer.about(), study.seconds(), study.stopped());
        RevenueForm best = study.best().orElseThrow();
        ObjectNode json = summary.json()
                .put("outOfTime", study.outOfTime())
                .put("flights", offer.services().size())
                .put("products", offer.products().size())
                .put("best", best.toString())
                .put("profit", round(study.of(best).profit(), 2))
                .put("upperBound", Summary.known(study.bound(), 2))
                .put("gap", Summary.known(study.gap(study.of(best)), 6));
        study.answers().forEach((form, answer) -> {
            Fleeting one = answer.fleeting();
            ObjectNode own = json.putObject(form.toString())
                    .put("profit", round(one.profit(), 2))
                    .put("revenue", round(one.revenue(), 2))
                    .put("cost", round(one.cost(), 2))
                    .put("gap", Summary.known(study.gap(one), 6))
                    .put("dropped", one.dropped())
                    .put("passengers", round(one.sold(), 1))
                    .put("spilled", round(one.spilled(), 1))
                    .put("recaptured", round(one.recaptured(), 1))
                    .put("ownProfit", round(answer.ownProfit(), 2))
                    .put("ownBound", round(answer.ownBound(), 2))
                    .put("solveSeconds", round(answer.seconds(), 1));
            ObjectNode aircraft = own.putObject("aircraft");
            IntStream.range(0, offer.types().size())
                    .forEach(type -> aircraft.put(
                            offer.types().get(type).name(), one.aircraft().get(type)));
        });
        summary.with(
                "assignment.csv",
                flights(offer, study.of(best), service -> true)
                        .noting(offer.about().provenance()));
        study.answers()
                .forEach((form, answer) -> summary.with(
                        "assignment-" + form + ".csv", flights(offer, answer.fleeting(), service -> true)));
        return summary.with("products-sold.csv", Csv.table(OfferReader.PRODUCT_COLUMNS, () -> offer.products().stream()
                        .map(product -> List.of(
                                offer.markets().get(product.market()).name(),
                                offer.services().get(product.services().get(0)).id(),
                                product.services().size() > 1
                                        ? offer.services()
                                                .get(product.services().get(1))
                                                .id()
                                        : "",
                                product.fare(),
                                product.attraction()))))
                .files();
    }
}
