package org.gatehold.files.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.gatehold.files.FileErrors;
import org.gatehold.files.RealPaths;

/** Copies of unsaved work. Each is named after its process, so one whose process has gone was left by a crash. */
public final class Autosave {
    private static final String PREFIX = "unsaved-";

    private final Path home;

    public Autosave(Path home) {
        this.home = home;
    }

    private static String nameOf(ProcessHandle process) {
        return PREFIX + process.pid() + "-"
                + process.info().startInstant().orElse(Instant.EPOCH).getEpochSecond() + "." + ProjectFile.EXTENSION;
    }

    public void keep(Project project) {
        ProjectFile.write(project, home.resolve(nameOf(ProcessHandle.current())));
    }

    public void clear() {
        discard(home.resolve(nameOf(ProcessHandle.current())));
    }

    public void discard(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException failure) {
            throw FileErrors.writing(copy, failure);
        }
    }

    public List<Path> leftByCrashes() {
        List<String> living = ProcessHandle.allProcesses().map(Autosave::nameOf).toList();
        return RealPaths.inside(home).stream()
                .filter(file -> RealPaths.name(file).startsWith(PREFIX) && !living.contains(RealPaths.name(file)))
                .sorted()
                .toList();
    }
}
