package org.gatehold.workbench.project;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunPair;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.decisions.Levers;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.Project.KeptRun;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.flying.CapacitySource;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.RunChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.WeatherOverride;
import org.gatehold.workbench.state.Workspace;

/** The runs that a project keeps for comparison. A flown one is kept as its set-up, and is flown again when it is wanted. */
public final class KeptRuns {
    private KeptRuns() {}

    /** Keeps the finished run on show, and returns a sentence on what was done. */
    public static String keep(Workspace workspace) {
        Project project = workspace.project().getValue().orElse(null);
        Run run = workspace.finished().map(RunPair::run).orElse(null);
        if (project == null || run == null) {
            return "There is no finished run to keep";
        } else if (project.runs().size() >= ProjectFile.MOST_RUNS) {
            return "A project holds at most " + ProjectFile.MOST_RUNS + " runs";
        }
        RunSetUp setUp = RunSetUp.of(project);
        if (setUp.choice().equals(RunChoice.DESK)) {
            return "The project already keeps your day at the desk";
        }
        Levers levers = setUp.levers();
        Instant end = levers.programsEnd();
        String name = (project.runs().size() + 1) + ". " + run.name() + ", rho " + Words.rho(levers.rho()) + ", "
                + Words.lookAhead(levers.lookAhead())
                + (setUp.day().observed() ? ", observed" : "")
                + (levers.weather() instanceof WeatherOverride weather ? ", " + weather.condition() : "")
                + (end == null
                        ? ""
                        : ", to " + workspace.clock(project.scenario()).time(end));
        Values choices = Values.of(project, SamplingInputs.FEATURE).with(RunChoice.POLICY, setUp.choice());
        List<KeptRun> runs = new ArrayList<>(project.runs());
        // A saved plan is checked against its scenario's own capacity, so one for the observed capacity is made again.
        runs.add(new KeptRun(
                name,
                project.scenario(),
                project.levers(),
                choices.texts(),
                run.paper().filter(plan -> !setUp.day().observed()).orElse(null)));
        workspace.change(current -> current.withRuns(runs));
        return "Kept as run " + runs.size();
    }

    /** The project with a kept run's scenario, levers, day and policy. One from release 1.0.0 is a plan on paper. */
    public static Project restored(KeptRun kept, Project project) {
        Project same = project.withScenario(kept.scenario()).withLevers(kept.levers());
        if (kept.choices().isEmpty()) {
            return RunChoice.PAPER.chosenAs(RunChoice.POLICY, DayChoice.under(CapacitySource.SCENARIO, same));
        }
        Values choices = new Values(kept.choices(), true);
        return same.withInputs(
                        SamplingInputs.FEATURE,
                        choices.typed(RunChoice.POLICY, "").texts())
                .withInputs(
                        RunChoice.FEATURE,
                        Values.of(project, RunChoice.FEATURE)
                                .typed(RunChoice.POLICY, choices.text(RunChoice.POLICY))
                                .texts());
    }
}
