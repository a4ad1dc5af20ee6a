package org.gatehold.program.airspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.Summary;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.World;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.ProgramFiles;
import org.gatehold.program.method.AirspaceFlow;
import org.gatehold.rationing.ScenarioSlots;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.rationing.assignment.FlownProgram;
import org.gatehold.rationing.assignment.ProgramSlots;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/** An airspace flow program's sentence, charts and files. */
public final class FlowFindings {
    /** The name of the chart on which the line is drawn. */
    public static final String MAP = "map";

    private static final Duration HOUR = Duration.ofHours(1);

    private final Scenario scenario;
    private final AirspaceFlow flow;
    private final SlotAllocation slots;
    private final FlownProgram flown;
    private final DayFigures without;
    private final DisplayClock clock;

    /** The crossings in an hour, as scheduled and with the program, and its rate if it is in force. */
    private record Hour(
            Instant start, long scheduled, long exempt, long controlled, long outside, @Nullable Integer rate) {}

    private FlowFindings(Scenario scenario, AirspaceFlow flow) {
        this.scenario = scenario;
        this.flow = flow;
        slots = flow.atLine();
        World world = World.of(scenario);
        ProgramSlots programs = ProgramSlots.trying(scenario, flow.atDestinations());
        flown = FlownProgram.of(world, programs);
        without = world.fly(ScenarioSlots.orders(world, ProgramSlots.standing(scenario)))
                .figures();
        clock = DisplayClock.of(scenario, AirspaceFlow.AREA, false);
    }

    public static StudyReport of(Scenario scenario, Values values, StopSignal stop, Progress progress) {
        progress.at(0, "Rationing the crossings");
        AirspaceFlow flow = FlowInputs.flow(values, scenario);
        stop.throwIfStopped();
        progress.at(0.3, "Flying the day");
        FlowFindings found = new FlowFindings(scenario, flow);
        stop.throwIfStopped();
        ProgramCharts charts = new ProgramCharts(found.slots, found.clock);
        return new StudyReport(
                "Airspace flow program (an exercise)",
                scenario.about().caption(),
                found.sentence(charts),
                List.of(
                        StudyReport.Page.of(
                                "Map", new Document.Chart(MAP, canvas -> FlowMap.draw(scenario, flow, canvas))),
                        StudyReport.Page.of(
                                        "Crossings",
                                        new Document.Chart("demand", found::demand),
                                        new Document.Chart("equity", charts::equity))
                                .over(found.slotList())),
                found::files);
    }

    private String sentence(ProgramCharts charts) {
        return (slots.assignments().isEmpty()
                        ? "No flight crosses the line in the program's hours, and "
                                + Words.number(flow.crossers().size()) + " in the whole day."
                        : "The rate is " + slots.program().ratesText() + " an hour. " + charts.sentence()
                                + " Flown with no other delays, passengers lose "
                                + Words.number(flown.figures().passengerHours()) + " h with "
                                + Words.count(flown.figures().passengers().missedConnections(), "missed connection")
                                + ", and flights hold in the air for "
                                + Words.number(flown.figures().circlingHours()) + " h. Without this program, they lose "
                                + Words.number(without.passengerHours())
                                + " h and flights hold in the air for " + Words.number(without.circlingHours()) + " h.")
                + (flow.unplaced().isEmpty()
                        ? ""
                        : " Flights at " + Words.count(flow.unplaced().size(), "airport")
                                + " with no position, such as "
                                + flow.unplaced().get(0) + ", are left out.");
    }

    /** From an hour before the start to an hour after the last slot. */
    private List<Hour> hours() {
        Program program = slots.program();
        Instant last = ProgramCharts.lastSlot(slots);
        Set<String> held =
                slots.assignments().stream().map(one -> one.flight().id()).collect(Collectors.toSet());
        List<Hour> hours = new ArrayList<>();
        for (int hour = -1; hour <= Duration.between(program.from(), last).toHours() + 1; hour++) {
            Instant start = program.from().plus(HOUR.multipliedBy(hour));
            Predicate<Instant> within = time -> !time.isBefore(start) && time.isBefore(start.plus(HOUR));
            List<AirspaceFlow.Crosser> due = flow.crossers().values().stream()
                    .filter(one -> within.test(one.time()))
                    .toList();
            List<SlotAssignment> given = slots.assignments().stream()
                    .filter(one -> within.test(one.cta()))
                    .toList();
            long exempt = given.stream().filter(SlotAssignment::exempt).count();
            hours.add(new Hour(
                    start,
                    due.size(),
                    exempt,
                    given.size() - exempt,
                    due.stream()
                            .filter(one -> !held.contains(one.flight().id()))
                            .count(),
                    hour < 0
                            ? null
                            : start.isBefore(program.until())
                                    ? Integer.valueOf(program.rateInHour(hour))
                                    : program.rateAfter()));
        }
        return hours;
    }

