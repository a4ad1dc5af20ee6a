package org.gatehold.workbench.project;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.Project.KeptRun;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.holding.Levers;
import org.gatehold.workbench.state.Workspace;

/** Adds the finished run to the project, for comparison. */
public final class KeptRuns {
    private KeptRuns() {}

    /** Keeps the finished plan, and returns a sentence on what was done. */
    public static String keep(Workspace workspace) {
        Project project = workspace.project().getValue().orElse(null);
        Comparison run = workspace.latest().getValue().orElse(null);
        if (project == null || run == null || workspace.planning().running().get()) {
            return "There is no finished plan to keep";
        } else if (project.runs().size() >= ProjectFile.MOST_RUNS) {
            return "A project holds at most " + ProjectFile.MOST_RUNS + " runs";
        }
        Levers levers = run.result().levers();
        Instant end = levers.programsEnd();
        String name = (project.runs().size() + 1) + ". Rho " + Words.rho(levers.rho()) + ", "
                + Words.lookAhead(levers.lookAhead())
                + (end == null
                        ? ""
                        : ", to " + workspace.clock(project.scenario()).time(end));
        List<KeptRun> runs = new ArrayList<>(project.runs());
        runs.add(new KeptRun(name, project.scenario(), run.result()));
        workspace.change(current -> current.withRuns(runs));
        return "Kept as run " + runs.size();
    }
}
