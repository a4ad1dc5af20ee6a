package org.gatehold.program;

import static org.gatehold.files.Decimals.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gatehold.files.AtomicFiles.Content;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.Summary;
import org.gatehold.files.TextTable;
import org.gatehold.files.TimeReader;
import org.gatehold.files.plan.PlanFiles;
import org.gatehold.flying.DayFigures;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.FlownProgram;

/** What the program command writes. */
public final class ProgramFiles {

    private ProgramFiles() {}

    public static DataTable slots(SlotAllocation slots) {
        return DataTable.of(slots.assignments())
                .column("flight", one -> one.flight().id())
                .column("edct", one -> one.edct())
                .column("cta", one -> one.cta())
                .column("slot", one -> one.slotName())
                .column("exempt", one -> one.exempt())
                .column("carrier", one -> one.flight().carrier())
                .column("origin", one -> one.flight().origin())
                .column("delay_minutes", one -> one.delayMinutes())
                .table();
    }

    public static String slotText(SlotAllocation slots) {
        return TextTable.of("SLOT LIST FOR " + slots.program().airport() + " (AN EXERCISE)", slots(slots));
    }

    public static DataTable substitutions(List<AssignedSlots.Substitution> changes) {
        return DataTable.of(changes)
                .column("airline", change -> change.airline())
                .column("flight", change -> change.before().flight().id())
                .column("old_slot", change -> change.before().slotName())
                .column("new_slot", change -> change.after().map(SlotAssignment::slotName))
                .column("old_edct", change -> change.before().edct())
                .column("new_edct", change -> change.after().map(SlotAssignment::edct))
                .column("new_cta", change -> change.after().map(SlotAssignment::cta))
                .column("change_minutes", change -> change.after()
                        .map(now -> now.delayMinutes() - change.before().delayMinutes()))
                .column("cancelled", change -> change.after().isEmpty())
                .table();
    }

    /** One list for each airline. */
    public static String substitutionText(List<AssignedSlots.Substitution> changes) {
        return changes.isEmpty()
                ? "NO SUBSTITUTIONS\n"
                : changes.stream()
                        .collect(Collectors.groupingBy(
                                AssignedSlots.Substitution::airline, TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(own -> TextTable.of(
                                "SUBSTITUTIONS FOR " + own.getKey() + " (AN EXERCISE)", substitutions(own.getValue())))
                        .collect(Collectors.joining("\n"));
    }

    public static DataTable airlineCosts(AssignedSlots assigned) {
        return DataTable.of(assigned.airlineCosts())
                .column("airline", one -> one.airline())
                .column("cost_as_rationed", 3, one -> one.asRationed())
                .column("cost", 3, one -> one.flown())
                .column("change", 3, one -> one.flown() - one.asRationed())
                .table();
    }

    public static DataTable lateAircraft(FlownProgram flown) {
        return DataTable.of(flown.unmet())
                .column("flight", one -> one.flight().id())
                .column("slot", one -> one.slotName())
                .column("tail", one -> one.flight().tail())
                .column("edct", one -> one.edct())
                .column("late_minutes", one -> flown.minutesPastEdct(one))
                .table();
    }

    private static ObjectNode price(ObjectNode json, FlownProgram flown, double rho) {
        DayFigures day = flown.figures();
        json.put("objective", round(flown.objective(rho), 3)).put("flightCost", round(flown.flightCost(), 3));
        return PlanFiles.passengers(json, flown.day())
                .put("unmetSlots", flown.unmet().size())
                .put("lateFlightMinutes", day.passengers().lateFlightMinutes())
                .put("missedConnectionMinutes", day.passengers().missedConnectionMinutes())
                .put("cancellationMinutes", day.passengers().cancellationMinutes())
                .put("unseated", day.passengers().unseated())
                .put("groundMinutes", day.groundMinutes())
                .put("circlingMinutes", day.circlingMinutes())
                .put("longestCirclingMinutes", day.longestCirclingMinutes())
                .put("diversions", day.diversions())
                .put("largestHoldingStack", day.largestStack());
    }

    /** Adds the keys that the summary of any program has. */
    public static void figures(ObjectNode json, SlotAllocation slots) {
        json.put("from", TimeReader.write(slots.program().from()))
                .put("until", TimeReader.write(slots.program().until()))
                .put("exempt", slots.assignments().size() - slots.controlled())
                .put("totalDelayMinutes", slots.totalDelayMinutes())
                .put("averageDelayMinutes", round(slots.averageDelayMinutes(), 2))
                .put("maximumDelayMinutes", slots.maximumDelayMinutes())
                .put("stack", slots.stack());
        ObjectNode equity = json.putObject("equity");
        slots.carriers().forEach(share -> equity.put(share.carrier(), round(share.equity(), 3)));
    }

    public static Map<String, Content> of(AssignedSlots assigned) {
        SlotAllocation slots = assigned.slots();
        Summary summary = new Summary(assigned.scenario().about(), assigned.seconds(), assigned.stopped());
        ObjectNode json = summary.json()
                .put("airport", slots.program().airport())
                .put("flights", slots.assignments().size())
                .put("cancelled", slots.cancelled().size());
        figures(json, slots);
        ObjectNode open = json.putObject("openSlots");
        slots.open().forEach(slot -> open.put(slot.name(), slot.owner()));

        double rho = assigned.parameters().rho();
        Double bound = assigned.lowerBound();
        Double gap = assigned.gap();
        List<AssignedSlots.Substitution> changes = assigned.substitutions();
        price(json, assigned.flown(), rho)
                .put("lowerBound", bound == null ? null : Decimals.floor(bound, 3))
                .put("gap", gap == null ? null : round(gap, 6))
                .put("assign", assigned.parameters().rule().toString())
                .put("rho", rho)
                .put("substitutions", changes.size());
        assigned.edits().stream().map(String::valueOf).forEach(json.putArray("edits")::add);
        price(json.putObject("asRationed"), assigned.rationed(), rho);

        summary.with("slots.csv", slots(slots).csv());
        summary.with("slots.xlsx", slots(slots).xlsx());
        summary.with("slots.txt", Content.of(slotText(slots)));
        summary.with("substitutions.csv", substitutions(changes));
        summary.with("substitutions.txt", Content.of(substitutionText(changes)));
        summary.with("airline-costs.csv", airlineCosts(assigned));
        summary.with("unmet-slots.csv", lateAircraft(assigned.flown()));
        summary.with("flown.csv", PlanFiles.flown(assigned.flown().day()));
        summary.with("log.csv", PlanFiles.log(assigned.flown().day()));
        summary.with(
                "advisory.txt",
                Content.of(Advisory.write(
                        slots,
                        assigned.scenario().historyOf(slots.program()).popUps(),
                        assigned.scenario().trafficAt(slots.program().airport()))));
        return summary.files();
    }
}
