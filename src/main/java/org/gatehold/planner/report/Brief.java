package org.gatehold.planner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.DayRange;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.RunFigure;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.report.Document.Block;
import org.gatehold.charts.report.Document.Grid;
import org.gatehold.charts.report.Document.Heading;
import org.gatehold.charts.report.Document.Paragraph;
import org.gatehold.files.DataTable;
import org.gatehold.plan.Plan;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.planner.review.DayReview;
import org.gatehold.planner.review.WhatHappened;
import org.jspecify.annotations.Nullable;

/** The first page of a report, which a manager can read alone. */
final class Brief {
    private Brief() {}

    /** Of a real day: what happened, what should have been run, who would have paid, and how sure that is. */
    static List<Block> of(PlanDisplay display, DayReview review, DollarRates rates, List<Block> notes) {
        WhatHappened real = review.happened();
        List<Block> blocks = new ArrayList<>(List.of(
                new Heading("What happened"),
                new Paragraph((real.flights() + " " + real.causes()).strip() + " " + real.passengers()),
                new Heading("What should have been run"),
                new Paragraph(review.advice(display.clock())),
                new Paragraph(review.savings()),
                Grid.of(review.cases(List.of(display.beside(), display.run()))),
                new Heading("Who would have paid"),
                new Paragraph(String.join(" ", review.payers())),
                new Heading("How sure this is"),
                new Paragraph(review.sureness() + " " + rates.assumption() + " "
                        + display.runs().scenario().about().provenance())));
        blocks.addAll(notes);
        return blocks;
    }

    /** Of any other day: what the policy on show gains, the program, who pays, and how sure that is. The range is null if only one day was flown. */
    static List<Block> of(PlanDisplay display, @Nullable DayRange range, DollarRates rates, List<Block> notes) {
        RunPair runs = display.runs();
        DataTable figures = DataTable.of(Stream.of(RunFigure.values())
                        .map(figure -> figure.of(runs, rates))
                        .toList())
                .column("Figure", Headline.Stat::name)
                .column(runs.run().name(), Headline.Stat::shown)
                .column(runs.beside().name(), Headline.Stat::shownBaseline)
                .column("Change", stat -> stat.change().isEmpty() ? "none" : stat.change())
                .table();
        String sure = runs.paper() != null
                ? Headline.ON_PAPER + " " + PlanReports.quality(runs.paper())
                : range == null ? "One day was flown, so there is no range." : range.sentence();
        List<Block> blocks = new ArrayList<>(List.of(
                new Heading(runs.run().name() + " beside " + runs.beside().name()),
                new Paragraph(Headline.sentence(runs)),
                Grid.of(figures),
                new Paragraph(rates.assumption()),
                new Heading("The program"),
                new Paragraph(PlanReports.situation(display)),
                new Heading("Who pays, and how sure this is"),
                new Paragraph(payers(runs)),
                new Paragraph((sure + " " + runs.scenario().about().provenance()).strip())));
        blocks.addAll(notes);
        return blocks;
    }

    private static String payers(RunPair runs) {
        Plan own = runs.run().times();
        int[] extra = IntStream.range(0, own.day().size())
                .map(f -> own.lateness(f) - runs.beside().times().lateness(f))
                .filter(minutes -> minutes > 0)
                .toArray();
        String flights = extra.length == 0
                ? "No flight lands later than under " + runs.beside().name() + "."
                : Words.number(extra.length) + " of " + Words.number(own.day().size())
                        + " flights land later than under " + runs.beside().name() + ". The hardest hit lands "
                        + Words.minutes(IntStream.of(extra).max().orElse(0)) + " later.";
        return (flights + " " + runs.run().paper().map(Headline::warning).orElse("")).strip();
    }
}
