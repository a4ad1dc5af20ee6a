package org.gatehold.program.view;

import java.util.List;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.program.RevisionReport;
import org.gatehold.program.advisory.Advisory;
import org.gatehold.scenario.BadInputException;
import org.gatehold.workbench.controls.WindowServices;

/** Takes advisories in, and shows the program as one. */
record AdvisoryDialogs(RevisionsModel history, WindowServices services) {
    private static final ButtonType START = new ButtonType("Start a program", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType ADD = new ButtonType("Add to this one", ButtonBar.ButtonData.OTHER);

    void paste() {
        TextArea text = new TextArea();
        Dialog<ButtonType> dialog = dialog(
                "Paste one airport's advisories: programs, revisions, ground stops and cancellations",
                text,
                START,
                ADD,
                ButtonType.CANCEL);
        CheckBox asCapacity = new CheckBox("Take its rates as the airport's capacity too, which changes the day");
        asCapacity.setId("advisory-capacity");
        VBox.setVgrow(text, Priority.ALWAYS);
        dialog.getDialogPane().setContent(null);
        dialog.getDialogPane().setContent(new VBox(10, text, asCapacity));
        for (ButtonType choice : List.of(START, ADD)) {
            dialog.getDialogPane().lookupButton(choice).addEventFilter(ActionEvent.ACTION, event -> {
                try {
                    history.paste(text.getText(), choice.equals(START));
                    if (asCapacity.isSelected()) {
                        history.takeAsCapacity();
                    }
                } catch (BadInputException refusal) {
                    dialog.setHeaderText(refusal.words());
                    event.consume();
                }
            });
        }
        dialog.show();
    }

    void write() {
        history.slots.get().ifPresent(slots -> history.report
                .get()
                .map(RevisionReport::advised)
                .ifPresent(advised -> {
                    TextArea text =
                            new TextArea(Advisory.write(slots, advised.history().popUps(), advised.traffic()));
                    text.setEditable(false);
                    dialog(
                                    "This program as an advisory, to copy. Export under Slots saves it too.",
                                    text,
                                    ButtonType.CLOSE)
                            .show();
                }));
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
}
