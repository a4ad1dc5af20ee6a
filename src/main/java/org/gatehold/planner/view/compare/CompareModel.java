package org.gatehold.planner.view.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.gatehold.charts.DisplayClock;
import org.gatehold.charts.comparison.Run;
import org.gatehold.charts.comparison.RunMaker;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.decisions.Levers;
import org.gatehold.files.Log;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.Project.KeptRun;
import org.gatehold.flying.DayFigures;
import org.gatehold.holding.SweptLever;
import org.gatehold.inputs.RunChoice;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.planner.charts.PowerRunCharts;
import org.gatehold.planner.charts.SideBySide;
import org.gatehold.policies.PolicyName;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Progress;
import org.gatehold.solver.StopSignal;
import org.gatehold.workbench.project.KeptRuns;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Keeps some runs of the chosen day side by side while they are wanted. It waits for the run on show, and starts afresh
 * only when something other than what it varies has changed.
 */
final class CompareModel {
    /**
     * What tells the runs apart.
     *
     * @param lever null for the policies and the kept runs
     */
    record Subject(String name, @Nullable SweptLever lever) {
        static final Subject POLICIES = new Subject("Policy", null);
        static final Subject KEPT = new Subject("Kept run", null);

        /** The values of the paper's histograms. */
        static final Subject FEW_RHOS = new Subject("Values of rho", SweptLever.RHO);

        static final List<Subject> OFFERED = Stream.of(
                        Stream.of(POLICIES),
                        Stream.of(SweptLever.values()).map(lever -> new Subject(PowerRunCharts.name(lever), lever)),
                        Stream.of(KEPT))
                .flatMap(Function.identity())
                .toList();
    }

    private record Entry(String name, RunSetUp setUp) {}

    final ObjectProperty<Subject> subject;
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final BackgroundResult<SideBySide> runner;

    private final Workspace workspace;
    private List<Entry> entries = List.of();

    CompareModel(Workspace workspace, Subject first) {
        this.workspace = workspace;
        subject = new SimpleObjectProperty<>(first);
        runner = new BackgroundResult<>(workspace.tasks());
        Stream.of(subject, wanted, workspace.planning().running())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        // Later, because a changed project starts the run on show only after it has told its listeners.
        workspace
                .project()
                .addListener((property, before, now) -> workspace.tasks().ui().execute(this::refresh));
    }

    private void refresh() {
        Project project = workspace.project().getValue().orElse(null);
        if (project == null || !wanted.get()) {
            runner.abandon();
            return;
        }
        try {
            List<Entry> asked = entries(project);
            Subject what = subject.get();
            if (!runner.serves(List.of(asked))) {
                entries = asked;
                runner.waitFor("Waiting for the run on show…");
                if (!workspace.planning().running().get()) {
                    runner.ask(new BackgroundResult.Request<>(
                            List.of(asked), (stop, progress, partial) -> make(what, asked, stop, progress, partial)));
                }
            }
        } catch (BadInputException refusal) {
            runner.drop(refusal.words());
        }
    }

    private List<Entry> entries(Project project) {
        RunSetUp shown = RunSetUp.of(project);
        SweptLever lever = subject.get().lever;
        List<Entry> all = new ArrayList<>();
        if (lever != null) {
            DisplayClock clock = workspace.clock(project.scenario());
            List<Levers> settings = subject.get().equals(Subject.FEW_RHOS)
                    ? Stream.of(0.0, 0.001, 0.01, 0.1)
                            .map(shown.levers()::withRho)
                            .toList()
                    : lever.spread(workspace.maker().scenarioOf(shown), shown.levers());
            settings.forEach(
                    levers -> all.add(new Entry(PowerRunCharts.setting(lever, levers, clock), shown.under(levers))));
        } else if (subject.get().equals(Subject.KEPT)) {
            for (KeptRun kept : project.runs()) {
                RunSetUp own = RunSetUp.of(KeptRuns.restored(kept, project)).withMade(kept.result());
                // Beside a flown day a plan is flown too, since on paper nothing goes wrong.
                all.add(
                        own.onPaper() && !shown.onPaper()
                                ? new Entry(kept.name() + ", flown", own.withChoice(RunChoice.of(PolicyName.PLAN)))
                                : new Entry(kept.name(), own));
            }
            all.add(new Entry("On show: " + shown.choice().label(), shown));
        } else {
            RunChoice.offered(project, RunChoice.POLICY).stream()
                    .filter(choice -> !choice.equals(RunChoice.PAPER))
                    .forEach(choice -> all.add(
                            new Entry(choice.label(), RunSetUp.of(choice.chosenAs(RunChoice.POLICY, project)))));
        }
        return all;
    }

