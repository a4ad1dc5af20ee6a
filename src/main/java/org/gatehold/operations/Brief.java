package org.gatehold.operations;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.DollarRates;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.charts.comparison.PlanDisplay;
import org.gatehold.charts.report.Document.Block;
import org.gatehold.charts.report.Document.Heading;
import org.gatehold.charts.report.Document.Paragraph;
import org.gatehold.flying.DelaySource;
import org.gatehold.holding.Levers;
import org.gatehold.operations.method.Replay;
import org.gatehold.operations.method.ReplayParameters;
import org.gatehold.operations.method.ReplayResult;
import org.gatehold.operations.method.ReplayStudy;
import org.gatehold.plan.AirlineDelays;
import org.gatehold.plan.CheckedPlan;
import org.gatehold.plan.Plan;
import org.gatehold.planner.charts.PlanReports;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** The first page of a report: the program, what the plan gains when it is flown, who pays, and how sure that is. */
final class Brief {
    private static final int MOST_NAMED = 3;

    private Brief() {}

    static List<Block> of(PlanDisplay display, DollarRates rates, StopSignal stop) {
        Comparison run = display.comparison();
        Headline headline = run.headline();
        Headline.Stat dollars = rates.price(headline);
        Optional<ReplayResult> flown = flown(run, stop);
        return List.of(
                new Heading("The program"),
                new Paragraph(PlanReports.situation(display)),
                new Heading("What it gains"),
                new Paragraph(flown.map(Brief::gain).orElse("The report was stopped before the plan was replayed.")),
                new Paragraph("On paper: " + headline.sentence()),
                PlanReports.figures(
                        run,
                        List.of(
                                headline.passengerDelay(),
                                headline.flightDelay(),
                                headline.missedConnections(),
                                dollars)),
                new Paragraph("Dollars are counted " + dollars.meaning().replaceFirst("^At", "at")),
                new Heading("Who pays"),
                new Paragraph(payers(run)),
                new Heading("How sure this is"),
                new Paragraph((flown.map(Brief::spread).orElse("") + " " + PlanReports.quality(run) + " "
                                + run.scenario().about().provenance())
                        .strip()));
    }

    private static Optional<ReplayResult> flown(Comparison run, StopSignal stop) {
        Levers levers = run.result().levers().withWeather(null);
        try {
            return Optional.of(new ReplayStudy(
                            run.scenario(),
                            levers,
                            new ReplayParameters(
                                    DelaySource.usualFor(run.scenario()), ReplayParameters.USUAL_SAMPLES, 1, false),
                            stop)
                    .run(
                            run.plan(),
                            run.baselinePlan(),
                            run.baseline().levers().against().label(),
                            Progress.NONE,
                            partial -> {}));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private static String gain(ReplayResult result) {
        Replay replay = result.replay();
        double hours = replay.mean(Replay.Paired::gainHours);
        return "Replayed through "
                + (result.parameters().delays() == DelaySource.HISTORY
                        ? "the day's own delays"
                        : Words.count(replay.days().size(), "day") + " of modelled delays")
                + ", the plan " + (hours < 0 ? "costs" : "saves") + " passengers " + Words.number(Math.abs(hours))
                + " hours a day against " + result.baselineName() + ". That is "
                + Words.percent(replay.mean(Replay.Paired::gainShare)) + " of their delay.";
    }

    private static String spread(ReplayResult result) {
        Replay replay = result.replay();
        return replay.days().size() == 1
                ? "The replay is of one day, so it gives no range."
                : "On eight days in ten the gain lies between "
                        + Words.number(replay.quantile(Replay.Paired::gainHours, 0.1)) + " and "
                        + Words.number(replay.quantile(Replay.Paired::gainHours, 0.9))
                        + " hours. The plan does worse than the baseline on " + replay.daysWithLoss() + " of "
                        + replay.days().size() + " days.";
    }

    private static String payers(Comparison run) {
        Plan plan = run.plan();
        int[] extra = IntStream.range(0, plan.day().size())
                .map(f -> plan.lateness(f) - run.baselinePlan().lateness(f))
                .filter(periods -> periods > 0)
                .toArray();
        String flights = extra.length == 0
                ? "No flight lands later than in the baseline."
                : "Flights that land later than in the baseline: " + Words.number(extra.length) + " of "
                        + Words.number(plan.day().size()) + ". The hardest hit lands "
                        + Words.minutes((long) IntStream.of(extra).max().orElse(0)
                                * plan.day().grid().periodMinutes()) + " later.";
        CheckedPlan rationed = run.result().rationed();
        if (rationed == null) {
            return flights;
        }
        List<AirlineDelays.Change> worse = AirlineDelays.worseOff(plan, rationed.plan());
        return flights
                + (worse.isEmpty()
                        ? " No airline has more delay than under ration by schedule."
                        : " Against ration by schedule, "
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
