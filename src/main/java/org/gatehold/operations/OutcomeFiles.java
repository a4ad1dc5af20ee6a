package org.gatehold.operations;

import java.util.List;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.flying.CapacityOutcome;
import org.gatehold.flying.SampledDays;

/** What the results say of the forecast's outcomes. Days that have none add nothing. */
public final class OutcomeFiles {
    /** Where the scenario goes as it turned out on the first day, so that this day can be checked. */
    static final String FIRST_DAY_FOLDER = "first-day/";

    private OutcomeFiles() {}

    public static void addFirstDay(Summary summary, SampledDays days) {
        CapacityOutcome first = days.capacityOutcome(0);
        if (!first.name().isEmpty()) {
            ScenarioWriter.files(first.truth().scenario().withForecast(List.of()))
                    .forEach((name, content) -> summary.with(FIRST_DAY_FOLDER + name, content));
        }
    }

    /** Adds a last column to a table whose column {@code day} counts from 1. */
    static DataTable naming(DataTable table, SampledDays days) {
        if (days.capacityOutcome(0).name().isEmpty()) {
            return table;
        }
        int day = table.header().indexOf("day");
        return table.widened()
                .column("outcome", row -> days.capacityOutcome(
                                (Integer) table.rows().get(row).get(day) - 1)
                        .name())
                .table();
    }
}
