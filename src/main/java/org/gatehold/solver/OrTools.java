package org.gatehold.solver;

import com.google.ortools.Loader;

/** Loads the native OR-Tools libraries, once. That takes a second or so: never call it on the UI thread. */
public final class OrTools {
    private static boolean loaded;

    private OrTools() {}

    public static synchronized void load() {
        if (!loaded) {
            Loader.loadNativeLibraries();
            loaded = true;
        }
    }

    /** Starts loading on another thread, so that it overlaps with reading files. */
    public static void loadInBackground() {
        // A failure shows again, and is reported, when the solvers are first used.
        var unused = Threads.BACKGROUND.submit(OrTools::load);
    }
}
