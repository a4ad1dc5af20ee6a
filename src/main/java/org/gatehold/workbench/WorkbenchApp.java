package org.gatehold.workbench;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.gatehold.files.Preferences;

/** JavaFX's way in. */
public final class WorkbenchApp extends Application {
    @Override
    public void start(Stage stage) {
        new MainWindow(stage, new SystemDialogs(stage), Preferences.home())
                .show(getParameters().getRaw().stream().findFirst().map(Path::of));
    }
}
