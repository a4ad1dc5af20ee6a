package org.gatehold.files;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gatehold.solver.Threads;

/**
 * The one place that writes. It goes through temporary files and atomic moves, so that a failure or a kill leaves
 * each file whole and a mixed set marked {@link Unfinished}. It obeys the open {@link WriteGuard}.
 */
public final class AtomicFiles {

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }

        /** The same files, which another thread begins to work out in memory now. They must be safe to work out there. */
        static Map<String, Content> begun(Map<String, Content> files) {
            CompletableFuture<Map<String, ByteArrayOutputStream>> made = Threads.begin(() -> {
                Map<String, ByteArrayOutputStream> bytes = new HashMap<>();
                files.forEach((name, content) -> bytes.put(name, content.inMemory()));
                return bytes;
            });
            Map<String, Content> begun = new LinkedHashMap<>();
            files.keySet()
                    .forEach(name -> begun.put(name, out -> Objects.requireNonNull(
                                    Threads.await(made).get(name))
                            .writeTo(out)));
            return begun;
        }

        private ByteArrayOutputStream inMemory() {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try {
                writeTo(bytes);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return bytes;
        }
    }

    /** Content that shares nothing that changes, so that it can be worked out on another thread beside the rest. */
    public record Independent(Content content) implements Content {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            content.writeTo(out);
        }
    }

    private AtomicFiles() {}

    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    public static void writeAll(Path folder, Map<String, Content> files) {
        writeAll(in(folder, files));
    }

    /** The same files under their paths, in a map that can be added to. */
    public static Map<Path, Content> in(Path folder, Map<String, Content> files) {
        Map<Path, Content> placed = new LinkedHashMap<>();
        files.forEach((name, content) -> placed.put(folder.resolve(name), content));
        return placed;
    }

    /** Writes all of the files or none: nothing moves into place until all are written, and a failed move is undone. */
    public static void writeAll(Map<Path, Content> files) {
        check(files.keySet());
        WriteGuard guard = WriteGuard.current().orElse(null);
        List<Replacement> all = new ArrayList<>();
        Path current = Path.of("");
        Unfinished unfinished = new Unfinished();
        boolean done = false;
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                current = file.getKey();
                Replacement next = new Replacement(current);
                Files.createDirectories(next.folder());
                all.add(next);
                next.fill(file.getValue(), guard != null);
            }
            for (Replacement next : all) {
                current = next.named;
                next.awaitDisk();
            }
            if (all.size() > 1) {
                unfinished.begin(targets(all));
            }
            for (int i = 0; i < all.size(); i++) {
                current = all.get(i).named;
                all.get(i).move(guard, i == all.size() - 1);
            }
            done = true;
        } catch (IOException failure) {
            throw FileErrors.writing(current, failure);
        } catch (UncheckedIOException failure) {
            throw FileErrors.writing(current, new IOException(failure.getMessage(), failure));
        } finally {
            boolean undone = !done;
            for (int i = all.size() - 1; i >= 0 && !done; i--) {
                undone &= all.get(i).undo(guard);
            }
            if (done) {
                Unfinished.end(targets(all));
            } else if (undone) {
                unfinished.withdraw();
            }
            all.forEach(Replacement::tidy);
        }
        if (guard != null) {
            all.forEach(one -> one.report(guard));
            EarlierRun.clear(targets(all), guard);
        }
        all.stream().map(Replacement::folder).distinct().forEach(TemporaryFiles::clearStale);
    }

    private static List<Path> targets(List<Replacement> all) {
        return all.stream().map(one -> one.target).toList();
    }

    /** Refuses files that must not or cannot be written, so that it can be known before the work is done. */
    public static void check(Collection<Path> files) {
        WriteGuard.current().ifPresent(guard -> guard.requireNoInput(files));
        Set<Path> tried = new HashSet<>();
        for (Path file : files) {
            try {
                requireNoFolder(file);
                requireNotHeld(file);
                Path folder = RealPaths.entry(file).resolveSibling("");
                if (tried.add(folder)) {
                    requireWritable(folder);
                }
            } catch (IOException failure) {
                throw FileErrors.writing(file, failure);
            }
        }
    }

    static void requireNoFolder(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("a folder has that name");
        }
    }

    /** Windows refuses to open a file for writing while a program such as Excel has it. */
    private static void requireNotHeld(Path file) throws IOException {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(file)) {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
        }
    }

    /** Tries the nearest folder that exists, since permissions alone do not tell on a network drive. */
    private static void requireWritable(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (Files.isDirectory(folder)) {
            TemporaryFiles.discard(Files.createFile(TemporaryFiles.in(folder)));
        } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(folder + " is a file, not a folder");
        } else if (parent != null) {
            requireWritable(parent);
        }
    }

    static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(
                Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), 1 << 16)) {
            content.writeTo(keptOpen(out));
        }
    }

    /** Waits until the file is on its disk. */
    static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Lets a writer close its stream without closing what lies under it. */
    public static OutputStream keptOpen(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                out.flush();
            }
        };
    }

    /** Several files as one zip. */
    public static Content zipped(Map<String, Content> entries) {
        return out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, Content> entry : entries.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    entry.getValue().writeTo(keptOpen(zip));
                }
            }
        };
    }
}
