package org.gatehold.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gatehold.app.view.Launcher;
import org.gatehold.files.Failures;
import org.gatehold.files.Log;
import org.gatehold.files.OutputRecords;
import org.gatehold.files.project.Preferences;
import org.gatehold.solver.OrTools;
import org.gatehold.solver.VisualCppRuntime;

/** The entry point. It is no JavaFX class, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts are drawn into images, never into windows of AWT's own.
        System.setProperty("java.awt.headless", "true");
        printAccents();
        Log.keepIn(Preferences.home());
        OutputRecords.keepIn(Preferences.home().resolve("written"));
        OrTools.cacheIn(
                Preferences.home().resolve("cache"),
                failure -> Log.detail("The cache of OR-Tools cannot be used", failure));
        VisualCppRuntime.complaint().ifPresent(complaint -> System.err.println("warning: " + complaint + "."));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Failures.uncaught(failure));
        System.exit(Features.commandLineFor(List.of(arguments), Launcher::open).execute(arguments));
    }

    /** With no locale set, as in a scheduled job, Java would print a question mark for every letter outside ASCII. */
    private static void printAccents() {
        if (Charset.defaultCharset().equals(StandardCharsets.US_ASCII)) {
            System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
            // picocli encodes for itself, by these properties.
            System.setProperty("sun.stdout.encoding", "UTF-8");
            System.setProperty("sun.stderr.encoding", "UTF-8");
        }
    }
}
