package org.gatehold.endtime;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatehold.endtime.method.EndTimeDesign;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.TableBuilder;
import org.gatehold.scenario.About;

/** What the design command writes. */
public final class DesignFiles {
    private DesignFiles() {}

    public static DataTable costs(EndTimeDesign design) {
        record Line(double hours, String airline, EndTimeDesign.Cost cost) {}
        List<Line> lines = new ArrayList<>();
        for (EndTimeDesign.Option option : design.options()) {
            for (int a = 0; a < design.airlines().size(); a++) {
                lines.add(new Line(
                        option.hours(),
                        design.airlines().get(a).name(),
                        option.costs().get(a)));
            }
        }
        return DataTable.of(lines)
                .column("planned_hours", Line::hours)
                .column("airline", Line::airline)
                .column("planned_cost", 2, one -> one.cost.planned())
                .column("unplanned_cost", 2, one -> one.cost.unplanned())
                .column("total_cost", 2, one -> one.cost.total())
                .column("no_recovery_cost", 2, one -> one.cost.noRecovery())
                .column("bound_on_copies", 2, one -> one.cost.bound())
                .column("cancellations", one -> one.cost.cancellations())
                .column("aircraft_swaps", one -> one.cost.swaps())
                .table();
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
        TableBuilder<Integer> ballot = DataTable.indexed(design.airlines().size())
                .column("airline", a -> design.airlines().get(a).name())
                .column("operations", a -> design.airlines().get(a).operations());
        design.options()
                .forEach(option -> ballot.column(
                        option.name(), 2, a -> option.costs().get(a).total()));

        summary.with("design.csv", costs(design).noting(about.provenance()).csv());
        summary.with("costs.csv", ballot.table().csv());
        return summary.files();
    }
}
