package org.gatehold.workbench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.gatehold.workbench.controls.FileDialogs;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, each starting where the last one ended. */
public final class SystemDialogs implements FileDialogs {
    private final Window window;
    private @Nullable File lastFolder;

    public SystemDialogs(Window window) {
        this.window = window;
    }

    @Override
    public Optional<Path> open(String title, List<String> patterns) {
        return remember(chooser(title, patterns).showOpenDialog(window));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return remember(chooser.showDialog(window));
    }

    @Override
    public Optional<Path> save(String suggestedName, String extension) {
        FileChooser chooser = chooser("Save", List.of("*." + extension));
        chooser.setInitialFileName(
                suggestedName.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + extension);
        return remember(chooser.showSaveDialog(window)).flatMap(file -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
                return Optional.of(file);
            }
            // The system asked about replacing the name as typed, not this one.
            Path named = file.resolveSibling(file.getFileName() + "." + extension);
            return Optional.of(named).filter(target -> !Files.exists(target) || mayReplace(target));
        });
    }

    private boolean mayReplace(Path file) {
        Alert question = new Alert(Alert.AlertType.CONFIRMATION, file.getFileName() + " exists. Replace it?");
        question.initOwner(window);
        return question.showAndWait().filter(ButtonType.OK::equals).isPresent();
    }

    private FileChooser chooser(String title, List<String> patterns) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns));
        return chooser;
    }

    private @Nullable File start() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    }

    private Optional<Path> remember(@Nullable File file) {
        if (file != null) {
            lastFolder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
