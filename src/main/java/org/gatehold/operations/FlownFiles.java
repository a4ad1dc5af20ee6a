package org.gatehold.operations;

import java.util.List;
import java.util.stream.IntStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.Csv;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.OrderLists;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.Orders;
import org.gatehold.scenario.Day;

/** The files that describe one flown day. They list the scenario's own flights. */
public final class FlownFiles {
    static final String FLOWN = "flown.csv";
    static final String ORDERS = "orders.csv";

    private FlownFiles() {}

    /** The prefix begins both names. */
    public static void add(Summary summary, String prefix, FlownDay day) {
        summary.with(prefix + FLOWN, PlanFiles.times(day.times())).with(prefix + ORDERS, orders(day));
    }

    /** Adds the day's last orders, with a list for each kind. */
    static void addLists(Summary summary, String prefix, FlownDay day) {
        OrderLists.of(day.orders()).files().forEach((name, list) -> summary.with(prefix + name, list));
    }

    private static AtomicFiles.Content orders(FlownDay flown) {
        Day day = flown.times().day();
        Orders orders = flown.orders();
        return Csv.table(List.of("flight", "departure", "status", "kind"), () -> IntStream.range(0, day.size())
                .mapToObj(f -> List.of(
                        day.flight(f).id(),
                        day.grid().startOf(orders.notBefore(f)),
                        orders.cancelled(f) ? "cancelled" : "flown",
                        orders.held(f) ? orders.kind(f).toString() : "")));
    }
}
