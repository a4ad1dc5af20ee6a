package org.gatehold.program;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.ProgramState;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.SlotAssignment;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** A program's states in words, tables and charts. */
public record RevisionReport(AdvisedProgram advised, List<ProgramState> states, DisplayClock clock) {

    private static final Duration ROOM_TO_ACT = Duration.ofHours(2);

    public static RevisionReport of(AdvisedProgram advised, Scenario scenario, DisplayClock clock) {
        return new RevisionReport(advised, ProgramSteps.states(advised.history(), scenario), clock);
    }

    public int last() {
        return states.size() - 1;
    }

    public String name(int state) {
        ProgramAction step = states.get(state).step();
        if (step instanceof ProgramAction.Issue issue) {
            return issue.program().groundStop()
                    ? "Ground stop"
                    : state == 0 || states.get(state - 1).slots().program().groundStop() ? "Issue" : "Revision";
        } else if (step instanceof ProgramAction.Stop) {
            return "Ground stop";
        } else if (step instanceof ProgramAction.StopLifted) {
            return "Stop lifted";
        } else if (step instanceof ProgramAction.Extension) {
            return "Extension";
        }
        return step instanceof ProgramAction.Compress ? "Compression" : "Cancellation";
    }

    public Optional<Advisory.Delays> stated(int state) {
        return Optional.ofNullable(advised.history().sources().get(state))
                .map(source -> source.maximum() == null || source.average() == null
                        ? null
                        : new Advisory.Delays(source.maximum(), source.average()));
    }

    /** What a state changed, and how its delays compare with its advisory's; blank if there is nothing to add to its slots' figures. */
    public String sentence(int index) {
        ProgramState state = states.get(index);
        SlotAllocation slots = state.slots();
        List<String> parts = new ArrayList<>();
        if (index > 0) {
            long later = state.changes().stream()
                    .filter(change -> change.minutes() > 0)
                    .count();
            parts.add(name(index) + ": " + Words.count(later, "flight") + " later and "
                    + (state.changes().size() - later) + " earlier. Unrecoverable delay "
                    + Words.minutes(state.unrecoverableMinutes()) + ".");
        }
        stated(index)
                .ifPresent(own -> parts.add(
                        Objects.requireNonNull(advised.history().sources().get(index))
                                        .title() + " gives a maximum delay of "
                                + own.maximum() + " min and an average of " + own.average() + " min; here they are "
                                + slots.maximumDelayMinutes() + " and " + Math.round(slots.averageDelayMinutes())
                                + "."));
        long added = slots.assignments().stream().filter(SlotAssignment::added).count();
        if (added > 0) {
            parts.add("The figures include " + Words.count(added, "modelled flight") + " that the schedule lacks.");
        }
        return String.join(" ", parts);
    }

    public DataTable steps() {
        Map<Integer, ProgramHistory.Source> sources = advised.history().sources();
        List<SlotAllocation> slots = states.stream().map(ProgramState::slots).toList();
        return DataTable.indexed(states.size())
                .column("step", i -> i + 1)
                .column("kind", this::name)
                .column("time", i -> Optional.ofNullable(states.get(i).time()))
                .column("advisory", i -> Optional.ofNullable(sources.get(i)).map(ProgramHistory.Source::title))
                .column("edcts_changed", i -> states.get(i).changes().size())
                .column("total_delay_minutes", i -> slots.get(i).totalDelayMinutes())
                .column("unrecoverable_delay_minutes", i -> states.get(i).unrecoverableMinutes())
                .column("maximum_delay_minutes", i -> slots.get(i).maximumDelayMinutes())
                .column("advisory_maximum_minutes", i -> stated(i).map(Advisory.Delays::maximum))
                .column("average_delay_minutes", i -> Math.round(slots.get(i).averageDelayMinutes()))
                .column("advisory_average_minutes", i -> stated(i).map(Advisory.Delays::average))
                .table();
    }

    public DataTable changes() {
        return DataTable.grouped(IntStream.range(0, states.size()).boxed().toList(), index -> states.get(index)
                        .changes())
                .column("step", row -> row.group() + 1)
                .column("flight", row -> row.item().flight().id())
                .column("edct_before", row -> row.item().before())
                .column("edct_after", row -> row.item().after())
                .column("change_minutes", row -> row.item().minutes())
                .table();
    }

