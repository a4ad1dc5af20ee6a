package org.gatehold.workbench.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.project.Project;
import org.gatehold.files.project.ProjectFile;
import org.gatehold.files.scenario.Samples;
import org.gatehold.files.scenario.ScenarioWriter;
import org.gatehold.inputs.DayChoice;
import org.gatehold.workbench.controls.WindowServices;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Opening, saving and closing projects, so that no work is lost without the user saying so. */
public final class ProjectActions {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.NO);
    private static final ButtonType RESTORE = new ButtonType("Restore", ButtonBar.ButtonData.YES);

    /**
     * Where the project stands on disk.
     *
     * @param saved as it was last read or written; null if it never was
     * @param source how a command line names its scenario; blank if none can
     * @param file where Save writes; null if it must ask
     */
    private record Origin(@Nullable Project saved, String source, @Nullable Path file) {}

    private final Workspace workspace;
    private final WindowServices services;
    private final RememberedState memory;
    private final LatestTaskRunner opening;
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Gatehold");
    private Origin origin = new Origin(null, "", null);

    public ProjectActions(Workspace workspace, WindowServices services, RememberedState memory) {
        opening = new LatestTaskRunner(workspace.tasks());
        this.workspace = workspace;
        this.services = services;
        this.memory = memory;
        services.protect(this::sources);
        workspace.project().addListener((property, before, project) -> changed());
    }

    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** Opens what was asked for, or the sample, and then offers any work that a crash left. */
    public void start(Optional<Path> path) {
        Runnable offer = () -> services.run(
                memory::leftByCrashes, copies -> copies.stream().findFirst().ifPresent(this::offerRecovery));
        path.ifPresentOrElse(
                asked -> read(() -> asUsual(asked, ProjectFile.open(asked)), asked.toString(), asked, offer),
                () -> readSample(Samples.FOG, offer));
    }

    private void offerRecovery(Path copy) {
        Alert question = services.own(new Alert(
                Alert.AlertType.CONFIRMATION,
                "Gatehold closed last time with work that was not saved.",
                RESTORE,
                DISCARD,
                ButtonType.CANCEL));
        question.setHeaderText("Restore unsaved work?");
        ButtonType answer = question.showAndWait().orElse(ButtonType.CANCEL);
        if (answer.equals(RESTORE)) {
            services.run(() -> ProjectFile.open(copy), project -> {
                adopt(project, new Origin(null, "", null));
                memory.adopt(copy, project);
            });
        } else if (answer.equals(DISCARD)) {
            memory.discard(copy);
        }
    }

    public void open(Path path) {
        open(path, fresh -> asUsual(path, fresh), () -> {});
    }

    private static Project asUsual(Path path, Project fresh) {
        return ProjectFile.isProject(path) ? fresh : DayChoice.opening(fresh);
    }

    /** Opens a scenario's folder with some settings of the caller's, which do not count as unsaved work. */
    public void open(Path path, UnaryOperator<Project> setting, Runnable then) {
        afterAsking(() -> read(() -> setting.apply(ProjectFile.open(path)), path.toString(), path, then));
    }

    public void open(Samples.Sample sample) {
        afterAsking(() -> readSample(sample, () -> {}));
    }

    /** Opens a project that is on no disk and can be made again, such as a lesson's. */
    public void open(Project project, Runnable then) {
        open(project, new Origin(project, "", null), then);
    }

    /** Opens a project that would be a loss, such as one just imported. */
    public void openUnsaved(Project project, Runnable then) {
        open(project, new Origin(null, "", null), then);
    }

    private void open(Project project, Origin from, Runnable then) {
        afterAsking(() -> {
            adopt(project, from);
            then.run();
        });
    }

    private void readSample(Samples.Sample sample, Runnable then) {
        read(() -> Project.of(Samples.read(sample)), "sample-scenarios/" + sample.folder(), null, then);
    }

    private void read(Supplier<Project> reader, String source, @Nullable Path path, Runnable then) {
        services.notice().set("Opening…");
        opening.fetch(
                reader,
                project -> {
                    services.notice().set("");
                    adopt(
                            project,
                            new Origin(project, source, path != null && ProjectFile.isProject(path) ? path : null));
                    Optional.ofNullable(path).ifPresent(memory::opened);
                    then.run();
                },
                failure -> {
                    services.complain(failure);
                    if (path != null && workspace.project().getValue().isEmpty()) {
                        readSample(Samples.FOG, then);
                    }
                });
    }

    private void adopt(Project project, Origin from) {
        opening.cancel();
        origin = from;
        workspace.open(project);
        changed();
    }

    /** Setting levers and inputs on a sample or a folder is only looking; on a saved project it is a change. */
    private boolean unsaved(Project project) {
        Project saved = origin.saved;
        return saved == null
                || !(origin.file == null ? project.withLevers(saved.levers()).withInputs(saved.inputs()) : project)
                        .equals(saved);
    }

    private void changed() {
        workspace.project().getValue().ifPresent(project -> {
            boolean unsaved = unsaved(project);
            title.set((unsaved ? "* " : "")
                    + (origin.file == null ? project.scenario().about().name() : origin.file.getFileName())
                    + " – Gatehold");
            memory.guard(unsaved ? Optional.of(project) : Optional.empty());
        });
    }

    /** Goes on once there is nothing unsaved, or the user has chosen to lose it. */
    public void afterAsking(Runnable then) {
        if (workspace.project().getValue().filter(this::unsaved).isEmpty()) {
            then.run();
            return;
        }
        Alert question = services.own(new Alert(
                Alert.AlertType.CONFIRMATION,
                "Its edits, levers or kept runs will be lost otherwise.",
                SAVE,
                DISCARD,
                ButtonType.CANCEL));
        question.setHeaderText("Save this project first?");
        ButtonType answer = question.showAndWait().orElse(ButtonType.CANCEL);
        if (answer.equals(SAVE)) {
            save(origin.file, then);
        } else if (answer.equals(DISCARD)) {
            then.run();
        }
    }

    public void save() {
        save(origin.file, () -> {});
    }

    public void saveAs() {
        save(null, () -> {});
    }

    private void save(@Nullable Path known, Runnable then) {
        workspace.project().getValue().ifPresent(project -> Optional.ofNullable(known)
                .or(() -> services.files().save(project.scenario().about().name(), ProjectFile.EXTENSION))
                .ifPresent(file -> {
                    Origin before = origin;
                    services.write(file, () -> ProjectFile.write(project, file), () -> {
                        if (origin.source.equals(before.source) || origin.source.equals(file.toString())) {
                            origin = new Origin(project, file.toString(), file);
                        }
                        memory.opened(file);
                        changed();
                        then.run();
                    });
                }));
    }

    public void exportScenario() {
        workspace
                .project()
                .getValue()
                .ifPresent(project -> services.exportFolder(
                        "flights.csv", folder -> ScenarioWriter.write(project.scenario(), folder)));
    }

    /** How a command line names the open scenario; empty if it is on no disk as it now stands. */
    public Optional<String> scenarioSource() {
        Project saved = origin.saved;
        return workspace
                .project()
                .getValue()
                .filter(project -> !origin.source.isEmpty()
                        && saved != null
                        && saved.scenario().equals(project.scenario()))
                .map(project -> origin.source);
    }

    /** The folder that was opened and the files that inputs name. Project files are there to be saved over. */
    private List<Path> sources() {
        return WriteGuard.pathsAmong(Stream.concat(
                        Stream.of(origin.source),
                        workspace.project().getValue().stream()
                                .flatMap(project -> project.inputs().values().stream())
                                .flatMap(texts -> texts.values().stream())))
                .stream()
                .filter(source -> !ProjectFile.isProject(source))
                .toList();
    }
}
