package org.gatehold.solver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps the native libraries of a jar unpacked between runs, in a folder named after their content. */
final class NativeCache {
    private NativeCache() {}

    /** Returns the folder that holds the files under a prefix, unpacking any that are missing or damaged. */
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
                    if (!intact(file, entry)) {
                        Path partial = folder.resolve("partial");
                        try (InputStream in = zip.getInputStream(entry)) {
                            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
                        }
                        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                            written.force(true);
                        }
                        if (!intact(partial, entry)) {
                            throw new IOException(entry.getName() + " was damaged in unpacking " + jar);
                        }
                        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                    }
                }
            }
            return folder;
        }
    }

    /** A power cut can leave a file of the right size and the wrong content, and loading that would crash Java. */
    private static boolean intact(Path file, ZipEntry entry) throws IOException {
        if (!Files.exists(file) || Files.size(file) != entry.getSize()) {
            return false;
        }
        CRC32 sum = new CRC32();
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);
        try (FileChannel in = FileChannel.open(file)) {
            while (in.read(buffer.clear()) >= 0) {
                sum.update(buffer.flip());
            }
        }
        return sum.getValue() == entry.getCrc();
    }
}
