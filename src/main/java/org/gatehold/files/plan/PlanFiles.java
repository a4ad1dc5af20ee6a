package org.gatehold.files.plan;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.JsonFile;
import org.gatehold.files.TableBuilder;
import org.gatehold.files.TextTable;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Parties;
import org.gatehold.flying.PassengerDelay;
import org.gatehold.flying.PlanOrders;
import org.gatehold.flying.World;
import org.gatehold.holding.Result;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.DelayMeasure;
import org.gatehold.plan.Objective;
import org.gatehold.plan.PassengerCounts;
import org.gatehold.plan.Plan;
import org.gatehold.plan.Rebooking;
import org.gatehold.scenario.About;
import org.gatehold.scenario.Day;
import org.gatehold.scenario.TimeGrid;
import org.gatehold.scenario.Timetable;
import org.gatehold.solver.Threads;
import org.jspecify.annotations.Nullable;

/** Writes plan.csv, its orders, summary.json and any baseline-plan.csv. The summary's format number covers them all. */
public final class PlanFiles {
    private static final int FORMAT = 1;

    private PlanFiles() {}

    public static void write(Result result, @Nullable Result baseline, Path folder) {
        World world = World.of(result.plan().day().scenario());
        // Much of the work on the orders takes one core, so the summary is made beside it.
        CompletableFuture<ObjectNode> summary = Threads.begin(() -> summary(result, baseline, world));
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("plan.csv", plan(result.plan().plan()));
        if (baseline != null) {
            files.put("baseline-plan.csv", plan(baseline.plan().plan()));
        }
        OrderLists orders = OrderLists.of(result, world);
        files.putAll(orders.files());
        files.put("edcts.txt", Content.of(TextTable.of("EDCTS (AN EXERCISE)", orders.edcts())));
        files.put("summary.json", JsonFile.content(Threads.await(summary)));
        AtomicFiles.writeAll(folder, files);
    }

    public static Content plan(Plan plan) {
        PassengerCounts counts = new PassengerCounts(plan);
        int minutes = plan.day().grid().periodMinutes();
        return timeColumns(plan)
                .column("departure_delay_minutes", f -> plan.departureDelay(f) * minutes)
                .column("arrival_delay_minutes", f -> plan.arrivalDelay(f) * minutes)
                .column("edd_minutes", f -> plan.effectiveDelay(f) * minutes)
                .column("nonstop_passengers", counts::nonstop)
                .column("outgoing_connections", counts::outgoing)
                .column("incoming_connections", counts::incoming)
                .plainCsv();
    }

    private static ObjectNode summary(Result result, @Nullable Result baseline, World world) {
        ObjectNode json = JsonFile.object();
        figures(json, result.plan(), result.levers().objective());
        Double bound = result.lowerBound();
        Double gap = result.gap();
        About about = result.plan().day().scenario().about();
        json.put("lowerBound", bound == null ? null : Decimals.floor(bound, 3))
                .put("solveSeconds", round(result.seconds(), 3))
                .put("epochs", result.epochs().size())
                .put("format", FORMAT)
                .put("gap", gap == null ? null : round(gap, 6))
                .put("provenOptimal", result.provenOptimal())
                .put("stopped", result.stopped())
                .put("scenario", about.name())
                .put("description", about.description());
        about.modelled().forEach(json.putArray("modelled")::add);
        rebookedInTurn(
                json.putObject("rebookedEpochByEpoch"), world, result.plan().plan());
        LeversJson.write(result.levers(), json);
        json.put("pressure", result.levers().ordering().planPressure());
        result.notes().forEach(json.putArray("notes")::add);
        if (baseline != null) {
            figures(
                    json.putObject("baseline")
                            .put("kind", baseline.levers().against().toString()),
                    baseline.plan(),
                    result.levers().objective());
            Attribution parts = Attribution.of(
                    result.plan(), baseline.plan(), result.levers().measure());
            json.put("allocationMinutes", parts.allocation()).put("introductionMinutes", parts.introduction());
        }

        return json;
    }

