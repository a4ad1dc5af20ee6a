package org.gatehold.charts.comparison;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.plan.OrderLists;
import org.gatehold.files.plan.PlanFiles;

/** What a run hands to others: its orders and its times. */
public final class RunFiles {
    private RunFiles() {}

    /** The EDCT in force as each flight left, with the name of the policy that gave it. */
    public static DataTable edcts(Run run) {
        DataTable edcts = run.paper()
                .map(plan -> OrderLists.of(plan, run.flown().world()))
                .orElseGet(() -> OrderLists.of(run.flown()))
                .edcts();
        return edcts.widened().column("policy", row -> run.name()).table();
    }

    /** A flown day's files, by name. */
    public static Map<String, AtomicFiles.Content> of(Run run) {
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put("flown.csv", PlanFiles.flown(run.flown()));
        files.put("log.csv", PlanFiles.log(run.flown()));
        files.put("rebookings.csv", PlanFiles.rebookings(run.flown()));
        files.putAll(OrderLists.of(run.flown()).files());
        files.put("edcts.csv", edcts(run).csv());
        return files;
    }
}
