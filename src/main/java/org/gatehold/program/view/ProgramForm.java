package org.gatehold.program.view;

import java.time.Duration;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Words;
import org.gatehold.program.ProgramInputs;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.LeverSlider;
import org.gatehold.workbench.controls.WindowServices;
import org.kordamp.ikonli.feather.Feather;

/** The set-up panel of a program. Any change rations the slots again. */
final class ProgramForm extends VBox {
    private static final int NOTCH = 15;

    private final ProgramModel model;
    private final WindowServices services;
    private final DropDown<String> airport;
    private final LeverSlider start;
    private final LeverSlider end;
    private final LeverSlider revision;

    ProgramForm(ProgramModel model, WindowServices services) {
        this.model = model;
        this.services = services;
        getStyleClass().add("levers");
        airport = new DropDown<>("program-airport", code -> code, code -> {
            model.moveTo(code);
            model.keep();
        });
        start = new LeverSlider(
                "program-start",
                ProgramInputs.FROM.label(),
                "Flights due to land from then on are in the program.",
                notch -> model.start.set(notch * NOTCH));
        end = new LeverSlider(
                "program-end",
                ProgramInputs.UNTIL.label(),
                "End too early and aircraft hold in the air; too late and slots go unused.",
                notch -> model.length.set(notch * NOTCH));
        revision = new LeverSlider(
                "program-revision",
                "Then",
                "Extends the program afterwards, or cancels it early.",
                notch -> model.revision.set(notch * NOTCH));
        CheckBox groundStop = new CheckBox(ProgramInputs.GROUND_STOP.label());
        groundStop.setTooltip(Controls.tip(ProgramInputs.GROUND_STOP.help()));
        groundStop.selectedProperty().bindBidirectional(model.groundStop);
        getChildren()
                .addAll(
                        Controls.wrapped("Ration by schedule", "scenario-name"),
                        Controls.wrapped("A program as the FAA issues it, on the planner's scenario.", "muted"),
                        Controls.row(ProgramInputs.AIRPORT.label(), "Busiest first.", airport),
                        start,
                        end,
                        field(
                                "rates",
                                ProgramInputs.RATE.label(),
                                "30 or 26/26/30",
                                ProgramInputs.RATE.help(),
                                model.rates),
                        field(
                                "after",
                                ProgramInputs.RATE_AFTER.label(),
                                "As the last",
                                ProgramInputs.RATE_AFTER.help(),
                                model.rateAfter),
                        field(
                                "scope",
                                ProgramInputs.SCOPE.label(),
                                "Any distance",
                                ProgramInputs.SCOPE.help(),
                                model.scope),
                        field(
                                "notice",
                                "Notice",
                                "Ample (min)",
                                "How many minutes before its start the program is issued. Flights that have left by then are exempt.",
                                model.notice),
                        field(
                                "exempt",
                                ProgramInputs.EXEMPT.label(),
                                "Flights, origins…",
                                ProgramInputs.EXEMPT.help(),
                                model.exemptions),
                        groundStop,
                        field(
                                "cancel",
                                ProgramInputs.CANCEL.label(),
                                "Flights",
                                "Their slots are filled by compression: the owner's next flight first, else anyone's.",
                                model.cancelled),
                        revision,
                        Controls.line(
                                Controls.button("paste-advisory", "Paste…", Feather.CLIPBOARD, this::paste),
                                Controls.button("write-advisory", "Advisory", Feather.FILE_TEXT, this::write)));
        model.program.addListener((property, before, now) -> show());
        model.slots.addListener((property, before, now) -> show());
    }

    private Node field(String id, String name, String prompt, String meaning, StringProperty answer) {
        TextField field = new TextField();
        field.setId("program-" + id);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(answer);
        return Controls.row(name, meaning, field);
    }

    private void show() {
        airport.show(model.airports(), model.airport.get());
        int length = model.length.get();
        int moved = model.revision.get();
        model.clock().ifPresent(clock -> {
            start.show(
                    Math.min(0, model.start.get() / NOTCH),
                    Math.max(28 * 60, model.start.get() + 240) / NOTCH,
                    model.start.get() / NOTCH,
                    clock.dayAndTime(clock.grid().start().plus(Duration.ofMinutes(model.start.get()))));
            end.show(
                    1,
                    Math.max(14 * 60, length) / NOTCH,
                    length / NOTCH,
                    clock.time(clock.grid().start().plus(Duration.ofMinutes((long) model.start.get() + length))) + ", "
                            + Words.minutes(length));
        });
        revision.show(
                -16,
                16,
                moved / NOTCH,
                moved == 0
                        ? "no revision"
                        : moved > 0 ? "extend " + Words.minutes(moved) : "end " + Words.minutes(-moved) + " early");
    }

    private Dialog<ButtonType> dialog(String heading, TextArea text, ButtonType... buttons) {
        text.setId("advisory");
        text.setWrapText(true);
        text.setPrefSize(680, 380);
        Dialog<ButtonType> dialog = services.own(new Dialog<>());
        dialog.setHeaderText(heading);
        dialog.getDialogPane().setContent(text);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        // A dialog gives its default button the focus as it opens, where a paste would be lost.
        dialog.setOnShown(shown -> Platform.runLater(text::requestFocus));
        return dialog;
    }

    private void paste() {
        TextArea text = new TextArea();
        dialog("Paste a ground delay or ground stop advisory", text, ButtonType.OK, ButtonType.CANCEL)
                .showAndWait()
                .filter(ButtonType.OK::equals)
                .ifPresent(ok -> {
                    try {
                        model.paste(text.getText());
                    } catch (BadInputException refusal) {
                        services.complain(String.valueOf(refusal.getMessage()));
                    }
                });
    }

    private void write() {
        model.slots.get().ifPresent(charts -> {
            TextArea text = new TextArea(Advisory.write(charts.slots()));
            text.setEditable(false);
            dialog("This program as an advisory, to copy. Export saves it too.", text, ButtonType.CLOSE)
                    .show();
        });
    }
}
