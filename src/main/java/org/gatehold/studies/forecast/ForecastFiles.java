package org.gatehold.studies.forecast;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Plan;
import org.gatehold.studies.forecast.method.ForecastPolicy;
import org.gatehold.studies.forecast.method.PolicyComparison;

/** What the forecast command writes, and the clearing times that it reads. */
public final class ForecastFiles {
    private ForecastFiles() {}

    public static DataTable outcomes(PolicyComparison study, Function<ForecastPolicy, String> name) {
        List<Integer> outcomes = study.tree().root().places().boxed().toList();
        Function<ToDoubleFunction<CheckedPlan>, Function<DataTable.Grouped<ForecastPolicy, Integer>, Long>> whole =
                measure -> one -> Math.round(study.in(one.item(), one.group(), measure));
        return DataTable.grouped(study.done(), policy -> outcomes)
                .column("policy", one -> name.apply(one.group()))
                .column("outcome", one -> study.tree().names().get(one.item()))
                .column("probability", 6, one -> study.tree().probability(one.item()))
                .column("cost", 3, one -> study.in(one.item(), one.group(), study::cost))
                .column("ground_minutes", whole.apply(PolicyComparison::groundMinutes))
                .column("airborne_minutes", whole.apply(PolicyComparison::airborneMinutes))
                .column("passenger_minutes", whole.apply(study::passengerMinutes))
                .column("cancelled", whole.apply(PolicyComparison::cancelled))
                .table();
    }

    public static DataTable sequences(PolicyComparison study) {
        Function<CheckedPlan, Double> cost = flown -> round(study.cost(flown), 3);
        return DataTable.of(study.sequences())
                // A spreadsheet would read 1-3-2 as a date.
                .column("forecasts", one -> one.name().replace("-", " > "))
                .column("outcome", one -> study.tree().names().get(one.outcome()))
                .column("cost", one -> Optional.ofNullable(one.optimised()).map(cost))
                .column("ground_minutes", one -> Optional.ofNullable(one.optimised())
                        .map(PolicyComparison::groundMinutes))
                .column("airborne_minutes", one -> Optional.ofNullable(one.optimised())
                        .map(PolicyComparison::airborneMinutes))
                .column("first_served_cost", one -> Optional.ofNullable(one.firstServed())
                        .map(cost))
                .table();
    }

    private static DataTable plans(PolicyComparison study) {
        record Line(ForecastPolicy policy, int outcome, Plan plan, int flight) {}
        List<Line> lines = new ArrayList<>();
        study.flown().forEach((policy, plans) -> {
            for (int o = 0; o < plans.size(); o++) {
                Plan plan = plans.get(o).plan();
                for (int f = 0; f < plan.day().size(); f++) {
                    lines.add(new Line(policy, o, plan, f));
                }
            }
        });
        return DataTable.of(lines)
                .column("policy", one -> one.policy.key())
                .column("outcome", one -> study.tree().names().get(one.outcome))
                .column("flight", one -> one.plan.day().flight(one.flight).id())
                .column("departure", one -> one.plan.leaves(one.flight))
                .column("arrival", one -> one.plan.lands(one.flight))
                .column("status", one -> one.plan.flown(one.flight) ? "flown" : "cancelled")
                .table();
    }

    public static Map<String, AtomicFiles.Content> of(PolicyComparison study) {
        Summary summary = new Summary(study.scenario().about(), study.seconds(), study.stopped());
        ObjectNode json = summary.json();
        ObjectNode costs = json.putObject("expectedCost");
        for (ForecastPolicy policy : ForecastPolicy.values()) {
            Double cost =
                    study.expectedCost(policy).map(value -> round(value, 3)).orElse(null);
            costs.put(policy.key(), cost);
            ObjectNode own = json.putObject(policy.key()).put("expectedCost", cost);
            study.bound(policy).ifPresent(bound -> own.put("lowerBound", Math.floor(1000 * bound) / 1000));
            if (cost != null) {
                ArrayNode dearer = own.putArray("surelyDearerThan");
                study.done().stream()
                        .filter(other -> study.surelyDearer(policy, other))
                        .forEach(other -> dearer.add(other.key()));
                ObjectNode diverted = own.putObject("divertedByOutcome");
                IntStream.range(0, study.tree().size())
                        .forEach(o -> diverted.put(study.tree().names().get(o), (long)
                                Math.ceil(study.in(o, policy, PolicyComparison::diverted))));
                own.put("groundMinutes", round(study.expected(policy, PolicyComparison::groundMinutes), 1))
                        .put("airborneMinutes", round(study.expected(policy, PolicyComparison::airborneMinutes), 1))
                        .put("passengerMinutes", round(study.expected(policy, study::passengerMinutes), 1));
            }
        }
        json.put(
                "valueOfPerfectInformation",
                study.excess(ForecastPolicy.STOCHASTIC, ForecastPolicy.PERFECT)
                        .map(value -> round(value, 3))
                        .orElse(null));
        ObjectNode warned = json.putObject("expectedCostByMinutesOfWarning");
        study.warned().forEach((minutes, plans) -> warned.put(minutes.toString(), round(study.expectedCost(plans), 3)));
        ObjectNode odds = json.putObject("outcomes");
        IntStream.range(0, study.tree().size())
                .forEach(o ->
                        odds.put(study.tree().names().get(o), round(study.tree().probability(o), 6)));
        json.put("formulation", study.parameters().model().name())
                .put("rules", study.scenario().settings().rules().toString())
                .put("rho", study.levers().rho())
                .put("passengerDelay", study.levers().measure().toString())
                .put("solver", study.levers().method().toString());
        ArrayNode unworkable = json.putArray("noPlanFound");
        study.unworkable().forEach(policy -> unworkable.add(policy.key()));
        study.notes().forEach(json.putArray("notes")::add);
        return summary.with(
                        "outcomes.csv",
                        outcomes(study, ForecastPolicy::key)
                                .noting(study.scenario().about().provenance()))
                .with("sequences.csv", sequences(study))
                .with("plans.csv", plans(study))
                .files();
    }
}
