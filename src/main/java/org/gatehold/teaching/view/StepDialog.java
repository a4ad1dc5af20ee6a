package org.gatehold.teaching.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Words;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.teaching.method.LessonFigure;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.WindowServices;

/** Asks for the words and the chart of a lesson's step. */
final class StepDialog {
    private StepDialog() {}

    /** Empty if the user cancels. */
    static Optional<Lesson.Step> ask(Lesson.Step step, WindowServices services) {
        TextField heading = field("step-heading", step.heading());
        TextField question = field("step-question", step.question());
        TextField answer = field("step-answer", step.answer());
        TextArea text = new TextArea(step.text());
        text.setId("step-text");
        text.setWrapText(true);
        text.setPrefRowCount(4);
        DropDown<Lesson.View> view = new DropDown<Lesson.View>("step-view", Lesson.View::label, chosen -> {})
                .show(List.of(Lesson.View.values()), step.view());
        MenuButton figures = new MenuButton("Insert a figure from the plan");
        Stream.of(LessonFigure.values()).forEach(figure -> figures.getItems()
                .add(Controls.item(
                        Words.heading(figure.name().toLowerCase(Locale.ROOT)),
                        () -> text.insertText(text.getCaretPosition(), figure.placeholder()))));
        Dialog<ButtonType> dialog = services.own(new Dialog<>());
        dialog.setHeaderText(step.scenario().about().name() + ", at rho "
                + Words.rho(step.levers().rho()));
        dialog.getDialogPane()
                .setContent(new VBox(
                        8,
                        Controls.stacked("Heading", "A few words above the step.", heading),
                        Controls.stacked("Chart", "It is drawn at the airport and flight that were selected.", view),
                        Controls.stacked("Text", "Names in braces are replaced by the plan's figures.", text),
                        figures,
                        Controls.stacked("Question for the class", "It may be left blank.", question),
                        Controls.stacked("Answer", "It stays hidden until it is asked for.", answer)));
        dialog.getDialogPane().setPrefWidth(560);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(ok -> new Lesson.Step(
                        heading.getText().strip(),
                        step.scenario(),
                        step.levers(),
                        view.getValue(),
                        step.airport(),
                        step.flight(),
                        text.getText().strip(),
                        question.getText().strip(),
                        answer.getText().strip()));
    }

    private static TextField field(String id, String text) {
        TextField field = new TextField(text);
        field.setId(id);
        return field;
    }
}
