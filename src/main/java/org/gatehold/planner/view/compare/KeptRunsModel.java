package org.gatehold.planner.view.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.FlownPlan;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.files.DataTable;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.Project.KeptRun;
import org.gatehold.flying.FlownDays;
import org.gatehold.holding.Result;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.policies.PolicyName;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** Works out the two runs that are being compared. */
public final class KeptRunsModel {
    /** Stands for the plan on show among the places of kept runs. */
    static final int CURRENT = -1;

    /** Two runs, each on its own, and their figures with A as the baseline of B. None are flown until both runs have been. */
    record Pair(
            String nameA,
            Comparison a,
            String nameB,
            Comparison b,
            List<Headline.Stat> paper,
            List<Headline.Stat> flown) {
        List<Headline.Stat> stats(boolean onPaper) {
            return onPaper || flown.isEmpty() ? paper : flown;
        }

        DataTable table() {
            return new DataTable(
                            List.of("figure", "unit", "A: " + nameA, "B: " + nameB, "difference"),
                            Stream.concat(flown.stream(), paper.stream())
                                    .<List<?>>map(stat -> List.of(
                                            stat.name(),
                                            stat.unit(),
                                            stat.baseline(),
                                            stat.value(),
                                            stat.value() - stat.baseline()))
                                    .toList())
                    .noting(b.scenario()
                            .about()
                            .caption("A: " + Headline.rules(a.result()) + ". B: " + Headline.rules(b.result()) + "."));
        }
    }

    final ObjectProperty<Optional<Pair>> pair = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;
    private final LatestTaskRunner tasks;

    KeptRunsModel(Workspace workspace, Executor ui) {
        this.workspace = workspace;
        tasks = new LatestTaskRunner(ui);
    }

    List<KeptRun> runs() {
        return workspace.project().getValue().map(Project::runs).orElse(List.of());
    }

    List<Integer> places() {
        return IntStream.range(CURRENT, runs().size()).boxed().toList();
    }

    String name(int place) {
        return place == CURRENT || place >= runs().size()
                ? "The plan on show"
                : runs().get(place).name();
    }

    void load(int place) {
        workspace.load(runs().get(place).scenario(), runs().get(place).result());
    }

    void rename(int place, String name) {
        List<KeptRun> runs = new ArrayList<>(runs());
        runs.set(
                place,
                new KeptRun(name, runs.get(place).scenario(), runs.get(place).result()));
        workspace.change(project -> project.withRuns(runs));
    }

    void forget(int place) {
        List<KeptRun> runs = new ArrayList<>(runs());
        runs.remove(place);
        workspace.change(project -> project.withRuns(runs));
    }

    void compare(int a, int b) {
        Optional<Result> first = result(a);
        Optional<Result> second = result(b);
        Project project = workspace.project().getValue().orElse(null);
        if (project == null || first.isEmpty() || second.isEmpty()) {
            tasks.cancel();
            pair.set(Optional.empty());
            return;
        }
        String nameA = name(a);
        String nameB = name(b);
        boolean finished = (a != CURRENT && b != CURRENT)
                || !workspace.planning().running().get();
        tasks.start(
                job -> {
                    Comparison runA = Comparison.of(first.get(), first.get());
                    Comparison runB = Comparison.of(second.get(), second.get());
                    List<Headline.Stat> paper =
                            marked(Headline.of(second.get(), first.get()).stats(), "on paper");
                    job.post(() -> pair.set(Optional.of(new Pair(nameA, runA, nameB, runB, paper, List.of()))));
                    if (finished) {
                        FlownDays daysA = fly(project, runA, job.signal()).days(PolicyName.PLAN);
                        List<Headline.Stat> flown =
                                marked(fly(project, runB, job.signal()).against(daysA), "flown");
                        job.post(() -> pair.set(Optional.of(new Pair(nameA, runA, nameB, runB, paper, flown))));
                    }
                },
                reason -> pair.set(Optional.empty()));
    }

    /** Each run is flown in its own scenario and weather. */
    private static FlownPlan fly(Project project, Comparison run, StopSignal stop) throws NoFeasiblePlanException {
        return FlownPlan.of(run, List.of(), SamplingInputs.sampling(project, run.scenario()), stop, Progress.NONE);
    }

    private static List<Headline.Stat> marked(List<Headline.Stat> stats, String how) {
        return stats.stream()
                .map(stat -> new Headline.Stat(
                        stat.name() + ", " + how, stat.unit(), stat.value(), stat.baseline(), stat.meaning()))
                .toList();
    }

    private Optional<Result> result(int place) {
        return place == CURRENT
                ? workspace.latest().getValue().map(Comparison::result)
                : Optional.of(runs().get(place).result());
    }
}
