package org.gatehold.workbench.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.gatehold.charts.Comparison;
import org.gatehold.charts.Focus;
import org.gatehold.charts.Reports;
import org.gatehold.charts.Scene;
import org.gatehold.files.Samples;
import org.gatehold.files.ScenarioWriter;
import org.gatehold.files.Study;
import org.gatehold.files.StudyFile;
import org.gatehold.workbench.chart.Desk;
import org.gatehold.workbench.state.Lane;
import org.gatehold.workbench.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Opening, saving and closing studies, so that no work is lost without the user saying so. */
public final class Documents {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.NO);
    private static final ButtonType RESTORE = new ButtonType("Restore", ButtonBar.ButtonData.YES);

    /**
     * Where the study stands on disk.
     *
     * @param saved as it was last read or written; null if it never was
     * @param source how a command line names its scenario; blank if none can
     * @param file where Save writes; null if it must ask
     */
    private record Origin(@Nullable Study saved, String source, @Nullable Path file) {}

    private final Workspace workspace;
    private final Desk desk;
    private final Memory memory;
    private final Lane opening = new Lane(Platform::runLater);
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Gatehold");
    private Origin origin = new Origin(null, "", null);

    public Documents(Workspace workspace, Desk desk, Memory memory) {
        this.workspace = workspace;
        this.desk = desk;
        this.memory = memory;
        workspace.study().addListener((property, before, study) -> changed());
    }

    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** Opens what was asked for, or the sample, and then offers any work that a crash left. */
    public void start(Optional<Path> path) {
        Runnable offer = () -> desk.run(
                memory::leftByCrashes, copies -> copies.stream().findFirst().ifPresent(this::offerRecovery));
        path.ifPresentOrElse(
                asked -> read(() -> StudyFile.open(asked), asked.toString(), asked, offer),
                () -> readSample(Samples.FOG, offer));
    }

    private void offerRecovery(Path copy) {
        Alert question = desk.own(new Alert(
                Alert.AlertType.CONFIRMATION,
                "Gatehold closed last time with work that was not saved.",
                RESTORE,
                DISCARD,
                ButtonType.CANCEL));
        question.setHeaderText("Restore unsaved work?");
        ButtonType answer = question.showAndWait().orElse(ButtonType.CANCEL);
        if (answer.equals(RESTORE)) {
            desk.run(() -> StudyFile.open(copy), study -> {
                adopt(study, new Origin(null, "", null));
                memory.adopt(copy, study);
            });
        } else if (answer.equals(DISCARD)) {
            memory.discard(copy);
        }
    }

    public void open(Path path) {
        afterAsking(() -> read(() -> StudyFile.open(path), path.toString(), path, () -> {}));
    }

    public void open(Samples.Sample sample) {
        afterAsking(() -> readSample(sample, () -> {}));
    }

    /** Opens a study that is on no disk and can be made again, such as a lesson's. */
    public void open(Study study, Runnable then) {
        open(study, new Origin(study, "", null), then);
    }

    /** Opens a study that would be a loss, such as one just imported. */
    public void openUnsaved(Study study, Runnable then) {
        open(study, new Origin(null, "", null), then);
    }

    private void open(Study study, Origin from, Runnable then) {
        afterAsking(() -> {
            adopt(study, from);
            then.run();
        });
    }

    private void readSample(Samples.Sample sample, Runnable then) {
        read(() -> Study.of(Samples.read(sample)), "sample-scenarios/" + sample.folder(), null, then);
    }

    private void read(Supplier<Study> reader, String source, @Nullable Path path, Runnable then) {
        desk.notice().set("Opening…");
        opening.start(
                job -> {
                    Study study = reader.get();
                    job.post(() -> {
                        desk.notice().set("");
                        adopt(study, new Origin(study, source, path != null && StudyFile.isStudy(path) ? path : null));
                        Optional.ofNullable(path).ifPresent(memory::opened);
                        then.run();
                    });
                },
                reason -> {
                    desk.complain(reason);
                    if (path != null && workspace.study().getValue().isEmpty()) {
                        readSample(Samples.FOG, then);
                    }
                });
    }

    private void adopt(Study study, Origin from) {
        opening.cancel();
        origin = from;
        workspace.open(study);
        changed();
    }

    /** Moving levers on a sample or a folder is only looking; on a saved study it is a change. */
    private boolean unsaved(Study study) {
        Study saved = origin.saved;
        return saved == null || !(origin.file == null ? study.withLevers(saved.levers()) : study).equals(saved);
    }

    private void changed() {
        workspace.study().getValue().ifPresent(study -> {
            boolean unsaved = unsaved(study);
            title.set((unsaved ? "* " : "")
                    + (origin.file == null ? study.scenario().about().name() : origin.file.getFileName())
                    + " – Gatehold");
            memory.guard(unsaved ? Optional.of(study) : Optional.empty());
        });
    }

    /** Goes on once there is nothing unsaved, or the user has chosen to lose it. */
    public void afterAsking(Runnable then) {
        if (workspace.study().getValue().filter(this::unsaved).isEmpty()) {
            then.run();
            return;
        }
        Alert question = desk.own(new Alert(
                Alert.AlertType.CONFIRMATION,
                "Its edits, levers or kept runs will be lost otherwise.",
                SAVE,
                DISCARD,
                ButtonType.CANCEL));
        question.setHeaderText("Save this study first?");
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
        workspace.study().getValue().ifPresent(study -> Optional.ofNullable(known)
                .or(() -> desk.files().save(study.scenario().about().name(), StudyFile.EXTENSION))
                .ifPresent(file -> {
                    Origin before = origin;
                    desk.write(file, () -> StudyFile.write(study, file), () -> {
                        if (origin.source.equals(before.source) || origin.source.equals(file.toString())) {
                            origin = new Origin(study, file.toString(), file);
                        }
                        memory.opened(file);
                        changed();
                        then.run();
                    });
                }));
    }

    public void exportScenario() {
        workspace
                .study()
                .getValue()
                .ifPresent(study ->
                        desk.exportFolder("flights.csv", folder -> ScenarioWriter.write(study.scenario(), folder)));
    }

    /** Reports on the finished run, at the selected airport and flight. */
    public void report(String extension) {
        Scene shown = workspace.scene().getValue().orElse(null);
        Comparison run = workspace.latest().getValue().orElse(null);
        Study study = workspace.study().getValue().orElse(null);
        if (shown == null
                || run == null
                || study == null
                || workspace.planning().running().get()) {
            desk.notice().set("There is no finished plan to report on");
            return;
        }
        Scene scene = new Scene(
                run, Focus.on(shown.focus().airport()).withFlight(shown.focus().flight()), shown.localTime());
        boolean onDisk = !origin.source.isEmpty()
                && origin.saved != null
                && origin.saved.scenario().equals(study.scenario());
        String source = onDisk ? origin.source : "study." + StudyFile.EXTENSION;
        String caveat = onDisk
                ? ""
                : "The scenario was not saved when this was written. With the study saved as " + source
                        + ", this command repeats the report:";
        desk.export(study.scenario().about().name(), extension, file -> Reports.plan(
                        scene, source, String.valueOf(file.getFileName()), caveat)
                .write(file));
    }
}
