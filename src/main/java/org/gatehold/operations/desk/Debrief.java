package org.gatehold.operations.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gatehold.charts.Axes;
import org.gatehold.charts.ChartArea;
import org.gatehold.charts.ChartBuilder;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.Figure;
import org.gatehold.charts.Mark;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Summary;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.FlownDays;
import org.gatehold.operations.FlownFiles;
import org.gatehold.operations.OutcomeFiles;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.desk.Decision;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** A person's day beside doing nothing, today's program and the live plan, with the decisions that mattered most. */
public final class Debrief {
    private static final String YOU = "Your day";

    private Debrief() {}

    /**
     * A stop keeps what has been flown, once the person's day and doing nothing have been.
     *
     * @param player blank for the reader
     */
    public static StudyReport of(
            Exercise exercise,
            List<Decision> decisions,
            String player,
            DisplayClock clock,
            StopSignal stop,
            Progress progress) {
        Yardsticks against = Yardsticks.of(exercise, stop, progress.between(0, 0.4));
        progress.at(0.4, "Flying the decisions");
        FlownDay own = against.desk().fly(decisions, stop);
        DecisionEffects effects = DecisionEffects.of(against, decisions, own.figures(), stop, progress.between(0.5, 1));
        String name = player.isBlank() ? YOU : player;
        Map<String, DayFigures> people = Map.of(name, own.figures());
        String sentence = verdict(player.isBlank() ? YOU : player + "'s day", own, against) + mattered(effects, clock);
        DataTable table = table(effects, clock, true);
        boolean stopped = stop.stopped();
        return new StudyReport(
                "Debrief: "
                        + (exercise.title().isBlank()
                                ? exercise.scenario().about().name()
                                : exercise.title()),
                against.caption(),
                sentence,
                List.of(
                        against.page("Against the policies", name, people),
                        StudyReport.Page.of(
                                        "Decisions",
                                        new Document.Chart("decisions", canvas -> chart(canvas, effects, clock)))
                                .over(table)),
                () -> {
                    Summary summary = against.summary(people, sentence, stopped)
                            .with(
                                    "decisions.csv",
                                    table(effects, clock, false)
                                            .noting(exercise.scenario().about().provenance()));
                    FlownFiles.add(summary, "", own);
                    OutcomeFiles.addFirstDay(summary, against.desk().days());
                    return summary.files();
                });
    }

    private static String verdict(String whose, FlownDay own, Yardsticks against) {
        FlownDays none = Objects.requireNonNull(against.trial().flown().get(PolicyName.NONE));
        return whose + " " + Verdict.against(FlownDays.of(own), none, "doing nothing") + ".";
    }

    private static String mattered(DecisionEffects found, DisplayClock clock) {
        String untried = found.untried() == 0 ? "" : " Left untried: " + Words.count(found.untried(), "decision") + ".";
        return found.effects().stream()
                        .findFirst()
                        .filter(effect -> effect.passengerHoursSaved() != 0 || effect.circlingHoursSaved() != 0)
                        .map(effect -> " What mattered most was “" + DecisionWords.together(effect.decisions(), clock)
                                + "”, at "
                                + clock.time(effect.decisions().get(0).time()) + ".")
                        .orElse("")
                + untried;
    }

    private static DataTable table(DecisionEffects found, DisplayClock clock, boolean forReading) {
        return DataTable.of(found.effects())
                .column(
                        forReading ? "Time" : "time",
                        one -> clock.time(one.decisions().get(0).time()))
                .column(forReading ? "Decision" : "decision", one -> DecisionWords.together(one.decisions(), clock))
                .column(
                        forReading ? "Passenger delay saved (h)" : "passenger_hours_saved",
                        1,
                        one -> one.passengerHoursSaved())
                .column(
                        forReading ? "Airborne holding saved (h)" : "circling_hours_saved",
                        1,
                        one -> one.circlingHoursSaved())
                .table();
    }

    private static Figure chart(ChartArea canvas, DecisionEffects found, DisplayClock clock) {
        List<DecisionEffects.Effect> effects = found.effects();
        double across = 1.3
                * effects.stream()
                        .mapToDouble(effect -> Math.abs(effect.circlingHoursSaved()))
                        .reduce(1, Math::max);
        double up = 1.3
                * effects.stream()
                        .mapToDouble(effect -> Math.abs(effect.passengerHoursSaved()))
                        .reduce(1, Math::max);
        ChartBuilder chart = new ChartBuilder(
                canvas,
                Axes.numbers("Airborne holding saved (h)", -across, across),
                Axes.numbers("Passenger delay saved (h)", -up, up));
        chart.segment(-across, 0, across, 0, chart.theme.muted(), ChartBuilder.THIN, null);
        chart.segment(0, -up, 0, up, chart.theme.muted(), ChartBuilder.THIN, null);
        List<ChartBuilder.Dot> dots = new ArrayList<>();
        for (DecisionEffects.Effect effect : effects) {
            String time = clock.time(effect.decisions().get(0).time());
            double x = effect.circlingHoursSaved();
            double y = effect.passengerHoursSaved();
            dots.add(new ChartBuilder.Dot(
                    x, y, 10, Mark.of(time + "\n" + DecisionWords.together(effect.decisions(), clock))));
            chart.labelIfRoom(time, x, y);
        }
        chart.dots("", chart.theme.planned(), ChartBuilder.Symbol.DISC, dots);
        if (effects.isEmpty()) {
            chart.empty(
                    found.untried() == 0 ? "Nothing was decided." : "It was stopped before any decision was tried.");
        }
        return chart.finish(
                "What each decision saved",
                "The day is flown again without each. A program counts with its revisions. Higher and further right is better.",
                table(found, clock, true));
    }
}
