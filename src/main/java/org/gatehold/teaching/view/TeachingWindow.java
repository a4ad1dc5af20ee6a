package org.gatehold.teaching.view;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.gatehold.teaching.LessonFile;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;
import org.kordamp.ikonli.feather.Feather;

/** The classroom's part of the window: lessons, the game, hold-or-go, and writing a lesson. */
public final class TeachingWindow {
    private final WindowFrame window;
    private final WindowServices services;
    private final Pages lessons = new Pages();

    private TeachingWindow(WindowFrame window) {
        this.window = window;
        services = window.context().services();
    }

    public static void addTo(WindowFrame window) {
        new TeachingWindow(window).addViews();
    }

    private void addViews() {
        HBox actions = Controls.line(
                Controls.button("lesson-explore", "Open in the planner", Feather.SLIDERS, () -> shown().project()
                        .ifPresent(project -> window.projects().open(project, window::showHome))),
                Controls.button("lesson-handout", "Handout", Feather.FILE_TEXT, () -> shown().saveHandout(services)),
                Controls.button(
                        "lesson-open", "Open a lesson…", Feather.FOLDER, () -> openLesson(services, this::play)));
        actions.getStyleClass().add("status-bar");
        BorderPane shelf = new BorderPane(lessons, null, null, actions, null);
        Runnable showLessons = window.addView(Mode.TEACH, "Lessons", Feather.BOOK_OPEN, () -> {
            if (lessons.getTabs().isEmpty()) {
                LessonFile.BUILT_IN.stream().map(LessonFile::builtIn).forEach(this::add);
            }
            return shelf;
        });
        window.addLazyView(Mode.TEACH, "Beat the planner", Feather.AWARD, context -> new ChallengeView(services));
        window.addLazyView(
                Mode.TEACH,
                "Hold or go",
                Feather.GIT_BRANCH,
                context -> new HoldOrGoView(context.workspace(), services));
        LessonEditorView editor = new LessonEditorView(window.context(), window.home(), lesson -> {
            showLessons.run();
            play(lesson);
        });
        window.addView(Mode.TEACH, "Write a lesson", Feather.EDIT_3, () -> editor);
        window.addExport("Record a lesson step…", "Shortcut+T", editor::record);
    }

    static void openLesson(WindowServices services, Consumer<Lesson> then) {
        services.files()
                .open("Open a lesson", List.of("*." + LessonFile.EXTENSION))
                .ifPresent(file -> services.run(() -> LessonFile.open(file), then));
    }

    /** It takes the place of any other that is not built in. */
    private void play(Lesson lesson) {
        if (lesson.steps().isEmpty()) {
            services.complain("This lesson has no steps. Record some under Write a lesson.");
            return;
        }
        lessons.getSelectionModel().selectFirst();
        lessons.getTabs().remove(LessonFile.BUILT_IN.size(), lessons.getTabs().size());
        add(lesson);
        lessons.getSelectionModel().selectLast();
    }

    private void add(Lesson lesson) {
        lessons.add(lesson.title(), "A guided lesson.", new LessonView(lesson, services));
    }

    private LessonView shown() {
        return (LessonView) lessons.getSelectionModel().getSelectedItem().getContent();
    }
}
