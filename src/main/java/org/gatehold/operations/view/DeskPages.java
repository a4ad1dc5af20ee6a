package org.gatehold.operations.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.gatehold.files.project.DayRecord;
import org.gatehold.files.project.Project;
import org.gatehold.flying.Sampling;
import org.gatehold.inputs.DayChoice;
import org.gatehold.inputs.SamplingInputs;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.operations.desk.ExerciseFile;
import org.gatehold.policies.desk.Decision;
import org.gatehold.workbench.Mode;
import org.gatehold.workbench.WindowFrame;
import org.gatehold.workbench.chart.ViewContext;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.Pages;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The desk and its debrief. It chooses the day that they show, and keeps the decisions in the project. */
public final class DeskPages {
    /** A day, and what has been decided on it. */
    private record Sitting(Exercise day, boolean own, List<Decision> decisions) {}

    private final DeskModel model;
    private final LatestTaskRunner finding;
    private final ViewContext context;
    private final MenuButton days = new MenuButton("The chosen day");
    private final Pages pages = new Pages();

    /** Null for the project's own day. */
    private @Nullable Exercise exercise;

    /** The project as the desk last saw it. */
    private @Nullable Project seen;

    private DeskPages(ViewContext context) {
        finding = new LatestTaskRunner(context.workspace().tasks());
        model = new DeskModel(context.workspace().tasks(), this::save);
        this.context = context;
        days.setId("desk-days");
        days.setMnemonicParsing(false);
        days.setTooltip(Controls.tip("Choose the day to fly: the one at the top of the window, or an exercise."));
        days.getItems()
                .addAll(
                        Controls.item("The chosen day", () -> choose(null)),
                        new SeparatorMenuItem(),
                        new SeparatorMenuItem(),
                        Controls.item("Open an exercise…", () -> context.services()
                                .files()
                                .open("Open an exercise", List.of("*." + ExerciseFile.EXTENSION))
                                .ifPresent(
                                        file -> context.services().run(() -> ExerciseFile.open(file), this::choose))));
        context.services()
                .run(
                        () -> ExerciseFile.BUILT_IN.stream()
                                .map(ExerciseFile::builtIn)
                                .toList(),
                        builtIn -> days.getItems()
                                .addAll(
                                        2,
                                        builtIn.stream()
                                                .map(one ->
                                                        Controls.item("Exercise: " + one.title(), () -> choose(one)))
                                                .toList()));
        Button again = Controls.iconButton(
                "desk-again", "Start the day again, with no decisions", Feather.ROTATE_CCW, this::startAgain);
        DeskView desk = new DeskView(model, context, Controls.line(days, again), () -> {
            model.finish();
            pages.getSelectionModel().select(1);
        });
        pages.add("Desk", "Run the day yourself.", desk)
                .add("Debrief", "Your day beside other ways of running it.", new DebriefView(model, context));
        context.workspace().project().addListener((property, before, project) -> follow());
        pages.sceneProperty().addListener((property, before, scene) -> follow());
    }

    public static void addTo(WindowFrame window) {
        window.addLazyView(Mode.FLY, "Fly", Feather.NAVIGATION, context -> new DeskPages(context).pages);
    }

    private Optional<Project> project() {
        return context.workspace().project().getValue();
    }

    /** Another project, or an undoing, may bring another saved day. Nothing is flown while the pages are out of sight. */
    private void follow() {
        Project before = seen;
        project()
                .filter(project -> pages.getScene() != null && !project.equals(before))
                .ifPresent(project -> {
                    seen = project;
                    DayRecord saved = project.day();
                    Exercise open = exercise;
                    if (saved == null || (before != null && saved.equals(before.day()))) {
                        seat(project, () -> open, false);
                    } else if (saved.exercise().isEmpty()) {
                        seat(project, () -> null, false);
                    } else {
                        seat(
                                project,
                                () -> open != null && open.isDayOf(saved)
                                        ? open
                                        : ExerciseFile.builtInFor(saved).orElse(null),
                                false);
                    }
                });
    }

    private void choose(@Nullable Exercise chosen) {
        project().ifPresent(project -> seat(project, () -> chosen, true));
    }

    private void seat(Project project, Supplier<@Nullable Exercise> chosen, boolean afresh) {
        finding.fetch(
                () -> sitting(project, chosen.get()),
                sitting -> show(project, sitting, afresh),
                reason -> model.failure.set(reason.words()));
    }

    /** The project's own day keeps the levers that it was begun under, as it does when it is flown again from the file. */
    private Sitting sitting(Project project, @Nullable Exercise chosen) {
        DayRecord saved = project.day();
        if (chosen != null) {
            return new Sitting(chosen, false, saved != null && chosen.isDayOf(saved) ? saved.decisions() : List.of());
        }
        if (saved != null
                && saved.exercise().isEmpty()
                && (saved.sampling().outcome() == null
                        || SamplingInputs.outcomes(project.scenario())
                                .contains(saved.sampling().outcome()))) {
            Exercise begun = Exercise.own(project.scenario(), saved);
            if (begun.isDayOf(saved)) {
                return new Sitting(begun, true, saved.decisions());
            }
        }
        return new Sitting(own(project), true, List.of());
    }

    private Exercise own(Project open) {
        Project project = context.workspace().onChosenDay(open);
        Sampling first = DayChoice.of(open).sampling().withSamples(1);
        return new Exercise("", "", project.scenario(), project.levers(), first, List.of());
    }

    private void show(Project project, Sitting sitting, boolean afresh) {
        exercise = sitting.own ? null : sitting.day;
        days.setText(
                !sitting.own
                        ? sitting.day.title()
                        : sitting.day.equals(own(project)) ? "The chosen day" : "The day as you began it");
        if (afresh
                || !model.exercise.get().equals(Optional.of(sitting.day))
                || !model.decisions.get().equals(sitting.decisions)) {
            model.open(sitting.day, sitting.decisions);
            DayRecord saved = project.day();
            if (!afresh && sitting.own && saved != null && sitting.decisions.isEmpty()) {
                context.services()
                        .announce(
                                "The saved day is not on the desk",
                                saved.exercise().isEmpty()
                                        ? "The scenario has changed since it was flown."
                                        : "Open the exercise “" + saved.exercise() + "” to go on with it.");
            }
        }
    }

    private void startAgain() {
        if (!model.decisions.get().isEmpty()) {
            keep(null);
        }
        choose(exercise);
    }

    private void save() {
        List<Decision> made = model.decisions.get();
        model.exercise.get().ifPresent(day -> keep(made.isEmpty() ? null : day.record("", made)));
    }

    private void keep(@Nullable DayRecord day) {
        seen = project().map(project -> project.withDay(day)).orElse(null);
        context.workspace().change(project -> project.withDay(day));
    }
}