    private Figure demand(ChartArea canvas) {
        List<Hour> hours = hours();
        Instant first = hours.get(0).start();
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.time(
                        clock,
                        clock.grid().period(first),
                        clock.grid().period(first.plus(HOUR.multipliedBy(hours.size()))) + 1),
                Axes.amounts("Crossings an hour", (double) hours.stream()
                        .mapToLong(hour -> Math.max(
                                Math.max(hour.scheduled, Objects.requireNonNullElse(hour.rate, 0)),
                                hour.exempt + hour.controlled + hour.outside))
                        .max()
                        .orElse(0)));
        builder.bars(
                "Scheduled", builder.theme.scheduled(), bars(hours, 0.08, hour -> 0, Hour::scheduled, "scheduled"));
        builder.bars("Exempt", Theme.GREEN, bars(hours, 0.5, hour -> 0, Hour::exempt, "exempt"));
        builder.bars(
                "Controlled", builder.theme.planned(), bars(hours, 0.5, Hour::exempt, Hour::controlled, "controlled"));
        builder.bars(
                "Outside its hours",
                Theme.PURPLE,
                bars(hours, 0.5, hour -> hour.exempt + hour.controlled, Hour::outside, "outside the program"));
        builder.line(
                "Rate",
                Theme.VERMILION,
                ChartBuilder.SOLID,
                hours.stream()
                        .flatMap(hour -> Stream.of(hour.start, hour.start.plus(HOUR))
                                .map(time -> new ChartBuilder.Point(
                                        TimeSpaceBuilder.x(time), hour.rate == null ? Double.NaN : hour.rate)))
                        .toList());
        return builder.finish(
                "Demand at the line",
                "In each hour, the schedule is on the left and the program on the right.",
                demandTable(hours));
    }

    private List<ChartBuilder.Bar> bars(
            List<Hour> hours, double offset, ToLongFunction<Hour> base, ToLongFunction<Hour> count, String kind) {
        return hours.stream()
                .map(hour -> {
                    double left = TimeSpaceBuilder.x(hour.start) + offset * HOUR.toMillis();
                    double bottom = (double) base.applyAsLong(hour);
                    return new ChartBuilder.Bar(
                            left,
                            left + 0.4 * HOUR.toMillis(),
                            bottom,
                            bottom + count.applyAsLong(hour),
                            Mark.of("The hour from " + clock.time(hour.start) + ": " + count.applyAsLong(hour) + " "
                                    + kind));
                })
                .toList();
    }

    private static DataTable demandTable(List<Hour> hours) {
        return DataTable.of(hours)
                .column("hour", hour -> hour.start)
                .column("rate", hour -> hour.rate == null ? "" : hour.rate)
                .column("scheduled", hour -> hour.scheduled)
                .column("exempt", hour -> hour.exempt)
                .column("controlled", hour -> hour.controlled)
                .column("outside", hour -> hour.outside)
                .table();
    }

    private DataTable slotList() {
        return DataTable.of(slots.assignments())
                .column("flight", one -> one.flight().id())
                .column(
                        "route",
                        one -> one.flight().origin() + "–"
                                + flow.crosser(one).flight().destination())
                .column("EDCT", one -> one.edct())
                .column("due", one -> one.flight().arrival())
                .column("crossing", one -> one.cta())
                .column("slot", one -> one.slotName())
                .column("delay_minutes", one -> one.delayMinutes())
                .column("status", one -> one.exempt() ? "Exempt" : "")
                .table();
    }

    private DataTable slotFile() {
        return DataTable.of(slots.assignments())
                .column("flight", one -> one.flight().id())
                .column("carrier", one -> one.flight().carrier())
                .column("origin", one -> one.flight().origin())
                .column("destination", one -> flow.crosser(one).flight().destination())
                .column("edct", one -> one.edct())
                .column("due_at_line", one -> one.flight().arrival())
                .column("crossing", one -> one.cta())
                .column("slot", one -> one.slotName())
                .column("exempt", one -> one.exempt())
                .column("delay_minutes", one -> one.delayMinutes())
                .table();
    }

    private Map<String, AtomicFiles.Content> files() {
        Summary summary = new Summary(scenario.about());
        ObjectNode json = summary.json();
        ArrayNode ends = json.putArray("line");
        Stream.of(flow.line().one(), flow.line().other())
                .forEach(end -> ends.addObject().put("latitude", end.latitude()).put("longitude", end.longitude()));
        json.put("direction", flow.direction().toString());
        slots.program().rates().forEach(json.putArray("rates")::add);
        ProgramFiles.figures(json.put("controlled", slots.controlled()), slots);
        json.put("passengerDelayHours", Decimals.round(flown.figures().passengerHours(), 1))
                .put("passengerDelayHoursWithNoProgram", Decimals.round(without.passengerHours(), 1))
                .put("missedConnections", flown.figures().passengers().missedConnections())
                .put("circlingMinutes", flown.figures().circlingMinutes())
                .put("circlingMinutesWithNoProgram", without.circlingMinutes())
                .put("unmetSlots", flown.unmet().size());
        flow.unplaced().forEach(json.putArray("airportsWithNoPosition")::add);

        return summary.with("slots.csv", slotFile())
                .with("demand.csv", demandTable(hours()))
                .files();
    }
}