    /** The connecting passengers of a plan that is flown on a day when nothing else goes wrong. */
    private static void rebookedInTurn(ObjectNode json, World world, Plan plan) {
        FlownDay flown = world.fly(PlanOrders.toTheLetter(world, plan));
        PassengerDelay all = flown.figures().passengers();
        long nonstop = new Parties(world).nonstopMinutes(flown);
        json.put("connectingDelayMinutes", all.minutes() - nonstop)
                .put("missedConnections", all.missedConnections())
                .put("stranded", all.unseated());
    }

    private static void figures(ObjectNode json, CheckedPlan plan, Objective objective) {
        Rebooking passengers = plan.passengers(objective.measure());
        json.put("objective", round(plan.objective(objective), 3))
                .put("flightCost", round(plan.flightCost(), 3))
                .put("nonstopDelayMinutes", passengers.nonstopMinutes())
                .put("connectingDelayMinutes", passengers.connectingMinutes())
                .put("missedConnections", passengers.missed())
                .put("stranded", passengers.stranded());
        ObjectNode both = json.putObject("connectingDelayMinutesByMeasure");
        for (DelayMeasure measure : DelayMeasure.values()) {
            both.put(measure.toString(), plan.passengers(measure).connectingMinutes());
        }
    }

    /** The four columns that say when each flight flew. */
    public static Content times(Plan times) {
        return timeColumns(times).plainCsv();
    }

    private static TableBuilder<Integer> timeColumns(Plan times) {
        return DataTable.indexed(times.day().size())
                .column("flight", f -> times.day().flight(f).id())
                .column("departure", times::leaves)
                .column("arrival", times::lands)
                .column("status", f -> times.flown(f) ? "flown" : "cancelled");
    }

    /** The same, with when each flight could have left its gate but for orders, and when it did. */
    public static Content flown(FlownDay flown) {
        Plan times = flown.times();
        TimeGrid grid = times.day().grid();
        return timeColumns(times)
                .column("ready", f -> times.flown(f) ? grid.startOf(flown.ready(f)) : "")
                .column("released", f -> times.flown(f) ? grid.startOf(flown.released(f)) : "")
                .plainCsv();
    }

    /** Every order to the scenario's own flights. One from before the day has no time. */
    public static Content log(FlownDay flown) {
        Day day = flown.times().day();
        return DataTable.of(flown.log().all().stream()
                        .filter(order -> order.flight() < day.size())
                        .toList())
                .column(
                        "time",
                        order -> order.minute() <= flown.world().dawn()
                                ? ""
                                : day.grid().startOf(order.minute()))
                .column("flight", order -> day.flight(order.flight()).id())
                .column("order", order -> order.kind().toString())
                .column(
                        "departure",
                        order -> OrderKind.HOLDS.contains(order.kind())
                                ? day.grid().startOf(order.departure())
                                : "")
                .column(
                        "other",
                        order -> order.other() == Timetable.NONE
                                ? ""
                                : day.flight(order.other()).id())
                .column("reason", order -> order.reason())
                .plainCsv();
    }

    /** Adds a flown day's passenger figures to a summary, under the keys that a plan's summary has. */
    public static ObjectNode passengers(ObjectNode json, FlownDay day) {
        PassengerDelay passengers = day.figures().passengers();
        long nonstop = new Parties(day.world()).nonstopMinutes(day);
        return json.put("passengerDelayMinutes", passengers.minutes())
                .put("nonstopDelayMinutes", nonstop)
                .put("connectingDelayMinutes", passengers.minutes() - nonstop)
                .put("missedConnections", passengers.missedConnections())
                .put("stranded", passengers.unseated());
    }

    /** The passengers who were rebooked early. Itineraries count from 1. */
    public static Content rebookings(FlownDay flown) {
        Day day = flown.times().day();
        return DataTable.of(flown.log().rebookings())
                .column("time", move -> day.grid().startOf(move.minute()))
                .column("itinerary", move -> move.itinerary() + 1)
                .column("passengers", move -> move.passengers())
                .column("leg1", move -> day.flight(move.first()).id())
                .column(
                        "leg2",
                        move -> move.second() == Timetable.NONE
                                ? ""
                                : day.flight(move.second()).id())
                .plainCsv();
    }
}
