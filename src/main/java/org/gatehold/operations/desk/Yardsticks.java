package org.gatehold.operations.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.PolicyChart;
import org.gatehold.charts.comparison.Verdict;
import org.gatehold.charts.report.Document;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.DataTable;
import org.gatehold.files.Decimals;
import org.gatehold.files.Summary;
import org.gatehold.files.plan.LeversJson;
import org.gatehold.files.project.DayRecordFile;
import org.gatehold.flying.DayFigures;
import org.gatehold.flying.FlownFigure;
import org.gatehold.flying.SampledDays;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.Policies;
import org.gatehold.policies.PolicyName;
import org.gatehold.policies.PolicyTrial;
import org.gatehold.scenario.About;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;

/** An exercise's desk, with the policies that a person's day is set beside, flown through the same disturbances. */
public record Yardsticks(Exercise exercise, Desk desk, PolicyTrial trial) {
    private static final Set<PolicyName> POLICIES = Set.of(PolicyName.NONE, PolicyName.TODAY, PolicyName.LIVE);
    private static final List<FlownFigure> SHOWN = List.of(
            FlownFigure.PASSENGER_DELAY,
            FlownFigure.CIRCLING,
            FlownFigure.GROUND,
            FlownFigure.MISSED_CONNECTIONS,
            FlownFigure.DIVERSIONS);

    private record Score(String name, String kind, DayFigures day) {}

    /** A stop keeps the policies flown so far. Doing nothing is always among them. */
    public static Yardsticks of(Exercise exercise, StopSignal stop, Progress progress) {
        SampledDays days = exercise.days();
        Policies policies = new Policies(days.world(), exercise.levers(), stop);
        Desk desk = new Desk(days, policies);
        try {
            return new Yardsticks(exercise, desk, PolicyTrial.run(days, policies, POLICIES, stop, progress));
        } catch (NoFeasiblePlanException impossible) {
            throw new IllegalStateException("None of these policies needs a plan", impossible);
        }
    }

    public DayFigures nothingDone() {
        return Objects.requireNonNull(trial.flown().get(PolicyName.NONE))
                .first()
                .figures();
    }

    public String caption() {
        return exercise.scenario()
                .about()
                .caption(Verdict.flownThrough(exercise.sampling().delays(), 1) + ", at rho "
                        + Words.rho(exercise.levers().rho()) + ".");
    }

    /** The chart of some people against the policies, over their table. */
    public StudyReport.Page page(String name, String group, Map<String, DayFigures> people) {
        List<Score> rows = new ArrayList<>();
        trial.labelled()
                .forEach((policy, days) ->
                        rows.add(new Score(policy, "policy", days.first().figures())));
        people.forEach((person, day) -> rows.add(new Score(person, "person", day)));
        return StudyReport.Page.of(
                        name, new Document.Chart("scores", canvas -> PolicyChart.draw(canvas, trial, group, people)))
                .over(DataTable.of(rows)
                        .column("Run by", Score::name)
                        .columns(SHOWN, FlownFigure::label, (figure, row) -> Words.rounded(figure.of(row.day)))
                        .table());
    }

    /** A summary with scores.csv, which has every figure of the people and the policies. */
    public Summary summary(Map<String, DayFigures> people, String sentence, boolean stopped) {
        List<Score> rows = new ArrayList<>();
        people.forEach((person, day) -> rows.add(new Score(person, "person", day)));
        trial.flown()
                .forEach((policy, days) -> rows.add(
                        new Score(policy.toString(), "policy", days.first().figures())));
        About about = exercise.scenario().about();
        Summary summary = new Summary(about);
        ObjectNode json = summary.json()
                .put("stopped", stopped)
                .put("verdict", sentence)
                .put("exercise", exercise.title())
                .put("fingerprint", exercise.fingerprint());
        DayRecordFile.writeSampling(exercise.sampling(), json);
        LeversJson.write(exercise.levers(), json.putObject("levers"));
        return summary.with(
                "scores.csv",
                DataTable.of(rows)
                        .column("name", Score::name)
                        .column("kind", Score::kind)
                        .columns(
                                List.of(FlownFigure.values()),
                                FlownFigure::column,
                                (figure, row) -> Decimals.round(figure.of(row.day), 2))
                        .table()
                        .noting(about.provenance()));
    }
}
