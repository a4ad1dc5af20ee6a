package org.gatehold.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The log of faults and, when debugging, of what Gatehold did. Nothing is written until it is given a folder. */
public final class Log {
    /** It has no name because Java closes named loggers on Ctrl-C, while a command is still finishing. */
    private static final Logger LOGGER = Logger.getAnonymousLogger();

    private static volatile @Nullable LogFile file;

    static {
        LOGGER.setUseParentHandlers(false);
        LOGGER.setLevel(Level.WARNING);
    }

    private Log() {}

    /** The folder and the file are made only when there is something to write. */
    public static synchronized void keepIn(Path folder) {
        close();
        LogFile opened = new LogFile(folder);
        LOGGER.addHandler(opened);
        file = opened;
    }

    public static synchronized void close() {
        LOGGER.removeHandler(file);
        LOGGER.setLevel(Level.WARNING);
        file = null;
    }

    /** From now on, details are kept too. */
    public static void debug() {
        LOGGER.setLevel(Level.FINE);
    }

    /** The file, if the latest entry reached it. */
    public static Optional<Path> written() {
        return Optional.ofNullable(file).flatMap(LogFile::written);
    }

    /** A failure that is not the input's doing. It is always kept. */
    public static void fault(String what, Throwable failure) {
        LOGGER.log(Level.SEVERE, what, failure);
    }

    /** Something that Gatehold went on without. It is always kept. */
    public static void warning(String what, Throwable failure) {
        LOGGER.log(Level.WARNING, what, failure);
    }

    /** Kept only when debugging. */
    public static void detail(String what) {
        LOGGER.fine(what);
    }

    /** A failure that is expected or already explained. It is kept only when debugging. */
    public static void detail(String what, Throwable failure) {
        LOGGER.log(Level.FINE, what, failure);
    }
}
