package org.gatehold.planner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.gatehold.charts.comparison.DayRange;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.charts.report.Document;
import org.gatehold.files.Log;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.planner.charts.SideBySide;
import org.gatehold.planner.review.DayReview;
import org.gatehold.planner.review.WhatHappened;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A run's report: the brief with the user's notes, the details and the chosen charts.
 *
 * @param source the scenario as the command that repeats the report should name it
 * @param caveat what must be done before that command; may be blank
 * @param further charts from other views and studies, which the command cannot repeat
 */
public record PlanReport(
        PlanDisplay display,
        RunSetUp setUp,
        RunChoice beside,
        Values values,
        String source,
        String caveat,
        List<Document.Picture> further) {
    public static final Input<String> NOTE =
            Input.of("note", "Your notes", Type.text("TEXT"), "Your own words, which go on the brief's page.");
    public static final Input<List<String>> ONLY = Input.of(
                    "only",
                    "Charts",
                    Type.text("A").list("A,B"),
                    "The charts to include, by the names that --charts gives their files, or none.")
            .otherwise("all");
    static final List<Input<?>> ALL = Input.both(List.of(NOTE, ONLY), DollarRates.ALL);

    static final List<Input<?>> DAYS = List.of(
            DayChoice.CAPACITY,
            SamplingInputs.DELAYS,
            SamplingInputs.SAMPLES,
            SamplingInputs.DAYS_SEED,
            SamplingInputs.OUTCOME);
    public static final String NO_CHARTS = "none";

    /** Takes what {@link #range} and {@link #review} gave. */
    public Document document(String fileName, @Nullable DayRange range, @Nullable DayReview review) {
        List<String> names =
                PlanReports.charts(display).stream().map(Document.Chart::name).toList();
        List<String> wanted = values.get(ONLY, names);
        wanted.stream()
                .filter(name -> !names.contains(name) && !name.equals(NO_CHARTS))
                .findFirst()
                .ifPresent(unknown -> {
                    throw values.refuse(
                            ONLY,
                            InputProblem.quote(unknown) + " is not a chart",
                            "Use some of " + String.join(", ", names));
                });
        DollarRates rates = DollarRates.of(values);
        List<Document.Block> blocks = new ArrayList<>(
                review == null ? Brief.of(display, range, rates, notes()) : Brief.of(display, review, rates, notes()));
        Document.Chart causes = new Document.Chart("policies", SideBySide.of(display.runs())::causes);
        if (review == null) {
            blocks.addAll(List.of(new Document.Filler(causes), new Document.PageBreak()));
        } else {
            WhatHappened real = review.happened();
            blocks.addAll(List.of(
                    new Document.PageBreak(),
                    new Document.Heading("The real day"),
                    review.arrivals(display.clock()),
                    new Document.Paragraph(real.tablesNote()),
                    Document.Grid.of(real.byCause()),
                    Document.Grid.of(real.byCarrier()),
                    review.delayByHour(),
                    causes));
        }
        blocks.addAll(PlanReports.details(display, command(fileName), caveat));
        List<Document.Block> charts = Stream.<Document.Block>concat(
                        PlanReports.charts(display).stream().filter(chart -> wanted.contains(chart.name())),
                        further.stream())
                .toList();
        if (!charts.isEmpty()) {
            blocks.add(new Document.Heading("Charts"));
        }
        blocks.addAll(charts);
        return new Document(
                (review == null ? display.run().name() : "Review of " + review.airport()) + ": "
                        + setUp.scenario().about().name(),
                display.caption(),
                blocks);
    }

    private List<Document.Block> notes() {
        return values.has(NOTE)
                ? Stream.<Document.Block>concat(
                                Stream.of(new Document.Heading("Notes")),
                                values.get(NOTE)
                                        .lines()
                                        .filter(line -> !line.isBlank())
                                        .map(Document.Paragraph::new))
                        .toList()
                : List.of();
    }

    /** Unless a flag chooses the capacity or the weather, it is the day that the window opens on. */
    static DayChoice day(Values flags, Scenario scenario) {
        Values days = flags.with(SamplingInputs.SEED, flags.get(SamplingInputs.DAYS_SEED));
        boolean chosen = Stream.of(
                        DayChoice.CAPACITY, SamplingInputs.OUTCOME, LeverInputs.WEATHER, LeverInputs.END_WEATHER)
                .anyMatch(flags::has);
        return DayChoice.of(chosen ? days : days.with(DayChoice.CAPACITY, DayChoice.usualCapacity(scenario)), scenario);
    }

    /** Null unless a real day is flown through its own delays. A stop is thrown as a {@link CancellationException}. */
    @Nullable
    DayReview review(RunMaker maker, StopSignal stop, Progress progress) {
        return DayReview.suits(setUp) && !setUp.onPaper()
                ? DayReview.of(maker, setUp, display.focus().airport(), DollarRates.of(values), stop, progress)
                : null;
    }

    /** Over the sampled days that are flown before any stop. Null if that is only one. */
    @Nullable
    DayRange range(RunMaker maker, StopSignal stop, Progress progress) {

        AtomicReference<@Nullable DayRange> range = new AtomicReference<>();
        try {
            maker.range(setUp, beside, stop, soFar -> {
                progress.at((double) soFar.own().size() / soFar.wanted(), "Flying the other sampled days");
                range.set(soFar);
            });
        } catch (CancellationException stopped) {
            Log.detail("The sampled days were stopped", stopped);
        } catch (NoFeasiblePlanException none) {
            // Both policies have flown the first day, so any plan that they need exists.
            throw new IllegalStateException(none);
        }
        return range.get();
    }

    private String command(String fileName) {
        List<String> flags = new ArrayList<>(List.of("--focus", display.focus().airport(), "--out", fileName));
        if (display.localTime()) {
            flags.add("--local-time");
        }
        if (display.focus().hasFlight()) {
            flags.addAll(List.of(
                    "--why", display.day().flight(display.focus().flight()).id()));
        }
        flags.addAll(values.flags(Input.both(List.of(ONLY), DollarRates.ALL)));
        flags.addAll(List.of(RunChoice.POLICY.flag(), setUp.choice().flag()));
        if (!setUp.onPaper()) {
            flags.addAll(List.of(RunChoice.BESIDE.flag(), beside.flag()));
        }
        Sampling sampling = setUp.day().sampling();
        if (!setUp.scenario().history().isEmpty() || !setUp.day().equals(DayChoice.of(Values.NONE, setUp.scenario()))) {
            flags.addAll(Values.NONE
                    .with(DayChoice.CAPACITY, setUp.day().capacity())
                    .with(SamplingInputs.DELAYS, sampling.delays())
                    .with(
                            SamplingInputs.SAMPLES,
                            setUp.day().asNeeded() || sampling.delays() != DelaySource.MODELLED
                                    ? null
                                    : sampling.samples())
                    .with(SamplingInputs.DAYS_SEED, sampling.seed())
                    .with(SamplingInputs.OUTCOME, sampling.outcome())
                    .flags(DAYS));
        }
        flags.addAll(LeverInputs.of(setUp.levers()).flags(List.of(LeverInputs.EPOCH, LeverInputs.FORESIGHT)));
        return CommandText.of("report", source, setUp.levers(), flags);
    }
}
