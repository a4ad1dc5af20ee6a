package org.gatehold.app.view;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.gatehold.app.Features;
import org.gatehold.files.project.Preferences;
import org.gatehold.workbench.SystemDialogs;
import org.gatehold.workbench.WindowFrame;

/** JavaFX's way in. */
public final class WorkbenchApp extends Application {
    @Override
    public void start(Stage stage) {
        WindowFrame window = new WindowFrame(stage, new SystemDialogs(stage), Preferences.home());
        window.show(
                Features.windowParts(),
                getParameters().getRaw().stream().findFirst().map(Path::of));
        window.offerTour();
    }
}