    /** A stop keeps the finished runs. A setting with no feasible plan is left out. */
    private SideBySide make(
            Subject what, List<Entry> asked, StopSignal stop, Progress progress, Consumer<SideBySide> partial)
            throws NoFeasiblePlanException {
        RunMaker maker = workspace.maker();
        IdentityHashMap<Entry, Run> made = new IdentityHashMap<>();
        AtomicReference<SideBySide> soFar = new AtomicReference<>(new SideBySide(what.name, List.of(), List.of()));
        Consumer<List<List<DayFigures>>> publish = sampled -> {
            soFar.set(new SideBySide(
                    what.name,
                    asked.stream().map(made::get).filter(Objects::nonNull).toList(),
                    sampled));
            partial.accept(soFar.get());
        };
        // The network plans take longest, so they come last.
        List<Entry> inTurn = asked.stream()
                .sorted(Comparator.comparing(entry -> entry.setUp.choice().plansOnPaper()))
                .toList();
        try {
            for (int done = 0; done < inTurn.size(); done++) {
                Entry entry = inTurn.get(done);
                progress.at((double) done / asked.size(), "Run " + (done + 1) + " of " + asked.size());
                try {
                    made.put(
                            entry,
                            maker.run(entry.setUp, stop, Progress.NONE, picture -> {})
                                    .withName(entry.name));
                    publish.accept(List.of());
                } catch (NoFeasiblePlanException none) {
                    stop.throwIfStopped();
                    if (made.isEmpty() && done + 1 == asked.size()) {
                        throw none;
                    }
                }
            }
            List<RunSetUp> setUps =
                    asked.stream().filter(made::containsKey).map(Entry::setUp).toList();
            if (what.lever == null
                    && setUps.stream()
                            .allMatch(one ->
                                    !one.onPaper() && one.day().sampling().days() > 1)) {
                progress.at(1, "Flying the other sampled days");
                maker.sample(setUps, stop, publish);
            }
        } catch (CancellationException stopped) {
            Log.detail("The comparison was stopped", stopped);
        }
        return Objects.requireNonNull(soFar.get());
    }

    /** The names of the runs that had no feasible plan, once all have been tried. */
    List<String> leftOut() {
        return runner.outcome.get().stream()
                .filter(table -> !runner.running.get() && runner.done.get() == 1)
                .flatMap(table -> entries.stream()
                        .map(Entry::name)
                        .filter(name -> table.runs().stream().map(Run::name).noneMatch(name::equals)))
                .toList();
    }

    /** The place among the entries of a row of the table, which lacks the runs that have not been made. */
    private int entryOf(int row) {
        List<Run> runs = runner.outcome.get().map(SideBySide::runs).orElse(List.of());
        int place = -1;
        for (int seen = 0; row < runs.size() && seen <= row && place + 1 < entries.size(); ) {
            seen += entries.get(++place).name.equals(runs.get(seen).name()) ? 1 : 0;
        }
        return place;
    }

    /** The row of the run on show, or −1. */
    int rowOnShow() {
        Optional<RunSetUp> shown = workspace.project().getValue().map(RunSetUp::of);
        return IntStream.range(
                        0,
                        runner.outcome.get().map(table -> table.runs().size()).orElse(0))
                .filter(row -> shown.equals(Optional.of(entries.get(entryOf(row)).setUp)))
                .reduce(-1, Math::max);
    }

    /** The kept run in a row, if it is one. */
    Optional<KeptRun> kept(int row) {
        int place = entryOf(row);
        return workspace
                .project()
                .getValue()
                .filter(project -> subject.get().equals(Subject.KEPT)
                        && place >= 0
                        && place < project.runs().size())
                .map(project -> project.runs().get(place));
    }

    void putOnShow(int row) {
        if (subject.get().equals(Subject.KEPT)) {
            kept(row).ifPresent(kept -> workspace.load(project -> KeptRuns.restored(kept, project), kept.result()));
        } else if (entryOf(row) >= 0) {
            RunSetUp setUp = entries.get(entryOf(row)).setUp;
            Levers levers = setUp.levers();
            // A set-up fills in the foresight that suits its day, which must not outlast that day.
            workspace.change(project -> setUp.choice()
                    .chosenAs(
                            RunChoice.POLICY,
                            project.withLevers(levers.withOrdering(levers.ordering()
                                    .withForesight(project.levers().ordering().foresight())))));
        }
    }

    /** A blank name forgets the run. */
    void rename(int row, String name) {
        int place = entryOf(row);
        kept(row)
                .ifPresent(kept -> workspace.change(project -> {
                    List<KeptRun> runs = new ArrayList<>(project.runs());
                    runs.remove(place);
                    if (!name.isEmpty()) {
                        runs.add(
                                place,
                                new KeptRun(name, kept.scenario(), kept.levers(), kept.choices(), kept.result()));
                    }
                    return project.withRuns(runs);
                }));
    }
}
