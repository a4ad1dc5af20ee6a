package org.gatehold.operations.classroom;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.gatehold.charts.report.StudyReport;
import org.gatehold.files.project.Project;
import org.gatehold.inputs.CommandText;
import org.gatehold.inputs.Values;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.state.BackgroundResult;
import org.gatehold.workbench.study.StudyPane;
import org.kordamp.ikonli.feather.Feather;

/** The instructor's page: setting an exercise, and the class's hand-ins against the policies. */
public final class ClassView extends StudyPane {
    private static final String FROM_FILE = "?";

    private final Map<String, String> titles = new LinkedHashMap<>();
    private final DropDown<String> exercise;

    private ClassView(ViewContext context) {
        super("class", "Score a class", "How did each student run the day, beside the policies?", context);
        titles.put("", "The one they flew");
        ExerciseFile.BUILT_IN.forEach(
                name -> titles.put(name, ExerciseFile.builtIn(name).title()));
        titles.put(FROM_FILE, "From a file…");
        form.add(ClassInputs.HAND_INS);
        exercise = new DropDown<>(
                "class-exercise",
                name -> titles.getOrDefault(name, name.replaceFirst("(?s).*[/\\\\]", "")),
                this::choose);
        exercise.setPrefWidth(100);
        form.getChildren()
                .add(Controls.stacked(ClassInputs.EXERCISE.label(), ClassInputs.EXERCISE.description(), exercise));
        form.note(
                "Each student saves their day at the desk, under Fly, and hands in that file. "
                        + "Their decisions are flown again here, so no score is taken from a file. Run it again to take in late files.");
    }

    public static void addTo(WindowFrame window) {
        window.addLazyView(Mode.TEACH, "Class", Feather.USERS, context -> {
            Pages pages = new Pages();
            pages.add(
                    "Set an exercise",
                    "Make an exercise of the open project.",
                    new ExerciseEditorView(context, window.projects()));
            pages.add("Hand-ins", "The class against the policies.", new ClassView(context));
            return pages;
        });
    }

    private void choose(String name) {
        if (!name.equals(FROM_FILE)) {
            form.set(ClassInputs.EXERCISE, name);
            return;
        }
        // The list cannot be changed while it is telling of a choice.
        Platform.runLater(() -> {
            context.services()
                    .files()
                    .open("Open an exercise", List.of("*." + ExerciseFile.EXTENSION))
                    .ifPresent(file ->
                            form.set(ClassInputs.EXERCISE, file.toAbsolutePath().toString()));
            refresh();
        });
    }

    @Override
    protected BackgroundResult.Request<StudyReport> request(Project project) {
        Values values = form.values();
        String chosen = values.text(ClassInputs.EXERCISE);
        exercise.show(
                Stream.concat(titles.keySet().stream(), Stream.of(chosen))
                        .distinct()
                        .toList(),
                chosen);
        Path folder = values.find(ClassInputs.HAND_INS);
        return new BackgroundResult.Request<>(List.of(values), (stop, progress, partial) -> {
            HandIns handIns = folder == null ? HandIns.NONE : HandIns.read(folder, stop);
            HandIns.Chosen flown = handIns.days().isEmpty() && chosen.isEmpty()
                    ? new HandIns.Chosen(ExerciseFile.builtIn(ExerciseFile.BUILT_IN.get(0)), null)
                    : handIns.exercise(values);
            return ClassScores.of(flown, handIns, stop, progress);
        });
    }

    @Override
    protected String command(Project project) {
        Values values = form.values();
        return values.has(ClassInputs.HAND_INS)
                ? CommandText.ofStudy(
                        "fly",
                        List.of(values.text(ClassInputs.HAND_INS)),
                        values.flags(List.of(ClassInputs.EXERCISE)),
                        List.of())
                : "";
    }
}
