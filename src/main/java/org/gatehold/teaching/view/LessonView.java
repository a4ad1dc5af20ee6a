package org.gatehold.teaching.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.gatehold.files.project.Project;
import org.gatehold.teaching.TeachingReports;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.teaching.method.Step;
import org.gatehold.workbench.chart.ChartPane;
import org.gatehold.workbench.chart.ChartSource;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.kordamp.ikonli.feather.Feather;

/** One lesson in large type, a step at a time. It is solved when first shown. */
public final class LessonView extends BorderPane {
    private final ObjectProperty<Optional<Step>> step = new SimpleObjectProperty<>(Optional.empty());
    private final Label place = Controls.label("Solving…", "lesson-place");
    private final Label heading = Controls.wrapped("", "lesson-heading");
    private final Label text = Controls.wrapped("", "lesson-text");
    private final Button back = Controls.button("lesson-back", "Back", Feather.ARROW_LEFT, () -> turn(-1));
    private final Button next = Controls.button("lesson-next", "Next", Feather.ARROW_RIGHT, () -> turn(1));
    private List<Step> steps = List.of();
    private int current;

    /** The explorer opens a step's case in the planner. */
    public LessonView(Lesson lesson, WindowServices services, Consumer<Project> explorer) {
        text.setId("lesson-text");
        next.getStyleClass().add(Styles.ACCENT);
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        VBox words = new VBox(
                place,
                heading,
                text,
                Controls.line(back, next),
                gap,
                Controls.line(
                        Controls.button("lesson-explore", "Open in the planner", Feather.SLIDERS, () -> step.get()
                                .ifPresent(shown -> explorer.accept(new Project(
                                        shown.scenario(), shown.result().levers(), List.of())))),
                        Controls.button("lesson-handout", "Handout", Feather.FILE_TEXT, () -> step.get()
                                .ifPresent(shown -> {
                                    List<Step> all = steps;
                                    services.export(lesson.title(), "pdf", file -> TeachingReports.lesson(lesson, all)
                                            .write(file));
                                }))));
        words.getStyleClass().add("lesson");
        setLeft(words);
        setCenter(new ChartPane(
                        "lesson-chart",
                        services,
                        step.map(shown -> shown.map(one -> new ChartSource(
                                canvas -> TeachingReports.picture(one, canvas),
                                one.scenario().about().caption()))),
                        pick -> {})
                .withLargeType());
        LatestTaskRunner solving = new LatestTaskRunner(Platform::runLater);
        sceneProperty().addListener((property, before, window) -> {
            if (window != null && steps.isEmpty()) {
                solving.start(
                        job -> {
                            List<Step> solved = lesson.steps();
                            job.post(() -> {
                                steps = solved;
                                turn(0);
                            });
                        },
                        text::setText);
            }
        });
    }

    private void turn(int by) {
        if (current + by >= 0 && current + by < steps.size()) {
            current += by;
            place.setText("Step " + (current + 1) + " of " + steps.size());
            heading.setText(steps.get(current).heading());
            text.setText(steps.get(current).text());
            step.set(Optional.of(steps.get(current)));
            back.setDisable(current == 0);
            next.setDisable(current == steps.size() - 1);
        }
    }
}
