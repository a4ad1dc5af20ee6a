package org.gatehold.operations;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.OrderLists;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.flying.FlownDay;
import org.gatehold.scenario.Day;

/** The files that describe one flown day. They list the scenario's own flights. */
public final class FlownFiles {
    static final String FLOWN = "flown.csv";
    static final String ORDERS = "orders.csv";
    static final String LOG = "log.csv";

    private FlownFiles() {}

    /** The prefix begins each name. */
    public static void add(Summary summary, String prefix, FlownDay day) {
        BiConsumer<String, AtomicFiles.Content> add =
                (name, table) -> summary.with(prefix + name, new AtomicFiles.Independent(table));
        add.accept(FLOWN, PlanFiles.flown(day));
        add.accept(ORDERS, orders(day));
        add.accept(LOG, PlanFiles.log(day));
        add.accept("rebookings.csv", PlanFiles.rebookings(day));
    }

    /** Adds the holds that flights left under, with a list for each kind. */
    static void addLists(Summary summary, String prefix, FlownDay day) {
        OrderLists.of(day).files().forEach((name, list) -> summary.with(prefix + name, list));
    }

    private static AtomicFiles.Content orders(FlownDay flown) {
        Day day = flown.times().day();
        return DataTable.indexed(day.size())
                .column("flight", f -> day.flight(f).id())
                .column("departure", f -> day.grid().startOf(flown.log().timeOf(flown.hold(f), f)))
                .column("status", f -> flown.log().cancelled(f) || flown.world().cancelled(f) ? "cancelled" : "flown")
                .column("kind", f -> Optional.ofNullable(flown.hold(f))
                        .map(hold -> hold.kind().toString()))
                .plainCsv();
    }
}
