package org.gatehold.endtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.ChartBuilder.Bar;
import org.gatehold.charts.ChartBuilder.Dot;
import org.gatehold.charts.ChartBuilder.Point;
import org.gatehold.charts.ChartBuilder.Symbol;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Pick;
import org.gatehold.charts.Theme;
import org.gatehold.charts.Words;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.endtime.method.EndTimeDesign;
import org.gatehold.endtime.method.EndTimeDesign.Cost;
import org.gatehold.endtime.method.EndTimeDesign.Option;
import org.gatehold.endtime.method.Frontier;
import org.gatehold.endtime.voting.Ballot;
import org.gatehold.endtime.voting.Merit;
import org.gatehold.files.DataTable;
import org.gatehold.scenario.About;

/** The charts of choosing an end time: costs by planned duration, the frontier, and the vote. */
public final class DesignCharts {
    public static final int ALL_AIRLINES = -1;

    private DesignCharts() {}

    public static String sentence(EndTimeDesign design) {
        return design.options().isEmpty()
                ? "No duration has been evaluated yet."
                : "A central planner would choose " + describe(design.centralised()) + ". "
                        + (design.contenders().size() == 1
                                ? "The least cost to all airlines is at " + describe(design.systemOptimal())
                                : "For the airlines' total cost, " + alike(design.contenders()))
                        + ". "
                        + (design.voteContenders().size() == 1
                                ? "They would vote for " + describe(design.voted())
                                : "In their vote, " + alike(design.voteContenders()))
                        + ". Costs are on paper, by Yan's model.";
    }

