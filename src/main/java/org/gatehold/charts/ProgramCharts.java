package org.gatehold.charts;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.gatehold.charts.Sketch.Dot;
import org.gatehold.charts.Sketch.Symbol;
import org.gatehold.files.ProgramFiles;
import org.gatehold.program.Allocation;
import org.gatehold.program.Assignment;
import org.gatehold.program.Program;
import org.gatehold.scenario.About;

/** A program's slot time line, and its equity. */
public record ProgramCharts(Allocation slots, Clock clock) {

    public String sentence() {
        return Words.count(slots.controlled(), "flight") + " controlled and "
                + Words.number((double) slots.assignments().size() - slots.controlled()) + " exempt. Total delay "
                + Words.minutes(slots.totalDelayMinutes()) + ", average " + Words.number(slots.averageDelayMinutes())
                + " min, maximum "
                + Words.minutes(slots.maximumDelayMinutes()) + ". Stack " + slots.stack() + ".";
    }

    public Findings findings(About about) {
        return new Findings(
                "Program at " + slots.program().airport() + " (an exercise)",
                about.caption(),
                sentence(),
                List.of(Findings.Page.of(
                        "Slots",
                        new Document.Chart("time-line", this::timeLine),
                        new Document.Chart("equity", this::equity))),
                () -> ProgramFiles.of(slots, about));
    }

    public Figure timeLine(Canvas canvas) {
        Program program = slots.program();
        Instant last = slots.assignments().stream()
                .map(Assignment::cta)
                .filter(program.until()::isBefore)
                .max(Comparator.naturalOrder())
                .orElse(program.until());
        double most = Math.max(10, slots.maximumDelayMinutes());
        Sketch sketch = new Sketch(
                canvas,
                Axes.time(
                        clock,
                        clock.grid().period(program.from()) - 1,
                        clock.grid().period(last) + 2),
                Axes.numbers("Delay (min)", -0.05 * most, 1.1 * most));
        sketch.band(
                program.groundStop() ? "Ground stop" : "Program",
                Arcs.x(program.from()),
                Arcs.x(program.until()),
                Theme.faint(Theme.ORANGE, 0.13));
        sketch.key("From its scheduled arrival", sketch.theme.scheduled(), Sketch.THIN);
        slots.assignments()
                .forEach(one -> sketch.segment(
                        Arcs.x(one.flight().arrival()),
                        (double) one.delayMinutes(),
                        Arcs.x(one.cta()),
                        (double) one.delayMinutes(),
                        Theme.faint(sketch.theme.scheduled(), 0.6),
                        Sketch.THIN,
                        null));
        sketch.dots(
                "Slot",
                sketch.theme.planned(),
                Symbol.DISC,
                dots(one -> !one.exempt() && one.slot() != Assignment.NO_SLOT));
        sketch.dots("Released", Theme.PURPLE, Symbol.DISC, dots(one -> one.slot() == Assignment.NO_SLOT));
        sketch.dots("Exempt", Theme.GREEN, Symbol.SQUARE, dots(Assignment::exempt));
        sketch.dots(
                "Open slot",
                Theme.VERMILION,
                Symbol.RING,
                slots.open().stream()
                        .map(slot -> new Dot(
                                Arcs.x(slot.time()), 0, 10, Mark.of(slot.name() + ", open, held by " + slot.owner())))
                        .toList());
        if (slots.assignments().isEmpty()) {
            sketch.empty("No flight is due during the program.");
        }
        return sketch.finish(
                "Slots at " + program.airport(),
                "Each flight stands at its controlled time of arrival. Those past the end are the stack.",
                ProgramFiles.slots(slots));
    }

    private List<Dot> dots(Predicate<Assignment> kind) {
        return slots.assignments().stream()
                .filter(kind)
                .map(one -> new Dot(
                        Arcs.x(one.cta()),
                        (double) one.delayMinutes(),
                        6,
                        Mark.of(one.flight().id() + " from " + one.flight().origin() + "\nEDCT "
                                + clock.time(one.edct()) + ", CTA " + clock.time(one.cta()) + "\n"
                                + (one.slotName() + " " + Words.minutes(one.delayMinutes()) + " late").strip())))
                .toList();
    }

    public Figure equity(Canvas canvas) {
        List<Allocation.CarrierShare> shares = slots.carriers().stream()
                .limit(Math.max(4, canvas.width() / 42))
                .toList();
        Bars bars = new Bars(
                "Carrier",
                shares.stream().map(Allocation.CarrierShare::carrier).toList(),
                "Share of delay / share of flights");
        bars.addCounted(
                "Equity",
                canvas.theme().planned(),
                i -> new Bars.Counted(
                        shares.get(i).equity(), (int) shares.get(i).flights()));
        Sketch sketch = bars.sketch(canvas);
        sketch.line(
                "Even",
                Theme.VERMILION,
                Sketch.DASHED,
                List.of(new Sketch.Point(-0.5, 1), new Sketch.Point(shares.size() - 0.5, 1)));
        return sketch.finish(
                "Carrier equity", "Above 1, a carrier bears more than its share. Largest first.", bars.data());
    }
}
