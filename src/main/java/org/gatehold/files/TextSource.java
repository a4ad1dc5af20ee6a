package org.gatehold.files;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Limits;
import org.mozilla.universalchardet.UniversalDetector;

/** Text that can be read more than once, saved as Unicode or as Windows-1252, up to a limit on its size. */
public final class TextSource {

    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final String name;
    private final Bytes bytes;
    private final long limit;
    private final Charset charset;

    public TextSource(String name, Bytes bytes, long limit) throws IOException {
        this.name = name;
        this.bytes = bytes;
        this.limit = limit;
        try (InputStream in = new BufferedInputStream(limited(), 1 << 16)) {
            BinaryFormats.refuse(name, in);
            // The library's guess among code pages is often wrong for a short table, so only its word on Unicode is
            // taken.
            String found = String.valueOf(UniversalDetector.detectCharset(in));
            charset = found.startsWith("UTF-") ? Charset.forName(found) : WESTERN;
        }
    }

    public static TextSource of(Path file) throws IOException {
        Unfinished.refuse(file);
        String name = String.valueOf(file.getFileName());
        if (Files.size(file) > Limits.FILE_BYTES) {
            throw tooLarge(name, Limits.FILE_BYTES);
        }
        return new TextSource(name, () -> Files.newInputStream(file), Limits.FILE_BYTES);
    }

    /** The whole of a short file, with a line feed between its lines. */
    public static String text(Path file, long mostBytes) {
        try (BufferedReader text =
                new TextSource(file.toString(), () -> Files.newInputStream(file), mostBytes).open()) {
            return text.lines().collect(Collectors.joining("\n"));
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    public static BadInputException tooLarge(String name, long limit) {
        return new BadInputException(
                name, "it holds more than the limit of " + (limit >> 20) + " MB", "Use a smaller part of it");
    }

    public String name() {
        return name;
    }

    /** The text, past any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(limited(), charset), 1 << 16);
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    /** Counts what is really read, since an archive may lie about its sizes. */
    private InputStream limited() throws IOException {
        return new FilterInputStream(bytes.open()) {
            private long read;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                read += count;
                if (read > limit) {
                    throw tooLarge(name, limit);
                }
                return count;
            }
        };
    }
}
