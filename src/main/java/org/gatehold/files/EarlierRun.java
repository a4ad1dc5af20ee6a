package org.gatehold.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps one run's results from lying beside another's summary. The files that are written with a summary.json are
 * remembered. When the summary is next replaced, those that were not written again are removed, if they are untouched.
 */
final class EarlierRun {
    private static final String SUMMARY = "summary.json";

    /** Reports have names of the user's choosing, so that several can be kept. */
    private static final List<String> REPORTS = List.of("pdf", "html", "htm");

    private EarlierRun() {}

    /** Takes the files that have just been written together. */
    static void clear(List<Path> written, WriteGuard guard) {
        List<Path> files = written.stream().map(RealPaths::of).toList();
        for (Path summary : files) {
            if (RealPaths.name(summary).equals(SUMMARY)) {
                Path folder = summary.resolveSibling("");
                clear(
                        folder,
                        OutputRecords.writtenWith(summary).stream()
                                .map(folder::resolve)
                                .filter(file -> !files.contains(file) && Files.exists(file))
                                .toList(),
                        guard);
                OutputRecords.noteWrittenWith(
                        summary,
                        files.stream()
                                .filter(file -> file.startsWith(folder) && !REPORTS.contains(FileNames.extension(file)))
                                .map(file -> folder.relativize(file).toString())
                                .toList());
            }
        }
    }

    /** A folder inside goes or stays whole, since it may be a scenario that has since been edited. */
    private static void clear(Path folder, List<Path> stale, WriteGuard guard) {
        List<String> removed = new ArrayList<>();
        List<String> left = new ArrayList<>();
        stale.stream()
                .collect(Collectors.groupingBy(
                        file -> folder.relativize(file).getName(0).toString(), TreeMap::new, Collectors.toList()))
                .forEach((name, files) -> {
                    boolean own = files.stream().allMatch(file -> guard.wroteUntouched(file) && !guard.isInput(file));
                    (own && remove(files, folder) ? removed : left).add(name);
                });
        if (!removed.isEmpty()) {
            guard.tell("Removed from an earlier run: " + String.join(", ", removed));
        }
        if (!left.isEmpty()) {
            guard.tell("Left from an earlier run, and no part of this one: " + String.join(", ", left));
        }
    }

    private static boolean remove(List<Path> files, Path folder) {
        try {
            for (Path file : files) {
                Files.delete(file);
                for (Path inner = file.resolveSibling("");
                        !inner.equals(folder) && isEmpty(inner);
                        inner = inner.resolveSibling("")) {
                    Files.delete(inner);
                }
            }
            return true;
        } catch (IOException failure) {
            Log.detail("An earlier run was not cleared from " + folder, failure);
            return false;
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findAny().isEmpty();
        }
    }
}
