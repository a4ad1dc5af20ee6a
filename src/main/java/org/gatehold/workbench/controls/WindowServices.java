package org.gatehold.workbench.controls;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.util.Duration;
import org.controlsfx.control.Notifications;
import org.gatehold.charts.Theme;
import org.gatehold.files.AtomicFiles;
import org.gatehold.files.Failure;
import org.gatehold.files.Failures;
import org.gatehold.files.Log;
import org.gatehold.files.WriteGuard;
import org.gatehold.files.project.AddedChart;
import org.gatehold.scenario.BadInputException;
import org.gatehold.solver.Threads;
import org.gatehold.workbench.state.LatestTaskRunner;
import org.gatehold.workbench.state.TaskExecutor;

/** What every view may ask of the window: its theme, its dialogs, and work done off the UI thread. */
public final class WindowServices {
    private final Executor writer = Executors.newSingleThreadExecutor(Threads.named("writer"));
    private final List<Runnable> stoppers = new ArrayList<>();

    private final Window window;
    private final FileDialogs files;
    private final TaskExecutor tasks;
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final StringProperty notice = new SimpleStringProperty("");
    private Supplier<List<Path>> sources = List::of;
    private Consumer<AddedChart> report = chart -> {};

    public WindowServices(Window window, FileDialogs files, TaskExecutor tasks) {
        this.tasks = tasks;
        this.window = window;
        this.files = files;
    }

    /** Where views do their work. */
    public TaskExecutor tasks() {
        return tasks;
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    /** The last thing done, for the status line. */
    public StringProperty notice() {
        return notice;
    }

    /** Adds to what the Stop command stops. */
    public void onStop(Runnable stop) {
        stoppers.add(stop);
    }

    public void stop() {
        stoppers.forEach(Runnable::run);
    }

    public void complain(Failure failure) {
        complain(failure.words());
    }

    public FileDialogs files() {
        return files;
    }

    /** Does some work in the background, then hands over its outcome or shows its failure. */
    public <T> void run(Supplier<T> work, Consumer<T> then) {
        new LatestTaskRunner(tasks).fetch(work, then, this::complain);
    }

    /** Asks where to save, and writes there in the background. */
    public void export(String name, String extension, Consumer<Path> content) {
        files.save(name, extension).ifPresent(file -> write(file, () -> content.accept(file), () -> {}));
    }

    /** Asks for a folder, and before replacing its chief file, and writes there in the background. */
    public void exportFolder(String chiefFile, Consumer<Path> content) {
        files.folder("Choose a folder for " + chiefFile + " and the files that go with it")
                .filter(folder -> mayReplace(folder.resolve(chiefFile)))
                .ifPresent(folder -> write(folder, () -> content.accept(folder), () -> {}));
    }

    /** As above, asking before it replaces any of the files, since some studies write a whole scenario. */
    public void exportFolder(Map<String, AtomicFiles.Content> content) {
        files.folder("Choose a folder for the results")
                .filter(folder -> content.keySet().stream()
                        .map(folder::resolve)
                        .filter(Files::exists)
                        .limit(1)
                        .allMatch(this::mayReplace))
                .ifPresent(folder -> write(folder, () -> AtomicFiles.writeAll(folder, content), () -> {}));
    }

    /** Tells it what the open project is read from, which nothing written may replace. */
    public void protect(Supplier<List<Path>> projectSources) {
        sources = projectSources;
    }

    /** Writes in the background, one thing at a time and in order, and goes on if that worked. */
    public void write(Path path, Runnable writing, Runnable then) {
        notice.set("Writing " + path.getFileName() + "…");
        List<Path> read = sources.get();
        writer.execute(() -> {
            try (WriteGuard guard = WriteGuard.open("window", read)) {
                writing.run();
                Log.detail("Wrote " + path);
                List<String> backups = guard.backups();
                Platform.runLater(() -> {
                    notice.set("Wrote " + path.getFileName());
                    announce(
                            "Saved " + path.getFileName(),
                            "In " + path.toAbsolutePath().getParent());
                    if (!backups.isEmpty()) {
                        tell(
                                Alert.AlertType.INFORMATION,
                                "What was there has been kept",
                                "backups",
                                String.join("\n", backups));
                    }
                    then.run();
                });
            } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
                Platform.runLater(() -> complain(Failures.of(failure)));
            }
        });
    }

    /** A notice in the window's corner, which goes away by itself. */
    public void announce(String heading, String text) {
        if (window.isShowing()) {
            Notifications.create()
                    .owner(window)
                    .position(Pos.TOP_RIGHT)
                    .title(heading)
                    .text(text)
                    .hideAfter(Duration.seconds(3))
                    .show();
        }
    }

    /** Says where the charts go that the user adds to the report. */
    public void onAddToReport(Consumer<AddedChart> keeper) {
        report = keeper;
    }

    public void addToReport(AddedChart chart) {
        report.accept(chart);
    }

    /** Writes one of Gatehold's own files in the background, and speaks only if that fails. */
    public void keep(Runnable writing) {
        writer.execute(() -> {
            try {
                writing.run();
            } catch (BadInputException failure) {
                Platform.runLater(() -> complain(Failures.of(failure)));
            }
        });
    }

    /** Whether the control with this identifier is in the window now. */
    public boolean shows(String id) {
        return window.getScene().lookup("#" + id) != null;
    }

    /** Goes on once everything asked for so far has been written. */
    public void afterWriting(Runnable then) {
        writer.execute(() -> Platform.runLater(then));
    }

    /** Asks first, if the file is there. */
    public boolean mayReplace(Path file) {
        return !Files.exists(file)
                || own(new Alert(Alert.AlertType.CONFIRMATION, file + " exists. Replace it?"))
                        .showAndWait()
                        .filter(ButtonType.OK::equals)
                        .isPresent();
    }

    public void complain(String message) {
        notice.set("");
        tell(Alert.AlertType.ERROR, "That did not work", "complaint", message);
    }

    private void tell(Alert.AlertType kind, String heading, String id, String message) {
        TextArea text = new TextArea(message);
        text.setId(id);
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefSize(640, Math.min(320, 70 + message.length() / 3.0));
        Alert alert = new Alert(kind, "", ButtonType.OK);
        alert.setHeaderText(heading);
        alert.getDialogPane().setContent(text);
        own(alert).show();
    }

    /** Makes a dialog this window's. */
    public <D extends Dialog<?>> D own(D dialog) {
        dialog.initOwner(window);
        dialog.setTitle("Gatehold");
        dialog.setResizable(true);
        // A list or a text area would keep Esc for itself.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                dialog.close();
            }
        });
        dialog.getDialogPane().getStylesheets().setAll(window.getScene().getStylesheets());
        return dialog;
    }

    /** Shows failures that nothing caught. Only the first opens a dialog, since one in drawing recurs at every frame. */
    public void showUncaughtFailures() {
        AtomicBoolean first = new AtomicBoolean(true);
        Failures.tellUncaughtTo(failure -> Platform.runLater(() -> {
            notice.set(failure.words());
            if (first.getAndSet(false)) {
                complain(failure.words());
            }
        }));
    }
}
