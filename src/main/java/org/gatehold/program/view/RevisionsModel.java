package org.gatehold.program.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.DisplayClock;
import org.gatehold.inputs.Values;
import org.gatehold.program.AdvisedProgram;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.RevisionInputs;
import org.gatehold.program.RevisionReport;
import org.gatehold.program.TypedSteps;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.ProgramSteps;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The history of the program on show, and its slots at one step of it. */
final class RevisionsModel {
    final ObjectProperty<Optional<SlotAllocation>> slots = new SimpleObjectProperty<>(Optional.empty());

    /** The slots' figures, or why there are none. */
    final StringProperty sentence = new SimpleStringProperty("");

    final ObjectProperty<Optional<RevisionReport>> report = new SimpleObjectProperty<>(Optional.empty());

    /** The place of the state on show. */
    final IntegerProperty state = new SimpleIntegerProperty();

    /** What was changed or passed over in building the history. */
    final ObjectProperty<List<String>> notes = new SimpleObjectProperty<>(List.of());

    private final ProgramModel model;
    private final Workspace workspace;
    private final LatestTaskRunner tasks = new LatestTaskRunner(Platform::runLater);

    /** The fields as last typed, which may hold a step that is unfinished. */
    private @Nullable Draft draft;

    /** What reading the last advisories had to say, and the program that they began with. */
    private Map<Program, List<String>> pasted = Map.of();

    /** It is shown for as long as the scenario has this history. */
    private record Draft(ProgramHistory shownFor, TypedSteps typed) {}

    RevisionsModel(ProgramModel model, Workspace workspace) {
        this.model = model;
        this.workspace = workspace;
        Stream.of(model.program, model.scenario, model.problem, workspace.localTime())
                .forEach(source -> source.addListener((property, before, now) -> ration()));
    }

    private TypedSteps typed(ProgramHistory history) {
        return draft != null && draft.shownFor.equals(history) ? draft.typed : TypedSteps.of(history);
    }

    /** The fields of the program on show. */
    Values values() {
        return model.history().map(history -> typed(history).values()).orElse(new Values(Map.of(), true));
    }

    /** Puts the history that the fields give in the scenario. */
    void set(Values changed) {
        model.history().ifPresent(before -> model.scenario.get().ifPresent(day -> {
            TypedSteps typed = typed(before).with(changed);
            try {
                ProgramHistory history = typed.advised(day).history();
                ProgramSteps.states(history, day);
                draft = new Draft(history, typed);
                if (!history.equals(before)) {
                    model.replace(history);
                }
            } catch (BadInputException unfinished) {
                // Kept as typed, so that a step can be filled in a field at a time. Rationing says what is wrong.
                draft = new Draft(before, typed);
            }
            ration();
        }));
    }

    /** Adds advisories to the history, or starts one with them. Throws a {@link BadInputException} if they make none. */
    void paste(String text, boolean anew) {
        model.scenario.get().ifPresent(day -> {
            TypedSteps typed = typed(model.history()
                    .orElseThrow(
                            () -> new BadInputException("program", "its set-up cannot be read", "Mend that first")));
            List<Advisory> advisories = Advisory.readAll(text, day);
            AdvisedProgram advised = anew && AdvisedProgram.begunBy(advisories)
                    ? AdvisedProgram.of(
                            day, advisories, typed.base()::first, RevisionInputs.withoutSteps(typed.values()))
                    : AdvisedProgram.after(day, typed.base(), advisories, typed.values());
            ProgramSteps.states(advised.history(), day);
            List<String> standing =
                    TypedSteps.of(advised.history()).advised(day).notes();
            pasted = Map.of(
                    advised.history().first(),
                    advised.notes().stream()
                            .filter(note -> !standing.contains(note))
                            .toList());
            draft = null;
            model.replace(advised.history());
            ration();
        });
    }

    /** Goes back to the program as it was first issued. */
    void clear() {
        model.history().ifPresent(history -> {
            draft = null;
            pasted = Map.of();
            model.replace(history.withSteps(List.of()).withSources(Map.of()));
            ration();
        });
    }

    void show(int chosen) {
        report.get().filter(history -> chosen >= 0 && chosen <= history.last()).ifPresent(history -> {
            SlotAllocation allocation = history.states().get(chosen).slots();
            state.set(chosen);
            slots.set(Optional.of(allocation));
            sentence.set((new ProgramCharts(allocation, history.clock()).sentence() + " " + history.sentence(chosen))
                    .strip());
        });
    }

    private void ration() {
        Scenario day = model.scenario.get().orElse(null);
        Program program = model.program.get().orElse(null);
        if (day == null || program == null) {
            tasks.cancel();
            refuse(model.problem.get());
            return;
        }
        ProgramHistory own = day.historyOf(program);
        TypedSteps typed = typed(own);
        List<String> remarks = day.programHistories().stream()
                        .noneMatch(kept -> kept.airport().equals(own.airport())
                                && !kept.first().equals(own.first())
                                && kept.steps().size() > own.steps().size())
                ? pasted.getOrDefault(own.first(), List.of())
                : List.of(
                        "The program was changed after it was revised, so it counts as a fresh issue. Undo that change to get the revisions back.");
        DisplayClock clock =
                DisplayClock.of(day, program.airport(), workspace.localTime().get());
        tasks.start(
                job -> {
                    RevisionReport history = RevisionReport.of(typed.advised(day), day, clock);
                    job.post(() -> {
                        report.set(Optional.of(history));
                        notes.set(Stream.concat(history.advised().notes().stream(), remarks.stream())
                                .toList());
                        show(history.last());
                    });
                },
                failure -> refuse((failure.problems().isEmpty() ? "" : "Check the ") + failure.words()));
    }

    private void refuse(String reason) {
        report.set(Optional.empty());
        notes.set(List.of());
        slots.set(Optional.empty());
        sentence.set(reason);
    }
}
