package org.gatehold.teaching.view;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.gatehold.charts.Words;
import org.gatehold.charts.comparison.Focus;
import org.gatehold.teaching.LessonFile;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Tables;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The steps that an instructor has recorded: to reorder, reword, try and save. */
final class LessonEditorView extends BorderPane {
    /** The chart that stands for each of the planner's, by the name of its pane. The first that is on show is offered. */
    private static final List<Map.Entry<String, Lesson.View>> PANES = List.of(
            Map.entry("network", Lesson.View.STORY),
            Map.entry("rotations", Lesson.View.ROTATIONS),
            Map.entry("demand", Lesson.View.DEMAND),
            Map.entry("envelope", Lesson.View.ENVELOPE),
            Map.entry("edd", Lesson.View.EDD),
            Map.entry("gain", Lesson.View.GAIN),
            Map.entry("airlines", Lesson.View.EQUITY),
            Map.entry("map", Lesson.View.MAP));

    private final Workspace workspace;
    private final WindowServices services;
    private final LessonDraft draft;
    private final TableView<Lesson.Step> steps = Tables.table(
            "lesson-steps", "In Plan, set up what the class should see. Then choose File, Record a lesson step.");

    /** The player shows a lesson to the class. */
    LessonEditorView(ViewContext context, Path home, Consumer<Lesson> player) {
        workspace = context.workspace();
        services = context.services();
        draft = new LessonDraft(home, services);
        TextField title = new TextField();
        title.setId("lesson-title");
        title.setOnAction(event ->
                draft.set(new Lesson(title.getText().strip(), draft.lesson.get().steps())));
        title.focusedProperty().addListener((property, before, focused) -> title.fireEvent(new ActionEvent()));
        draft.lesson.subscribe((Lesson lesson) -> {
            title.setText(lesson.title());
            steps.getItems().setAll(lesson.steps());
        });
        Function<String, String> asIs = Function.identity();
        steps.getColumns()
                .addAll(List.of(
                        Tables.column("Heading", 200, Lesson.Step::heading, asIs),
                        Tables.column(
                                "Scenario",
                                180,
                                (Lesson.Step step) -> step.scenario().about().name(),
                                asIs),
                        Tables.column(
                                "Rho", 60, (Lesson.Step step) -> step.levers().rho(), Words::rho),
                        Tables.column("Chart", 220, Lesson.Step::view, Lesson.View::label),
                        Tables.column("Text", 340, Lesson.Step::text, asIs)));
        steps.getColumns().forEach(column -> column.setSortable(false));
        Button play = Controls.button("lesson-play", "Show it", Feather.PLAY, () -> player.accept(draft.lesson.get()));
        play.getStyleClass().add(Styles.ACCENT);
        Button save = Controls.button("lesson-save", "Save…", Feather.SAVE, () -> {
            Lesson lesson = draft.lesson.get();
            services.export(lesson.title(), LessonFile.EXTENSION, file -> LessonFile.write(lesson, file));
        });
        Stream.of(play, save).forEach(button -> button.disableProperty()
                .bind(draft.lesson.map(lesson -> lesson.steps().isEmpty())));
        HBox ofStep = Controls.line(
                Controls.button("step-edit", "Reword…", Feather.EDIT_2, this::reword),
                Controls.button("step-up", "Earlier", Feather.ARROW_UP, () -> move(-1)),
                Controls.button("step-down", "Later", Feather.ARROW_DOWN, () -> move(1)),
                Controls.button("step-remove", "Remove", Feather.TRASH_2, () -> {
                    int place = steps.getSelectionModel().getSelectedIndex();
                    if (agrees("Remove this step?")) {
                        draft.change(all -> all.remove(place));
                    }
                }));
        ofStep.disableProperty()
                .bind(steps.getSelectionModel().selectedItemProperty().isNull());
        HBox named = Controls.row("Title", "The lesson's name.", title);
        HBox.setHgrow(named, Priority.ALWAYS);
        setTop(new VBox(
                Controls.bar(
                        named,
                        Controls.button("lesson-new", "New", Feather.FILE, () -> replacing(draft::clear)),
                        Controls.button(
                                "lesson-edit",
                                "Open…",
                                Feather.FOLDER,
                                () -> replacing(() -> TeachingWindow.openLesson(services, draft::set))),
                        save,
                        play),
                Controls.bar(
                        Controls.button("step-record", "Record the plan as a step…", Feather.PLUS, this::record),
                        ofStep)));
        setCenter(steps);
    }

    /** Adds the scenario, levers, selection and chart that the planner has now. */
    void record() {
        workspace.project().getValue().map(workspace::onChosenDay).ifPresent(project -> workspace
                .display()
                .getValue()
                .ifPresentOrElse(
                        display -> {
                            Lesson.View view = PANES.stream()
                                    .filter(pane -> services.shows(pane.getKey()))
                                    .map(Map.Entry::getValue)
                                    .findFirst()
                                    .orElse(Lesson.View.NETWORK);
                            Focus focus = display.focus();
                            StepDialog.ask(
                                            new Lesson.Step(
                                                    "Step " + (steps.getItems().size() + 1),
                                                    project.scenario(),
                                                    project.levers(),
                                                    view,
                                                    focus.airport(),
                                                    focus.hasFlight()
                                                            ? display.day()
                                                                    .flight(focus.flight())
                                                                    .id()
                                                            : "",
                                                    "",
                                                    "",
                                                    ""),
                                            services)
                                    .ifPresent(step -> {
                                        draft.change(all -> all.add(step));
                                        services.announce(
                                                "Recorded " + step.heading(),
                                                "It is under Teach, Write a lesson, and shows the plan on paper.");
                                    });
                        },
                        () -> services.notice().set("There is no plan to record")));
    }

    private void reword() {
        int place = steps.getSelectionModel().getSelectedIndex();
        StepDialog.ask(steps.getItems().get(place), services)
                .ifPresent(step -> draft.change(all -> all.set(place, step)));
    }

    private void move(int by) {
        int place = steps.getSelectionModel().getSelectedIndex();
        if (place + by >= 0 && place + by < steps.getItems().size()) {
            draft.change(all -> Collections.swap(all, place, place + by));
            steps.getSelectionModel().select(place + by);
        }
    }

    private void replacing(Runnable action) {
        if (steps.getItems().isEmpty() || agrees("Replace these steps? Any that you have not saved will be lost.")) {
            action.run();
        }
    }

    private boolean agrees(String question) {
        return services.own(new Alert(Alert.AlertType.CONFIRMATION, question))
                .showAndWait()
                .filter(ButtonType.OK::equals)
                .isPresent();
    }
}
