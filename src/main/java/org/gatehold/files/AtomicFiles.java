package org.gatehold.files;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Writes through temporary files and atomic moves, so that a failure or a kill leaves the old files whole. */
public final class AtomicFiles {

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private AtomicFiles() {}

    public static void write(Path file, Content content) {
        Path whole = file.toAbsolutePath().normalize();
        writeAll(whole.resolveSibling(""), Map.of(String.valueOf(whole.getFileName()), content));
    }

    /** Writes several files of a folder, and moves none into place until all are written. */
    public static void writeAll(Path folder, Map<String, Content> files) {
        Map<Path, Path> moves = new LinkedHashMap<>();
        Path current = folder;
        try {
            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                for (Map.Entry<String, Content> file : files.entrySet()) {
                    current = folder.resolve(file.getKey());
                    Path temporary = folder.resolve(".gatehold-" + UUID.randomUUID() + ".tmp");
                    moves.put(temporary, current);
                    fill(temporary, file.getValue());
                }
                for (Map.Entry<Path, Path> move : moves.entrySet()) {
                    current = move.getValue();
                    Files.move(
                            move.getKey(),
                            current,
                            StandardCopyOption.ATOMIC_MOVE,
                            StandardCopyOption.REPLACE_EXISTING);
                }
            } finally {
                for (Path temporary : moves.keySet()) {
                    Files.deleteIfExists(temporary);
                }
            }
        } catch (IOException failure) {
            throw FileErrors.writing(current, failure);
        } catch (UncheckedIOException failure) {
            throw FileErrors.writing(current, new IOException(failure.getMessage(), failure));
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(keptOpen(out));
            out.flush();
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
}
