package org.gatehold.program.view;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.gatehold.files.TimeReader;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.RevisionInputs;
import org.gatehold.program.TimedAction;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramHistory;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.TimePicker;
import org.gatehold.workbench.study.Form;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A time, an action on the program, and only the fields that this action needs. */
final class ActionBar extends FlowPane {
    private static final Duration NOTCH = Duration.ofMinutes(5);

    /** Where the next action falls on the time line. */
    final ObjectProperty<Optional<Instant>> time = new SimpleObjectProperty<>(Optional.empty());

    private final ProgramModel model;
    private final RevisionsModel history;
    private final Input<Instant> at =
            Input.of("at", "Time", Type.TIME, "When the action is taken. A click on the chart sets it too.");
    private final Map<Input<?>, TextField> fields = new LinkedHashMap<>();
    private final DropDown<TimedAction> action;
    private Values values = new Values(Map.of(), true);
    private @Nullable Program timedFor;

    ActionBar(ProgramModel model, RevisionsModel history) {
        super(8, 5);
        this.model = model;
        this.history = history;
        getStyleClass().add("bar");
        action = new DropDown<>("course-action", TimedAction::label, chosen -> {
            history.refusal.set("");
            show();
        });
        action.setAccessibleText("Action");
        action.show(List.of(TimedAction.values()), TimedAction.REVISE);
        add(at, "At", "");
        getChildren().add(action);
        add(RevisionInputs.REVISE_RATE, "to", "Like 26/30");
        add(RevisionInputs.REVISE_FROM, "from", "At once");
        add(ProgramInputs.EXTEND_UNTIL, "until", "");
        add(RevisionInputs.STOP_UNTIL, "until", "");
        add(ProgramInputs.CANCEL, "named", "Flights, with commas");
        Button apply = Controls.button("course-apply", "Apply", Feather.CHECK, this::apply);
        apply.getStyleClass().add(Styles.ACCENT);
        getChildren().add(apply);
        model.changes.subscribe(count -> show());
    }

    private void add(Input<?> input, String word, String prompt) {
        String id = "course-" + input.name();
        TextField field;
        if (input.type().equals(Type.TIME)) {
            field = new TimePicker(id, text -> set(input, text));
        } else {
            field = new TextField();
            field.setId(id);
            field.setPrefColumnCount(input.equals(ProgramInputs.CANCEL) ? 18 : 7);
            field.textProperty().addListener((property, before, text) -> set(input, text));
        }
        field.setPromptText(prompt);
        HBox row = Controls.line(Controls.term(word, "muted", input.description(), field), field);
        row.managedProperty().bind(row.visibleProperty());
        fields.put(input, field);
        getChildren().add(row);
    }

    /** Moves the time to a place on the chart's axis. */
    void moveTo(double x) {
        long notch = NOTCH.toMillis();
        set(at, TimeReader.write(Instant.ofEpochMilli(Math.round(x / notch) * notch)));
    }

    private void set(Input<?> input, String text) {
        values = values.typed(input, text);
        show();
    }

    /** The time begins at the program's start, and goes back there for another program. */
    private void show() {
        model.history().map(ProgramHistory::first).ifPresent(first -> {
            if (timedFor == null
                    || !timedFor.airport().equals(first.airport())
                    || !timedFor.from().equals(first.from())) {
                timedFor = first;
                values = values.with(at, first.from());
            }
        });
        fields.forEach((input, field) -> {
            field.getParent()
                    .setVisible(input.equals(at) || action.getValue().details().contains(input));
            if (field instanceof TimePicker picker) {
                picker.openAt(values.text(at));
                model.clock().ifPresent(clock -> picker.show(values.text(input), clock));
                Controls.mark(picker, Form.problemWith(input, values.text(input)));
            }
        });
        time.set(
                Form.problemWith(at, values.text(at)).isEmpty()
                        ? Optional.ofNullable(values.find(at))
                        : Optional.empty());
    }

    private void apply() {
        history.change(before -> action.getValue().takenAt(values.get(at), values, before));
    }
}
