package org.gatehold.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gatehold.scenario.BadInputException;

/**
 * A kind of thing that is saved as one zip file, and that may be read from a folder too.
 *
 * @param kind like "lesson"
 * @param index the file at its top that every one has
 * @param others what a user may give instead, like "a .lesson file"
 */
public record Archive(String kind, String index, String others) {
    @FunctionalInterface
    public interface Reader<T> {
        /** The root is the folder itself, or the top of the zip. */
        T read(Path root) throws IOException;
    }

    /** Tables shrink about tenfold when packed. A file that unpacks to far more was made to fill the memory. */
    private static final int MOST_GROWTH = 100;

    private static final long ALWAYS_ALLOWED = 8L << 20;

    public <T> T open(Path path, Reader<T> reader) {
        try {
            if (Files.isDirectory(path)) {
                return read(path, path, reader);
            } else if (!Files.exists(path)) {
                throw new BadInputException(path.toString(), "there is no such " + kind, "Give " + others);
            }
            try (FileSystem zip = FileSystems.newFileSystem(path)) {
                requireModest(path);
                return read(zip.getPath(""), path, reader);
            }
        } catch (ProviderNotFoundException | ZipException notZip) {
            throw damaged(path);
        } catch (IOException failure) {
            throw FileErrors.reading(path, failure);
        }
    }

    private <T> T read(Path root, Path source, Reader<T> reader) throws IOException {
        if (!Files.exists(root.resolve(index))) {
            throw damaged(source);
        }
        return reader.read(root);
    }

    /** Unpacks each entry no further than its stated size, since that may be false. */
    private void requireModest(Path path) throws IOException {
        long limit = Math.max(ALWAYS_ALLOWED, MOST_GROWTH * Files.size(path));
        long left = limit;
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                left -= entry.getSize();
                if (left < 0) {
                    throw new BadInputException(
                            path.toString(),
                            "it unpacks to more than " + (limit >> 20) + " MB, which no " + kind + " of its size does",
                            "Open another copy");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    in.skipNBytes(entry.getSize());
                    if (in.read() >= 0) {
                        throw damaged(path);
                    }
                }
            }
        }
    }

    private BadInputException damaged(Path path) {
        return new BadInputException(
                path.toString(),
                "it is not a Gatehold " + kind + ", or it is damaged",
                "Open another copy, or give " + others);
    }
}
