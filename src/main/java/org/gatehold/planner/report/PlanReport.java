package org.gatehold.planner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.FlownPlan;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.report.Document;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Scenario;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A plan's report: the brief, the user's notes, the details and the chosen charts.
 *
 * @param source the scenario as the command that repeats the report should name it
 * @param caveat what must be done before that command; may be blank
 * @param further charts from other views and studies, which the command cannot repeat
 */
public record PlanReport(
        PlanDisplay display,
        Sampling sampling,
        Values values,
        String source,
        String caveat,
        List<Document.Picture> further) {
    public static final Input<String> NOTE =
            Input.of("note", "Your notes", Type.text("TEXT"), "Your own words, which follow the brief.");
    public static final Input<List<String>> ONLY = Input.of(
                    "only",
                    "Charts",
                    Type.text("A").list("A,B"),
                    "The charts to include, by the names that --charts gives their files, or none.")
            .otherwise("all");
    static final List<Input<?>> ALL = Input.both(List.of(NOTE, ONLY), DollarRates.ALL);

    static final List<Input<?>> DAYS =
            List.of(SamplingInputs.DELAYS, SamplingInputs.SAMPLES, SamplingInputs.DAYS_SEED, SamplingInputs.OUTCOME);
    public static final String NO_CHARTS = "none";

    /** The flown plan is what {@link #flown} gave. */
    public Document document(String fileName, @Nullable FlownPlan flown, StopSignal stop) {
        Comparison run = display.comparison();
        List<String> names = PlanReports.charts(display, null).stream()
                .map(Document.Chart::name)
                .toList();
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
        List<Document.Block> blocks = new ArrayList<>(Brief.of(display, flown, DollarRates.of(values)));
        blocks.add(new Document.PageBreak());
        if (values.has(NOTE)) {
            blocks.add(new Document.Heading("Notes"));
            values.get(NOTE)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(Document.Paragraph::new)
                    .forEach(blocks::add);
        }
        Long free = PlanReports.freeMinutes(run, stop);
        blocks.addAll(PlanReports.details(display, free, command(fileName), caveat));
        List<Document.Block> charts = Stream.<Document.Block>concat(
                        PlanReports.charts(display, free).stream().filter(chart -> wanted.contains(chart.name())),
                        further.stream())
                .toList();
        if (!charts.isEmpty()) {
            blocks.add(new Document.Heading("Charts"));
        }
        blocks.addAll(charts);
        return new Document("Ground delay plan: " + run.scenario().about().name(), display.settings(), blocks);
    }

    static Sampling sampling(Values flags, Scenario scenario) {
        return SamplingInputs.sampling(flags.with(SamplingInputs.SEED, flags.get(SamplingInputs.DAYS_SEED)), scenario);
    }

    /** Null after a stop. */
    @Nullable
    FlownPlan flown(StopSignal stop) {
        try {
            return FlownPlan.of(display.comparison(), FlownPlan.BASELINES, sampling, stop, Progress.NONE);
        } catch (CancellationException stopped) {
            return null;
        } catch (NoFeasiblePlanException none) {
            // Rho changes no rule, so a day that has this plan has one at rho 0.
            throw new IllegalStateException(none);
        }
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
        if (!sampling.equals(Sampling.usualFor(display.comparison().scenario()))) {
            flags.addAll(Values.NONE
                    .with(SamplingInputs.DELAYS, sampling.delays())
                    .with(SamplingInputs.SAMPLES, sampling.samples())
                    .with(SamplingInputs.DAYS_SEED, sampling.seed())
                    .with(SamplingInputs.OUTCOME, sampling.outcome())
                    .flags(DAYS));
        }
        return CommandText.of("report", source, display.comparison().result().levers(), flags);
    }
}
