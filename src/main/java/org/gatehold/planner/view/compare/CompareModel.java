package org.gatehold.planner.view.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.gatehold.charts.comparison.Comparison;
import org.gatehold.charts.comparison.Headline;
import org.gatehold.files.DataTable;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.Project.KeptRun;
import org.gatehold.holding.Result;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** Works out the two runs that are being compared. */
public final class CompareModel {
    /** Stands for the plan on show among the places of kept runs. */
    static final int CURRENT = -1;

    /** Two runs, each on its own, and their figures with A as the baseline of B. */
    record Pair(String nameA, Comparison a, String nameB, Comparison b, List<Headline.Stat> stats) {
        DataTable table() {
            return new DataTable(
                            List.of("figure", "unit", "A: " + nameA, "B: " + nameB, "difference"),
                            stats.stream()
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

    CompareModel(Workspace workspace, Executor ui) {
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
        if (first.isEmpty() || second.isEmpty()) {
            tasks.cancel();
            pair.set(Optional.empty());
            return;
        }
        String nameA = name(a);
        String nameB = name(b);
        tasks.start(
                job -> {
                    Pair both = new Pair(
                            nameA,
                            Comparison.of(first.get(), first.get()),
                            nameB,
                            Comparison.of(second.get(), second.get()),
                            Headline.of(second.get(), first.get()).stats());
                    job.post(() -> pair.set(Optional.of(both)));
                },
                reason -> pair.set(Optional.empty()));
    }

    private Optional<Result> result(int place) {
        return place == CURRENT
                ? workspace.latest().getValue().map(Comparison::result)
                : Optional.of(runs().get(place).result());
    }
}
