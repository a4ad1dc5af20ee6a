package org.gatehold.program;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.gatehold.charts.Axes;
import org.gatehold.charts.BarChartBuilder;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.ChartBuilder.Symbol;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.TimeSpaceBuilder;
import org.gatehold.charts.Words;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.Program;

/** A program's slot time line, and its equity. */
public record ProgramCharts(SlotAllocation slots, DisplayClock clock) {
    private static final double DOT = 6;

    /** The finding in one sentence. */
    public String verdict() {
        return "The program holds " + Words.count(slots.controlled(), "flight") + " for "
                + Words.number(slots.averageDelayMinutes()) + " min on average.";
    }

    public String sentence() {
        return "The program controls " + Words.count(slots.controlled(), "flight") + " and exempts "
                + Words.number((double) slots.assignments().size() - slots.controlled()) + ". They wait "
                + Words.minutes(slots.totalDelayMinutes()) + " in all: " + Words.number(slots.averageDelayMinutes())
                + " min on average, and " + Words.minutes(slots.maximumDelayMinutes()) + " at most. It pushes "
                + Words.count(slots.stack(), "flight") + " past its end.";
    }

    /** The last controlled time of arrival, or the program's end if that is later. */
    public static Instant lastSlot(SlotAllocation slots) {
        return slots.assignments().stream()
                .map(SlotAssignment::cta)
                .reduce(slots.program().until(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    /** With rings on the slots whose aircraft is late, and on the flights and open slots that the user has chosen. */
    public Figure timeLine(ChartArea canvas, List<SlotAssignment> unmet, Set<String> chosen) {
        Program program = slots.program();

        double most = Math.max(10, slots.maximumDelayMinutes());
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.time(
                        clock,
                        clock.grid().period(program.from()) - 1,
                        clock.grid().period(lastSlot(slots)) + 2),
                Axes.numbers("Delay (min)", -0.05 * most, 1.1 * most));
        builder.band(
                program.groundStop() ? "Ground stop" : "Program",
                TimeSpaceBuilder.x(program.from()),
                TimeSpaceBuilder.x(program.until()),
                Theme.faint(Theme.ORANGE, 0.13));
        builder.key("From its scheduled arrival", builder.theme.scheduled(), ChartBuilder.THIN);
        slots.assignments()
                .forEach(one -> builder.segment(
                        TimeSpaceBuilder.x(one.flight().arrival()),
                        (double) one.delayMinutes(),
                        TimeSpaceBuilder.x(one.cta()),
                        (double) one.delayMinutes(),
                        Theme.faint(builder.theme.scheduled(), 0.6),
                        ChartBuilder.THIN,
                        null));
        builder.dots(
                "Slot",
                builder.theme.planned(),
                Symbol.DISC,
                dots(one -> !one.exempt() && one.slot() != SlotAssignment.NO_SLOT, DOT));
        builder.dots("No slot", Theme.PURPLE, Symbol.DISC, dots(one -> one.slot() == SlotAssignment.NO_SLOT, DOT));
        builder.dots("Exempt", Theme.GREEN, Symbol.SQUARE, dots(SlotAssignment::exempt, DOT));
        builder.dots("Aircraft late", Theme.ORANGE, Symbol.RING, dots(unmet::contains, 11));
        builder.dots(
                "Chosen",
                Theme.PURPLE,
                Symbol.RING,
                dots(one -> chosen.contains(one.flight().id()), 16));
        builder.dots(
                "Open slot",
                Theme.VERMILION,
                Symbol.RING,
                slots.open().stream()
                        .map(slot -> new Dot(
                                TimeSpaceBuilder.x(slot.time()),
                                0,
                                chosen.contains(slot.name()) ? 16 : 10,
                                new Mark(
                                        slot.name() + ", open, held by " + slot.owner(), new Pick.OfSlot(slot.name()))))
                        .toList());
        if (slots.assignments().isEmpty()) {
            builder.empty("No flight is due during the program.");
        }
        return builder.finish(
                "Slots at " + program.airport(),
                "Each flight stands at its controlled time of arrival. Some may be pushed past the end.",
                ProgramFiles.slots(slots));
    }

    private List<Dot> dots(Predicate<SlotAssignment> kind, double size) {
        return slots.assignments().stream()
                .filter(kind)
                .map(one -> new Dot(
                        TimeSpaceBuilder.x(one.cta()),
                        (double) one.delayMinutes(),
                        size,
                        new Mark(
                                one.flight().id() + " from " + one.flight().origin() + "\nEDCT "
                                        + clock.time(one.edct()) + ", CTA " + clock.time(one.cta()) + "\n"
                                        + (one.slotName() + " " + Words.minutes(one.delayMinutes()) + " late").strip(),
                                new Pick.OfSlot(one.flight().id()))))
                .toList();
    }

    public Figure equity(ChartArea canvas) {
        List<SlotAllocation.CarrierShare> shares = slots.carriers().stream()
                .limit(Math.max(4, canvas.width() / 42))
                .toList();
        BarChartBuilder bars = new BarChartBuilder(
                "Carrier",
                shares.stream().map(SlotAllocation.CarrierShare::carrier).toList(),
                "Delay / fair share");
        bars.addCounted(
                "Equity",
                canvas.theme().planned(),
                i -> new BarChartBuilder.Counted(
                        shares.get(i).equity(), (int) shares.get(i).flights()));
        ChartBuilder builder = bars.builder(canvas);
        builder.line(
                "Even",
                Theme.VERMILION,
                ChartBuilder.DASHED,
                List.of(new ChartBuilder.Point(-0.5, 1), new ChartBuilder.Point(shares.size() - 0.5, 1)));
        return builder.finish(
                "Carrier equity", "Above 1, a carrier bears more than its share. Largest first.", bars.data());
    }
}
