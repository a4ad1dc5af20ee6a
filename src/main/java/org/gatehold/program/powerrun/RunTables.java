package org.gatehold.program.powerrun;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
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
        List<SlotAllocation> slots = run.runs().stream().map(Run::made).toList();
        DataTable own = DataTable.indexed(slots.size())
                .column(column, values::get)
                .column("controlled", i -> slots.get(i).controlled())
                .column(
                        "exempt",
                        i -> slots.get(i).assignments().size() - slots.get(i).controlled())
                .column("total_delay_minutes", i -> slots.get(i).totalDelayMinutes())
                .column("average_delay_minutes", 1, i -> slots.get(i).averageDelayMinutes())
                .column("maximum_delay_minutes", i -> slots.get(i).maximumDelayMinutes())
                .column("stack", i -> slots.get(i).stack())
                .column(
                        "holding_minutes",
                        i -> Math.round(run.runs().get(i).flown().mean(DayFigures::circlingMinutes)))
                .column(
                        "longest_hold_minutes",
                        i -> Math.round(run.runs().get(i).mean(FlownFigure.LONGEST_HOLD)))
                .column("unrecoverable_minutes", unrecoverable::applyAsLong)
                .column("worst_off", i -> ProgramRuns.worstOff(slots.get(i)).map(SlotAllocation.CarrierShare::carrier))
                .column("its_equity", i -> ProgramRuns.worstOff(slots.get(i))
                        .map(share -> Decimals.round(share.equity(), 2)))
                .table();
        return new FlownRunCharts(run, column, values).after(own, "");
    }

    /** A row for each carrier in each run. */
    static DataTable carriers(String column, PowerRun<?, SlotAllocation> run, List<String> values) {
        return DataTable.grouped(
                        IntStream.range(0, values.size()).boxed().toList(),
                        place -> run.runs().get(place).made().carriers())
                .column(column, row -> values.get(row.group()))
                .column("carrier", row -> row.item().carrier())
                .column("flights", row -> row.item().flights())
                .column("delay_minutes", row -> row.item().delayMinutes())
                .column("equity", 2, row -> row.item().equity())
                .table();
    }
}
