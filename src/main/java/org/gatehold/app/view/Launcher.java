package org.gatehold.app.view;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window, and returns when it closes. */
public final class Launcher {
    /** JavaFX warns that it is on the class path, where OR-Tools needs it to be. Held so that the level lasts. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    public static void open(Optional<Path> path) {
        JAVAFX_LOG.setLevel(Level.SEVERE);

        Application.launch(WorkbenchApp.class, path.stream().map(Path::toString).toArray(String[]::new));
    }
}