    /** Adds the history to the findings on its last slots, if there is more to it than those. */
    public StudyReport joinedTo(StudyReport slots) {
        String sentence = sentence(last());
        if (sentence.isEmpty()) {
            return slots;
        }
        StudyReport.Page page = StudyReport.Page.of(
                        "Revisions", new Document.Chart("course", area -> timeLine(area, last(), null)))
                .over(steps());
        return new StudyReport(
                slots.title(),
                slots.caption(),
                slots.sentence() + " " + sentence,
                Stream.concat(slots.pages().stream(), Stream.of(page)).toList(),
                () -> {
                    Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
                    files.put("course.csv", steps().csv());
                    files.put("edct-changes.csv", changes().csv());
                    files.putAll(slots.files().get());
                    return files;
                });
    }

    /**
     * The delay served as the day goes by, if nothing follows the chosen state, under the total that each state sets.
     *
     * @param next when the next action is to be taken, if that is to be marked
     */
    public Figure timeLine(ChartArea canvas, int chosen, @Nullable Instant next) {
        SlotAllocation slots = states.get(chosen).slots();
        List<Instant> times = states.stream()
                .flatMap(state -> Stream.of(
                                Stream.ofNullable(state.time()),
                                Stream.of(
                                        state.slots().program().from(),
                                        state.slots().program().until()),
                                state.changes().stream().flatMap(change -> Stream.of(change.before(), change.after())))
                        .flatMap(each -> each))
                .sorted()
                .toList();
        Instant from = times.get(0);
        Instant until = times.get(times.size() - 1);
        double most = Math.max(
                1,
                states.stream()
                        .mapToDouble(state -> state.slots().totalDelayMinutes() / 60.0)
                        .max()
                        .orElse(0));
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.time(
                        clock,
                        clock.grid().period(next == null ? from : from.minus(ROOM_TO_ACT)) - 1,
                        clock.grid().period(until) + 2),
                Axes.numbers("Delay (h)", 0, 1.25 * most));
        builder.band(
                slots.program().groundStop() ? "Ground stop" : "Program",
                TimeSpaceBuilder.x(slots.program().from()),
                TimeSpaceBuilder.x(slots.program().until()),
                Theme.faint(Theme.ORANGE, 0.13));
        List<ChartBuilder.Point> total = new ArrayList<>();
        List<ChartBuilder.Dot> dots = new ArrayList<>();
        for (int index = 0; index <= chosen; index++) {
            ProgramState state = states.get(index);
            if (state.step() instanceof ProgramAction.Stop stop) {
                builder.band(
                        "Ground stop",
                        TimeSpaceBuilder.x(stop.stop().from()),
                        TimeSpaceBuilder.x(stop.stop().until()),
                        Theme.faint(Theme.VERMILION, 0.2));
            }
            double x = TimeSpaceBuilder.x(Objects.requireNonNullElse(state.time(), from));
            double hours = state.slots().totalDelayMinutes() / 60.0;
            total.add(new ChartBuilder.Point(
                    x, index == 0 ? hours : total.get(total.size() - 1).y()));
            total.add(new ChartBuilder.Point(x, hours));
            dots.add(new ChartBuilder.Dot(
                    x,
                    hours,
                    index == chosen ? 12 : 7,
                    Mark.of(name(index) + "\nTotal delay "
                            + Words.minutes(state.slots().totalDelayMinutes()))));
        }
        total.add(new ChartBuilder.Point(TimeSpaceBuilder.x(until), slots.totalDelayMinutes() / 60.0));
        builder.line("Total assigned", builder.theme.planned(), ChartBuilder.SOLID, total);
        builder.line(
                "Unrecoverable",
                Theme.VERMILION,
                ChartBuilder.DASHED,
                Stream.iterate(from, time -> !time.isAfter(until), time -> time.plus(Duration.ofMinutes(5)))
                        .map(time -> new ChartBuilder.Point(
                                TimeSpaceBuilder.x(time), slots.unrecoverableMinutes(time) / 60.0))
                        .toList());
        if (next != null) {
            builder.rule("Next action", TimeSpaceBuilder.x(next), Theme.PURPLE, ChartBuilder.DASHED);
        }
        builder.dots("Step", builder.theme.planned(), ChartBuilder.Symbol.DISC, dots);
        for (int index = chosen; index >= 0; index--) {
            builder.labelIfRoom(
                    name(index), dots.get(index).x(), dots.get(index).y());
        }
        return builder.finish(
                "The program's history at " + slots.program().airport(),
                "Delay already served on the ground is unrecoverable.",
                steps());
    }
}
