package org.gatehold.endtime;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatehold.endtime.method.EndTimeDesign;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.scenario.About;

/** What the design command writes. */
public final class DesignFiles {
    private DesignFiles() {}

    public static DataTable costs(EndTimeDesign design) {
        List<List<?>> rows = new ArrayList<>();
        for (EndTimeDesign.Option option : design.options()) {
            for (int a = 0; a < design.airlines().size(); a++) {
                EndTimeDesign.Cost cost = option.costs().get(a);
                rows.add(List.of(
                        option.hours(),
                        design.airlines().get(a).name(),
                        round(cost.planned(), 2),
                        round(cost.unplanned(), 2),
                        round(cost.total(), 2),
                        round(cost.noRecovery(), 2),
                        round(cost.bound(), 2),
                        cost.cancellations(),
                        cost.swaps()));
            }
        }
        return new DataTable(
                List.of(
                        "planned_hours",
                        "airline",
                        "planned_cost",
                        "unplanned_cost",
                        "total_cost",
                        "no_recovery_cost",
                        "bound_on_copies",
                        "cancellations",
                        "aircraft_swaps"),
                rows);
    }

    public static Map<String, Content> of(EndTimeDesign design, About about) {
        Summary summary = new Summary(about);
        ObjectNode json = summary.json()
                .put("durations", design.options().size())
                .put("stopped", design.options().size() < design.wanted())
                .put(
                        "centralisedHours",
                        design.centralised().map(EndTimeDesign.Option::hours).orElse(null))
                .put(
                        "systemOptimalHours",
                        design.systemOptimal().map(EndTimeDesign.Option::hours).orElse(null))
                .put(
                        "votedHours",
                        design.voted().map(EndTimeDesign.Option::hours).orElse(null));
        ArrayNode contenders = json.putArray("systemOptimalContenders");
        design.contenders().forEach(option -> contenders.add(option.hours()));
        ArrayNode voted = json.putArray("votedContenders");
        design.voteContenders().forEach(option -> voted.add(option.hours()));
        ObjectNode totals = json.putObject("totalCost");
        ObjectNode centralised = json.putObject("centralisedObjective");
        design.options().forEach(option -> {
            totals.put(option.name(), round(option.sum(EndTimeDesign.Cost::total), 2));
            centralised.put(option.name(), round(option.centralised(), 2));
        });
        List<List<?>> ballot = new ArrayList<>();
        for (int a = 0; a < design.airlines().size(); a++) {
            List<Object> row = new ArrayList<>(List.of(
                    design.airlines().get(a).name(), design.airlines().get(a).operations()));
            for (EndTimeDesign.Option option : design.options()) {
                row.add(round(option.costs().get(a).total(), 2));
            }
            ballot.add(row);
        }

        summary.with("design.csv", costs(design).noting(about.provenance()).csv());
        summary.with(
                "costs.csv",
                new DataTable(
                                Stream.concat(
                                                Stream.of("airline", "operations"),
                                                design.options().stream().map(EndTimeDesign.Option::name))
                                        .toList(),
                                ballot)
                        .csv());
        return summary.files();
    }
}
