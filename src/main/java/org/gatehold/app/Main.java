package org.gatehold.app;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gatehold.app.view.Launcher;
import org.gatehold.files.Failures;
import org.gatehold.files.JsonFile;
import org.gatehold.files.Log;
import org.gatehold.files.OutputRecords;
import org.gatehold.files.project.Preferences;
import org.gatehold.solver.OrTools;
import org.gatehold.solver.Threads;
import org.gatehold.solver.VisualCppRuntime;
import picocli.CommandLine;

/** The entry point. It is no JavaFX class, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts are drawn into images, never into windows of AWT's own.
        System.setProperty("java.awt.headless", "true");

        // Setting the commands up takes as long as all the rest of a start, so it is done beside that.
        CompletableFuture<CommandLine> commands =
                Threads.begin(() -> Features.commandLineFor(List.of(arguments), Launcher::open));
        Log.keepIn(Preferences.home());
        OutputRecords.keepIn(Preferences.home().resolve("written"));
        OrTools.cacheIn(
                Preferences.home().resolve("cache"),
                failure -> Log.detail("The cache of OR-Tools cannot be used", failure));
        VisualCppRuntime.complaint().ifPresent(complaint -> System.err.println("warning: " + complaint + "."));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Failures.uncaught(failure));
        JsonFile.prepare();
        System.exit(Threads.await(commands).execute(arguments));
    }
}
