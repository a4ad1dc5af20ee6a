package org.gatehold.files;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.gatehold.plan.NoFeasiblePlanException;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.solver.VisualCppRuntime;

/** Turns anything thrown into a {@link Failure}, which the user gets in place of a stack trace. */
public final class Failures {
    private static volatile Consumer<Failure> audience = failure -> System.err.println(failure.printed());

    private Failures() {}

    /** Reports a failure that nothing caught, on any thread. */
    public static void uncaught(Throwable failure) {
        audience.accept(of(failure));
    }

    /** Who is told of uncaught failures, in place of the terminal. It is called on the thread that failed. */
    public static void tellUncaughtTo(Consumer<Failure> listener) {
        audience = listener;
    }

    /** Like "Gatehold 2.0.0". */
    public static String version() {
        return "Gatehold "
                + Objects.requireNonNullElse(Failures.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** The version of Gatehold and what it runs on. */
    public static String platform() {
        return version() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch");
    }

    /** Unless the input is to blame, this also keeps the whole trace in the log, and the words say where. */
    public static Failure of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException
                    || cause instanceof NoFeasiblePlanException
                    || cause instanceof UnreadableException) {
                Log.detail("Refused", failure);
                return cause instanceof BadInputException refusal
                        ? new Failure.BadInput(refusal)
                        : new Failure.Unmet(String.valueOf(cause.getMessage()));
            }
        }
        Log.fault(platform(), failure);
        return new Failure.Fault(explain(failure)
                + Log.written()
                        .map(file -> " The details are in " + file)
                        .orElse(" The log could not be written; a command run with --debug prints the details."));
    }

    private static String explain(Throwable failure) {
        StringBuilder trail = new StringBuilder();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "Gatehold ran out of memory. Give it more, as in JAVA_TOOL_OPTIONS=-Xmx8g, or use longer periods or fewer flights.";
            }
            trail.append(String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT))
                    .append('\n');
        }
        if (mentions(trail, "open display", "x11 display")) {
            return "the window needs a display, and none could be opened. Commands need none: see 'gatehold --help'.";
        } else if (mentions(trail, "gtk", "glass", "libx11", "libxtst", "pango")) {
            return missing("The window", "libgtk-3-0 libxtst6", "gtk3 libXtst");
        } else if (mentions(trail, "fontconfig", "freetype", "fontmanager", "harfbuzz")) {
            return missing(
                    "Drawing text",
                    "fontconfig libharfbuzz0b fonts-dejavu-core",
                    "fontconfig harfbuzz dejavu-sans-fonts");
        } else if (failure instanceof LinkageError && mentions(trail, "ortools")) {
            return VisualCppRuntime.complaint()
                    .map(complaint -> complaint + ".")
                    .orElseGet(
                            () -> missing("OR-Tools", "libstdc++6", "libstdc++")
                                    + " The Gatehold folder or the temporary folder must be writable and allow programs to run.");
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "Gatehold failed through a fault of its own (" + failure
                + (trace.length > 0 ? " in " + trace[0] : "")
                + "). Your files are unchanged. Please report this with the input that caused it.";
    }

    private static boolean mentions(StringBuilder trail, String... words) {
        for (String word : words) {
            if (trail.indexOf(word) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static String missing(String need, String debian, String fedora) {
        return need + " needs system libraries that are missing. On Debian or Ubuntu run 'sudo apt install " + debian
                + "'; on Fedora, 'sudo dnf install " + fedora + "'.";
    }
}
