package org.gatehold.studies.fleet;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.studies.fleet.method.FleetAssignment;
import org.gatehold.studies.fleet.method.FleetComparison;
import org.gatehold.studies.fleet.method.FleetInstance;
import org.gatehold.studies.fleet.method.RevenueForm;

/** What the fleet command writes. */
public final class FleetFiles {
    private FleetFiles() {}

    public static String clock(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
    }

    /** One row for each flight that is wanted. */
    public static DataTable flights(FleetInstance instance, FleetAssignment assignment, IntPredicate wanted) {
        List<FleetInstance.Service> flights = instance.services();
        List<Integer> types = assignment.types();
        return DataTable.of(IntStream.range(0, flights.size())
                        .filter(wanted)
                        .boxed()
                        .toList())
                .column("flight", f -> flights.get(f).id())
                .column("origin", f -> flights.get(f).origin())
                .column("destination", f -> flights.get(f).destination())
                .column("departure", f -> clock(flights.get(f).departure()))
                .column(
                        "fleet",
                        f -> types.get(f) == FleetInstance.DROPPED
                                ? "dropped"
                                : instance.types().get(types.get(f)).name())
                .column("seats", f -> instance.seats(types.get(f)))
                .column("passengers", 1, assignment.passengers()::get)
                .table();
    }

    public static DataTable forms(FleetComparison study) {
        return DataTable.of(study.answers().keySet())
                .column("form", RevenueForm::label)
                .column("profit", 0, form -> study.of(form).profit())
                .column("gap_percent", form -> Summary.known(100 * study.gap(study.of(form)), 2))
                .column("its_own_estimate", 0, form -> Objects.requireNonNull(
                                study.answers().get(form))
                        .ownProfit())
                .column("flights_dropped", form -> study.of(form).dropped())
                .column("passengers", 0, form -> study.of(form).sold())
                .column("spilled", 0, form -> study.of(form).spilled())
                .column("recaptured", 0, form -> study.of(form).recaptured())
                .table();
    }

    public static Map<String, AtomicFiles.Content> of(FleetComparison study) {
        FleetInstance instance = study.instance();
        Summary summary = new Summary(instance.about(), study.seconds(), study.stopped());
        RevenueForm best = study.best().orElseThrow();
        ObjectNode json = summary.json()
                .put("outOfTime", study.outOfTime())
                .put("flights", instance.services().size())
                .put("products", instance.products().size())
                .put("best", best.toString())
                .put("profit", round(study.of(best).profit(), 2))
                .put("upperBound", Summary.known(study.bound(), 2))
                .put("gap", Summary.known(study.gap(study.of(best)), 6));
        study.answers().forEach((form, answer) -> {
            FleetAssignment one = answer.assignment();
            ObjectNode own = json.putObject(form.toString())
                    .put("profit", round(one.profit(), 2))
                    .put("revenue", round(one.revenue(), 2))
                    .put("cost", round(one.cost(), 2))
                    .put("gap", Summary.known(study.gap(one), 6))
                    .put("surelyBeaten", study.surelyBeaten(form))
                    .put("dropped", one.dropped())
                    .put("passengers", round(one.sold(), 1))
                    .put("spilled", round(one.spilled(), 1))
                    .put("recaptured", round(one.recaptured(), 1))
                    .put("ownProfit", round(answer.ownProfit(), 2))
                    .put("ownBound", round(answer.ownBound(), 2))
                    .put("solveSeconds", round(answer.seconds(), 1));
            ObjectNode aircraft = own.putObject("aircraft");
            IntStream.range(0, instance.types().size())
                    .forEach(type -> aircraft.put(
                            instance.types().get(type).name(), one.aircraft().get(type)));
        });
        summary.with(
                "assignment.csv",
                flights(instance, study.of(best), service -> true)
                        .noting(instance.about().provenance()));
        study.answers()
                .forEach((form, answer) -> summary.with(
                        "assignment-" + form + ".csv", flights(instance, answer.assignment(), service -> true)));
        return summary.with("products-sold.csv", products(instance)).files();
    }

    /** In the shape that they are read in. */
    private static AtomicFiles.Content products(FleetInstance instance) {
        List<FleetInstance.Service> flights = instance.services();
        return DataTable.of(instance.products())
                .column("market", one -> instance.markets().get(one.market()).name())
                .column("leg1", one -> flights.get(one.services().get(0)).id())
                .column(
                        "leg2",
                        one -> one.services().size() > 1
                                ? flights.get(one.services().get(1)).id()
                                : "")
                .column("fare", FleetInstance.Product::fare)
                .column("attraction", FleetInstance.Product::attraction)
                .plainCsv();
    }
}
