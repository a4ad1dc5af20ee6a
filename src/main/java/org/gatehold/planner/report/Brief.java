package org.gatehold.planner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.FlownPlan;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.Document.Block;
import org.gatehold.charts.report.Document.Grid;
import org.gatehold.charts.report.Document.Heading;
import org.gatehold.charts.report.Document.Paragraph;
import org.gatehold.flying.DayFigures;
import org.gatehold.plan.AirlineDelays;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Plan;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.policies.PolicyName;
import org.jspecify.annotations.Nullable;

/** The first page of a report: the program, what the plan gains when it is flown, who pays, and how sure that is. */
final class Brief {
    private static final int MOST_NAMED = 3;

    private Brief() {}

    /** The flown plan is null if the report was stopped before it had one. */
    static List<Block> of(PlanDisplay display, @Nullable FlownPlan flown, DollarRates rates) {
        Comparison run = display.comparison();
        PolicyName baseline = FlownPlan.usualBaseline(run.result().levers());
        List<Block> blocks = new ArrayList<>(List.of(
                new Heading("The program"),
                new Paragraph(PlanReports.situation(display)),
                new Heading("What it gains when flown")));
        if (flown == null) {
            blocks.add(new Paragraph("The report was stopped before the plan was flown."));
        } else {
            blocks.add(new Paragraph(Verdict.of(flown.trial(), PolicyName.PLAN) + " "
                    + Verdict.flownThrough(
                            flown.trial().sampling().delays(), flown.trial().days()) + "."));
            blocks.add(figures(flown, rates));
            blocks.add(new Paragraph("Dollars are counted "
                    + rates.price(run.headline().stats()).meaning().replaceFirst("^At", "at")));
        }
        blocks.addAll(List.of(
                new Heading("Who pays, and how sure this is"),
                new Paragraph(payers(run)),
                new Paragraph(((flown == null ? "" : spread(flown, baseline)) + " " + PlanReports.quality(run) + " "
                                + run.scenario().about().provenance())
                        .strip())));
        if (flown != null) {
            // Last, so that it can shrink to what is left of the page.
            blocks.add(new Document.Chart("policies", canvas -> PolicyChart.draw(canvas, flown.trial())));
        }
        return blocks;
    }

    /** A row for each policy, with the figures of Plan's cards. */
    private static Grid figures(FlownPlan flown, DollarRates rates) {
        List<List<String>> rows = new ArrayList<>();
        flown.trial().flown().forEach((name, days) -> {
            List<Headline.Stat> stats = new ArrayList<>(flown.against(days));
            stats.add(rates.price(stats));
            if (rows.isEmpty()) {
                rows.add(row("Policy", stats, Headline.Stat::name));
            }
            rows.add(row(name.label(), stats, Headline.Stat::shownBaseline));
        });
        return new Grid(rows);
    }

    private static List<String> row(String head, List<Headline.Stat> stats, Function<Headline.Stat, String> cell) {
        return Stream.concat(Stream.of(head), stats.stream().map(cell)).toList();
    }

    private static String spread(FlownPlan flown, PolicyName baseline) {
        double[] gains = flown.days(PolicyName.PLAN).below(flown.days(baseline), DayFigures::passengerHours);
        return gains.length == 1
                ? "One day was flown, so there is no range."
                : "Passengers fare worse than with " + FlownPlan.inSentence(baseline) + " on "
                        + DoubleStream.of(gains).filter(gain -> gain < 0).count() + " of the " + gains.length
                        + " days flown.";
    }

    private static String payers(Comparison run) {
        Plan plan = run.plan();
        int[] extra = IntStream.range(0, plan.day().size())
                .map(f -> plan.lateness(f) - run.baselinePlan().lateness(f))
                .filter(periods -> periods > 0)
                .toArray();
        String flights = extra.length == 0
                ? "On paper, no flight lands later than in the baseline."
                : "On paper, the plan lands " + Words.number(extra.length) + " of "
                        + Words.number(plan.day().size())
                        + " flights later than its baseline does. The hardest hit lands "
                        + Words.minutes((long) IntStream.of(extra).max().orElse(0)
                                * plan.day().grid().periodMinutes()) + " later.";
        CheckedPlan rationed = run.result().rationed();
        if (rationed == null) {
            return flights;
        }
        List<AirlineDelays.Change> worse = AirlineDelays.worseOff(plan, rationed.plan());
        return flights
                + (worse.isEmpty()
                        ? " No airline has more delay than under first scheduled, first served."
                        : " Against first scheduled, first served, "
                                + worse.stream()
                                        .limit(MOST_NAMED)
                                        .map(one -> one.airline() + " goes from " + Words.number(one.rationedMinutes())
                                                + " to " + Words.number(one.plannedMinutes()))
                                        .collect(Collectors.joining(", and "))
                                + " minutes late a flight."
                                + (worse.size() > MOST_NAMED
                                        ? " Other airlines that lose: " + (worse.size() - MOST_NAMED) + "."
                                        : ""));
    }
}
