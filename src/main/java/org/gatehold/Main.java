package org.gatehold;

import org.gatehold.cli.Cli;
import org.gatehold.workbench.Launcher;

/** The entry point. It is no JavaFX class, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts are drawn into images, never into windows of AWT's own.
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.commandLine(Launcher::open).execute(arguments));
    }
}
