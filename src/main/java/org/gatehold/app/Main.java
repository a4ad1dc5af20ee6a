package org.gatehold.app;

import org.gatehold.app.view.Launcher;

/** The entry point. It is no JavaFX class, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts are drawn into images, never into windows of AWT's own.
        System.setProperty("java.awt.headless", "true");
        System.exit(Features.commandLine(Launcher::open).execute(arguments));
    }
}
