package org.gatehold.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.LogRecord;

/**
 * One file of bounded size that several processes share, by locking it for each entry. Java's own file handler would
 * give each process a file of its own, and make it before there is anything to say.
 */
final class LogFile extends Handler {
    static final String NAME = "gatehold.log";
    static final String OLDER = "gatehold.old.log";
    static final int MOST_BYTES = 1 << 20;

    private final Path folder;
    private volatile boolean written;

    LogFile(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    Optional<Path> written() {
        return written ? Optional.of(folder.resolve(NAME)) : Optional.empty();
    }

    @Override
    public synchronized void publish(LogRecord entry) {
        // An interrupted thread is refused the lock.
        boolean interrupted = Thread.interrupted();
        try {
            append(text(entry).getBytes(UTF_8));
            written = true;
        } catch (IOException unwritable) {
            // The work goes on, and messages stop pointing here.
            written = false;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void append(byte[] entry) throws IOException {
        Files.createDirectories(folder);
        try (RandomAccessFile log = new RandomAccessFile(folder.resolve(NAME).toFile(), "rw")) {
            FileLock lock = log.getChannel().lock();
            if (log.length() > 0 && log.length() + entry.length > MOST_BYTES) {
                // Copied, not renamed: another process may be waiting for the lock on this very file.
                byte[] older = new byte[(int) Math.min(log.length(), MOST_BYTES)];
                log.seek(log.length() - older.length);
                log.readFully(older);
                Files.write(folder.resolve(OLDER), older);
                log.setLength(0);
            }
            log.seek(log.length());
            log.write(entry);
            lock.release();
        }
    }

    private static String text(LogRecord entry) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println(entry.getInstant() + " " + entry.getLevel().getName() + " ["
                + ProcessHandle.current().pid() + " " + Thread.currentThread().getName() + "] " + entry.getMessage());
        if (entry.getThrown() != null) {
            entry.getThrown().printStackTrace(out);
        }
        return text.toString();
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
