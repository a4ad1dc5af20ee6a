package org.gatehold.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Copies of unsaved work. Each is named after its process, so one whose process has gone was left by a crash. */
public final class Rescue {
    private static final String PREFIX = "unsaved-";

    private final Path home;

    public Rescue(Path home) {
        this.home = home;
    }

    private static String nameOf(ProcessHandle process) {
        return PREFIX + process.pid() + "-"
                + process.info().startInstant().orElse(Instant.EPOCH).getEpochSecond() + "." + StudyFile.EXTENSION;
    }

    public void keep(Study study) {
        StudyFile.write(study, home.resolve(nameOf(ProcessHandle.current())));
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
        List<String> living = ProcessHandle.allProcesses().map(Rescue::nameOf).toList();
        try (Stream<Path> files = Files.list(home)) {
            return files.filter(file -> file.getFileName().toString().startsWith(PREFIX)
                            && !living.contains(file.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (IOException noHomeYet) {
            return List.of();
        }
    }
}
