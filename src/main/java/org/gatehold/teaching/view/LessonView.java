package org.gatehold.teaching.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.files.project.Project;
import org.gatehold.teaching.StepProject;
import org.gatehold.teaching.TeachingReports;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.teaching.method.SolvedStep;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.StopButton;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.BackgroundResult;
import org.kordamp.ikonli.feather.Feather;

/** One lesson in large type, a step at a time. It is solved when first shown. */
final class LessonView extends BorderPane {
    private final ObjectProperty<Optional<SolvedStep>> step = new SimpleObjectProperty<>(Optional.empty());
    private final BackgroundResult<List<SolvedStep>> solving;
    private final Label place = Controls.label("", "lesson-place");
    private final Label heading = Controls.wrapped("", "lesson-heading");
    private final Label text = Controls.wrapped("", "lesson-text");
    private final Label question = Controls.wrapped("", "lesson-question");
    private final Label answer = Controls.wrapped("", "lesson-text");
    private final Button reveal =
            Controls.button("lesson-reveal", "Show the answer", Feather.EYE, () -> answer.setVisible(true));
    private final Button back = Controls.button("lesson-back", "Back", Feather.ARROW_LEFT, () -> turn(-1));
    private final Button next = Controls.button("lesson-next", "Next", Feather.ARROW_RIGHT, () -> turn(1));
    private final Lesson lesson;
    private int current;

    LessonView(Lesson lesson, WindowServices services) {
        this.lesson = lesson;
        solving = new BackgroundResult<>(services.tasks());
        text.setId("lesson-text");
        answer.setId("lesson-answer");
        next.getStyleClass().add(Styles.ACCENT);
        answer.setVisible(false);
        reveal.visibleProperty()
                .bind(answer.visibleProperty().not().and(answer.textProperty().isNotEmpty()));
        question.visibleProperty().bind(question.textProperty().isNotEmpty());
        Button running = StopButton.of("lesson", solving, services);

        Stream.of(question, reveal, answer)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        ScrollPane words = new ScrollPane(new VBox(10, place, heading, text, question, reveal, answer, running));
        words.setFitToWidth(true);
        VBox.setVgrow(words, Priority.ALWAYS);
        VBox side = new VBox(words, Controls.line(back, next));
        side.getStyleClass().add("lesson");
        setLeft(side);
        setCenter(new ChartPane(
                        "lesson-chart",
                        services,
                        step.map(shown -> shown.map(one -> new ChartSource(
                                canvas -> TeachingReports.picture(one, canvas),
                                one.step().scenario().about().caption()))),
                        pick -> {})
                .withLargeType());
        solving.status.addListener((property, before, status) -> {
            if (step.get().isEmpty()) {
                place.setText(status);
            }
        });
        solving.failure.addListener((property, before, reason) -> text.setText(reason));
        solving.outcome.addListener((property, before, solved) -> turn(0));
        sceneProperty().addListener((property, before, window) -> {
            if (window == null) {
                solving.abandon();
            } else {
                solving.ask(new BackgroundResult.Request<>(
                        List.of(lesson), (stop, progress, partial) -> lesson.solve(stop, progress)));
            }
        });
    }

    void saveHandout(WindowServices services) {
        solving.outcome
                .get()
                .ifPresent(all -> services.export(lesson.title(), "pdf", file -> TeachingReports.lesson(lesson, all)
                        .write(file)));
    }

    Optional<Project> project() {
        return step.get().map(StepProject::of);
    }

    private void turn(int by) {
        List<SolvedStep> steps = solving.outcome.get().orElse(List.of());
        if (current + by >= 0 && current + by < steps.size()) {
            current += by;
            SolvedStep shown = steps.get(current);
            place.setText("Step " + (current + 1) + " of " + steps.size());
            heading.setText(shown.step().heading());
            text.setText(shown.text());
            question.setText(shown.question());
            answer.setText(shown.answer());
            answer.setVisible(false);
            step.set(Optional.of(shown));
            back.setDisable(current == 0);
            next.setDisable(current == steps.size() - 1);
        }
    }
}
