package org.gatehold.program.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.gatehold.charts.comparison.RunSetUp;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.Values;
import org.gatehold.program.SlotReport;
import org.gatehold.rationing.SlotAllocation;
import org.gatehold.rationing.assignment.AssignedSlots;
import org.gatehold.rationing.assignment.AssignmentParameters;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.scenario.Scenario;
import org.gatehold.scenario.SlotEdit;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;

/** Who takes which of the history's slots: the search, then the user's own edits. The project keeps what is set. */
final class SlotsModel {
    static final String FEATURE = "slots";

    final BackgroundResult<AssignedSlots> search;

    /** It stays on show while the next is worked out. */
    final ObjectProperty<Optional<AssignedSlots>> shown = new SimpleObjectProperty<>(Optional.empty());

    /** What those slots come to on the chosen day: a sentence, and then its details. */
    final ObjectProperty<List<String>> flown = new SimpleObjectProperty<>(List.of("", ""));

    /** Why an input or an edit was not taken; blank otherwise. */
    final StringProperty refusal = new SimpleStringProperty("");

    final BooleanProperty edited = new SimpleBooleanProperty();

    private final ProgramModel model;
    private final RevisionsModel history;
    private final Workspace workspace;
    private final LatestTaskRunner editing;
    private final LatestTaskRunner flying;
    private Values values = Values.NONE;
    private boolean wanted;

    SlotsModel(ProgramModel model, RevisionsModel history, Workspace workspace) {
        this.model = model;
        this.history = history;
        this.workspace = workspace;
        search = new BackgroundResult<>(workspace.tasks());
        editing = new LatestTaskRunner(workspace.tasks());
        flying = new LatestTaskRunner(workspace.tasks());
        shown.addListener((property, before, now) -> fly());
        workspace.project().map(open -> open.map(DayChoice::of)).addListener((property, before, now) -> fly());
        search.outcome.addListener((property, before, now) -> showEdited());
        search.failure.addListener((property, before, reason) -> {
            if (!reason.isEmpty()) {
                refuse(reason);
            }
        });
        Stream.of(history.slots, history.report, history.state, model.scenario)
                .forEach(source -> source.addListener((property, before, now) -> assign()));
        workspace.project().addListener((property, before, now) -> {
            if (!stored().equals(values)) {
                assign();
            }
        });
    }

    private void fly() {
        AssignedSlots slots = shown.get().orElse(null);
        Project project = workspace.project().getValue().orElse(null);
        if (slots == null || project == null) {
            flying.cancel();
            flown.set(List.of("", ""));
            return;
        }
        flying.fetch(
                () -> SlotReport.flownThrough(workspace.maker().days(RunSetUp.of(project)), slots),
                flown::set,
                failure -> flown.set(List.of(failure.words(), "")));
    }

    /** Searches only while its page is on show. */
    void setWanted(boolean now) {
        wanted = now;
        if (now) {
            assign();
        } else {
            search.abandon();
            editing.cancel();
        }
    }

    /** With the window's rho. */
    private Values stored() {
        return workspace
                .project()
                .getValue()
                .map(project -> Values.of(project, FEATURE)
                        .with(SlotReport.RHO, project.levers().rho()))
                .orElse(Values.NONE);
    }

    private List<SlotEdit> edits() {
        return model.history().map(ProgramHistory::edits).orElse(List.of());
    }

    /** The scenario with its program as it stood at the step on show, and before any edit. */
    private Scenario beforeEdits(Scenario day) {
        return model.program
                .get()
                .filter(day.programs()::contains)
                .map(program -> {
                    ProgramHistory whole = day.historyOf(program);
                    int steps = Math.min(history.state.get(), whole.steps().size());
                    ProgramHistory soFar =
                            whole.withEdits(List.of()).withSteps(whole.steps().subList(0, steps));
                    return day.withProgram(program, soFar).cancelling(whole.cancelled(), soFar.cancelled());
                })
                .orElse(day);
    }

    private void refuse(String reason) {
        editing.cancel();
        shown.set(Optional.empty());
        refusal.set(reason);
    }

    private void assign() {
        if (!wanted) {
            return;
        }
        values = stored();
        edited.set(!edits().isEmpty());
        Scenario day = model.scenario.get().map(this::beforeEdits).orElse(null);
        SlotAllocation slots = history.slots.getValue().orElse(null);
        if (day == null || slots == null) {
            search.drop("");
            refuse("");
            return;
        }
        try {
            AssignmentParameters parameters = SlotReport.parameters(values);
            search.ask(new BackgroundResult.Request<>(
                    List.of(day, slots, parameters),
                    (stop, progress, partial) -> AssignedSlots.of(day, slots, parameters, stop, progress)));
            showEdited();
        } catch (BadInputException bad) {
            search.drop(bad.words());
        }
    }

    /** Edits that no longer fit the program are kept, in case it changes back, but are not applied. */
    private void showEdited() {
        List<SlotEdit> given = edits();
        editing.cancel();
        search.outcome
                .get()
                .ifPresent(found -> editing.start(
                        job -> {
                            try {
                                AssignedSlots changed = found.edited(given);
                                job.post(() -> show(changed, ""));
                            } catch (BadInputException bad) {
                                job.post(() -> show(
                                        found,
                                        "Your edits are set aside, since they no longer fit ("
                                                + bad.findings().get(0).problem()
                                                + "). Undo the change, or clear them."));
                            }
                        },
                        failure -> refuse(failure.words())));
    }

    private void show(AssignedSlots slots, String note) {
        shown.set(Optional.of(slots));
        refusal.set(note);
    }

    /** Keeps the edits in the scenario, as one step that can be undone, if they are allowed. */
    void edit(List<SlotEdit> more) {
        search.outcome.get().ifPresent(found -> {
            try {
                List<SlotEdit> all =
                        Stream.concat(edits().stream(), more.stream()).toList();
                found.requireAllowed(all);
                keep(all);
            } catch (BadInputException bad) {
                InputProblem problem = bad.findings().get(0);
                refusal.set(problem.problem().replaceFirst("^cannot", "Cannot") + ". " + problem.remedy() + ".");
            }
        });
    }

    void clearEdits() {
        keep(List.of());
    }

    private void keep(List<SlotEdit> edits) {
        model.history().ifPresent(own -> model.replace(own.withEdits(edits)));
    }
}
