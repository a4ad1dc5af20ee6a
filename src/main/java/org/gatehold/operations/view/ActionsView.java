package org.gatehold.operations.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.gatehold.charts.DisplayClock;
import org.gatehold.scenario.Scope;
import org.gatehold.workbench.controls.Controls;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The menu of what the specialist can do. An action's form takes its place, with the expected effect, until it is given or left. */
final class ActionsView extends VBox {

    final ActionForms forms;

    private final DeskModel model;
    private final ObservableValue<Boolean> local;
    private final VBox fields = new VBox(7);
    private final EffectView effect;

    private final Button give;

    /** Draws the open form again. */
    private Runnable redraw = () -> {};

    ActionsView(DeskModel model, ObservableValue<Boolean> local) {
        this.model = model;
        this.local = local;
        effect = new EffectView(model);
        forms = new ActionForms(model, local, this::open);
        getStyleClass().add("levers");
        give = Controls.button("desk-give", "Give it", Feather.CHECK, model::give);
        give.disableProperty().bind(model.draft.weighed.map(Optional::isEmpty));
        give.getStyleClass().add(Styles.ACCENT);
        disableProperty().bind(model.busy.and(model.playing.not()));
        // A running clock would replace a button between the press and the release.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.holdClock());
        model.frame.subscribe(shown -> showMenu());
        local.addListener((property, before, now) -> redraw.run());
    }

    private void showMenu() {
        redraw = this::showMenu;
        getChildren().clear();
        model.frame.get().ifPresent(frame -> {
            if (frame.over()) {
                getChildren()
                        .addAll(
                                Controls.label("The day is over", "scenario-name"),
                                Controls.wrapped("Read the debrief, or go back and try something else.", "sentence"));
                return;
            }
            boolean running = frame.program().isPresent();
            getChildren()
                    .addAll(
                            Controls.label("What will you do?", "scenario-name"),
                            Controls.wrapped("You see what each would do before you give it.", "muted"));
            action("issue", running ? "Revise the program…" : "Issue a program…", Feather.CLOCK, true, forms::offer)
                    .getStyleClass()
                    .addAll(model.decisions.get().isEmpty() ? List.of(Styles.ACCENT) : List.of());
            action("extend", "Extend the program…", Feather.CHEVRONS_RIGHT, running, forms::extend);
            action("compress", "Compress the slots…", Feather.CHEVRONS_LEFT, running, forms::compress);
            action(
                    "substitute",
                    "Substitute for an airline…",
                    Feather.REPEAT,
                    running && ActionForms.substitutable(frame).findAny().isPresent(),
                    now -> ActionForms.substitutable(now).findFirst().ifPresent(forms::substitute));
            action(
                    "cancel",
                    running || frame.stop().isEmpty() ? "Cancel the program…" : "Lift the ground stop…",
                    Feather.X_CIRCLE,
                    running || frame.stop().isPresent(),
                    forms::cancel);
            action(
                    "ground-stop",
                    "Stop departures to " + frame.airport() + "…",
                    Feather.OCTAGON,
                    true,
                    now -> forms.groundStop(now, now.time().plusSeconds(3600), Scope.EVERYWHERE));
            action(
                    "hold",
                    "Hold one flight…",
                    Feather.PAUSE_CIRCLE,
                    !frame.atGates().isEmpty(),
                    now -> now.atGates().stream().findFirst().ifPresent(forms::hold));
            action(
                    "release",
                    "Release one flight…",
                    Feather.PLAY_CIRCLE,
                    !frame.held().isEmpty(),
                    now -> now.held().stream().findFirst().ifPresent(f -> forms.release(now, f)));
            getChildren().add(new Separator());
            action("advice", "Ask the planner…", Feather.HELP_CIRCLE, true, now -> forms.advice(now, false));
            DisplayClock clock = frame.clock(local.getValue());
            getChildren()
                    .addAll(
                            new Separator(),
                            Controls.label("In force at " + frame.airport(), "section"),
                            Controls.wrapped(
                                    frame.program()
                                                    .map(program -> "A program of " + program.ratesText() + " an hour "
                                                            + (program.until().isAfter(frame.time())
                                                                    ? "until "
                                                                    : "that ended at ")
                                                            + clock.time(program.until()) + ".")
                                                    .orElse("No program.")
                                            + frame.stop()
                                                    .map(stop ->
                                                            " A ground stop until " + clock.time(stop.until()) + ".")
                                                    .orElse("")
                                            + " Flights held: " + frame.held().size() + ".",
                                    "sentence"));
        });
    }

    private Button action(String id, String name, Ikon icon, boolean possible, Consumer<DeskFrame> form) {
        Button button = Controls.button("desk-" + id, name, icon, () -> forms.whenStill(form));
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
        button.setDisable(!possible);
        getChildren().add(button);
        return button;
    }

    /** The form is drawn afresh after each choice, and when the clock's zone changes. */
    private void open(String title, String meaning, Runnable again, Node... rows) {
        redraw = again;
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        fields.getChildren().setAll(rows);
        getChildren()
                .setAll(
                        Controls.wrapped(title, "scenario-name"),
                        Controls.wrapped(meaning, "muted"),
                        fields,
                        new Separator(),
                        effect,
                        Controls.line(give, Controls.button("desk-leave", "Not now", Feather.X, () -> {
                            model.draft.drop();
                            showMenu();
                        })));
        Node same = focused == null || focused.getId() == null ? null : lookup("#" + focused.getId());
        if (same != null) {
            same.requestFocus();
        }
    }
}