    private static String alike(List<Option> options) {
        List<String> names = options.stream().map(Option::name).toList();
        return String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1)
                + " h cannot be told apart";
    }

    private static String describe(Optional<Option> choice) {
        return choice.map(option -> option.name() + " h ($" + Words.number(option.sum(Cost::total)) + ")")
                .orElse("");
    }

    public static StudyReport findings(EndTimeDesign design, About about) {
        List<StudyReport.Page> pages = new ArrayList<>(List.of(StudyReport.Page.of(
                "Cost", new Document.Chart("cost", canvas -> costs(design, ALL_AIRLINES, canvas)))));
        design.voted()
                .ifPresent(voted -> pages.add(StudyReport.Page.of(
                        "The vote",
                        new Document.Chart("frontier", canvas -> frontier(design.frontier(), voted.hours(), canvas)),
                        new Document.Chart("vote", canvas -> vote(design.ballot(), canvas)))));
        return new StudyReport(
                "Choosing the end time at " + design.program().airport(),
                about.caption(),
                sentence(design) + " Costs are modelled.",
                pages,
                () -> DesignFiles.of(design, about));
    }

    /** A click on a duration picks its place. */
    public static Figure costs(EndTimeDesign design, int airline, ChartArea canvas) {
        List<Option> options = design.options();
        List<Double> planned = part(options, airline, Cost::planned);
        List<Double> total = part(options, airline, Cost::total);
        List<Double> idle = part(options, airline, Cost::noRecovery);
        double most = Stream.of(planned, total, idle).flatMap(List::stream).reduce(0.0, Math::max);
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.names(
                        "Planned duration (h)",
                        options.stream().map(Option::name).toList()),
                Axes.amounts("Expected cost ($1,000)", most));
        builder.plot().setDomainGridlinesVisible(false);
        List<Bar> plannedBars = new ArrayList<>();
        List<Bar> unplannedBars = new ArrayList<>();
        List<Bar> idleBars = new ArrayList<>();
        List<Dot> totals = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            double plan = planned.get(i);
            double whole = total.get(i);
            Mark mark = new Mark(
                    options.get(i).name() + " h, in $1,000\nPlanned " + Words.number(plan) + ", unplanned "
                            + Words.number(whole - plan) + "\nWith no recovery " + Words.number(idle.get(i)),
                    new Pick.OfRun(i));
            plannedBars.add(new Bar(i - 0.4, i + 0.05, 0, plan, mark));
            unplannedBars.add(new Bar(i - 0.3, i - 0.05, Math.min(plan, whole), Math.max(plan, whole), mark));
            idleBars.add(new Bar(i + 0.08, i + 0.4, 0, idle.get(i), mark));
            totals.add(new Dot(i - 0.175, whole, 6, mark));
        }
        builder.bars("Planned", builder.theme.planned(), plannedBars);
        builder.bars("Unplanned", Theme.ORANGE, unplannedBars);
        builder.bars("No recovery", builder.theme.scheduled(), idleBars);
        builder.dots("Total", builder.theme.ink(), Symbol.DISC, totals);
        design.centralised()
                .ifPresent(option -> builder.rule(
                        "Centralised", options.indexOf(option) - 0.47, Theme.VERMILION, ChartBuilder.DASHED));
        design.systemOptimal()
                .ifPresent(option -> builder.rule(
                        design.contenders().size() == 1 ? "System-optimal" : "Least found, within the gap of others",
                        options.indexOf(option) + 0.065,
                        Theme.GREEN,
                        ChartBuilder.SOLID));
        design.voted()
                .ifPresent(option ->
                        builder.rule("Voted", options.indexOf(option) + 0.47, Theme.PURPLE, ChartBuilder.DASHED));
        return builder.finish(
                "Cost to "
                        + (airline == ALL_AIRLINES
                                ? "all airlines"
                                : design.airlines().get(airline).name()) + " at "
                        + design.program().airport(),
                "Unplanned cost comes from the weather ending at another time, and is a saving where it lies below the top of the blue bar. Costs are modelled.",
                DesignFiles.costs(design));
    }

    private static List<Double> part(List<Option> options, int airline, ToDoubleFunction<Cost> part) {
        return options.stream()
                .map(option -> (airline == ALL_AIRLINES
                                ? option.sum(part)
                                : part.applyAsDouble(option.costs().get(airline)))
                        / 1000)
                .toList();
    }

    public static Figure frontier(Frontier frontier, double chosenHours, ChartArea canvas) {
        List<Double> hours = frontier.defined() ? frontier.durations(57) : List.of();
        double least = hours.isEmpty() ? 0 : frontier.utilisation(frontier.longest());
        ChartBuilder builder = new ChartBuilder(
                canvas,
                Axes.numbers("Capacity utilisation", least - 0.1 * (1 - least), 1 + 0.25 * (1 - least)),
                Axes.numbers("Predictability", 0, 1.1));
        if (hours.isEmpty()) {
            builder.empty("Demand must lie between the two rates.");
        } else {
            builder.line(
                    "Frontier",
                    builder.theme.planned(),
                    ChartBuilder.SOLID,
                    hours.stream()
                            .map(t -> new Point(frontier.utilisation(t), frontier.predictability(t)))
                            .toList());
            double chosen = Math.max(frontier.shortest(), Math.min(frontier.longest(), chosenHours));
            builder.dots(Words.number(chosen) + " h", Theme.VERMILION, Symbol.DISC, List.of(dot(frontier, chosen, 13)));
            List<Double> whole = IntStream.rangeClosed((int) Math.ceil(frontier.shortest()), (int) frontier.longest())
                    .mapToObj(t -> (double) t)
                    .toList();
            builder.dots(
                    "",
                    builder.theme.planned(),
                    Symbol.DISC,
                    whole.stream().map(t -> dot(frontier, t, 6)).toList());
            whole.forEach(t ->
                    builder.labelIfRoom(Words.number(t) + " h", frontier.utilisation(t), frontier.predictability(t)));
        }
        return builder.finish(
                "Utilisation against predictability",
                "For steady demand of " + Words.number(frontier.demand()) + " an hour, and rates of "
                        + Words.number(frontier.lowRate()) + " then " + Words.number(frontier.highRate()) + ".",
                DataTable.of(hours)
                        .column("planned_hours", t -> t)
                        .column("utilisation", t -> frontier.utilisation(t))
                        .column("predictability", t -> frontier.predictability(t))
                        .table());
    }

    private static Dot dot(Frontier frontier, double hours, double size) {
        return new Dot(
                frontier.utilisation(hours),
                frontier.predictability(hours),
                size,
                Mark.of(Words.number(hours) + " h\nUtilisation " + Words.percent(frontier.utilisation(hours))
                        + "\nPredictability " + Words.percent(frontier.predictability(hours))));
    }

    public static String sentence(Ballot ballot) {
        int winner = ballot.winner();
        List<String> tempted = ballot.temptations().stream()
                .map(one -> one.voter() + " (by electing " + one.design() + ")")
                .toList();
        int named = Math.min(tempted.size(), 10);
        return "Design " + ballot.designs().get(winner) + " wins with a majority grade of "
                + Words.number(ballot.merits().get(winner).majorityGrade()) + ". "
                + (tempted.isEmpty()
                        ? "No airline could gain by grading dishonestly."
                        : "Could gain by grading dishonestly: " + String.join(", ", tempted.subList(0, named))
                                + (named < tempted.size() ? " and " + (tempted.size() - named) + " more." : "."));
    }

    public static Figure vote(Ballot ballot, ChartArea canvas) {
        List<Merit> merits = ballot.merits();
        List<Double> weights = ballot.weights();
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        int winner = ballot.winner();
        ChartBuilder builder =
                new ChartBuilder(canvas, Axes.names("Design", ballot.designs()), Axes.numbers("Grade", 0, 106));
        List<Bar> bars = IntStream.range(0, merits.size())
                .mapToObj(i -> new Bar(
                        i - 0.35,
                        i + 0.35,
                        0,
                        merits.get(i).majorityGrade(),
                        Mark.of(ballot.designs().get(i) + ": majority grade "
                                + Words.number(merits.get(i).majorityGrade()))))
                .toList();
        builder.bars("Majority grade", builder.theme.planned(), bars);
        builder.bars("Winner", Theme.ORANGE, List.of(bars.get(winner)));
        List<Dot> dots = new ArrayList<>();
        for (int v = 0; v < weights.size(); v++) {
            Ballot.Voter voter = ballot.voters().get(v);
            for (int i = 0; i < merits.size(); i++) {
                dots.add(new Dot(
                        i,
                        voter.grades().get(i),
                        3 + 16 * Math.sqrt(weights.get(v) / total),
                        Mark.of(voter.name() + " gives "
                                + Words.number(voter.grades().get(i)))));
            }
        }
        builder.dots("An airline, by weight", builder.theme.ink(), Symbol.RING, dots);
        return builder.finish(
                "Majority judgment",
                "A design's majority grade is the highest that airlines with over half the weight all give it, or better.",
                DataTable.indexed(merits.size())
                        .column("design", i -> ballot.designs().get(i))
                        .column("majority_grade", i -> merits.get(i).majorityGrade())
                        .table());
    }
}
