package org.gatehold.program.powerrun;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.FlownRunCharts;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.PowerRun;
import org.gatehold.flying.PowerRun.Run;
import org.gatehold.program.method.ProgramRuns;
import org.gatehold.rationing.SlotAllocation;

/** The tables that every power run writes. Their first column is what was varied. */
final class RunTables {
    private RunTables() {}

    /** A row for each run. Flown figures are means over the days. */
    static DataTable runs(
            String column, PowerRun<?, SlotAllocation> run, List<String> values, IntToLongFunction unrecoverable) {
        List<List<?>> rows = new ArrayList<>();
        for (Run<SlotAllocation> trial : run.runs()) {
            SlotAllocation slots = trial.made();
            Optional<SlotAllocation.CarrierShare> worstOff = ProgramRuns.worstOff(slots);
            rows.add(List.of(
                    values.get(rows.size()),
                    slots.controlled(),
                    slots.assignments().size() - slots.controlled(),
                    slots.totalDelayMinutes(),
                    Decimals.round(slots.averageDelayMinutes(), 1),
                    slots.maximumDelayMinutes(),
                    slots.stack(),
                    Math.round(trial.flown().mean(DayFigures::circlingMinutes)),
                    Math.round(trial.mean(FlownFigure.LONGEST_HOLD)),
                    unrecoverable.applyAsLong(rows.size()),
                    worstOff.map(SlotAllocation.CarrierShare::carrier).orElse(""),
                    worstOff.<Object>map(share -> Decimals.round(share.equity(), 2))
                            .orElse("")));
        }
        return new FlownRunCharts(run, column, values)
                .after(
                        new DataTable(
                                List.of(
                                        column,
                                        "controlled",
                                        "exempt",
                                        "total_delay_minutes",
                                        "average_delay_minutes",
                                        "maximum_delay_minutes",
                                        "stack",
                                        "holding_minutes",
                                        "longest_hold_minutes",
                                        "unrecoverable_minutes",
                                        "worst_off",
                                        "its_equity"),
                                rows),
                        "");
    }

    /** A row for each carrier in each run. */
    static DataTable carriers(String column, PowerRun<?, SlotAllocation> run, List<String> values) {
        return new DataTable(
                List.of(column, "carrier", "flights", "delay_minutes", "equity"),
                IntStream.range(0, values.size())
                        .boxed()
                        .flatMap(place -> run.runs().get(place).made().carriers().stream()
                                .<List<?>>map(share -> List.of(
                                        values.get(place),
                                        share.carrier(),
                                        share.flights(),
                                        share.delayMinutes(),
                                        Decimals.round(share.equity(), 2))))
                        .toList());
    }

    /** With further columns, whose cells are asked for by row. */
    static DataTable widened(DataTable table, List<String> columns, IntFunction<List<?>> cells) {
        return new DataTable(
                Stream.concat(table.header().stream(), columns.stream()).toList(),
                IntStream.range(0, table.rows().size())
                        .<List<?>>mapToObj(
                                row -> Stream.<Object>concat(table.rows().get(row).stream(), cells.apply(row).stream())
                                        .toList())
                        .toList());
    }
}
