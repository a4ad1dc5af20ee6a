package org.gatehold.app;

import org.gatehold.app.view.Launcher;
import org.gatehold.files.Failures;
import org.gatehold.files.Log;
import org.gatehold.files.project.Preferences;

/** The entry point. It is no JavaFX class, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts are drawn into images, never into windows of AWT's own.
        System.setProperty("java.awt.headless", "true");
        Log.keepIn(Preferences.home());
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Failures.uncaught(failure));
        System.exit(Features.commandLine(Launcher::open).execute(arguments));
    }
}
