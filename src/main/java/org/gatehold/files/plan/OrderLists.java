package org.gatehold.files.plan;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.OrderLog;
import org.gatehold.flying.World;
import org.gatehold.holding.Result;
import org.gatehold.plan.MinutePlans;
import org.gatehold.plan.Plan;
import org.gatehold.scenario.Flight;
import org.gatehold.scenario.SlotNames;
import org.gatehold.scenario.Taxiing;

/** Orders as three lists, one for each party that gives them. EDCTs and CTAs are runway times, and the rest gate times. */
public final class OrderLists {
    private final FlownDay day;
    private final World world;

    /** By flight, the minutes from gate to gate. */
    private final IntUnaryOperator block;

    private OrderLists(FlownDay day, IntUnaryOperator block) {
        this.day = day;
        this.block = block;
        world = day.world();
    }

    /** The holds in force as each flight left its gate. Each flight takes its scheduled block time. */
    public static OrderLists of(FlownDay day) {
        return new OrderLists(day, day.world()::block);
    }

    /** A plan's orders, in the world of its own scenario. Each flight takes as long as was planned. */
    public static OrderLists of(Result result, World world) {
        Plan plan = result.plan().plan();
        Plan minutes = MinutePlans.of(plan, world.day());
        return new OrderLists(
                world.fly(result.levers().orders(world, plan)), f -> minutes.arrival(f) - minutes.departure(f));
    }

    public Map<String, AtomicFiles.Content> files() {
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put("edcts.csv", edcts().csv());
        files.put("metering.csv", gateHolds(OrderKind.METERING, Flight::origin).csv());
        files.put(
                "airline-holds.csv",
                gateHolds(OrderKind.AIRLINE, Flight::carrier).csv());
        return files;
    }

    /** By destination and time of arrival. */
    public DataTable edcts() {
        Taxiing taxiing = new Taxiing(world.scenario());
        Map<String, Integer> inMinute = new HashMap<>();
        record Slot(int index, Flight flight, Instant cta, String name) {}
        List<Slot> slots = new ArrayList<>();
        for (int f : sorted(OrderKind.EDCT, Flight::destination, this::lands)) {
            Flight flight = world.flight(f);
            Instant cta = time(lands(f)).minus(taxiing.in(flight));
            int earlier = inMinute.merge(SlotNames.of(flight.destination(), cta, 0), 1, Integer::sum) - 1;
            slots.add(new Slot(f, flight, cta, SlotNames.of(flight.destination(), cta, earlier)));
        }
        return DataTable.of(slots)
                .column("flight", one -> one.flight.id())
                .column("edct", one -> time(until(one.index, OrderKind.EDCT)).plus(taxiing.out(one.flight)))
                .column("cta", Slot::cta)
                .column("slot", Slot::name)
                .column("carrier", one -> one.flight.carrier())
                .column("origin", one -> one.flight.origin())
                .column("destination", one -> one.flight.destination())
                .column("delay_minutes", one -> until(one.index, OrderKind.EDCT) - world.departure(one.index))
                .table();
    }

    private DataTable gateHolds(OrderKind kind, Function<Flight, String> giver) {
        return DataTable.of(sorted(kind, giver, one -> until(one, kind)))
                .column("flight", f -> world.flight(f).id())
                .column("departure", f -> time(until(f, kind)))
                .column("carrier", f -> world.flight(f).carrier())
                .column("origin", f -> world.flight(f).origin())
                .column("destination", f -> world.flight(f).destination())
                .column("delay_minutes", f -> until(f, kind) - world.departure(f))
                .table();
    }

    private List<Integer> sorted(OrderKind kind, Function<Flight, String> group, IntUnaryOperator minute) {
        return IntStream.range(0, world.day().size())
                .filter(f -> until(f, kind) > world.departure(f))
                .boxed()
                .sorted(Comparator.comparing((Integer f) -> group.apply(world.flight(f)))
                        .thenComparingInt(minute::applyAsInt))
                .toList();
    }

    private int lands(int flight) {
        return until(flight, OrderKind.EDCT) + block.applyAsInt(flight);
    }

    /** A ground stop is listed with the EDCTs, as the command centre gives both. */
    private int until(int flight, OrderKind kind) {
        OrderLog log = day.log();
        int until = day.times().flown(flight)
                ? log.timeOf(log.inForce(flight, kind, day.released(flight)), flight)
                : world.departure(flight);
        return kind == OrderKind.EDCT ? Math.max(until, until(flight, OrderKind.STOP)) : until;
    }

    private Instant time(int minute) {
        return world.day().grid().startOf(minute);
    }
}
