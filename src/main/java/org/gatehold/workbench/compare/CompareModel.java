package org.gatehold.workbench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.gatehold.charts.Comparison;
import org.gatehold.charts.Headline;
import org.gatehold.charts.Words;
import org.gatehold.files.DataTable;
import org.gatehold.files.Study;
import org.gatehold.files.Study.KeptRun;
import org.gatehold.files.StudyFile;
import org.gatehold.holding.Levers;
import org.gatehold.holding.Result;
import org.gatehold.scenario.WeatherChange;
import org.gatehold.workbench.state.Lane;
import org.gatehold.workbench.state.Workspace;

/** Keeps runs, and works out the two that are being compared. */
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
                    .noting(b.scenario().about().caption());
        }
    }

    final ObjectProperty<Optional<Pair>> pair = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;
    private final Lane lane;

    CompareModel(Workspace workspace, Executor ui) {
        this.workspace = workspace;
        lane = new Lane(ui);
    }

    /** Keeps the finished plan, and returns a sentence on what was done. */
    public static String keep(Workspace workspace) {
        Study study = workspace.study().getValue().orElse(null);
        Comparison run = workspace.latest().getValue().orElse(null);
        if (study == null || run == null || workspace.planning().running().get()) {
            return "There is no finished plan to keep";
        } else if (study.runs().size() >= StudyFile.MOST_RUNS) {
            return "A study holds at most " + StudyFile.MOST_RUNS + " runs";
        }
        Levers levers = run.result().levers();
        WeatherChange weather = levers.weather();
        String name = (study.runs().size() + 1) + ". Rho " + Words.rho(levers.rho()) + ", "
                + Words.lookAhead(levers.lookAhead())
                + (weather == null || weather.until() == null
                        ? ""
                        : ", to " + workspace.clock(study.scenario()).time(weather.until()));
        List<KeptRun> runs = new ArrayList<>(study.runs());
        runs.add(new KeptRun(name, study.scenario(), run.result()));
        workspace.change(current -> current.withRuns(runs));
        return "Kept as run " + runs.size();
    }

    List<KeptRun> runs() {
        return workspace.study().getValue().map(Study::runs).orElse(List.of());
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
        workspace.change(study -> study.withRuns(runs));
    }

    void forget(int place) {
        List<KeptRun> runs = new ArrayList<>(runs());
        runs.remove(place);
        workspace.change(study -> study.withRuns(runs));
    }

    void compare(int a, int b) {
        Optional<Result> first = result(a);
        Optional<Result> second = result(b);
        if (first.isEmpty() || second.isEmpty()) {
            lane.cancel();
            pair.set(Optional.empty());
            return;
        }
        String nameA = name(a);
        String nameB = name(b);
        lane.start(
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
