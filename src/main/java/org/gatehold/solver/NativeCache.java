package org.gatehold.solver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps the native libraries of a jar unpacked between runs, in a folder named after their content. */
final class NativeCache {
    private NativeCache() {}

    /** Returns the folder that holds the files under a prefix, unpacking any that are missing or cut short. */
    static Path unpack(Path jar, String prefix, Path cache) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
                    .toList();
            long version = entries.stream().mapToLong(ZipEntry::getCrc).reduce(0, (sum, crc) -> 31 * sum + crc);
            Path folder = Files.createDirectories(cache.resolve(prefix.replace("/", "-") + Long.toHexString(version)));
            try (FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                // Another process may be unpacking. Closing the channel lets the lock go.
                lock.lock();
                for (ZipEntry entry : entries) {
                    Path file = folder.resolve(
                            entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
                    if (!Files.exists(file) || Files.size(file) != entry.getSize()) {
                        Path partial = folder.resolve("partial");
                        try (InputStream in = zip.getInputStream(entry)) {
                            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
                        }
                        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                    }
                }
            }
            return folder;
        }
    }
}
