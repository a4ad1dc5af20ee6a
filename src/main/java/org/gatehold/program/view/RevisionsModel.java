package org.gatehold.program.view;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.DisplayClock;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.Values;
import org.gatehold.program.AdvisedProgram;
import org.gatehold.program.ProgramCharts;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.RevisionReport;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.Scenario;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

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
    private Values rationed = Values.NONE;

    RevisionsModel(ProgramModel model, Workspace workspace) {
        this.model = model;
        this.workspace = workspace;
        Stream.of(model.program, model.scenario, model.problem, workspace.localTime())
                .forEach(source -> source.addListener((property, before, now) -> ration()));
        workspace.project().addListener((property, before, now) -> {
            if (!stored().equals(rationed)) {
                ration();
            }
        });
    }

    private Values stored() {
        return model.program
                .get()
                .flatMap(program -> workspace
                        .project()
                        .getValue()
                        .map(project -> Values.of(project, SavedRevisions.feature(program))))
                .orElse(SavedRevisions.EMPTY);
    }

    /** The inputs that apply to the program on show. */
    Values values() {
        return model.program
                .get()
                .map(program -> SavedRevisions.applying(stored(), program))
                .orElse(SavedRevisions.EMPTY);
    }

    /** Keeps changed inputs, and puts the program that they leave in force in the scenario. One undo takes both back. */
    void set(Values changed) {
        model.program.get().ifPresent(program -> model.scenario.get().ifPresent(day -> {
            Values values = SavedRevisions.completed(changed, program);
            try {
                keep(values, program, day);
            } catch (BadInputException unfinished) {
                // Kept as typed, so that a step can be filled in a field at a time. Rationing says what is wrong.
                workspace.change(project -> project.withInputs(
                        SavedRevisions.feature(program),
                        SavedRevisions.tiedTo(values, program).texts()));
            }
        }));
    }

    private void keep(Values values, Program setUp, Scenario day) {
        AdvisedProgram advised = SavedRevisions.advised(values, setUp, day);
        Program inForce = advised.history().inForce();
        Values kept = SavedRevisions.kept(values, advised);
        UnaryOperator<Project> inputs = project -> project.withInputs(SavedRevisions.feature(inForce), kept.texts());
        if (SavedRevisions.hasAdvisories(values)) {
            model.replace(inForce, inputs);
        } else {
            workspace.change(inputs);
        }
    }

    /** Adds advisories to the history, or starts one with them. Throws a {@link BadInputException} if they make none. */
    void paste(String text, boolean anew) {
        model.scenario.get().ifPresent(day -> {
            Program program = model.program
                    .get()
                    .orElseThrow(
                            () -> new BadInputException("program", "its set-up cannot be read", "Mend that first"));
            boolean starts = AdvisedProgram.begunBy(Advisory.readAll(text, day)) && anew;
            keep(SavedRevisions.withAdvisories(values(), starts ? null : program, text), program, day);
        });
    }

    /** Goes back to the program as it was first issued. */
    void clear() {
        model.program.get().ifPresent(program -> model.scenario.get().ifPresent(day -> {
            Values values = values();
            Program first = SavedRevisions.first(values, program, day);
            model.replace(
                    first,
                    project -> project.withInputs(
                            SavedRevisions.feature(first),
                            SavedRevisions.withoutSteps(values)
                                    .typed(ProgramInputs.CANCEL, "")
                                    .texts()));
        }));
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
        rationed = stored();
        Values values = values();
        Scenario day = model.scenario.get().orElse(null);
        Program program = model.program.get().orElse(null);
        if (day == null || program == null) {
            tasks.cancel();
            refuse(model.problem.get());
            return;
        }
        List<String> stale = values.equals(rationed)
                ? List.of()
                : List.of(
                        "The program was changed after it was revised, so it counts as a fresh issue. Undo that change to get the revisions back.");
        DisplayClock clock =
                DisplayClock.of(day, program.airport(), workspace.localTime().get());
        tasks.start(
                job -> {
                    RevisionReport history =
                            RevisionReport.of(SavedRevisions.advised(values, program, day), day, clock);
                    job.post(() -> {
                        report.set(Optional.of(history));
                        notes.set(Stream.concat(stale.stream(), history.advised().notes().stream())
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
