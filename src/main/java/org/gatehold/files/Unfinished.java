package org.gatehold.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gatehold.scenario.BadInputException;

/**
 * A note in a folder that lists the files being moved into place together. A kill between two moves leaves it there, and
 * no file that it lists is read until it has been written again.
 */
final class Unfinished {
    static final String NAME = "gatehold-unfinished.txt";

    private static final String HEADING =
            "Gatehold was stopped while replacing these files, so they may come from different runs:";

    private final List<Path> added = new ArrayList<>();

    void begin(List<Path> files) throws IOException {
        for (Map.Entry<Path, List<Path>> note : byNote(files).entrySet()) {
            Set<String> names = listed(note.getKey());
            for (Path file : note.getValue()) {
                if (names.add(RealPaths.name(file))) {
                    added.add(file);
                }
            }
            list(note.getKey(), names);
        }
    }

    /** After moves that were all undone. What an earlier kill left stays listed. */
    void withdraw() {
        end(added);
    }

    static void end(List<Path> files) {
        byNote(files).forEach((note, whole) -> {
            try {
                Set<String> names = listed(note);
                if (names.removeAll(whole.stream().map(RealPaths::name).toList())) {
                    list(note, names);
                }
            } catch (IOException failure) {
                Log.warning(note + " could not be cleared", failure);
            }
        });
    }

    static void refuse(Path file) {
        Path note = file.resolveSibling(NAME);
        try {
            if (listed(note).contains(RealPaths.name(file))) {
                throw new BadInputException(
                        file.toString(),
                        "the writing of this folder did not finish, so its files may come from different runs",
                        "Write it again, or delete " + NAME + " there to use the files as they are");
            }
        } catch (IOException failure) {
            throw FileErrors.reading(note, failure);
        }
    }

    private static Map<Path, List<Path>> byNote(List<Path> files) {
        return files.stream().collect(Collectors.groupingBy(file -> file.resolveSibling(NAME)));
    }

    private static Set<String> listed(Path note) throws IOException {
        Set<String> names = new TreeSet<>(Files.exists(note) ? Files.readAllLines(note) : List.of());
        names.remove(HEADING);
        return names;
    }

    private static void list(Path note, Set<String> names) throws IOException {
        if (names.isEmpty()) {
            Files.deleteIfExists(note);
            return;
        }
        Path temporary = TemporaryFiles.in(note.resolveSibling(""));
        try {
            AtomicFiles.fill(temporary, AtomicFiles.Content.of(HEADING + "\n" + String.join("\n", names) + "\n"));
            AtomicFiles.force(temporary);
            Files.move(temporary, note, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            TemporaryFiles.discard(temporary);
        }
    }
}
