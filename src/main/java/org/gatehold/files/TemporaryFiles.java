package org.gatehold.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Temporary files are named after their process, so one whose process has gone was left by a crash. */
final class TemporaryFiles {
    private static final Pattern NAME =
            Pattern.compile("\\.gatehold-(\\d{1,18})-\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

    private TemporaryFiles() {}

    static Path in(Path folder) {
        return folder.resolve(".gatehold-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
    }

    static void clearStale(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".gatehold-*.tmp")) {
            for (Path file : files) {
                if (stale(file)) {
                    discard(file);
                }
            }
        } catch (IOException | DirectoryIteratorException failure) {
            Log.detail("Temporary files were not cleared from " + folder, failure);
        }
    }

    /** One that cannot be deleted is left for a later run. */
    static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            Log.detail(file + " was not deleted", failure);
        }
    }

    private static boolean stale(Path file) {
        Matcher name = NAME.matcher(RealPaths.name(file));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }
}
