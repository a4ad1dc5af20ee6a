package org.gatehold.teaching.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.gatehold.teaching.LessonFile;
import org.gatehold.teaching.method.Lesson;
import org.gatehold.workbench.controls.WindowServices;

/** The lesson that an instructor is writing. Every change is kept in the user's Gatehold folder, so none is lost. */
final class LessonDraft {
    private static final Lesson BLANK = new Lesson("My lesson", List.of());

    final ObjectProperty<Lesson> lesson = new SimpleObjectProperty<>(BLANK);

    private final Path file;
    private final WindowServices services;

    LessonDraft(Path home, WindowServices services) {
        this.services = services;
        file = home.resolve("draft." + LessonFile.EXTENSION);
        if (Files.exists(file)) {
            services.run(
                    () -> LessonFile.open(file),
                    kept -> lesson.set(
                            kept.withSteps(Stream.concat(kept.steps().stream(), lesson.get().steps().stream())
                                    .toList())));
        }
    }

    void set(Lesson changed) {
        if (!changed.equals(lesson.get())) {
            lesson.set(changed);
            services.keep(() -> LessonFile.write(changed, file));
        }
    }

    void clear() {
        set(BLANK);
    }

    void change(Consumer<List<Lesson.Step>> edit) {
        List<Lesson.Step> steps = new ArrayList<>(lesson.get().steps());
        edit.accept(steps);
        if (steps.size() > Lesson.MOST_STEPS) {
            services.complain("A lesson can have " + Lesson.MOST_STEPS + " steps. Save this one, and start another.");
        } else {
            set(lesson.get().withSteps(steps));
        }
    }
}
