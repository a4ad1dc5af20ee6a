package org.gatehold.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.TableBuilder;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.PassengerDelay;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.Objective;
import org.gatehold.rationing.ProgramState;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentParameters;
import org.gatehold.rationing.assignment.AssignmentRule;
import org.gatehold.rationing.assignment.FlownProgram;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** Who takes which of a program's slots, and what that does to passengers: the inputs, and the findings in words. */
public final class SlotReport {
    public static final Input<AssignmentRule> ASSIGN = Input.of(
                    "assign",
                    "Assign",
                    Type.choice(List.of(AssignmentRule.values())),
                    "Who takes which slot: as rationed, or so as to lower flight cost plus rho times passenger delay, within each airline's own slots, among all with no airline losing, or among all.")
            .usually(AssignmentRule.SCHEDULE);
    public static final Input<Double> RHO = LeverInputs.RHO.labelled("Rho").usually(Objective.USUAL_RHO);
    public static final Input<List<SlotEdit>> EDITS = Input.of(
            "edits",
            "Edits",
            Type.of("EDIT", SlotEdit::parse, SlotEdit::toString).list("EDIT,EDIT"),
            "Then changes the slots by hand, in order. An edit is 'swap A with B', 'cancel A' or 'compress'. A and B are flights or slots.");
    static final List<Input<?>> INPUTS = List.of(ASSIGN, RHO, EDITS);

    private SlotReport() {}

    public static AssignmentParameters parameters(Values values) {
        return AssignmentParameters.of(values.get(ASSIGN), values.get(RHO));
    }

    static StudyReport of(
            Scenario scenario, List<ProgramState> states, Values values, StopSignal stop, Progress progress) {
        SlotAllocation slots = states.get(states.size() - 1).slots();
        List<SlotEdit> edits = values.get(EDITS, List.of());
        AssignedSlots assigned = AssignedSlots.of(scenario, slots, parameters(values), stop, progress)
                .edited(edits);
        ProgramCharts charts = new ProgramCharts(
                assigned.slots(), DisplayClock.of(scenario, slots.program().airport(), false));
        List<StudyReport.Page> pages = new ArrayList<>();
        pages.add(StudyReport.Page.of(
                "Slots",
                new Document.Chart(
                        "time-line",
                        area -> charts.timeLine(area, assigned.flown().unmet(), Set.of())),
                new Document.Chart("equity", charts::equity)));
        pages.add(StudyReport.Page.of("Flown with no other delays").over(flownDay(assigned)));
        if (!assigned.substitutions().isEmpty()) {
            pages.add(StudyReport.Page.of("Each airline's cost").over(ProgramFiles.airlineCosts(assigned)));
        }
        if (!assigned.flown().unmet().isEmpty()) {
            pages.add(StudyReport.Page.of("Slots whose aircraft is late")
                    .over(ProgramFiles.lateAircraft(assigned.flown())));
        }
        if (!assigned.substitutions().isEmpty()) {
            pages.add(StudyReport.Page.of("Substitutions").over(ProgramFiles.substitutions(assigned.substitutions())));
        }
        return new StudyReport(
                "Program at " + slots.program().airport() + " (an exercise)",
                scenario.about().caption(),
                charts.sentence() + " " + passengers(assigned) + " "
                        + details(assigned.flown().figures()),
                pages,
                () -> ProgramFiles.of(assigned));
    }

    /** What the slots come to on the first of some days, in a sentence and then in detail. Keep it off the UI thread. */
    public static List<String> flownThrough(SampledDays days, AssignedSlots assigned) {
        Function<FlownProgram, DayFigures> fly = slots -> days.fly(
                        0,
                        Policy.issuing(ScenarioSlots.orders(
                                days.world(), slots.programs().all())))
                .figures();
        DayFigures day = fly.apply(assigned.flown());
        return List.of(
                "On the chosen day, " + passengerDelay(day) + "."
                        + (assigned.substitutions().isEmpty()
                                ? ""
                                : " As rationed, " + passengerDelay(fly.apply(assigned.rationed())) + ".")
                        + moved(assigned),
                "Flights hold in the air for " + Words.number(day.circlingHours()) + " h. " + details(day));
    }

    private static String moved(AssignedSlots assigned) {
        int moved = (int) assigned.substitutions().stream()
                .filter(change -> change.after().isPresent())
                .count();
        return moved == 0 ? "" : " " + Words.count(moved, "flight") + " changed slots. " + losers(assigned);
    }

    private static String passengers(AssignedSlots assigned) {
        return "Flown with no other delays, " + figures(assigned.flown()) + "."
                + (assigned.substitutions().isEmpty()
                        ? ""
                        : " As rationed, " + passengerDelay(assigned.rationed().figures()) + ".")
                + moved(assigned);
    }

    private static String losers(AssignedSlots assigned) {
        List<String> losers = assigned.airlineCosts().stream()
                .filter(AssignedSlots.AirlineCost::loses)
                .map(AssignedSlots.AirlineCost::airline)
                .toList();
        return "With no other delays, "
                + (losers.isEmpty() ? "no airline loses." : "that leaves " + String.join(", ", losers) + " worse off.");
    }

    /** The causes of passenger delay, and the waits of flights. */
    private static String details(DayFigures day) {
        return "Passengers lose " + Words.number(FlownFigure.LATE_FLIGHTS.of(day)) + " h to late flights, "
                + Words.number(FlownFigure.MISSES.of(day)) + " h to missed connections and "
                + Words.number(FlownFigure.CANCELLATIONS.of(day)) + " h to cancellations. The day's flights wait "
                + Words.number(day.groundHours()) + " h on the ground. The longest hold in the air is "
                + day.longestCirclingMinutes()
                + " min, with " + Words.count(day.diversions(), "diversion") + " and a holding stack of up to "
                + day.largestStack() + " aircraft.";
    }

    /** The flown day's figures, beside those as rationed if any slot has changed hands. */
    public static DataTable flownDay(AssignedSlots assigned) {
        TableBuilder<FlownFigure> table = DataTable.of(List.of(FlownFigure.values()))
                .column("figure", FlownFigure::label)
                .column("flown", figure -> Math.round(figure.of(assigned.flown().figures())));
        if (!assigned.flown().programs().equals(assigned.rationed().programs())) {
            table.column(
                    "as_rationed",
                    figure -> Math.round(figure.of(assigned.rationed().figures())));
        }
        return table.table();
    }

    private static String figures(FlownProgram flown) {
        return passengerDelay(flown.figures()) + ", flights hold in the air for "
                + Words.number(flown.figures().circlingHours()) + " h, and aircraft are too late for "
                + Words.count(flown.unmet().size(), "slot");
    }

    private static String passengerDelay(DayFigures day) {
        PassengerDelay delay = day.passengers();
        return delay.passengers() == 0
                ? "no passengers are booked"
                : "passenger delay is " + Words.number(delay.hours()) + " h with "
                        + Words.count(delay.missedConnections(), "missed connection");
    }
}
