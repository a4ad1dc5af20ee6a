package org.gatehold.teaching.view;

import javafx.scene.Node;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.controls.WindowServices;
import org.kordamp.ikonli.feather.Feather;

/** The classroom's part of the window: the lessons, and hold-or-go. */
public final class TeachingWindow {
    private TeachingWindow() {}

    public static void addTo(WindowFrame window) {
        WindowServices services = window.context().services();
        Pages lessons = new Pages();
        for (Lesson lesson : Lesson.values()) {
            lessons.add(
                    lesson.title(),
                    "A guided lesson on a small case.",
                    new LessonView(
                            lesson, services, project -> window.projects().open(project, window::showHome)));
        }
        window.addMode("Lessons", Feather.BOOK_OPEN, () -> lessons);
        Node holdOrGo = new HoldOrGoView(window.context().workspace(), services);
        window.addMode("Hold or go", Feather.GIT_BRANCH, () -> holdOrGo);
    }
}
